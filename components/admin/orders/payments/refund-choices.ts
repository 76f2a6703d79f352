import type { CreditGroup } from '@/lib/engine/orders/documents/credit';

export interface RefundChoice {
  name: 'owed' | 'shipping' | 'fees' | 'everything' | 'other';
  /** What the credit note is for, beyond what the store owes already. */
  against: CreditGroup;
  /** Null where staff type it. */
  amount: number | null;
}

export interface Refundable {
  owed: number;
  shipping: number;
  fees: number;
}

/**
 * The usual refunds from a payment that has `left`. A refund settles what is owed before it credits anything, so
 * shipping and fees come on top of that.
 */
export function refundChoices({ owed, shipping, fees }: Refundable, left: number): RefundChoice[] {
  const parts: RefundChoice[] = [
    { name: 'shipping', against: 'shipping', amount: shipping && owed + shipping },
    { name: 'fees', against: 'fees', amount: fees && owed + fees },
  ];
  const choices: RefundChoice[] = [
    { name: 'owed', against: 'items', amount: Math.min(owed, left) },
    ...parts.filter(({ amount }) => Number(amount) <= left),
    { name: 'everything', against: 'items', amount: owed < left ? left : 0 },
    { name: 'other', against: 'items', amount: null },
  ];
  return choices.filter(({ amount }) => amount !== 0);
}
