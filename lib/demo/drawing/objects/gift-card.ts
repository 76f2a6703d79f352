import { type Figure, figure } from '@/lib/demo/drawing/figure';
import { at, box, disc, line, mirrored } from '@/lib/demo/drawing/svg';

export function giftCard(colour: string, ribbon: string): Figure {
  const bow = line('M0 0c22-66 100-100 110-52 8 42-58 56-110 52 30 24 48 58 84 94', ribbon, 15);
  return figure(
    { width: 700, height: 420, foot: 320, flat: true },
    box(10, -412, 640, 412, 26, '#b9b4a9'),
    box(0, -420, 640, 420, 26, colour),
    box(150, -420, 36, 420, 0, ribbon),
    box(0, -288, 640, 36, 0, ribbon),
    at(150, -270, mirrored(bow), disc(0, 0, 26, ribbon)),
    box(-150, -136, 240, 26, 8, ribbon),
    box(-195, -84, 150, 12, 6, ribbon),
  );
}
