import { createHash } from 'node:crypto';

export type Svg = string;

export const WHITE = '#ffffff';
export const BLACK = '#000000';

export function shape(path: string, fill: string, opacity = 1): Svg {
  return `<path d="${path}" fill="${fill}" fill-opacity="${opacity}" fill-rule="evenodd"/>`;
}

export function line(path: string, colour: string, width: number, opacity = 1): Svg {
  return `<path d="${path}" fill="none" stroke="${colour}" stroke-width="${width}" stroke-opacity="${opacity}"/>`;
}

export function oval(x: number, y: number, radiusX: number, radiusY: number, fill: string, opacity = 1): Svg {
  return `<ellipse cx="${x}" cy="${y}" rx="${radiusX}" ry="${radiusY}" fill="${fill}" fill-opacity="${opacity}"/>`;
}

export function disc(x: number, y: number, radius: number, fill: string, opacity = 1): Svg {
  return oval(x, y, radius, radius, fill, opacity);
}

export function ring(x: number, y: number, radius: number, colour: string, width: number, opacity = 1): Svg {
  const halfTurn = (across: number): string => `a${radius} ${radius} 0 0 0 ${across} 0`;
  return line(`M${x - radius} ${y}${halfTurn(2 * radius)}${halfTurn(-2 * radius)}`, colour, width, opacity);
}

/** Placed by the middle of its top edge, since nearly everything here is symmetrical. */
export function box(x: number, top: number, width: number, height: number, corner: number, fill: string): Svg {
  return `<rect x="${x - width / 2}" y="${top}" width="${width}" height="${height}" rx="${corner}" fill="${fill}"/>`;
}

export function group(transform: string, ...parts: Svg[]): Svg {
  return `<g transform="${transform}">${parts.join('')}</g>`;
}

export function at(x: number, y: number, ...parts: Svg[]): Svg {
  return group(`translate(${x} ${y})`, ...parts);
}

export function turned(x: number, y: number, degrees: number, ...parts: Svg[]): Svg {
  return group(`translate(${x} ${y}) rotate(${degrees})`, ...parts);
}

export function mirrored(...parts: Svg[]): Svg {
  return parts.join('') + group('scale(-1 1)', ...parts);
}

export function clipped(path: string, ...parts: Svg[]): Svg {
  const id = `clip${createHash('sha256').update(path).digest('hex').slice(0, 12)}`;
  return `<clipPath id="${id}"><path d="${path}"/></clipPath><g clip-path="url(#${id})">${parts.join('')}</g>`;
}

export function times(count: number, draw: (index: number) => Svg): Svg {
  return Array.from({ length: count }, (_, index) => draw(index)).join('');
}

export function grid(columns: number, rows: number, draw: (column: number, row: number) => Svg): Svg {
  return times(columns * rows, (index) => draw(index % columns, Math.floor(index / columns)));
}

/** Looks like chance, from 0 to 1, but is always the same for one index. */
export function scatter(index: number): number {
  return Math.abs(Math.sin(index * 12.9898 + 1) * 43_758.5453) % 1;
}
