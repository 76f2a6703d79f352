import type { Figure } from '@/lib/demo/drawing/figure';
import { atEach, leaf, stem } from '@/lib/demo/drawing/foliage';
import { nearArc } from '@/lib/demo/drawing/lathe';
import { CREAM, tube } from '@/lib/demo/drawing/materials';
import { face, lit } from '@/lib/demo/drawing/paint';
import { at, clipped, line, oval, type Svg, scatter, shape, times, turned, WHITE } from '@/lib/demo/drawing/svg';
import { potted } from './garden';

export function snakePlant(colour: string): Figure {
  const sword = (x: number, y: number, tone: string): Svg => {
    const outline = `M-14 0C-46 ${y * 0.45} -30 ${y * 0.8} 3 ${y}C28 ${y * 0.75} 44 ${y * 0.45} 14 0Z`;
    const bands = times(Math.floor(-y / 24), (index) =>
      line(`M-40 ${-index * 24 - scatter(index + x) * 10}l14 -7 12 7 14 -8 12 7 14 -6 14 6`, '#b5d3a0', 5, 0.3),
    );
    return turned(x, 0, x * 0.24, shape(outline, face(tone)), clipped(outline, bands), line(outline, '#d9cf6a', 4.5));
  };
  return potted(
    { pot: 'straight', colour, width: 340, height: 490 },
    atEach('-4,-490 -36,-420 34,-440 -64,-320 62,-340 16,-310 -26,-240 44,-190', '#35704a', sword),
  );
}

export function cactus(colour: string): Figure {
  const green = '#5d9668';
  const limb = (path: string, width: number): Svg =>
    `${tube(path, green, width)}<g stroke-dasharray="0.1 19">${times(3, (rib) => at((rib - 1) * width * 0.3, 0, line(path, CREAM, 4, 0.85)))}</g>`;
  const flower = times(7, (petal) => leaf(8, -372, petal * 26 - 72, { kind: 'oval', length: 44, colour: '#ef7f8e' }));
  return potted(
    { pot: 'tapered', colour, width: 300, height: 420 },
    clipped(
      `${nearArc(96, 4)}H200V-500H-200V-4Z`,
      limb('M-20 -120Q-104 -116 -104 -180V-250', 56),
      limb('M20 -170Q102 -166 102 -230V-290', 54),
      limb('M0 10V-335', 88),
    ),
    flower,
  );
}

export function aloe(colour: string): Figure {
  const spear = (x: number, y: number, tone: string): Svg => {
    const root = x * 0.2;
    const edge = `M${root - 26} 4Q${x * 0.35 - 34} ${y * 0.6} ${x} ${y}`;
    const spine = stem(x, y, lit(tone, 0.25), 2, -y * 0.6);
    const flecks = times(9, (index) => {
      const [fleckX, fleckY] = spine.along(0.15 + index * 0.08);
      return oval(fleckX + (index % 2 ? 6 : -5), fleckY, 3, 1.8, WHITE, 0.55);
    });
    return (
      shape(`${edge}Q${x * 0.35 + 34} ${y * 0.5} ${root + 26} 4Z`, face(tone)) + line(edge, lit(tone, 0.3), 2) + flecks
    );
  };
  return potted(
    { pot: 'bowl', colour, width: 420, height: 330 },
    atEach('6,-330 -80,-296 92,-290 -156,-220 166,-210 -206,-116 208,-104 -50,-200 60,-186 0,-120', '#67a27c', spear),
  );
}
