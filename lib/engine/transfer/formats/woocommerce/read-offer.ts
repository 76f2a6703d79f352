import { gramsPerUnit } from '@/lib/engine/transfer/files/sheet';
import type { Row } from '@/lib/engine/transfer/files/table';
import type { VariantDraft } from '@/lib/engine/transfer/products/drafts';
import type { WooSheet } from './sheet';

/** Newer versions translate the unit too. */
const translatedUnits = new Map([
  ['кг', 'kg'],
  ['г', 'g'],
  ['公斤', 'kg'],
  ['千克', 'kg'],
  ['克', 'g'],
  ['libras', 'lb'],
  ['livres', 'lb'],
]);

export function readWeight(sheet: WooSheet, row: Row): VariantDraft['weightGrams'] {
  const written = /\(([^()]*)\)\s*$/.exec(sheet.nameOf('weight').normalize('NFKC'))?.[1]?.trim().toLowerCase() ?? '';
  return sheet.grams(row, 'weight', gramsPerUnit.has(written) ? written : translatedUnits.get(written));
}

export function readPrices(sheet: WooSheet, row: Row): Pick<VariantDraft, 'price' | 'special'> {
  const price = sheet.amount(row, 'price');
  const sale = sheet.amount(row, 'special');
  if (typeof sale !== 'number') return { price, special: sale };
  if (sale === 0 && price !== 0)
    sheet.findings.warnOnce(row.number, 'priceOfZero', { column: sheet.nameOf('special') });
  const [startsAt, endsAt] = [sheet.date(row, 'saleStarts'), sheet.date(row, 'saleEnds', 'end')];
  return { price, special: { price: sale, startsAt, endsAt } };
}

/** The row's own count, if it has one. */
export function readCount(sheet: WooSheet, row: Row): number | null | undefined {
  const quantity = sheet.word(row, 'stock') === 'parent' ? null : sheet.integer(row, 'stock');
  if (typeof quantity !== 'number' || quantity >= 0) return quantity;
  sheet.findings.warn(row.number, 'negativeStock', { quantity });
  return 0;
}

/** Without a count, a product sells without end or not at all. */
export function stockOf(sheet: WooSheet, row: Row, count: number | null | undefined): VariantDraft['stock'] {
  const isSoldOut = sheet.word(row, 'inStock') !== 'backorder' && sheet.flag(row, 'inStock') === false;
  return count ?? (isSoldOut ? 0 : count);
}

export const takesBackOrders = (sheet: WooSheet, row: Row): boolean =>
  sheet.word(row, 'backorders') === 'notify' || sheet.flag(row, 'backorders') === true;

export function readReorderLevel(sheet: WooSheet, row: Row): VariantDraft['reorderLevel'] {
  const level = sheet.integer(row, 'reorderLevel');
  return level && level < 0 ? null : level;
}
