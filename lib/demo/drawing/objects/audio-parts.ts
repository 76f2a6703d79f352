import { STEEL, slab } from '@/lib/demo/drawing/materials';
import { ball, face, haze, hollow, lit } from '@/lib/demo/drawing/paint';
import {
  at,
  BLACK,
  box,
  disc,
  grid,
  line,
  mirrored,
  ring,
  type Svg,
  scatter,
  shape,
  times,
  turned,
} from '@/lib/demo/drawing/svg';

export const PANEL = '#1b1c1f';
export const SIGNAL = '#ff8a3d';

export function driver(x: number, y: number, radius: number, cone: string): Svg {
  return at(
    x,
    y,
    disc(0, 0, radius, face('#4a4c52')),
    times(6, (index) => turned(0, 0, index * 60 + 30, disc(0, radius * 0.93, radius * 0.03, STEEL))),
    disc(0, 0, radius * 0.86, ball('#1d1e21')),
    disc(0, 0, radius * 0.72, hollow(cone)),
    times(3, (index) => ring(0, 0, radius * (0.38 + index * 0.11), BLACK, 1, 0.14)),
    disc(0, 0, radius * 0.27, ball('#2a2b2f')),
  );
}

export function knob(x: number, y: number, radius: number, degrees: number, colour = STEEL): Svg {
  return at(
    x,
    y,
    disc(radius * 0.15, radius * 0.3, radius * 1.45, haze(BLACK), 0.7),
    disc(0, 0, radius, ball(lit(colour, -0.15))),
    disc(0, 0, radius * 0.84, face(lit(colour, 0.15))),
    turned(0, 0, degrees, line(`M0 ${-radius * 0.4}V${-radius * 0.72}`, PANEL, Math.max(2, radius * 0.08))),
  );
}

export function pilotLight(x: number, y: number): Svg {
  return disc(x, y, 16, haze(SIGNAL), 0.7) + disc(x, y, 4, lit(SIGNAL, 0.4));
}

export function perforated(x: number, top: number, columns: number, rows: number, pitch: number): Svg {
  return grid(columns, rows, (column, row) =>
    disc(x + (column - (columns - 1) / 2) * pitch, top + row * pitch, pitch * 0.28, BLACK, 0.62),
  );
}

/** A box on small feet, with its top in view. */
export function cabinet(width: number, height: number, colour: string): Svg {
  const half = width / 2 - 3;
  return (
    mirrored(box(half - 34, -14, 40, 14, 3, '#0d0d0f')) +
    shape(`M${-half} ${1 - height}l20 -24H${half - 20}l20 24Z`, face(lit(colour, 0.2))) +
    slab(0, -height, width, height - 10, 5, colour)
  );
}

export function levelBars(x: number, bottom: number, count: number, pitch: number, height: number): Svg {
  return times(count, (index) => {
    const level = height * (0.2 + 0.8 * scatter(index) * Math.sin(((index + 0.5) / count) * Math.PI));
    return box(x + (index - (count - 1) / 2) * pitch, bottom - level, pitch * 0.55, level, 1, SIGNAL);
  });
}
