import { type Figure, figure } from '@/lib/demo/drawing/figure';
import { lathe } from '@/lib/demo/drawing/lathe';
import { STEEL, slab, tube, WALNUT } from '@/lib/demo/drawing/materials';
import { ball, curved, haze, lit } from '@/lib/demo/drawing/paint';
import {
  at,
  BLACK,
  box,
  clipped,
  disc,
  grid,
  line,
  mirrored,
  oval,
  type Svg,
  scatter,
  shape,
  times,
  turned,
  WHITE,
} from '@/lib/demo/drawing/svg';

import { knob, levelBars, PANEL, perforated, pilotLight, SIGNAL } from './audio-parts';

const PAD = '#2a2b2f';

export function headphones(colour: string): Figure {
  const cup = turned(
    122,
    -112,
    9,
    slab(58, -78, 52, 156, 26, lit(colour, -0.12)),
    box(26, -102, 68, 204, 32, curved(colour, 'gloss')),
    box(-6, -98, 8, 196, 4, '#cf7f4a'),
    box(-34, -106, 56, 212, 28, curved(PAD, 'gloss')),
  );
  return figure(
    { width: 430, height: 480, foot: 150, flat: true },
    mirrored(tube('M182 -290Q190 -240 176 -180', STEEL, 12), cup),
    tube('M-140 -356C-90 -456 90 -456 140 -356', PAD, 40),
    tube('M-180 -290C-170 -520 170 -520 180 -290', colour, 31),
  );
}

export function openBackHeadphones(colour: string): Figure {
  const grille = 'M-74 0a74 74 0 1 0 148 0a74 74 0 1 0 -148 0';
  const cup = at(
    128,
    -116,
    disc(0, 0, 116, ball(lit(PAD, 0.06))),
    disc(0, 0, 98, ball(colour)),
    disc(0, 0, 78, ball('#a4a7ad')),
    clipped(grille, perforated(0, -76, 18, 18, 9)),
    disc(0, 0, 17, ball(colour)),
    turned(0, 0, 14, tube('M-106 0A106 106 0 0 1 106 0M0 -106V-170', STEEL, 9), slab(0, -196, 34, 52, 7, colour)),
  );
  return figure(
    { width: 490, height: 510, foot: 190, flat: true },
    tube('M-170 -320C-110 -450 110 -450 170 -320', lit(PAD, 0.1), 30),
    tube('M-174 -300C-200 -570 200 -570 174 -300', STEEL, 10),
    mirrored(cup),
  );
}

export function earbuds(colour: string): Figure {
  const bud = turned(
    66,
    -256,
    -12,
    oval(-36, 8, 22, 19, ball(PAD)),
    box(12, 0, 25, 98, 12, curved(colour, 'gloss')),
    oval(0, 0, 36, 33, ball(colour)),
    oval(12, -4, 6, 11, PANEL),
    box(12, 82, 25, 6, 2, '#cf7f4a'),
  );
  return figure(
    { width: 280, height: 295, foot: 100, flat: true },
    mirrored(bud),
    slab(0, -140, 270, 140, 62, colour),
    oval(-40, -112, 90, 20, haze(WHITE), 0.35),
    line('M-128 -92H128', lit(colour, -0.5), 2.5),
    box(0, -97, 60, 10, 5, lit(colour, -0.25)),
    pilotLight(0, -54),
  );
}

export function musicPlayer(colour: string): Figure {
  return figure(
    { width: 250, height: 380, foot: 105, flat: true },
    slab(116, -330, 26, 56, 5, '#cf7f4a'),
    slab(0, -380, 226, 380, 20, colour),
    box(0, -364, 196, 190, 9, '#0e0e10'),
    levelBars(0, -226, 17, 10, 110),
    line('M-80 -200H80', '#45474d', 4),
    line('M-80 -200H14', WHITE, 4),
    box(0, -152, 196, 50, 6, PAD),
    at(0, -127, mirrored(shape('M54 -9l16 9l-16 9Z', STEEL)), line('M-5 -8v16M5 -8v16', SIGNAL, 4)),
    perforated(-44, -74, 10, 5, 10),
    knob(60, -54, 30, 40),
  );
}

export function microphone(colour: string): Figure {
  const head = 'M-66 -330V-440C-66 -530 66 -530 66 -440V-330Z';
  const mesh = times(44, (index) =>
    line(`M${index * 9 - 290} -320l210 -210M${index * 9 - 100} -320l-210 -210`, BLACK, 1.6, 0.45),
  );
  return figure(
    { width: 260, height: 510, foot: 112 },
    lathe('112,0 114,14 40,30 14,40 12,110', PAD, { finish: 'gloss' }),
    tube('M-92 -280V-200C-92 -80 92 -80 92 -200V-280', lit(PAD, 0.14), 15),
    shape(head, curved(STEEL, 'metal')),
    clipped(head, mesh),
    shape('M-68 -336H68V-200C68 -130 -68 -130 -68 -200Z', curved(colour, 'gloss')),
    box(0, -346, 142, 16, 3, curved('#cf7f4a', 'metal')),
    mirrored(slab(92, -298, 46, 36, 7, STEEL)),
    knob(0, -236, 20, 30),
    pilotLight(0, -294),
  );
}

export function synthesizer(colour: string): Figure {
  const sharp = (key: number): Svg => ([2, 6].includes(key % 7) ? '' : slab(key * 38 - 247, -156, 22, 84, 3, PANEL));
  return figure(
    { width: 640, height: 340, foot: 300, flat: true },
    slab(0, -334, 610, 330, 8, colour),
    mirrored(slab(306, -340, 26, 340, 7, WALNUT)),
    grid(6, 2, (column, level) =>
      knob(column * 56 - 256, -288 + level * 70, 17, scatter(column + level * 6) * 240 - 120, level ? STEEL : SIGNAL),
    ),
    box(140, -310, 150, 66, 4, '#0e0e10'),
    line('M78 -277q15 -44 31 0t31 0t31 0t31 0', SIGNAL, 3),
    times(4, (index) => slab(83 + index * 38, -226, 30, 24, 3, index === 1 ? SIGNAL : '#d9d6cf')),
    box(256, -308, 6, 106, 3, BLACK),
    slab(256, -272, 34, 18, 3, STEEL),
    box(0, -162, 576, 150, 3, BLACK),
    times(15, (key) => slab(key * 38 - 266, -156, 36, 140, 4, '#f1eee7')),
    times(14, sharp),
  );
}

export function drumMachine(colour: string): Figure {
  const pad = (column: number, level: number): Svg => {
    const [x, top] = [column * 76 - 114, level * 68 - 300];
    const isLit = [1, 6, 8, 15].includes(column + level * 4);
    return (
      (isLit ? disc(x, top + 30, 66, haze(SIGNAL), 0.6) : '') + slab(x, top, 66, 59, 7, isLit ? SIGNAL : '#3a3c42')
    );
  };
  return figure(
    { width: 350, height: 420, foot: 165, flat: true },
    slab(0, -420, 350, 420, 14, colour),
    box(-76, -394, 142, 70, 4, '#0e0e10'),
    levelBars(-76, -334, 14, 9, 52),
    times(3, (index) => knob(32 + index * 48, -358, 17, index * 70 - 60)),
    grid(4, 4, pad),
  );
}
