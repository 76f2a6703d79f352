import type { Table } from '@/lib/engine/transfer/files/table';
import { Refusal } from '@/lib/engine/transfer/findings';
import { barePriceNames, brandNames, englishName, type FixedColumn, type NumberedColumn } from './column-names';
import { type FileColumn, holdsFiles, holdsFlags, readingsByOrder } from './column-order';
import { fixedColumnOf, isMeta, isOneOf, numbered, typePlaceOf } from './headers';

export type WooColumn = FixedColumn | 'manufacturer' | `${NumberedColumn}${number}`;

export interface WooLayout {
  places: Map<WooColumn, number[]>;
  /** The numbers in the headers of its attributes, and of its downloads. */
  attributes: number[];
  downloads: number[];
  /** One of the two prices is known only by where it stands. */
  arePricesByOrder: boolean;
}

/** The catalogue has no place for these. */
const unused: WooColumn[] = [
  ...(['featured', 'soldIndividually', 'length', 'width', 'height'] as const),
  ...(['reviews', 'purchaseNote', 'shippingClass', 'position'] as const),
];
/** Leaving one of these out, or taking one for another, would sell the wrong thing or at the wrong price. */
const weighty: (FixedColumn | undefined)[] = [
  ...(['sku', 'name', 'published', 'saleStarts', 'saleEnds', 'taxStatus', 'taxClass'] as const),
  ...(['inStock', 'stock', 'special', 'price', 'parent', 'externalUrl'] as const),
];
const WHOLE_EXPORT = 30;

/** Goes by the headers that we know, and by order and content for the rest. Refuses what that leaves in doubt. */
export function layoutOf(table: Table): WooLayout {
  const typePlace = typePlaceOf(table);
  const columns = table.header.cells.map(
    (header, place): FileColumn => ({
      header,
      values: table.profiles[place]?.values ?? [],
      named: place === typePlace ? 'type' : fixedColumnOf(header),
    }),
  );
  const barePrice = columns.find(({ header }) => isOneOf(barePriceNames, header));
  if (barePrice && !columns.some(({ named }) => named === 'price')) barePrice.named = 'price';

  const brand = columns.find(({ header }) => isOneOf(brandNames, header));
  const fixed = columns.filter(
    (each) => each !== brand && each.header && !isMeta(each.header) && !numbered(each.header),
  );
  const byOrder = placeByOrder(fixed, table.header.number);
  const byNumber = placeNumbered(columns);

  const places = new Map<WooColumn, number[]>();
  columns.forEach((column, place) => {
    const field = column === brand ? 'manufacturer' : (column.named ?? byOrder.get(column) ?? byNumber.get(column));
    if (!field || unused.includes(field)) return;
    const earlier = places.get(field)?.filter((each) => columns[each]?.values.length) ?? [];
    if (earlier.length === 0 || column.values.length > 0) places.set(field, [...earlier, place]);
  });
  // The two descriptions make one text here, so in a file of changes the short one would wipe out the long one.
  if (!places.has('description') && !(places.has('name') && places.has('price'))) places.delete('shortDescription');

  const numbersOf = (kind: NumberedColumn): number[] =>
    [...places.keys()].flatMap((field) => (field.startsWith(kind) ? Number(field.slice(kind.length)) : []));
  const attributes = numbersOf('attributeName');
  const stray = columns.find((each) => numbered(each.header) && each.values.length > 0 && !byNumber.has(each));
  const hasVariations = columns[typePlace ?? -1]?.values.some((type) => /variation/i.test(type));
  if (stray && hasVariations && attributes.length === 0) {
    const names = '“Attribute 1 name”, “Attribute 1 value(s)”';
    throw new Refusal('unsureColumn', { column: stray.header, names }, table.header.number);
  }
  const arePricesByOrder = [...byOrder.values()].some((field) => field === 'price' || field === 'special');
  return { places, attributes, downloads: numbersOf('downloadUrl'), arePricesByOrder };
}

function placeByOrder(columns: FileColumn[], headerRow: number): Map<FileColumn, FixedColumn> {
  const placed = new Map<FileColumn, FixedColumn>();
  const unknown = columns.filter(({ named }) => !named);
  // Among a few headers that we know, the others are the merchant's own.
  if (columns.length < WHOLE_EXPORT && 2 * unknown.length < columns.length) return placed;

  const readings = readingsByOrder(columns);
  const doubts: { column: string; fields: FixedColumn[] }[] = [];
  columns.forEach((column, at) => {
    const all = readings[at] ?? [];
    if (column.named) return;
    if (all.length === 1 && all[0]) placed.set(column, all[0]);
    else if (column.values.length > 0 && all.some((field) => weighty.includes(field))) {
      doubts.push({ column: column.header, fields: all.flatMap((field) => field ?? []) });
    }
  });
  const doubt = doubts.find(({ fields }) => fields.includes('price')) ?? doubts[0];
  if (!doubt) return placed;
  const likeliest = doubt.fields.filter((field) => weighty.includes(field)).slice(-3);
  const names = likeliest.map((field) => `“${englishName(field)}”`).join(', ');
  throw new Refusal('unsureColumn', { column: doubt.column, names }, headerRow);
}

/** An attribute is a name, its values and two flags. A download is a name and then an address. */
function placeNumbered(columns: FileColumn[]): Map<FileColumn, WooColumn> {
  const parts = columns.map(({ header }) => numbered(header));
  const roles = new Map(parts.flatMap((part) => (part?.named ? [[part.stem, part.named] as const] : [])));
  const isKnown = (role: NumberedColumn): boolean => [...roles.values()].includes(role);
  const learn = (start: number, run: NumberedColumn[]): void => {
    for (const [at, role] of run.entries()) {
      const stem = parts[start + at]?.stem ?? '';
      if (!roles.has(stem) && !isKnown(role)) roles.set(stem, role);
    }
  };
  const sharesNumber = (start: number, length: number): boolean =>
    Array.from({ length }).every((_, at) => parts[start] && parts[start + at]?.number === parts[start].number);

  const attribute = columns.findIndex(
    (column, at) => sharesNumber(at, 4) && !holdsFlags(column) && columns.slice(at + 2, at + 4).every(holdsFlags),
  );
  if (attribute >= 0) learn(attribute, ['attributeName', 'attributeValues', 'attributeVisible']);
  const download = columns.findLastIndex(
    (column, at) =>
      sharesNumber(at - 1, 2) &&
      holdsFiles(column) &&
      column.values.some((value) => value.includes('/')) &&
      !roles.has(parts[at]?.stem ?? ''),
  );
  if (download > 0 && !isKnown('downloadUrl')) learn(download - 1, ['downloadName', 'downloadUrl']);

  return new Map(
    columns.flatMap((column, at) => {
      const [part, role] = [parts[at], roles.get(parts[at]?.stem ?? '')];
      return part && role ? [[column, `${role}${part.number}`] as const] : [];
    }),
  );
}
