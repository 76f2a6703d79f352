import { curved, type Finish, face, hollow, lit } from './paint';
import { line, oval, type Svg, scatter, shape, times, WHITE } from './svg';

/** How round a level circle looks from where the viewer stands. */
export const TILT = 0.17;
const SLICE = 4;

interface Point {
  radius: number;
  height: number;
}

interface Turning {
  finish?: Finish;
  /** The colour inside an open top. Without it the top is closed. */
  inside?: string;
  /** Another colour up to a height, as on a pot dipped in glaze. */
  foot?: { colour: string; height: number };
  flutes?: number;
  speckled?: boolean;
}

const between = (a: Point, b: Point, share: number): Point => ({
  radius: a.radius + (b.radius - a.radius) * share,
  height: a.height + (b.height - a.height) * share,
});

const pairsOf = (points: Point[]): [Point, Point][] => points.slice(1).map((to, index) => [points[index] ?? to, to]);

/** Rounds the outline by cutting its corners again and again, then cuts it into thin slices. */
function slicesOf(outline: string): Point[] {
  let points = outline.split(' ').map((pair) => {
    const [radius = 0, height = 0] = pair.split(',').map(Number);
    return { radius, height };
  });
  for (let pass = 0; pass < 3; pass += 1) {
    const cut = pairsOf(points).flatMap(([a, b]) => [between(a, b, 0.25), between(a, b, 0.75)]);
    points = [...points.slice(0, 1), ...cut, ...points.slice(-1)];
  }
  const sliced = pairsOf(points).flatMap(([a, b]) => {
    const count = Math.ceil(Math.hypot(b.height - a.height, b.radius - a.radius) / SLICE);
    return Array.from({ length: count }, (_, index) => between(a, b, (index + 1) / count));
  });
  return [...points.slice(0, 1), ...sliced];
}

/** The near half of a level circle. */
export function nearArc(radius: number, height: number): string {
  return `M${-radius} ${-height}A${radius} ${radius * TILT} 0 0 0 ${radius} ${-height}`;
}

/** One slice, shaded by its slope. It reaches on under the next few, or the backdrop would show through the seams. */
function band(low: Point, high: Point, points: Point[], colour: string, finish: Finish): Svg {
  const slope = (Math.atan2(low.radius - high.radius, high.height - low.height) * 180) / Math.PI;
  const fill = curved(colour, finish, Math.round(slope / 2) * 2);
  const side = points.filter(({ height }) => height >= high.height && height <= high.height + SLICE + 1);
  const { radius, height } = side.at(-1) ?? high;
  const up = side.map((point) => `L${point.radius} ${-point.height}`).join('');
  const down = side
    .map((point) => `L${-point.radius} ${-point.height}`)
    .toReversed()
    .join('');
  const across = `A${radius} ${radius * TILT * 0.7} 0 0 1 ${-radius} ${-height}`;
  const strip = shape(`${nearArc(low.radius, low.height)}${up}${across}${down}Z`, fill);
  return slope > 32 ? oval(0, -low.height, low.radius, low.radius * TILT, fill) + strip : strip;
}

function onSurface({ radius, height }: Point, angle: number): [x: number, y: number] {
  return [radius * Math.sin(angle), radius * TILT * Math.cos(angle) - height];
}

function fluting(points: Point[], count: number, colour: string): Svg {
  const meridian = (share: number): string =>
    `M${points.map((point) => onSurface(point, (share - 0.5) * Math.PI)).join('L')}`;
  return times(count, (index) => {
    const width = 1 + 3.5 * Math.sin(((index + 0.5) / count) * Math.PI);
    const groove = line(meridian((index + 0.4) / count), lit(colour, -0.5), width, 0.26);
    return groove + line(meridian((index + 0.62) / count), WHITE, width, 0.16);
  });
}

function speckles(points: Point[], colour: string): Svg {
  const { height: fullHeight = 0 } = points.at(-1) ?? {};
  return times(130, (index) => {
    const point = points.find(({ height }) => height >= scatter(index) * fullHeight);
    const size = 0.7 + scatter(index + 900);
    return point
      ? oval(...onSurface(point, (scatter(index + 400) - 0.5) * 2.7), size, size, lit(colour, -0.6), 0.5)
      : '';
  });
}

/** A round body standing on the origin. `outline` runs upwards, as `radius,height` pairs. */
export function lathe(outline: string, colour: string, turning: Turning = {}): Svg {
  const { finish = 'matte', inside, foot, flutes, speckled } = turning;
  const points = slicesOf(outline);
  const { radius = 0, height = 0 } = points.at(-1) ?? {};
  return [
    ...pairsOf(points).map(([low, high]) =>
      foot && low.height < foot.height
        ? band(low, high, points, foot.colour, 'matte')
        : band(low, high, points, colour, finish),
    ),
    flutes ? fluting(points, flutes, colour) : '',
    speckled ? speckles(points, colour) : '',
    oval(0, -height, radius, radius * TILT, face(lit(colour, inside ? 0.26 : 0.14))),
    inside ? oval(0, -height, radius - 7, (radius - 7) * TILT - 1.5, hollow(inside)) : '',
  ].join('');
}

export function drum(radius: number, from: number, to: number, colour: string, finish: Finish = 'matte'): Svg {
  const side = shape(`${nearArc(radius, from)}V${-to}H${-radius}Z`, curved(colour, finish));
  return side + oval(0, -to, radius, radius * TILT, face(lit(colour, 0.14)));
}
