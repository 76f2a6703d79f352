import { ball, face, lit } from './paint';
import { at, box, clipped, disc, line, oval, type Svg, scatter, shape, times, turned, WHITE } from './svg';

export const OAK = '#cf9f68';
export const WALNUT = '#7b4f33';
export const BRASS = '#c9a050';
export const STEEL = '#b6babe';
export const CLAY = '#d8b794';
export const CREAM = '#f3ebdd';
export const IRON = '#34322f';

/** A round rod along a path: a handle, a spout, a cable. */
export function tube(path: string, colour: string, width: number): Svg {
  return times(6, (layer) => {
    const shift = -layer * width * 0.034;
    return at(shift, shift, line(path, lit(colour, layer * 0.075 - 0.25), width * (1 - layer * 0.155)));
  });
}

/** A rounded block seen from the front, whose upper edge catches the light. */
export function slab(x: number, top: number, width: number, height: number, corner: number, colour: string): Svg {
  return (
    box(x, top, width, height, corner, lit(colour, -0.3)) +
    box(x - 1, top, width - 2, height - 3, corner, lit(colour, 0.26)) +
    box(x, top + 2, width - 4, height - 5, corner, face(colour))
  );
}

export function wood(path: string, colour: string): Svg {
  const grain = times(70, (index) => {
    const sway = 10 + scatter(index) * 14;
    const course = `M${index * 9 - 315 + scatter(index + 80) * 8} 20q${sway} -190 0 -380t4 -380`;
    return line(course, lit(colour, -0.4), 0.8 + scatter(index + 7) * 2.2, 0.08 + scatter(index + 3) * 0.16);
  });
  return at(6, 2, shape(path, lit(colour, -0.32))) + shape(path, face(colour)) + clipped(path, grain);
}

export function lemon(x: number, y: number, degrees: number, size = 46): Svg {
  const peel = '#f2c53d';
  const body = oval(0, 0, size * 1.16, size * 0.22, lit(peel, -0.1)) + oval(0, 0, size, size * 0.8, ball(peel));
  return turned(x, y, degrees, body, disc(-size * 0.3, -size * 0.34, size * 0.09, WHITE, 0.35));
}
