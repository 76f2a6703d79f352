import { colord } from 'colord';
import { type Svg, times } from './svg';

export type Finish = 'matte' | 'gloss' | 'metal';

/** Towards white above zero. Below it the weaker channels fade first, so that shade stays rich instead of grey. */
export function lit(colour: string, amount: number): string {
  const channel = (value: number): number =>
    amount >= 0 ? value + (255 - value) * amount : value * Math.max(0, 1 + amount) ** (1.5 - (0.6 * value) / 255);
  const { r, g, b } = colord(colour).toRgb();
  return colord({ r: channel(r), g: channel(g), b: channel(b) }).toHex();
}

// A paint's id spells out its recipe. Drawings can then be plain strings, and `gradientsFor` defines what they use.
const paint = (kind: string, colour: string, slope = 0): string => `url(#${kind}_${colour.slice(1)}_${slope})`;

/** A flat face, lit from the top left. */
export const face = (colour: string): string => paint('face', colour);
export const ball = (colour: string): string => paint('ball', colour);
/** The inside of a vessel, where the light falls on the far side. */
export const hollow = (colour: string): string => paint('hollow', colour);
/** Fades to nothing at the edge: a glow or a shadow, at a fraction of the cost of a blur. */
export const haze = (colour: string): string => paint('haze', colour);
export const fadeDown = (colour: string): string => paint('fade', colour);
/** A surface that curves from left to right, and leans back by `slope` degrees. */
export const curved = (colour: string, finish: Finish = 'matte', slope = 0): string => paint(finish, colour, slope);

const bell = (distance: number, spread: number): number => Math.exp(-((distance / spread) ** 2));
const stop = (offset: number, colour: string, opacity = 1): Svg =>
  `<stop offset="${offset}" stop-color="${colour}" stop-opacity="${opacity}"/>`;

/** The light at `x`, from -1 to 1 across a round body: a window at the upper left and a faint bounce from the right. */
function lightOn(finish: Finish, x: number, slope: number): number {
  const lean = (slope * Math.PI) / 180;
  const facing = (0.68 * Math.sqrt(1 - x * x) - 0.52 * x) * Math.cos(lean) + 0.5 * Math.sin(lean);
  const diffuse = (facing - 0.74) * (facing > 0.74 ? 0.6 : 0.32) + 0.12 * bell(x - 1, 0.16);
  const window = bell(x + 0.5, 0.13) * bell(lean - 0.3, 0.6);
  if (finish === 'metal') return diffuse + 0.62 * window - 0.26 * bell(x - 0.3, 0.3) + 0.36 * bell(x - 0.75, 0.12);
  return finish === 'gloss' ? diffuse + 0.36 * window : diffuse;
}

function gradient(id: string, kind: string, colour: string, slope: number): Svg {
  const linear = (end: string, stops: Svg): Svg => `<linearGradient id="${id}" ${end}>${stops}</linearGradient>`;
  const radial = (centre: string, stops: Svg): Svg => `<radialGradient id="${id}" ${centre}>${stops}</radialGradient>`;
  const ramp = (from: number, to: number): Svg =>
    stop(0, lit(colour, from)) + stop(0.45, colour) + stop(1, lit(colour, to));
  switch (kind) {
    case 'face':
      return linear('x2="0.8" y2="1"', ramp(0.12, -0.17));
    case 'ball':
      return radial('cx="0.36" cy="0.3" r="0.78"', ramp(0.32, -0.34));
    case 'hollow':
      return linear('', stop(0, lit(colour, -0.42)) + stop(0.75, lit(colour, -0.08)) + stop(1, lit(colour, -0.14)));
    case 'haze':
      return radial(
        '',
        times(9, (step) => stop(step / 8, colour, (1 + Math.cos((step / 8) * Math.PI)) / 2)),
      );
    case 'fade':
      return linear('x2="0" y2="1"', stop(0, colour) + stop(1, colour, 0));
    default: {
      const finish = kind as Finish;
      const steps = finish === 'matte' ? 10 : 22;
      const stopAt = (x: number): Svg => stop((x + 1) / 2, lit(colour, lightOn(finish, x, slope)));
      return linear(
        '',
        times(steps + 1, (step) => stopAt(-Math.cos((step / steps) * Math.PI))),
      );
    }
  }
}

export function gradientsFor(drawing: Svg): Svg {
  return [...new Set(drawing.match(/(?<=url\(#)[a-z]+_\w+_-?\d+/g))]
    .map((id) => {
      const [kind = '', colour, slope] = id.split('_');
      return gradient(id, kind, `#${colour}`, Number(slope));
    })
    .join('');
}
