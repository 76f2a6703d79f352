import type { DumpTable } from '@/lib/engine/transfer/dump/table';

/** KonaKart keeps a card's details, encrypted, in `e1` to `e6`. None of these columns is ever staged. */
const CARD_COLUMN = /^((cc|card)_?num|e[1-6]$)|cvv|cvc/;

const CARD_SHAPED = /(?<![\d-])[2-6]\d{3}(?:\d{9,15}|([ -])\d{4}\1\d{4}\1\d{4}|([ -])\d{6}\2\d{4,5})(?!\d)/g;

function passesLuhn(number: string): boolean {
  const digits = [...number.replace(/\D/g, '')].reverse().map(Number);
  return digits.reduce((sum, digit, at) => sum + (at % 2 ? (2 * digit) % 9 || digit : digit), 0) % 10 === 0;
}

/** Shoppers and staff type them into comments. */
export function withoutCardNumbers(text: string): string {
  return text.replace(CARD_SHAPED, (number) => (passesLuhn(number) ? '••••' : number));
}

/** How many orders have a card's number, or else any of its details. */
export function cardsIn({ leftOut }: DumpTable): number {
  const details = [...leftOut].filter(([column]) => CARD_COLUMN.test(column)).map(([, { count }]) => count);
  return leftOut.get('cc_number')?.count ?? Math.max(0, ...details);
}
