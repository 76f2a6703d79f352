import { meansNo } from '@/lib/engine/transfer/files/sheet';
import type { Row } from '@/lib/engine/transfer/files/table';
import type { ProductDraft, VariantDraft } from '@/lib/engine/transfer/products/drafts';
import type { ShopifyColumn, ShopifySheet } from './columns';
import { pictureIn } from './images';
import { readOptions, valueColumns } from './options';

const identifying: ShopifyColumn[] = [...valueColumns, 'sku', 'barcode', 'price', 'listPrice'];
const describing: ShopifyColumn[] = ['weight', 'tracker', 'stock'];

export function readVariants(sheet: ShopifySheet, rows: Row[]): Pick<ProductDraft, 'optionNames' | 'variants'> {
  const fills = (row: Row, columns: ShopifyColumn[]): boolean => columns.some((column) => sheet.raw(row, column));
  // A weight or a tracker that was dragged down a column does not turn a picture's row into a variant.
  const variantRows = rows.filter(
    (row, index) => fills(row, identifying) || (fills(row, describing) && (index === 0 || !sheet.raw(row, 'image'))),
  );
  const options = readOptions(sheet, rows);
  return {
    optionNames: options.names,
    variants: variantRows.map((row) => ({
      row: row.number,
      optionValues: options.valuesIn(row),
      sku: sheet.code(row, 'sku'),
      barcode: sheet.code(row, 'barcode'),
      price: sheet.amount(row, 'price'),
      listPrice: sheet.amount(row, 'listPrice'),
      stock: readStock(sheet, row),
      weightGrams: readGrams(sheet, row),
      image: pictureIn(sheet, row, 'variantImage'),
    })),
  };
}

/** The unit beside it is only what Shopify shows, though people who write such a file by hand often think otherwise. */
function readGrams(sheet: ShopifySheet, row: Row): VariantDraft['weightGrams'] {
  const grams = sheet.integer(row, 'weight', 'round');
  if (typeof grams !== 'number') return grams;
  if (grams < 0) return sheet.reject(row, 'weight', 'negative');
  const [value, unit] = [sheet.raw(row, 'weight') ?? '', sheet.raw(row, 'shownWeightUnit') ?? ''];
  if (grams < 10 && /[.,]\d*[1-9]/.test(value) && /^(kg|lb)/i.test(unit)) {
    sheet.findings.warnOnce(row.number, 'weightInGrams', { column: sheet.nameOf('weight'), value, unit });
  }
  return grams;
}

function readStock(sheet: ShopifySheet, row: Row): VariantDraft['stock'] {
  const { findings } = sheet;
  const tracker = sheet.raw(row, 'tracker');
  const quantity = sheet.integer(row, 'stock');
  if (tracker === null || (tracker && meansNo(tracker))) {
    if (quantity) findings.warnOnce(row.number, 'untrackedQuantity', { column: sheet.nameOf('tracker') });
    return null;
  }
  if (typeof quantity !== 'number' && !tracker) return quantity;

  const policy = sheet.raw(row, 'stockPolicy');
  if (policy && !/^deny$/i.test(policy) && !meansNo(policy)) findings.warnOnce(row.number, 'continueSelling');
  if (typeof quantity !== 'number') return 'uncounted';
  if (quantity < 0) findings.warn(row.number, 'negativeStock', { quantity });
  return Math.max(0, quantity);
}
