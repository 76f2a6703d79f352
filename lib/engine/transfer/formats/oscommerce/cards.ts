import type { DumpTable } from '@/lib/engine/transfer/dump/table';

/** KonaKart keeps a card's details, encrypted, in `e1` to `e6`. None of these columns is ever staged. */
const CARD_COLUMN = /^((cc|card)_?num|e[1-6]$)|cvv|cvc/;

/** How many orders have a card's number, or else any of its details. */
export function cardsIn({ leftOut }: DumpTable): number {
  const details = [...leftOut].filter(([column]) => CARD_COLUMN.test(column)).map(([, { count }]) => count);
  return leftOut.get('cc_number')?.count ?? Math.max(0, ...details);
}
