import { Sheet, saysYes } from '@/lib/engine/transfer/files/sheet';
import type { Table } from '@/lib/engine/transfer/files/table';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { type Columns, columnsOf, placesOf } from './columns';
import { assign, type Heading, headingOf, keyOf, keysOf, rank } from './headings';
import { isForeignTo, mayBePrice, warnOfPrice } from './price-column';
import {
  draftWords,
  foreignNames,
  inStockWords,
  liveWords,
  type ProductField,
  parentNames,
  productNames,
  soldOutWords,
} from './product-names';

type PictureColumn = `image${number}`;

export interface ProductSheet {
  sheet: Sheet<ProductField | PictureColumn>;
  pictureColumns: PictureColumn[];
  weightUnit: string | undefined;
}

const ranked = rank(productNames);
const foreign = new Set(keysOf(foreignNames));
const parents = new Set(keysOf(parentNames));
const statuses = new Map([
  ...keysOf(liveWords).map((word) => [word, true] as const),
  ...keysOf(draftWords).map((word) => [word, false] as const),
]);
const availabilities = new Map([
  ...keysOf(inStockWords).map((word) => [word, true] as const),
  ...keysOf(soldOutWords).map((word) => [word, false] as const),
]);
const NAMING = ['name', 'sku', 'barcode', 'slug'] as const;
const OF_GOODS = ['price', 'stock', 'manufacturer', 'barcode', 'category', 'description', 'image'] as const;

/** True for a word that means published, and false for one that means a draft. */
export const statusOf = (text: string): boolean | undefined => statuses.get(keyOf(text)) ?? saysYes(text);

export const availabilityOf = (text: string): boolean | undefined => availabilities.get(keyOf(text)) ?? saysYes(text);

/** A name alone could head a list of anything, and so could an id. */
export function isProductHeader(cells: string[]): boolean {
  const headings = cells.map(headingOf);
  if (headings.some(({ whole }) => foreign.has(whole))) return false;
  const guesses = assign(headings, ranked);
  const isOfGoods =
    OF_GOODS.some((field) => guesses.has(field)) ||
    guesses.get('sku')?.some(({ core }) => !['id', 'code', 'codigo'].includes(core));
  return guesses.size > 1 && NAMING.some((field) => guesses.has(field)) && isOfGoods === true;
}

export function openProductSheet(table: Table, run: ImportRun): ProductSheet {
  const { findings, options } = run;
  const { currency } = run.context.store;
  const isForeign = (heading: Heading): boolean => isForeignTo(currency, heading.currency);
  const named = assign(table.header.cells.map(headingOf), ranked);
  const isOfChanges = !named.has('name') && !named.has('description');
  const columns = columnsOf(table, run, {
    ranked,
    repeats: 'image',
    fits(field, heading, rivals) {
      // A status may as well be “New” or “In stock”.
      if (field === 'published')
        return !!table.profiles[heading.place]?.values.some((cell) => statusOf(cell) !== undefined);
      if (field === 'price' && !mayBePrice(heading, rivals, isOfChanges)) return false;
      return !isForeign(heading) || rivals.every((rival) => rival.core !== heading.core || isForeign(rival));
    },
  });

  const pictures = options.columns ? (columns.get('image') ?? []) : numberedPictures(table, columns);
  columns.delete('image');
  const pictureColumns = pictures.map((_heading, at) => `image${at + 1}` as const);
  const places = new Map<ProductField | PictureColumn, number[]>(placesOf(columns));
  for (const [at, { place }] of pictures.entries()) places.set(`image${at + 1}`, [place]);
  const sheet = new Sheet(table, { places, amounts: ['price', 'listPrice', 'special'] }, run);

  const row = table.header.number;
  warnOfPrice(table, columns, run);
  const parent = !options.columns && parentColumnOf(table);
  if (parent) findings.refuse(row, 'linkedRows', { column: parent });
  if (options.columns && !NAMING.some((field) => columns.has(field))) findings.refuse(row, 'noNamingColumn');
  return { sheet, pictureColumns, weightUnit: columns.get('weight')?.[0]?.weightUnit };
}

/** With those such as “Image 2” and “Bild-URL 3”. */
function numberedPictures({ header }: Table, columns: Columns<ProductField>): Heading[] {
  const guessed = columns.get('image')?.map(({ place }) => place) ?? [];
  return header.cells
    .map(headingOf)
    .filter(
      ({ core, place }) =>
        guessed.includes(place) || (/\d/.test(core) && ranked.get('image')?.includes(core.replace(/\d+/, ''))),
    );
}

/** The column by which some rows are variations of others. */
function parentColumnOf({ header, profiles }: Table): string | undefined {
  return header.cells.find((text, place) => parents.has(keyOf(text)) && profiles[place]?.values.length);
}
