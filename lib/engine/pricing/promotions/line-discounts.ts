import { DISCOUNT_ROW, type TotalRow } from '@/lib/engine/pricing/modules';
import type { AppliedPromotion, LineDiscount } from './discounts';

export type DiscountNote = Pick<TotalRow, 'label' | 'amount'>;

/** What stands under a line of a cart or an order, in negative amounts. It names promotions only if the totals do. */
export function discountNotes(
  { discount, discounts }: { discount: number; discounts: LineDiscount[] },
  { promotions, totalRows }: { promotions: AppliedPromotion[]; totalRows: TotalRow[] },
): DiscountNote[] {
  const rows = totalRows.filter(({ code }) => code === DISCOUNT_ROW);
  const named = discounts.flatMap(({ promotionId, amount }) => {
    const name = promotions.find(({ id }) => id === promotionId)?.name;
    return name && rows.some(({ label }) => label.includes(name)) ? { label: name, amount: -amount } : [];
  });
  return named.length === discounts.length ? named : [{ label: rows[0]?.label ?? '', amount: -discount }];
}
