import { type Figure, figure, row } from '@/lib/demo/drawing/figure';
import { frond, stem } from '@/lib/demo/drawing/foliage';
import { drum, lathe, nearArc, TILT } from '@/lib/demo/drawing/lathe';
import { BRASS, CREAM, IRON, tube } from '@/lib/demo/drawing/materials';
import { ball, curved, face, haze, hollow, lit } from '@/lib/demo/drawing/paint';
import {
  at,
  BLACK,
  clipped,
  disc,
  group,
  line,
  mirrored,
  oval,
  type Svg,
  shape,
  times,
  turned,
  WHITE,
} from '@/lib/demo/drawing/svg';

export function tableLamp(colour: string): Figure {
  return figure(
    { width: 420, height: 620, foot: 90 },
    disc(0, -440, 330, haze('#fff1cf'), 0.7),
    lathe('70,0 124,40 138,150 90,250 34,280 30,306', colour, { finish: 'gloss', speckled: true }),
    drum(13, 306, 380, BRASS, 'metal'),
    lathe('208,372 112,600', '#fbefd6', { flutes: 30, inside: '#fff6dc' }),
  );
}

function flame(height: number): Svg {
  const glow = disc(0, -26, 70, haze('#ffe2a0'), 0.8);
  const fire = shape('M0 -6C-19 -12 -10 -38 0 -58C10 -38 19 -12 0 -6Z', '#f7b23e') + oval(0, -19, 5, 11, '#fff6d8');
  return at(0, -height, glow, fire, line('M0 0V-10', IRON, 2.5));
}

export function candle(colour: string): Figure {
  return figure(
    { width: 210, height: 260, foot: 92 },
    lathe('84,0 98,6 98,40 98,196', colour, { finish: 'gloss', inside: colour }),
    oval(0, -192, 82, 10, '#fbeccb'),
    shape(`M-62 -130Q0 -119 62 -130V-36Q0 -25 -62 -36Z`, face(CREAM)),
    group(
      'translate(-2 -42) scale(0.17)',
      frond(stem(30, -380, colour, 9), 4, 48, { kind: 'oval', length: 150, colour }, 0.15),
    ),
    flame(192),
  );
}

export function candlesticks(colour: string): Figure {
  const stick = (height: number): Figure =>
    figure(
      { width: 140, height: height + 290, foot: 62 },
      lathe(`64,0 64,10 14,24 9,60 9,${height - 60} 22,${height - 40} 22,${height}`, colour, { finish: 'metal' }),
      disc(0, -height / 2, 19, ball(colour)),
      lathe(`15,${height} 10,${height + 230}`, '#faf1de'),
      flame(height + 230),
    );
  return row([stick(190), stick(270), stick(130)], -10);
}

export function clock(colour: string): Figure {
  const marks = times(60, (minute) => {
    const isHour = minute % 5 === 0;
    return turned(0, 0, minute * 6, line(`M0 -140v${isHour ? 20 : 6}`, IRON, isHour ? 5 : 1.5));
  });
  return figure(
    { width: 360, height: 380, foot: 120, raised: true },
    mirrored(tube('M74 -60L104 -6', BRASS, 15)),
    at(
      0,
      -200,
      disc(0, 0, 180, ball(colour)),
      disc(0, 0, 160, lit(CREAM, -0.22)),
      disc(2, 3, 156, lit(CREAM, 0.4)),
      marks,
      line('M12 8L-68 -46', IRON, 10),
      line('M-14 9L98 -62', IRON, 7),
      line('M4 -24L-20 120', '#b8502f', 2.5),
      disc(0, 0, 10, ball(BRASS)),
    ),
  );
}

export function stool(colour: string): Figure {
  return figure(
    { width: 380, height: 480, foot: 150, raised: true },
    tube('M0 -400V-34', lit(colour, -0.2), 32),
    tube('M-126 -160H126', lit(colour, -0.08), 19),
    tube('M-88 -410L-150 0', colour, 36),
    tube('M88 -410L150 0', colour, 36),
    lathe('150,404 178,412 180,436 174,450', colour),
    times(5, (index) => line(nearArc(28 + index * 30, 451), lit(colour, -0.3), 1.4, 0.3)),
  );
}

export function cushion(colour: string): Figure {
  const cover = 'M-212 -420Q0 -384 212 -420Q182 -210 214 -4Q0 8 -214 -4Q-182 -210 -212 -420Z';
  const stripes = times(7, (index) => {
    const x = index * 52 - 156;
    const course = (shift: number): string => `M${x + shift} -430Q${x * 1.16 + shift} -210 ${x + shift} 10`;
    return line(course(-5), CREAM, 9, 0.85) + line(course(9), CREAM, 2.5, 0.85);
  });
  const weave = times(70, (index) => line(`M-220 ${-index * 6}h440`, BLACK, 1, 0.05));
  const folds = mirrored(line('M-204 -410q30 24 52 58M-204 -12q34 -20 54 -52', BLACK, 5, 0.09));
  return figure(
    { width: 440, height: 425, foot: 190, flat: true },
    shape(cover, face(colour)),
    clipped(
      cover,
      stripes,
      weave,
      folds,
      oval(-50, -250, 190, 190, haze(WHITE), 0.16),
      oval(210, -60, 220, 330, haze(BLACK), 0.3),
    ),
    line(cover, lit(colour, -0.2), 6),
  );
}

export function basket(colour: string): Figure {
  const coil = (level: number): Svg => {
    const radius = 150 + 44 * Math.sin((level / 15) * 2.5);
    const tint = level < 6 ? CREAM : colour;
    const stitches = times(20, (index) => {
      const angle = ((index + 0.25 + (level % 2) / 2) / 20 - 0.5) * Math.PI;
      return line(
        `M${radius * Math.sin(angle)} ${radius * TILT * Math.cos(angle) - level * 20 - 3}l3 -14`,
        lit(tint, -0.45),
        2.5,
        0.4,
      );
    });
    const body = shape(`${nearArc(radius, level * 20)}q7 -10 0 -21H${-radius}q-7 10 0 21Z`, curved(tint));
    return body + line(nearArc(radius, level * 20), lit(tint, -0.45), 2, 0.5) + stitches;
  };
  return figure(
    { width: 410, height: 400, foot: 155 },
    tube('M-56 -326C-60 -420 60 -420 56 -326', lit(colour, -0.15), 15),
    times(15, coil),
    oval(0, -300, 184, 32, lit(colour, 0.15)),
    oval(0, -300, 170, 25, hollow(lit(colour, -0.2))),
    tube('M-64 -256C-70 -370 70 -370 64 -256', colour, 17),
  );
}
