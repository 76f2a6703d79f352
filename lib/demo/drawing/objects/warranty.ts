import { type Figure, figure } from '@/lib/demo/drawing/figure';
import { box, line, shape, times } from '@/lib/demo/drawing/svg';

export function warrantyCard(colour: string): Figure {
  return figure(
    { width: 460, height: 560, foot: 200, flat: true },
    box(10, -552, 400, 552, 10, '#b9b4a9'),
    box(0, -560, 400, 560, 10, '#ece8df'),
    shape('M0-490l105 38v92c0 66-44 112-105 138-61-26-105-72-105-138v-92z', colour),
    line('M-44-362l32 34 60-72', '#17110c', 18),
    box(0, -172, 250, 20, 4, '#26282d'),
    times(3, (row) => box(0, -122 + row * 28, row === 2 ? 170 : 280, 9, 4, '#aaa599')),
  );
}
