import { z } from 'zod';
import { sumOf } from '@/lib/platform/money/amounts';
import { id } from '@/lib/platform/operations/fields';
import { type CardRow, cardBalance } from './cards';

export const tenderedCard = cardBalance.extend({ id, amount: z.int().describe('What it pays of this cart') });

export type TenderedCard = z.output<typeof tenderedCard>;

interface Payable {
  lines: { total: number; isVoucher?: boolean }[];
  totals: { total: number };
}

/** Each card in turn pays what it can. None pays for a gift, which would turn old credit into new, or into a refund. */
export function tender(cards: CardRow[], { lines, totals }: Payable, paidIn: string): TenderedCard[] {
  let open = totals.total - sumOf(lines.filter(({ isVoucher }) => isVoucher).map(({ total }) => total));
  return cards.map(({ id, ending, currency, balance }) => {
    const amount = currency === paidIn ? Math.min(balance, open) : 0;
    open -= amount;
    return { id, ending, currency, balance, amount };
  });
}

export const tenderedSum = (cards: TenderedCard[]): number => sumOf(cards.map(({ amount }) => amount));
