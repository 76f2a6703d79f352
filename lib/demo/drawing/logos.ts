import { disc, line, ring, type Svg, shape, times, turned } from './svg';

const SIZE = 320;

/** On a clear ground, drawn round the origin. */
const mark = (...parts: Svg[]): Svg =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${SIZE}" height="${SIZE}" viewBox="-50 -50 100 100"
    stroke-linecap="round" stroke-linejoin="round">${parts.join('')}</svg>`;

export const jarLogo = (clay: string, sun: string): Svg =>
  mark(
    disc(14, -16, 27, sun),
    shape('M-20-28h24v7c0 7 22 12 22 34c0 15-10 26-19 31h-30c-9-5-19-16-19-31c0-22 22-27 22-34z', clay),
    times(2, (row) => line(`M-36 ${10 + row * 9}q28 9 56 0`, sun, 2.4)),
  );

const leaf = (x: number, y: number, degrees: number, colour: string): Svg =>
  turned(x, y, degrees, shape('M0 0C-14-8-13-25 0-33C13-25 14-8 0 0z', colour));

export const sprigLogo = (green: string, pale: string): Svg =>
  mark(disc(0, 0, 49, green), line('M-8 35C-8 18-4 8 4-4', pale, 4), leaf(2, -1, 32, pale), leaf(-6, 14, -42, pale));

export const recordLogo = (colour: string): Svg =>
  mark(
    disc(0, 0, 11, colour),
    ring(0, 0, 25, colour, 7),
    line('M0-43A43 43 0 1 0 43 0', colour, 7),
    disc(31, -31, 6.5, colour),
  );
