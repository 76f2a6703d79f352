import { type Figure, figure, row, scaled } from '@/lib/demo/drawing/figure';
import { drum, lathe, nearArc, TILT } from '@/lib/demo/drawing/lathe';
import { BRASS, IRON, STEEL, tube, WALNUT } from '@/lib/demo/drawing/materials';
import { curved, lit } from '@/lib/demo/drawing/paint';
import { at, disc, line, oval, type Svg, scatter, shape, times, turned } from '@/lib/demo/drawing/svg';

const SOIL = '#4a3728';

export function flowerpot(colour: string): Figure {
  const pot = (): Figure =>
    figure(
      { width: 290, height: 290, foot: 118 },
      lathe('108,0 122,12 126,32', colour),
      lathe('88,30 130,216', colour, { speckled: true }),
      lathe('140,212 143,220 145,268', colour, { inside: colour }),
    );
  return row([pot(), scaled(pot(), 0.6)], -30);
}

export function footedPlanter(colour: string): Figure {
  return figure(
    { width: 340, height: 290, foot: 92 },
    lathe('92,0 88,30 74,56', lit(colour, -0.06)),
    lathe('70,52 150,80 168,170 168,260', colour, { finish: 'gloss', inside: colour, flutes: 22 }),
  );
}

export function plantStand(colour: string): Figure {
  return figure(
    { width: 320, height: 480, foot: 140, raised: true },
    tube('M-142 -176H142', lit(WALNUT, -0.1), 22),
    lathe('112,196 132,204 132,250 132,456', colour, { inside: colour, speckled: true }),
    tube('M-144 -340V-8', WALNUT, 23),
    tube('M144 -340V-8', WALNUT, 23),
    tube('M0 -316V16', WALNUT, 25),
  );
}

export function wateringCan(colour: string): Figure {
  return figure(
    { width: 580, height: 390, foot: 120, middle: -62 },
    tube('M-60 -240C-50 -440 290 -400 204 -170Q180 -100 116 -70', BRASS, 15),
    tube('M-110 -56L-300 -270', colour, 27),
    turned(-292, -262, -42, lathe('14,0 20,20 48,52 48,60', BRASS, { finish: 'metal' })),
    lathe('116,0 126,6 124,40 112,250', colour, { finish: 'gloss', inside: colour }),
    line(nearArc(123, 44) + nearArc(114, 212), lit(colour, -0.35), 3, 0.5),
  );
}

export function mister(colour: string): Figure {
  return figure(
    { width: 290, height: 330, foot: 76, middle: -22 },
    tube('M24 -214C130 -240 136 -130 84 -110', BRASS, 10),
    lathe('62,0 104,30 104,110 34,168 30,190', colour, { finish: 'gloss', flutes: 14 }),
    tube('M0 -236L-82 -250', BRASS, 12),
    drum(34, 186, 214, BRASS, 'metal'),
    drum(17, 214, 262, BRASS, 'metal'),
    drum(5, 262, 306, BRASS, 'metal'),
    drum(27, 306, 316, BRASS, 'metal'),
    times(46, (index) =>
      disc(-96 - scatter(index) * 70, -254 + (scatter(index + 60) - 0.55) * scatter(index) * 90, 1.8, '#8fb9bd', 0.8),
    ),
  );
}

export function handTools(colour: string): Figure {
  const grip =
    lathe('12,0 24,10 26,90 17,170 18,196', colour) + drum(19, 190, 218, BRASS, 'metal') + disc(0, -30, 6, IRON);
  const neck = tube('M0 -216V-290', STEEL, 13);
  const blade = shape(
    'M-62 -276Q0 -256 62 -276C70 -380 40 -450 0 -490C-40 -450 -70 -380 -62 -276Z',
    curved(STEEL, 'metal'),
  );
  const tines = tube('M-52 -466V-340Q-52 -286 0 -286Q52 -286 52 -340V-466M0 -286V-480', STEEL, 14);
  return figure(
    { width: 380, height: 490, foot: 90, raised: true },
    turned(-56, 0, -7, blade, neck, grip),
    turned(60, 0, 8, neck, tines, grip),
  );
}

const pots = {
  tapered: { outline: '78,0 84,8 108,170', radius: 108, height: 170 },
  straight: { outline: '90,0 104,8 104,40 104,180', radius: 104, height: 180 },
  bowl: { outline: '62,0 116,26 126,100 110,150', radius: 110, height: 150 },
};

interface Planting {
  pot: keyof typeof pots;
  colour: string;
  width: number;
  /** Of the plant alone. */
  height: number;
  /** What hangs over the rim, in front of the pot. */
  trailing?: Svg;
}

/** Sets a plant, drawn with its root at the origin, into a pot. */
export function potted({ pot, colour, width, height, trailing = '' }: Planting, ...plant: Svg[]): Figure {
  const { outline, radius, height: rim } = pots[pot];
  return figure(
    { width, height: height + rim, foot: radius * 0.8 },
    lathe(outline, colour, { inside: colour, flutes: pot === 'straight' ? 16 : 0, speckled: pot === 'bowl' }),
    oval(0, 3 - rim, radius - 14, radius * TILT - 6, SOIL),
    at(0, 4 - rim, ...plant, trailing),
  );
}
