import type { Figure } from '@/lib/demo/drawing/figure';
import { atEach, frond, type Leaf, leaf, stem } from '@/lib/demo/drawing/foliage';
import { lemon, tube } from '@/lib/demo/drawing/materials';
import { face, lit } from '@/lib/demo/drawing/paint';
import { disc, oval, type Svg, scatter, times, turned } from '@/lib/demo/drawing/svg';

import { potted } from './garden';

const STALK = '#6c9450';
const BARK = '#7a5f45';

/** One leaf on a long stalk at each of the tips. The stalks go behind all the leaves. */
function stalked(tips: string, blade: Leaf, droop: number): Svg {
  const stalks = atEach(tips, STALK, (x, y, tone) => stem(x, y, tone, 6).svg);
  return (
    stalks +
    atEach(tips, blade.colour, (x, y, colour) =>
      leaf(x, y, x * droop, { ...blade, colour, length: blade.length * (0.8 - y / 1200) }),
    )
  );
}

function trunk(height: number, count: number, blade: Leaf): Svg {
  const leaves = times(count, (index) => {
    const share = index / (count - 1);
    const degrees = (index % 2 ? 1 : -1) * (80 - share * 68 + scatter(index) * 12);
    const colour = lit(blade.colour, scatter(index + 4) * 0.2 - 0.14 + share * 0.08);
    return leaf(0, -height * (0.24 + share * 0.76), degrees, {
      ...blade,
      colour,
      length: blade.length * (1 - share * 0.22),
    });
  });
  return tube(`M0 0V${-height}`, BARK, 12) + leaves;
}

export function monstera(colour: string): Figure {
  const tips = '-70,-290 90,-270 -150,-170 156,-150 6,-190 -70,-80 76,-66';
  return potted(
    { pot: 'tapered', colour, width: 620, height: 470 },
    stalked(tips, { kind: 'split', length: 176, colour: '#2f7a4c' }, 0.46),
  );
}

export function fiddleLeafFig(colour: string): Figure {
  return potted(
    { pot: 'straight', colour, width: 420, height: 560 },
    trunk(420, 8, { kind: 'fiddle', length: 180, colour: '#3f7f3f', veins: '#c4dc8e' }),
  );
}

export function rubberPlant(colour: string): Figure {
  const bud = leaf(0, -330, -4, { kind: 'lance', length: 150, colour: '#b8474f' });
  return potted(
    { pot: 'tapered', colour, width: 400, height: 490 },
    bud,
    trunk(330, 8, { kind: 'oval', length: 196, colour: '#27503f', veins: '#c98a84' }),
  );
}

export function pilea(colour: string): Figure {
  const tips = '-30,-250 70,-226 -120,-190 146,-150 -170,-104 14,-170 -74,-124 84,-100 176,-54 -128,-36 -8,-74';
  const coin = (x: number, y: number, tone: string): Svg =>
    turned(
      x,
      y,
      x * 0.3,
      oval(1, 3, 46, 41, lit(tone, -0.25)),
      oval(0, 0, 46, 41, face(tone)),
      disc(0, -10, 4, '#dcecb0'),
    );
  return potted(
    { pot: 'bowl', colour, width: 440, height: 295 },
    atEach(tips, '#9ab862', (x, y, tone) => stem(x, y, tone, 4.5).svg),
    atEach(tips, '#549a48', coin),
  );
}

export function calathea(colour: string): Figure {
  const tips = '0,-220 -84,-176 88,-168 -126,-84 130,-76 -36,-104 44,-70';
  return potted(
    { pot: 'straight', colour, width: 520, height: 400 },
    stalked(tips, { kind: 'oval', length: 184, colour: '#3d8463', veins: '#f5d7d9' }, 0.5),
  );
}

export function zzPlant(colour: string): Figure {
  const shoot = (x: number, y: number, tone: string): Svg =>
    frond(stem(x, y, STALK, 8), 6, 50, { kind: 'oval', length: 76, colour: tone });
  return potted(
    { pot: 'tapered', colour, width: 480, height: 450 },
    atEach('-90,-380 110,-360 10,-420 -200,-240 204,-220', '#2f7d43', shoot),
  );
}

export function palm(colour: string): Figure {
  const fan = (x: number, y: number, tone: string): Svg =>
    frond(stem(x, y, STALK, 5, 60 - y), 10, 42, { kind: 'lance', length: 112, colour: tone }, 0.34);
  return potted(
    { pot: 'tapered', colour, width: 620, height: 520 },
    atEach('-130,-430 150,-410 10,-470 -240,-290 244,-270 -170,-150 180,-130', '#4a9048', fan),
  );
}

export function fern(colour: string): Figure {
  const tips =
    '-50,-300 70,-290 -160,-240 170,-230 -240,-130 244,-120 10,-220 -250,-10 250,0 -110,-130 120,-120 -170,50 166,60';
  const arch = (x: number, y: number, tone: string): Svg =>
    frond(stem(x, y, tone, 3, 130 - y * 0.5), 17, 74, { kind: 'lance', length: 46, colour: tone }, 0.14);
  return potted({ pot: 'bowl', colour, width: 550, height: 320 }, atEach(tips, '#5aa047', arch));
}

export function pothos(colour: string): Figure {
  const heart = (x: number, y: number, degrees: number, tone: string): Svg =>
    leaf(x, y, degrees, { kind: 'heart', length: 72, colour: tone, veins: '#e6e68c' });
  const vine = (x: number, y: number, tone: string): Svg => {
    const runner = stem(x, y, STALK, 3.5, 130);
    return (
      runner.svg +
      times(6, (index) => {
        const [leafX, leafY, heading] = runner.along(0.4 + index * 0.12);
        return heart(leafX, leafY, heading + (index % 2 ? 50 : -50), lit(tone, scatter(index) * 0.16));
      })
    );
  };
  const mound = atEach(
    '0,-110 -50,-90 54,-94 -90,-56 90,-60 -20,-64 28,-50 -56,-20 60,-18 0,-10',
    '#4b9a45',
    (x, y, tone) => heart(x, y, x * 0.9, tone),
  );
  return potted({
    pot: 'straight',
    colour,
    width: 500,
    height: 190,
    trailing: atEach('-190,70 200,110 -130,120', '#4b9a45', vine) + mound,
  });
}

export function lemonTree(colour: string): Figure {
  const crown = times(120, (index) => {
    const reach = 140 * Math.sqrt(1 - index / 120);
    const angle = index * 2.4;
    const tone = lit('#3f8441', index / 330 - 0.26);
    return leaf(
      Math.sin(angle) * reach,
      -340 - Math.cos(angle) * reach * 0.9,
      angle * 57.3 + scatter(index) * 70 - 35,
      { kind: 'oval', length: 62, colour: tone },
    );
  });
  const fruit = atEach('-100,-300 70,-400 20,-262 -44,-410 116,-304', BARK, (x, y) => lemon(x, y, 80 + x * 0.2, 27));
  return potted(
    { pot: 'tapered', colour, width: 400, height: 520 },
    tube('M0 0Q-12 -120 2 -280', BARK, 14),
    disc(0, -340, 110, '#234d29'),
    leaf(0, -300, 8, { kind: 'oval', length: 70, colour: '#3f8441' }),
    crown,
    fruit,
  );
}
