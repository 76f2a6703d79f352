import { sumOf } from '@/lib/platform/money/amounts';
import { fraction, roundedProduct } from '@/lib/platform/money/fractions';

interface Units {
  quantity: number;
  refund: number;
  tax: number;
}

/**
 * What `quantity` more units of a line refund: the share of all the units returned by then, less what the earlier
 * returns refund. That is the same as the difference of two rounded shares, and still ends at exactly the line's total
 * when a return in between has been declined.
 */
export function returnFigure(
  line: { quantity: number; total: number; tax: number },
  earlier: Units[],
  quantity: number,
): Units {
  const share = fraction(BigInt(sumOf(earlier.map((units) => units.quantity)) + quantity), BigInt(line.quantity));
  const more = (whole: number, part: 'refund' | 'tax'): number =>
    Math.max(0, roundedProduct(whole, share) - sumOf(earlier.map((units) => units[part])));
  return { quantity, refund: more(line.total, 'refund'), tax: more(line.tax, 'tax') };
}
