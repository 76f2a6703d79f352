import { type Figure, scaled } from './figure';
import { fadeDown, gradientsFor, haze, lit } from './paint';
import { at, BLACK, box, disc, grid, group, oval, ring, type Svg, times, WHITE } from './svg';

/** Where a store has its pictures taken. */
export interface Studio {
  light: 'window' | 'sun' | 'stage';
  /** The wall behind the banner. Other pictures take turns with `walls`. */
  bannerWall: string;
  walls: string[];
}

interface Frame {
  width: number;
  height: number;
  /** The subject's middle, and the most room that it may take, as shares of the frame. */
  x: number;
  roomX: number;
  roomY: number;
}

const square = { width: 1200, height: 1200, x: 0.5 };
const wide = { width: 1600, height: 900 };

/** Banners keep their subject inside what is left when their layout crops them. */
const frames = {
  product: { ...square, roomX: 0.76, roomY: 0.7 },
  closeUp: { ...square, roomX: 1.45, roomY: 1.35 },
  category: { width: 960, height: 720, x: 0.5, roomX: 0.84, roomY: 0.68 },
  coverBanner: { ...wide, x: 0.7, roomX: 0.48, roomY: 0.64 },
  centeredBanner: { ...wide, x: 0.5, roomX: 0.68, roomY: 0.68 },
} satisfies Record<string, Frame>;

type Framing = keyof typeof frames;

/** What falls on the wall, drawn round the origin for a frame 1000 high. */
const lights: Record<Studio['light'], (wall: string) => Svg> = {
  window: (wall) =>
    group(
      'translate(-330 -470) skewY(14)',
      grid(2, 2, (column, row) => box(column * 250, row * 290, 232, 272, 3, lit(wall, 0.26 - column * 0.07))),
    ),
  sun: (wall) => disc(0, -20, 390, lit(wall, 0.42)),
  stage: (wall) =>
    disc(0, 20, 660, haze(lit(wall, 0.24))) +
    times(4, (index) => ring(0, 0, 300 + index * 70, WHITE, 1.5, 0.07 - index * 0.016)),
};

export function photograph(subject: Figure, framing: Framing, { light }: Studio, wall: string): Svg {
  const { width, height, x, roomX, roomY } = frames[framing];
  const fitted = scaled(subject, Math.min((width * roomX) / subject.width, (height * roomY) / subject.height));
  const lowest = framing === 'closeUp' ? fitted.height + height * 0.1 : (height + fitted.height) / 2;
  const ground = Math.max(height * 0.76, lowest);
  const horizon = framing === 'closeUp' ? ground - height * 0.2 : height * 0.68;
  const isDark = light === 'stage';
  const floor = lit(wall, isDark ? -0.12 : 0.4);
  const scene = [
    box(width / 2, 0, width, horizon + 1, 0, wall),
    box(width / 2, 0, width, horizon, 0, fadeDown(lit(wall, -0.035))),
    group(`translate(${width * x} ${height / 2}) scale(${height / 1000})`, lights[light](wall)),
    box(width / 2, horizon, width, height, 0, floor),
    box(width / 2, horizon, width, height * 0.12, 0, fadeDown(isDark ? lit(floor, -0.2) : lit(wall, 0.22))),
    isDark ? oval(width * x, ground, height * 0.68, height * 0.13, haze(lit(wall, 0.22))) : '',
    isDark ? oval(width * x, ground, fitted.width * 0.7, 22, haze(BLACK), 0.5) : '',
    at(width * x, ground, fitted.svg),
  ].join('');
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" stroke-linecap="round"
    stroke-linejoin="round"><defs>${gradientsFor(scene)}</defs>${scene}</svg>`;
}
