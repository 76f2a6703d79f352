import { meansNo } from '@/lib/engine/transfer/files/sheet';
import type { Row } from '@/lib/engine/transfer/files/table';
import type { ImageDraft, ProductDraft, VariantDraft } from '@/lib/engine/transfer/products/drafts';
import type { ShopifyColumn, ShopifySheet } from './shopify-columns';

interface Option {
  name: string;
  column: ShopifyColumn;
}

const SLOTS = [1, 2, 3] as const;
const valueColumns = SLOTS.map((slot) => `option${slot}Value` as const);
const identifying: ShopifyColumn[] = [...valueColumns, 'sku', 'barcode', 'price', 'compareAt'];
const describing: ShopifyColumn[] = ['grams', 'tracker', 'quantity'];

export function readVariants(
  sheet: ShopifySheet,
  rows: Row[],
  images: ImageDraft[],
): Pick<ProductDraft, 'optionNames' | 'variants'> {
  const fills = (row: Row, columns: ShopifyColumn[]): boolean => columns.some((column) => sheet.raw(row, column));
  // A weight or a tracker that was dragged down a column does not turn a picture's row into a variant.
  const variantRows = rows.filter(
    (row, index) => fills(row, identifying) || (fills(row, describing) && (index === 0 || !sheet.raw(row, 'image'))),
  );
  const options = SLOTS.flatMap((slot) => readOption(sheet, rows, slot) ?? []);
  return {
    optionNames: rows.some((row) => fills(row, valueColumns)) ? options.map(({ name }) => name) : undefined,
    variants: variantRows.map((row) => ({
      ...readVariant(sheet, row, options),
      image: images.find(({ url }) => url === sheet.raw(row, 'variantImage'))?.url,
    })),
  };
}

function readOption(sheet: ShopifySheet, rows: Row[], slot: (typeof SLOTS)[number]): Option | undefined {
  const [nameColumn, column] = [`option${slot}Name`, `option${slot}Value`] as const;
  const valued = rows.filter((row) => sheet.raw(row, column));
  const [first] = valued;
  if (!first) return undefined;

  const named = rows.filter((row) => sheet.raw(row, nameColumn));
  const name = named[0] && sheet.text(named[0], nameColumn);
  const says = (row: Row, at: ShopifyColumn, text: string): boolean =>
    sheet.raw(row, at)?.replace(/\s+/g, ' ').toLowerCase() === text.toLowerCase();
  // Shopify's way of saying that a product has no options.
  if (valued.every((row) => says(row, column, 'Default Title'))) return undefined;
  if (!name) return sheet.reject(first, column, 'unnamedOption', { other: sheet.nameOf(nameColumn) });
  const rival = named.find((row) => !says(row, nameColumn, name));
  if (rival) sheet.reject(rival, nameColumn, 'optionRenamed', { name });
  return { name, column };
}

function readVariant(sheet: ShopifySheet, row: Row, options: Option[]): VariantDraft {
  const grams = sheet.integer(row, 'grams', 'round');
  return {
    row: row.number,
    optionValues: options.map(
      ({ name, column }) => sheet.text(row, column) ?? sheet.reject(row, column, 'noOptionValue', { name }) ?? '',
    ),
    sku: sheet.code(row, 'sku'),
    barcode: sheet.code(row, 'barcode'),
    price: sheet.amount(row, 'price'),
    listPrice: sheet.amount(row, 'compareAt'),
    stock: readStock(sheet, row),
    weightGrams: grams && grams < 0 ? sheet.reject(row, 'grams', 'negative') : grams,
  };
}

function readStock(sheet: ShopifySheet, row: Row): VariantDraft['stock'] {
  const { findings } = sheet;
  const tracker = sheet.raw(row, 'tracker');
  const quantity = sheet.integer(row, 'quantity');
  if (tracker === null || (tracker && meansNo(tracker))) {
    if (quantity) findings.warnOnce(row.number, 'untrackedQuantity', { column: sheet.nameOf('tracker') });
    return null;
  }
  if (typeof quantity !== 'number' && !tracker) return quantity;

  const policy = sheet.raw(row, 'policy');
  if (policy && !/^deny$/i.test(policy) && !meansNo(policy)) findings.warnOnce(row.number, 'continueSelling');
  if (typeof quantity !== 'number') return 'uncounted';
  if (quantity < 0) findings.warn(row.number, 'negativeStock', { quantity });
  return Math.max(0, quantity);
}
