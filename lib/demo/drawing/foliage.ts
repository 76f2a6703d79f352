import { face, lit } from './paint';
import { group, line, mirrored, type Svg, shape, times } from './svg';

/** The right half of each kind of leaf, from its stalk at the origin to its tip 100 above. */
const halves = {
  lance: 'M0 0C15 -18 17 -62 0 -100Z',
  oval: 'M0 0C36 -8 36 -70 0 -100Z',
  heart: 'M0 -6C22 16 58 -6 42 -44C32 -68 10 -80 0 -100Z',
  fiddle: 'M0 0C22 0 24 -20 23 -34C26 -48 42 -58 37 -78C33 -94 14 -100 0 -100Z',
  split: `M0 0C8 16 34 18 46 0Q34 -4 20 -10Q18 -14 23 -14Q38 -9 49 -6Q55 -18 54 -29Q36 -25 17 -28Q14 -32 19 -33
    Q36 -31 53 -35Q51 -48 45 -58Q32 -48 14 -47Q11 -51 16 -52Q30 -55 42 -63Q36 -74 28 -81Q21 -70 10 -66Q7 -69 11 -72
    Q18 -77 24 -85Q12 -94 0 -104Z`,
};

export interface Leaf {
  kind: keyof typeof halves;
  length: number;
  colour: string;
  /** The colour of its side veins, if they show. */
  veins?: string;
}

export function leaf(x: number, y: number, degrees: number, { kind, length, colour, veins }: Leaf): Svg {
  const sideVeins = (tint: string): Svg =>
    mirrored(times(4, (index) => line(`M0 ${-14 - index * 18}q10 -3 ${20 - index * 1.6} -11`, tint, 0.8, 0.55)));
  return group(
    `translate(${x} ${y}) rotate(${degrees}) scale(${length / 100})`,
    shape(halves[kind], face(lit(colour, -0.13))),
    group('scale(-1 1)', shape(halves[kind], face(lit(colour, 0.04)))),
    veins ? sideVeins(veins) : '',
    line('M0 -2V-90', veins ?? lit(colour, 0.3), 1.2, 0.8),
  );
}

interface Stem {
  svg: Svg;
  /** The place and heading at a share of the way from root to tip. */
  along(share: number): [x: number, y: number, degrees: number];
}

/** Rises from near the origin, and bends over towards its tip. */
export function stem(tipX: number, tipY: number, colour: string, width: number, rise = -tipY * 0.75): Stem {
  const rootX = tipX * 0.12;
  const bendX = tipX * 0.3;
  return {
    svg: line(`M${rootX} 0Q${bendX} ${-rise} ${tipX} ${tipY}`, colour, width),
    along(t) {
      const place = (from: number, bend: number, to: number): number =>
        (1 - t) ** 2 * from + 2 * t * (1 - t) * bend + t * t * to;
      const pace = (from: number, bend: number, to: number): number => (1 - t) * (bend - from) + t * (to - bend);
      const heading = Math.atan2(pace(rootX, bendX, tipX), -pace(0, -rise, tipY));
      return [place(rootX, bendX, tipX), place(0, -rise, tipY), (heading * 180) / Math.PI];
    },
  };
}

/** A stem with leaves in pairs, which get smaller towards the tip. */
export function frond(stalk: Stem, pairs: number, spread: number, leaflet: Leaf, bare = 0.3): Svg {
  const leaves = times(pairs, (index) => {
    const share = index / pairs;
    const [x, y, heading] = stalk.along(bare + (1 - bare) * share);
    const sized = {
      ...leaflet,
      length: leaflet.length * (1 - 0.55 * share ** 2),
      colour: lit(leaflet.colour, share * 0.14),
    };
    return leaf(x, y, heading - spread, sized) + leaf(x, y, heading + spread, sized);
  });
  return stalk.svg + leaves + leaf(...stalk.along(0.98), { ...leaflet, length: leaflet.length * 0.5 });
}

/** Draws at each of a list of `x,y` places, with a green that gets lighter from the back to the front. */
export function atEach(places: string, green: string, draw: (x: number, y: number, tone: string) => Svg): Svg {
  return places
    .split(' ')
    .map((place, index, all) => {
      const [x = 0, y = 0] = place.split(',').map(Number);
      return draw(x, y, lit(green, (index / all.length) * 0.36 - 0.24));
    })
    .join('');
}
