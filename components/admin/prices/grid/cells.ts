import type { PricedVariant } from '@/lib/engine/catalog/prices/read-breaks';

export interface Cell {
  row: PricedVariant;
  quantity: number;
}

/** By `nameOfCell`. They outlive a search or a turn of the page. */
export type Edits = Map<string, Cell & { text: string }>;

export const shownRows = ['all', 'priced', 'unpriced', 'changed'] as const;

export interface GridQuery {
  q: string;
  shown: (typeof shownRows)[number];
  page: number;
}

export interface GridRows {
  items: PricedVariant[];
  total: number;
}

export const nameOfCell = ({ row, quantity }: Cell): string => `${row.variantId}:${quantity}`;

export function cellNamed(name: string): { variantId: string; quantity: number } {
  const [variantId = '', quantity] = name.split(':');
  return { variantId, quantity: Number(quantity) };
}

export const storedPrice = ({ row, quantity }: Cell): number | undefined =>
  row.prices.find((step) => step.quantity === quantity)?.price;

/** What a spreadsheet puts on the clipboard. */
export const pastedBlock = (text: string): string[][] =>
  text
    .replace(/\r?\n$/, '')
    .split(/\r?\n/)
    .map((line) => line.split('\t').map((cell) => cell.trim()));
