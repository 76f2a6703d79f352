import { productLimits } from '@/lib/engine/catalog/product-input';
import type { Row } from '@/lib/engine/transfer/files/table';
import type { ImageDraft, ProductDraft, SpecialDraft, VariantDraft } from '@/lib/engine/transfer/products/drafts';
import type { Localized } from '@/lib/platform/i18n/localized';
import type { Store } from '@/lib/platform/operations/define';
import { type Field, headerOf } from './columns';
import { type ProductRows, textsOf, unlessBlank } from './product-rows';
import type { ColumnKey, ProductSheet } from './product-sheet';
import { pictureAt } from './read-lists';

interface Surroundings {
  store: Store;
  language: string;
  /** The product's, to which a variant's own is added. */
  images: ImageDraft[];
}

interface Option {
  number: number;
  name: Localized;
  /** One for each variant. */
  values: Localized[];
}

const VARIANT_FIELDS: Field[] = [
  ...(['optionValue', 'sku', 'barcode', 'price', 'listPrice', 'stock', 'reorderLevel', 'weight'] as const),
  ...(['variantImage', 'specialPrice', 'specialPercent'] as const),
];

export function readVariants(rows: ProductRows, around: Surroundings): Pick<ProductDraft, 'optionNames' | 'variants'> {
  const { sheet } = rows;
  if (!sheet.columns.some(({ field }) => VARIANT_FIELDS.includes(field))) return { variants: [] };
  const options = sheet.options.flatMap((number) => readOption(rows, number, around.language) ?? []);
  return {
    optionNames: options.length > 0 ? options.map(({ name }) => name) : undefined,
    variants: rows.variants.map((row, at) => ({
      ...readVariant(sheet, row, around),
      optionValues: options.map(({ values }) => values[at] ?? ''),
    })),
  };
}

function readOption(rows: ProductRows, number: number, language: string): Option | undefined {
  const { sheet, variants } = rows;
  const values = variants.map((row) =>
    unlessBlank(
      textsOf(sheet, 'optionValue', language, number, (key) => sheet.exactText(row, key, productLimits.label)),
    ),
  );
  const valued = variants[values.findIndex(Boolean)];
  if (!valued) return undefined;

  const column = headerOf({ field: 'optionValue', option: number });
  const name = unlessBlank(rows.texts('optionName', language, productLimits.label, number));
  const shown = (texts: Localized | undefined): string => Object.values(texts ?? {}).find(Boolean) ?? '';
  if (!name) {
    const other = headerOf({ field: 'optionName', option: number });
    return void sheet.findings.error(valued.number, 'unnamedOption', {
      column,
      other,
      value: shown(values.find(Boolean)),
    });
  }
  for (const [at, row] of variants.entries()) {
    if (!values[at] && !row.isDamaged) sheet.findings.error(row.number, 'noOptionValue', { column, name: shown(name) });
  }
  return { number, name, values: values.map((value) => value ?? {}) };
}

function readVariant(
  sheet: ProductSheet,
  row: Row,
  { store, images }: Surroundings,
): Omit<VariantDraft, 'optionValues'> {
  const currency = sheet.raw(row, 'currency');
  if (currency && currency.toUpperCase() !== store.currency) {
    sheet.findings.warnOnce(row.number, 'otherCurrency', { unit: currency, currency: store.currency });
  }
  return {
    row: row.number,
    sku: sheet.exactCode(row, 'sku', productLimits.label),
    barcode: sheet.exactCode(row, 'barcode', productLimits.label),
    price: sheet.amount(row, 'price'),
    listPrice: sheet.amount(row, 'listPrice'),
    stock: sheet.integer(row, 'stock'),
    reorderLevel: sheet.count(row, 'reorderLevel'),
    weightGrams: sheet.count(row, 'weight'),
    image: readPicture(sheet, row, images),
    special: readSpecial(sheet, 'special', (key) => (sheet.has(key) ? row : undefined)),
  };
}

function readPicture(sheet: ProductSheet, row: Row, images: ImageDraft[]): VariantDraft['image'] {
  const address = sheet.exactText(row, 'variantImage', productLimits.address);
  if (!address) return address;
  const picture = pictureAt(sheet, row, 'variantImage', address);
  if (!picture) return undefined;
  const named = picture.key ?? picture.url;
  if (!images.some(({ key, url }) => (key ?? url) === named)) images.push(picture);
  return named;
}

/** Null, which ends a special, when its price and its percentage are both blank. */
export function readSpecial(
  sheet: ProductSheet,
  prefix: 'special' | 'productSpecial',
  rowFor: (key: ColumnKey) => Row | undefined,
): SpecialDraft | null | undefined {
  const read = <Value>(part: string, how: (row: Row, key: ColumnKey) => Value): Value | undefined => {
    const row = rowFor(prefix + part);
    return row && how(row, prefix + part);
  };
  const price = read('Price', (row, key) => sheet.amount(row, key));
  const percentOff = read('Percent', (row, key) => {
    const percent = sheet.decimal(row, key);
    if (percent && typeof price === 'number') return sheet.reject(row, key, 'priceAndPercent');
    return percent && (Number(percent) === 0 || Number(percent) > 100)
      ? sheet.reject(row, key, 'badPercentOff')
      : percent;
  });
  if (price === undefined && percentOff === undefined) return undefined;
  const terms = typeof price === 'number' ? { price } : percentOff && { percentOff };
  if (!terms) return null;
  return {
    ...terms,
    startsAt: read('Starts', (row, key) => sheet.date(row, key, 'start')),
    endsAt: read('Ends', (row, key) => sheet.date(row, key, 'end')),
  };
}
