import type { OrderRow } from '@/lib/engine/orders/order-rows';
import { readPayments, refundableOf } from '@/lib/engine/orders/payments/payment-rows';
import type { TotalRow } from '@/lib/engine/pricing/modules';
import type { Db } from '@/lib/platform/db/handles';
import { translatorFor } from '@/lib/platform/i18n/messages';
import { sumOf } from '@/lib/platform/money/amounts';

/** Under an invoice's or a mail's total, so that nobody transfers what their gift cards have paid. */
export async function rowsForCards(db: Db, order: OrderRow, language: string): Promise<Omit<TotalRow, 'code'>[]> {
  const paid = order.paid > 0 ? await readPayments(db, order) : [];
  const rows = paid
    .filter((payment) => payment.giftCardId && refundableOf(payment) > 0)
    .map((payment) => ({ label: payment.methodName, amount: -refundableOf(payment), isIncluded: true }));
  if (rows.length === 0) return [];
  const amount = order.total + sumOf(rows.map(({ amount }) => amount));
  return [...rows, { label: translatorFor(language)('gifts.remainder'), amount, isIncluded: true }];
}
