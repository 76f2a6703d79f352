import { type Figure, figure, scaled } from '@/lib/demo/drawing/figure';
import { lit } from '@/lib/demo/drawing/paint';
import { at, box, disc } from '@/lib/demo/drawing/svg';

const [WIDTH, HEIGHT] = [300, 400];
const PAPER = '#f6f1e7';

/** A small book that stands upright, with its subject on the cover. */
export function booklet(colour: string, subject: Figure): Figure {
  const pictured = scaled(subject, Math.min(160 / subject.width, 130 / subject.height));
  return figure(
    { width: WIDTH + 20, height: HEIGHT, foot: WIDTH / 2, flat: true },
    box(12, -HEIGHT + 4, WIDTH, HEIGHT - 4, 6, lit(colour, -0.25)),
    box(6, -HEIGHT + 9, WIDTH, HEIGHT - 13, 3, PAPER),
    box(-4, -HEIGHT, WIDTH, HEIGHT, 6, colour),
    box(-WIDTH / 2 + 8, -HEIGHT, 24, HEIGHT, 5, lit(colour, -0.18)),
    box(8, -HEIGHT + 48, 170, 16, 8, PAPER),
    box(8, -HEIGHT + 78, 110, 9, 4, lit(colour, 0.5)),
    disc(8, -170, 104, PAPER),
    at(8, -170 + pictured.height / 2, pictured.svg),
    box(8, -38, 56, 6, 3, lit(colour, 0.5)),
  );
}
