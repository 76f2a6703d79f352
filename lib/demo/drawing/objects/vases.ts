import { type Figure, figure, row } from '@/lib/demo/drawing/figure';
import { frond, type Leaf, leaf, stem } from '@/lib/demo/drawing/foliage';
import { lathe } from '@/lib/demo/drawing/lathe';
import { CREAM } from '@/lib/demo/drawing/materials';
import { ball, face, lit } from '@/lib/demo/drawing/paint';
import { at, disc, mirrored, oval, type Svg, shape, turned } from '@/lib/demo/drawing/svg';

export function budVases(colour: string): Figure {
  const bloom = (x: number, y: number): Svg => {
    const stalk = stem(x, y, '#8b8f55', 3.5);
    return stalk.svg + disc(x, y, 19, ball('#e5b236'));
  };
  const vase = (outline: string, tint: string, mouth: number, flowers: Svg): Figure =>
    figure(
      { width: 170, height: mouth + 190, foot: 56 },
      at(0, 4 - mouth, flowers),
      lathe(outline, tint, { speckled: true }),
    );
  return row(
    [
      vase('46,0 88,30 84,110 20,140 20,172', CREAM, 172, bloom(-40, -150)),
      vase('56,0 66,10 66,170 18,220 20,290', colour, 290, bloom(-24, -170) + bloom(44, -120)),
      vase('62,0 82,10 60,80 18,130 22,150', '#d3a04c', 150, bloom(36, -130)),
    ],
    -22,
  );
}

export function moonVase(colour: string): Figure {
  const branch = (x: number, y: number, green: string): Svg =>
    frond(stem(x, y, '#76644a', 3.5), 4, 58, { kind: 'oval', length: 74, colour: green }, 0.34);
  return figure(
    { width: 440, height: 665, foot: 92 },
    lathe('66,0 140,44 190,156 146,264 54,300 58,332', colour, { finish: 'gloss', inside: colour, speckled: true }),
    at(0, -326, branch(-210, -220, '#6b8c6c'), branch(220, -180, '#7a9873'), branch(20, -310, '#8aa781')),
  );
}

export function flutedVase(colour: string): Figure {
  const tulip = (x: number, y: number, petal: string): Svg => {
    const stalk = stem(x, y, '#6f9450', 7);
    const side = shape('M0 4C-44 0 -38 -52 -26 -76C0 -56 12 -24 0 4Z', face(petal));
    return stalk.svg + turned(...stalk.along(1), oval(0, -42, 21, 40, lit(petal, -0.18)), mirrored(side));
  };
  const blade: Leaf = { kind: 'lance', length: 200, colour: '#5f8a4c' };
  return figure(
    { width: 380, height: 674, foot: 84 },
    lathe('72,0 100,20 112,150 66,290 74,350', colour, { inside: colour, flutes: 18 }),
    at(0, -352, leaf(-20, 10, -38, blade), leaf(20, 10, 40, blade), leaf(0, 10, 8, blade)),
    at(
      0,
      -344,
      tulip(-116, -190, '#eea48c'),
      tulip(120, -200, '#f6d9bd'),
      tulip(-34, -250, '#e5795c'),
      tulip(48, -160, '#ee957c'),
    ),
  );
}
