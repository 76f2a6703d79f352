import { z } from 'zod';
import { Problem } from '@/lib/platform/operations/problem';

export const lineAmounts = z.object({
  quantity: z.int(),
  unitPrice: z.int(),
  discount: z.int(),
  tax: z.int(),
  total: z.int(),
});

export const totals = z.object({
  subtotal: z.int(),
  discount: z.int(),
  shipping: z.int(),
  fees: z.int(),
  tax: z.int(),
  total: z.int(),
});

export type Totals = z.output<typeof totals>;
type LineAmounts = z.output<typeof lineAmounts>;
export type BasketLine = Pick<LineAmounts, 'quantity' | 'unitPrice'>;

/**
 * The one place where a total is worked out: pure, and in whole minor units. A store has no tax rates, promotions or
 * fees to apply, so those amounts are zero.
 */
export function priceBasket<Line extends BasketLine>(basket: {
  lines: Line[];
  shipping: number;
}): { lines: (Line & LineAmounts)[]; totals: Totals } {
  const lines = basket.lines.map((line) => ({ ...line, discount: 0, tax: 0, total: line.unitPrice * line.quantity }));
  const subtotal = lines.reduce((sum, line) => sum + line.total, 0);
  const total = subtotal + basket.shipping;
  if (!Number.isSafeInteger(total)) throw new Problem('total_too_large');
  return { lines, totals: { subtotal, discount: 0, shipping: basket.shipping, fees: 0, tax: 0, total } };
}
