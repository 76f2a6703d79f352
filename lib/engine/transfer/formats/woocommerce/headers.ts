import { headerKey, type Table } from '@/lib/engine/transfer/files/table';
import { type FixedColumn, fixedNames, type NumberedColumn, numberedNames } from './column-names';
import { measures, TYPE_WORDS } from './column-order';

function byKey<Column extends string>(names: Record<Column, string>): Map<string, Column> {
  const entries = Object.entries<string>(names) as [Column, string][];
  return new Map(entries.flatMap(([column, all]) => all.split('|').map((name) => [headerKey(name), column] as const)));
}

const [fixedByKey, numberedByKey] = [byKey(fixedNames), byKey(numberedNames)];

export const isOneOf = (names: string, header: string): boolean =>
  names.split('|').some((name) => headerKey(name) === headerKey(header));

export function fixedColumnOf(header: string): FixedColumn | undefined {
  if (/^GTIN\W/i.test(header)) return 'barcode';
  const withoutUnit = fixedByKey.get(headerKey(header.replace(/\([^()]*\)\s*$/, '')));
  const takesUnit = withoutUnit && [...measures, 'price', 'special'].includes(withoutUnit);
  return takesUnit ? withoutUnit : fixedByKey.get(headerKey(header));
}

/** `Meta: _colour`, in any language. */
export const isMeta = (header: string): boolean => /^\p{L}{2,12}\s?[:：]/u.test(header);

/** `Attribute 2 name` has the number 2, and a stem that it shares with `Attribute 1 name`. */
export function numbered(header: string): { number: number; stem: string; named?: NumberedColumn } | undefined {
  const [, before = '', digits, after = ''] = /^(\D*)(\d{1,3})(\D*)$/.exec(header.normalize('NFKC')) ?? [];
  const stem = headerKey(before + after);
  return digits && stem && !isMeta(header)
    ? { number: Number(digits), stem, named: numberedByKey.get(stem) }
    : undefined;
}

/** Any spreadsheet may have a name and a regular price. */
const distinctive = new Set<FixedColumn | undefined>([
  ...(['featured', 'visibility', 'saleStarts', 'saleEnds', 'taxStatus', 'backorders', 'soldIndividually'] as const),
  ...(['purchaseNote', 'downloadLimit', 'members', 'upSells', 'crossSells', 'buttonText'] as const),
]);

const isDistinctive = (header: string): boolean =>
  distinctive.has(fixedColumnOf(header)) ||
  (fixedColumnOf(header) === 'inStock' && header.includes('?')) ||
  (numbered(header)?.named === 'attributeValues' && header.includes('(')) ||
  /^m[eé]ta\s?:/i.test(header);

/** By its header alone, which need not have a type: a few of an export's columns, to update products with. */
export function isWooHeader(cells: string[]): boolean {
  const headers = cells.filter(Boolean);
  const columns = new Set(headers.map(fixedColumnOf));
  if (!columns.has('sku') && !columns.has('name')) return false;
  const signs = headers.filter(isDistinctive).length;
  const isAllKnown = headers.every((header) => fixedColumnOf(header) || numbered(header) || isMeta(header));
  const hasOwnPrices = columns.has('price') && columns.has('special') && !columns.has('name');
  return signs >= 3 || (isAllKnown && (signs > 0 || hasOwnPrices || (columns.has('parent') && columns.has('price'))));
}

/** The place of the column of types, which are English in every language. */
export function typePlaceOf({ header, profiles }: Table): number | undefined {
  const place = profiles.findIndex(({ values }, at) => {
    const mayBeType =
      fixedColumnOf(header.cells[at] ?? '') === 'type' || (at < 2 && !fixedColumnOf(header.cells[at] ?? ''));
    const types = values.filter((value) => TYPE_WORDS.test(value) && /^[a-z_-]+(, ?[a-z_-]+)*$/i.test(value));
    return mayBeType && types.length > 0 && 2 * types.length >= values.length;
  });
  return place < 0 ? undefined : place;
}

/** A merchant's own sheet may call its products simple too, and so does Magento. */
export function isWooTable(table: Table): boolean {
  const { cells } = table.header;
  if (isWooHeader(cells)) return true;
  const place = typePlaceOf(table);
  if (place === undefined) return false;
  const types = table.profiles[place]?.values ?? [];
  if (types.some((type) => /configurable/i.test(type))) return false;
  const hasOwnTypes = types.some((type) => /^(variation|variable)\b|^simple, /.test(type.toLowerCase()));
  const hasOwnPrice = cells.some((header) => ['price', 'special'].includes(fixedColumnOf(header) ?? ''));
  return hasOwnTypes || hasOwnPrice || cells.some(isDistinctive) || (place < 2 && cells.length >= 30);
}
