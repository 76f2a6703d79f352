import { type Figure, figure, row } from '@/lib/demo/drawing/figure';
import { drum, lathe, nearArc } from '@/lib/demo/drawing/lathe';
import { STEEL, slab, tube, WALNUT } from '@/lib/demo/drawing/materials';
import { ball, curved, face, haze, lit } from '@/lib/demo/drawing/paint';
import {
  at,
  BLACK,
  box,
  disc,
  grid,
  group,
  line,
  mirrored,
  oval,
  ring,
  type Svg,
  shape,
  times,
  turned,
  WHITE,
} from '@/lib/demo/drawing/svg';

import { cabinet, driver, knob, PANEL, perforated, pilotLight, SIGNAL } from './audio-parts';

const COPPER = '#cf7f4a';

function speaker(width: number, height: number, colour: string, ...drivers: Svg[]): Figure {
  const baffle = slab(0, 12 - height, width - 24, height - 34, 4, '#26272b');
  return figure(
    { width, height: height + 24, foot: width / 2, flat: true },
    cabinet(width, height, colour),
    baffle,
    ...drivers,
  );
}

export function bookshelfSpeaker(colour: string): Figure {
  return speaker(
    250,
    410,
    colour,
    driver(0, -322, 44, STEEL),
    driver(0, -164, 96, COPPER),
    box(0, -52, 120, 13, 6, '#08080a'),
  );
}

function towerSpeaker(colour: string): Figure {
  const woofers = times(3, (index) => driver(0, -480 + index * 156, 70, '#d9d6cf'));
  return speaker(196, 680, colour, driver(0, -608, 36, COPPER), woofers, pilotLight(0, -56));
}

export const bookshelfPair = (colour: string): Figure => row([bookshelfSpeaker(colour), bookshelfSpeaker(colour)], 30);
export const towerPair = (colour: string): Figure => row([towerSpeaker(colour), towerSpeaker(colour)], 60);

export function subwoofer(colour: string): Figure {
  return speaker(380, 390, colour, driver(0, -204, 152, '#7d8088'), pilotLight(152, -48));
}

export function portableSpeaker(colour: string): Figure {
  const holes = grid(22, 22, (column, level) => {
    const angle = ((column + 0.25 + (level % 2) / 2) / 22 - 0.5) * Math.PI;
    return oval(98 * Math.sin(angle), 16 * Math.cos(angle) - 50 - level * 12, 3.2 * Math.cos(angle), 3.2, BLACK, 0.5);
  });
  return figure(
    { width: 270, height: 370, foot: 94, middle: 26 },
    tube('M92 -310C176 -340 186 -190 140 -190C112 -190 116 -270 96 -300', '#d9d6cf', 9),
    lathe('84,0 100,8 100,40 100,310 100,338 88,348', colour, { foot: { colour: PANEL, height: 26 } }),
    holes,
    oval(0, -348, 76, 12, PANEL),
    line(nearArc(62, 349), SIGNAL, 3),
    line('M-18 -210h36M0 -228v36M-18 -120h36', WHITE, 8, 0.9),
  );
}

export function turntable(colour: string): Figure {
  const sheen = shape('M0 0L150 -112A187 187 0 0 1 182 -44Z', WHITE, 0.1);
  const record = [
    disc(0, 0, 188, '#111113'),
    times(15, (index) => ring(0, 0, 76 + index * 7.5, WHITE, 1, index % 4 ? 0.07 : 0.16)),
    sheen,
    turned(0, 0, 180, sheen),
    disc(0, 0, 62, face(SIGNAL)),
    ring(0, 0, 46, PANEL, 2, 0.5),
  ];
  return figure(
    { width: 620, height: 340, foot: 290, flat: true },
    mirrored(box(236, -22, 64, 24, 5, curved(STEEL, 'metal'))),
    shape('M-310 -72L-256 -320H256L310 -72Z', face(lit(colour, 0.1))),
    slab(0, -74, 620, 56, 4, lit(colour, -0.16)),
    oval(-44, -176, 226, 118, haze(BLACK), 0.8),
    oval(-52, -192, 194, 100, curved(STEEL, 'metal')),
    group('translate(-52 -208) scale(1.02 0.52)', ...record),
    at(-52, -208, drum(4, 0, 14, STEEL, 'metal')),
    at(200, -262, drum(32, 0, 14, PANEL), drum(15, 14, 42, STEEL, 'metal')),
    tube('M208 -322L176 -216Q164 -186 92 -176', '#d5d8db', 9),
    tube('M207 -320L212 -334', '#55575d', 27),
    turned(80, -174, -10, slab(0, -11, 48, 22, 3, '#e8e6e1')),
    at(236, -106, drum(24, 0, 14, STEEL, 'metal')),
    pilotLight(-270, -46),
  );
}

export function valveAmplifier(colour: string): Figure {
  const valve = (index: number): Svg =>
    at(
      index * 104 - 156,
      -138,
      disc(0, -70, 100, haze(SIGNAL), 0.5),
      shape('M-30 0V-104C-30 -148 30 -148 30 -104V0Z', '#ffd9b0', 0.24),
      box(0, -98, 28, 78, 3, curved('#6b4a35', 'metal')),
      oval(0, -58, 22, 52, haze('#ffb257')),
      line('M-4 -30V-90M4 -30V-90', '#fff0cc', 2.5),
      shape('M-28 -114C-20 -145 20 -145 28 -114Z', curved(STEEL, 'metal')),
      line('M-22 -20V-100', WHITE, 3, 0.4),
      drum(34, -4, 12, PANEL, 'gloss'),
    );
  return figure(
    { width: 520, height: 310, foot: 250, flat: true },
    times(3, (index) => slab(index * 156 - 156, -304, 132, 170, 12, '#2c2d32')),
    cabinet(520, 124, colour),
    times(4, valve),
    mirrored(slab(248, -126, 26, 118, 4, WALNUT)),
    knob(0, -66, 36, 40),
    knob(-150, -66, 21, -30),
    knob(150, -66, 21, 10),
    pilotLight(-204, -66),
  );
}

export function amplifier(colour: string): Figure {
  const meter = (x: number, degrees: number): Svg =>
    at(
      x,
      -104,
      box(0, -86, 148, 92, 4, PANEL),
      box(0, -81, 138, 82, 2, face('#ffcf8a')),
      times(11, (index) => turned(0, 14, index * 8 - 40, line('M0 -78v9', index > 7 ? '#c8371f' : PANEL, 2))),
      turned(0, 14, degrees, line('M0 -16V-76', PANEL, 2)),
    );
  return figure(
    { width: 580, height: 240, foot: 280, flat: true },
    cabinet(580, 216, colour),
    meter(-184, -14),
    meter(-24, 16),
    times(15, (index) => turned(176, -118, index * 20 - 140, line('M0 -74v-6', '#85888e', 2))),
    knob(176, -118, 60, 50),
    times(4, (index) => knob(index * 66 - 170, -54, 18, index * 40 - 50)),
    pilotLight(-240, -54),
  );
}

export function radio(colour: string): Figure {
  return figure(
    { width: 460, height: 400, foot: 220, flat: true },
    tube('M160 -270L60 -394', STEEL, 6),
    disc(60, -394, 7, ball(STEEL)),
    cabinet(460, 262, colour),
    slab(0, -246, 428, 220, 6, '#e6dfd0'),
    perforated(-98, -220, 15, 15, 12),
    box(104, -224, 176, 62, 4, PANEL),
    times(19, (index) => line(`M${32 + index * 8} -176v${index % 3 ? -10 : -22}`, '#ffcf8a', 1.6)),
    line('M122 -216v46', SIGNAL, 3),
    knob(140, -94, 42, 30),
    knob(48, -84, 22, -40),
  );
}
