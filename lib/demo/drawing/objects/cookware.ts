import { type Figure, figure, row, scaled } from '@/lib/demo/drawing/figure';
import { drum, lathe, nearArc, TILT } from '@/lib/demo/drawing/lathe';
import { BRASS, CLAY, CREAM, IRON, lemon, OAK, STEEL, slab, tube, WALNUT, wood } from '@/lib/demo/drawing/materials';
import { ball, face, haze, hollow, lit } from '@/lib/demo/drawing/paint';
import {
  at,
  BLACK,
  box,
  clipped,
  disc,
  line,
  mirrored,
  oval,
  ring,
  type Svg,
  scatter,
  shape,
  times,
  turned,
  WHITE,
} from '@/lib/demo/drawing/svg';

export function dutchOven(colour: string): Figure {
  return figure(
    { width: 560, height: 310, foot: 180 },
    mirrored(tube('M205 -172C290 -196 296 -146 205 -146', colour, 20)),
    lathe('176,0 210,10 216,70 220,192', colour, { finish: 'gloss' }),
    drum(222, 192, 198, IRON),
    lathe('226,199 227,212 200,232 120,256 30,262', colour, { finish: 'gloss' }),
    line(nearArc(160, 242), lit(colour, -0.4), 2, 0.4),
    lathe('15,260 12,280 38,288 40,300', BRASS, { finish: 'metal' }),
  );
}

export function saucepan(colour: string): Figure {
  return figure(
    { width: 580, height: 250, foot: 140, middle: 138 },
    tube('M146 -140Q200 -146 240 -170L420 -214', IRON, 22),
    disc(408, -212, 5, CREAM),
    lathe('130,0 150,8 150,50 150,170', colour, { finish: 'metal' }),
    times(2, (index) => disc(112 + index * 22, -122 - index * 6, 6, ball(STEEL))),
    lathe('156,170 156,178 110,196 20,204', colour, { finish: 'metal' }),
    tube('M-42 -200C-46 -256 46 -256 42 -200', IRON, 13),
  );
}

export function skillet(colour: string): Figure {
  const handle = 'M-34 -170L-24 -350C-44 -440 44 -440 24 -350L34 -170ZM0 -398a11 15 0 1 0 0.1 0Z';
  const pan = [
    shape(handle, face(lit(colour, 0.08))),
    mirrored(shape('M184 -34L214 0L184 34Z', colour)),
    disc(0, 0, 195, ball(lit(colour, 0.08))),
    disc(0, 0, 184, hollow(lit(colour, 0.12))),
    disc(0, 0, 148, face(colour)),
    times(6, (index) => ring(0, 0, 24 + index * 24, WHITE, 1.2, 0.05)),
    line('M160 -50A168 168 0 0 1 90 142', WHITE, 6, 0.16),
  ];
  return figure({ width: 440, height: 560, foot: 110, flat: true }, turned(0, -195, 26, ...pan));
}

export function kettle(colour: string): Figure {
  return figure(
    { width: 530, height: 300, foot: 135, middle: -8 },
    tube('M-122 -44C-232 -44 -176 -196 -232 -232Q-250 -242 -268 -230', colour, 19),
    tube('M90 -206L190 -226', colour, 15),
    tube('M192 -226L240 -92', WALNUT, 36),
    lathe('128,0 140,6 136,30 96,214 92,232', colour, { finish: 'gloss' }),
    drum(86, 234, 243, lit(colour, -0.1)),
    lathe('13,243 14,258 27,280 27,290', WALNUT),
  );
}

export function mokaPot(colour: string): Figure {
  const edges = [-1, -0.44, 0.44, 1];
  const facets = (low: number, high: number, lowRadius: number, highRadius: number, tint: string): Svg =>
    times(3, (side) => {
      const corner = (edge: number, radius: number, height: number): string => {
        const across = edges[edge] ?? 0;
        return `${across * radius} ${(Math.abs(across) < 1 ? radius * TILT : 0) - height}`;
      };
      const foot = `M${corner(side, lowRadius, low)}L${corner(side + 1, lowRadius, low)}`;
      const path = `${foot}L${corner(side + 1, highRadius, high)}L${corner(side, highRadius, high)}Z`;
      return shape(path, face(lit(tint, 0.24 - side * 0.25)));
    });
  return figure(
    { width: 350, height: 410, foot: 112, middle: 26 },
    tube('M100 -312H160Q186 -312 186 -286L176 -200', WALNUT, 27),
    shape('M-108 -330L-150 -334L-94 -250Z', face(lit(colour, 0.1))),
    facets(0, 146, 116, 82, STEEL),
    drum(83, 140, 172, STEEL, 'metal'),
    facets(172, 330, 80, 114, colour),
    facets(332, 372, 116, 14, lit(colour, 0.12)),
    disc(0, -388, 19, ball(WALNUT)),
    disc(14, -84, 11, ball(BRASS)),
  );
}

export function pourOver(colour: string): Figure {
  return figure(
    { width: 310, height: 400, foot: 105, middle: 26 },
    tube('M76 -176C196 -190 196 -70 108 -62', '#d5dcdb', 15),
    lathe('96,0 122,12 120,80 72,180 76,212', '#dde4e3', { finish: 'gloss', foot: { colour: '#52301b', height: 92 } }),
    line('M-92 -26Q-98 -80 -62 -156', WHITE, 8, 0.4),
    drum(104, 212, 226, OAK),
    lathe('44,228 48,246 124,362', colour, { finish: 'gloss', flutes: 14 }),
    lathe('116,362 128,386', '#faf6ec', { inside: '#e8d9bf' }),
    oval(0, -378, 88, 10, '#52301b'),
  );
}

export function pepperMills(colour: string): Figure {
  const mill = (tint: string): Figure =>
    figure(
      { width: 150, height: 420, foot: 66 },
      lathe('64,0 70,10 68,50 38,150 40,220 62,270 58,288', tint, { finish: 'gloss' }),
      drum(44, 288, 298, BRASS, 'metal'),
      lathe('36,300 64,324 64,372 22,396', tint, { finish: 'gloss' }),
      disc(0, -406, 13, ball(BRASS)),
    );
  return row([mill(colour), scaled(mill('#e2c496'), 0.8)], 14);
}

export function mortar(colour: string): Figure {
  const pestle = turned(-20, -110, 38, lathe('34,0 40,30 24,130 27,200 20,222 6,226', colour, { speckled: true }));
  return figure(
    { width: 320, height: 300, foot: 100 },
    lathe('92,0 94,22 84,28 140,64 152,130 152,164', colour, { inside: colour, speckled: true }),
    clipped(`${nearArc(145, 165)}h60V-400H-145Z`, pestle),
    times(7, (index) => disc(-170 + scatter(index) * 70, 6 + scatter(index + 9) * 22, 5, ball(IRON))),
  );
}

export function boards(colour: string): Figure {
  const paddle =
    'M-110 0Q-140 0 -140 -30V-340Q-140 -390 -60 -396Q-30 -400 -30 -430V-510C-30 -556 30 -556 30 -510V-430Q30 -400 60 -396Q140 -390 140 -340V-30Q140 0 110 0ZM0 -524a11 11 0 1 0 0.1 0Z';
  const round = 'M-24 -278V-350C-24 -388 24 -388 24 -350V-278A140 140 0 1 1 -24 -278ZM0 -360a9 9 0 1 0 0.1 0Z';
  return figure(
    { width: 450, height: 550, foot: 180, flat: true },
    at(-80, -4, wood(paddle, colour)),
    oval(60, -130, 170, 160, haze(BLACK), 0.3),
    at(84, 10, wood(round, OAK)),
    lemon(-130, -6, -8),
  );
}

export function utensilCrock(colour: string): Figure {
  const spoon = tube('M0 0V-270', OAK, 17) + oval(0, -312, 38, 56, ball(OAK)) + oval(0, -314, 27, 42, hollow(OAK));
  const slots = times(3, (index) => box(index * 18 - 18, -380, 6, 62, 3, lit(WALNUT, -0.55)));
  const spatula = tube('M0 0V-300', WALNUT, 17) + slab(0, -400, 78, 112, 18, WALNUT) + slots;
  const wires = times(4, (index) =>
    line(`M0 -220C${-30 - index * 36} -410 ${30 + index * 36} -410 0 -220`, '#8d9196', 2.6),
  );
  return figure(
    { width: 320, height: 500, foot: 96 },
    lathe('88,0 102,8 102,50 102,230', colour, {
      finish: 'gloss',
      inside: colour,
      foot: { colour: CLAY, height: 34 },
      speckled: true,
    }),
    clipped(
      `${nearArc(95, 231)}H300V-600H-300V-231Z`,
      turned(0, -100, 1, spatula),
      turned(-16, -90, -17, spoon),
      turned(20, -100, 18, wires, tube('M0 0V-220', STEEL, 16)),
    ),
  );
}
