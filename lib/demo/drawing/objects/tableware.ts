import { type Figure, figure, row } from '@/lib/demo/drawing/figure';
import { frond, type Leaf, leaf, stem } from '@/lib/demo/drawing/foliage';
import { drum, lathe, nearArc } from '@/lib/demo/drawing/lathe';
import { CLAY, CREAM, lemon, OAK, STEEL, tube } from '@/lib/demo/drawing/materials';
import { ball, face, haze, lit } from '@/lib/demo/drawing/paint';
import { at, BLACK, clipped, disc, group, oval, type Svg, shape, times, turned } from '@/lib/demo/drawing/svg';

const COFFEE = '#4a2a17';

export function mug(colour: string): Figure {
  return figure(
    { width: 270, height: 215, foot: 88, middle: 35 },
    tube('M92 -160C190 -178 186 -52 88 -62', colour, 25),
    lathe('80,0 97,8 100,50 100,150 100,200', colour, {
      finish: 'gloss',
      inside: CREAM,
      foot: { colour: CLAY, height: 40 },
      speckled: true,
    }),
    oval(0, -195, 80, 9, COFFEE),
  );
}

export function cupAndSaucer(colour: string): Figure {
  return figure(
    { width: 310, height: 165, foot: 105 },
    lathe('70,0 120,8 155,26', colour, { finish: 'gloss' }),
    oval(10, -25, 100, 17, haze(BLACK), 0.5),
    tube('M80 -124C152 -140 140 -62 66 -66', colour, 15),
    at(0, -24, lathe('38,0 40,6 80,26 92,80 94,122', colour, { finish: 'gloss', inside: CREAM })),
    oval(0, -143, 80, 10.5, '#b9793f'),
    oval(-4, -143, 34, 5, '#ecd3ac'),
  );
}

export function teapot(colour: string): Figure {
  return figure(
    { width: 500, height: 310, foot: 100, middle: -8 },
    tube('M118 -200C262 -240 268 -70 132 -72', colour, 25),
    shape('M-120 -50C-215 -62 -205 -160 -258 -216Q-240 -228 -220 -220C-180 -186 -186 -150 -125 -150Z', face(colour)),
    turned(-239, -219, -6, oval(0, 0, 18, 5, lit(colour, -0.5))),
    lathe('86,0 150,30 168,130 130,220 78,244', colour, {
      finish: 'gloss',
      foot: { colour: CLAY, height: 26 },
      speckled: true,
    }),
    oval(0, -243, 76, 14, lit(colour, -0.4)),
    lathe('74,247 66,264 16,276', colour, { finish: 'gloss' }),
    disc(0, -292, 21, ball(OAK)),
  );
}

export function pitcher(colour: string): Figure {
  return figure(
    { width: 340, height: 400, foot: 100, middle: 42 },
    tube('M70 -326C230 -350 230 -170 110 -130', colour, 26),
    shape('M-70 -300Q-86 -360 -122 -392Q-84 -396 -50 -386Z', face(lit(colour, 0.04))),
    lathe('88,0 124,20 130,140 74,270 72,330 86,380', colour, {
      finish: 'gloss',
      inside: colour,
      foot: { colour: CLAY, height: 62 },
    }),
    shape('M-112 -389L-56 -388L-70 -377Z', lit(colour, -0.4)),
  );
}

export function servingBowl(colour: string): Figure {
  const fruit =
    lemon(-105, -170, -20, 60) + lemon(100, -168, 24, 60) + lemon(8, -215, -8, 58) + lemon(-5, -150, 10, 62);
  const sprig: Leaf = { kind: 'oval', length: 90, colour: '#55793f' };
  return figure(
    { width: 460, height: 290, foot: 110 },
    lathe('84,0 86,14 180,46 222,110 230,160', colour, { finish: 'gloss', inside: CREAM, flutes: 26 }),
    clipped(`${nearArc(223, 161)}V-400H-223Z`, leaf(50, -220, 52, sprig), leaf(45, -225, 8, sprig), fruit),
  );
}

export function nestingBowls(colour: string): Figure {
  const bowl = (tint: string): Svg =>
    lathe('80,0 84,8 170,40 196,110 200,150', tint, { inside: CREAM, speckled: true });
  const within = (inner: Svg): Svg =>
    clipped(`${nearArc(193, 151)}V-600H-193Z`, group('translate(0 -92) scale(0.82)', inner));
  return figure({ width: 400, height: 295, foot: 105 }, bowl(colour), within(bowl(CREAM) + within(bowl('#d3a04c'))));
}

export function cakeStand(colour: string): Figure {
  const berry = (index: number): Svg => {
    const angle = (index / 11) * Math.PI * 2 + Math.PI;
    return disc(Math.sin(angle) * 112, Math.cos(angle) * 19 - 316, 15, ball('#b02e3c'));
  };
  return figure(
    { width: 420, height: 350, foot: 100 },
    lathe('98,0 94,12 34,34 24,90 44,130 150,146', colour, { finish: 'gloss' }),
    drum(210, 146, 162, colour, 'gloss'),
    oval(14, -162, 190, 34, haze(BLACK), 0.4),
    times(
      3,
      (layer) =>
        drum(150, 164 + layer * 47, 199 + layer * 47, '#d9a461') +
        drum(152, 199 + layer * 47, 211 + layer * 47, '#fbf3e4'),
    ),
    times(11, berry),
  );
}

export function oilBottle(colour: string): Figure {
  return figure(
    { width: 180, height: 470, foot: 80 },
    lathe('74,0 86,8 86,60 86,210 80,262 26,300 24,340 26,372', colour, {
      finish: 'gloss',
      foot: { colour: CLAY, height: 70 },
      speckled: true,
    }),
    drum(19, 372, 394, OAK),
    tube('M0 -398V-430Q0 -450 -22 -468', STEEL, 10),
    at(
      0,
      -100,
      group('scale(0.3)', frond(stem(40, -400, CREAM, 7), 5, 42, { kind: 'lance', length: 150, colour: CREAM }, 0.15)),
    ),
  );
}

export function storageJars(colour: string): Figure {
  const jar = (height: number, tint: string): Figure =>
    figure(
      { width: 200, height: height + 62, foot: 92 },
      lathe(`86,0 98,6 98,40 98,${height}`, tint, { flutes: 16 }),
      drum(102, height, height + 22, OAK),
      disc(0, -height - 42, 20, ball(OAK)),
    );
  return row([jar(290, colour), jar(170, CREAM)], -14);
}
