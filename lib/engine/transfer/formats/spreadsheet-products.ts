import { productLimits } from '@/lib/engine/catalog/product-input';
import { Sheet } from '@/lib/engine/transfer/files/sheet';
import type { Row, Table } from '@/lib/engine/transfer/files/table';
import { Refusal } from '@/lib/engine/transfer/findings';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { repeats } from '@/lib/engine/transfer/products/check-drafts';
import type { ImageDraft, ProductDraft, VariantDraft } from '@/lib/engine/transfer/products/drafts';
import { importProducts } from '@/lib/engine/transfer/products/import-products';
import { batchesOf } from '@/lib/engine/transfer/progress';
import { type SpreadsheetField, spreadsheetFields } from '@/lib/engine/transfer/report';
import { slug as slugField } from '@/lib/platform/operations/fields';
import { slugFrom } from '@/lib/platform/text/slugs';
import { descriptionFrom } from './description';
import type { TableFormat } from './format';
import { isPictureAddress, isSumLabel } from './recognise';
import {
  type Guesses,
  guessColumns,
  isOtherCurrency,
  isSpreadsheetHeader,
  parentColumnOf,
  statusOf,
} from './spreadsheet-columns';

type PlainSheet = Sheet<SpreadsheetField>;

/** A merchant's own list: one product to a row, under headers that are guessed from their names. */
export const spreadsheetProducts: TableFormat = {
  code: 'spreadsheet',
  isHeader: isSpreadsheetHeader,
  async read(table, run, progress) {
    const { findings } = run;
    const parent = parentColumnOf(table);
    if (parent) throw new Refusal('linkedRows', { column: parent }, table.header.number);
    const guesses = guessColumns(table, run.context.store.currency);
    const sheet = openSheet(table, guesses, run);
    const weightUnit = guesses.get('weight')?.[0]?.weightUnit;
    const drafts: ProductDraft[] = [];
    for await (const batch of table.batches()) {
      for (const row of batch) if (!isRowOfSums(sheet, row)) drafts.push(readProduct(sheet, row, weightUnit));
    }
    const withSlug = drafts.filter(({ needsMatching }) => !needsMatching);
    for (const [{ row, slug }, first] of repeats(withSlug, ({ slug }) => slug)) {
      findings.error(row, 'repeatedSlug', { slug, first: first.row });
    }
    await importProducts(run, (reading) => batchesOf(drafts, reading), progress);
  },
};

function openSheet(table: Table, guesses: Guesses, run: ImportRun): PlainSheet {
  const { findings } = run;
  const { currency } = run.context.store;
  const names = Object.fromEntries(
    spreadsheetFields.map((field) => [field, guesses.get(field)?.map(({ text }) => text) ?? []]),
  ) as Record<SpreadsheetField, string[]>;
  const sheet = new Sheet<SpreadsheetField>(table, { names, amounts: ['price', 'listPrice'] }, run);
  const [price] = guesses.get('price') ?? [];
  const row = table.header.number;
  if (price && isOtherCurrency(price, currency)) findings.warn(row, 'headerCurrency', { column: price.text, currency });
  if (price?.mentionsTax) findings.warn(row, 'headerTax', { column: price.text });
  return sheet;
}

/** A product may be called Total, if it has a SKU too. */
function isRowOfSums(sheet: PlainSheet, row: Row): boolean {
  const [label = ''] = row.cells.filter(Boolean);
  if (!isSumLabel(label) || (sheet.raw(row, 'name') && sheet.raw(row, 'sku'))) return false;
  sheet.findings.error(row.number, 'sumRowOfSheet', { value: label });
  return true;
}

function readProduct(sheet: PlainSheet, row: Row, weightUnit: string | undefined): ProductDraft {
  const name = readName(sheet, row);
  const variant = readVariant(sheet, row, weightUnit);
  const handle = sheet.raw(row, 'slug')?.normalize();
  const slug = handle && (slugField.safeParse(handle).data ?? sheet.reject(row, 'slug', 'badHandle'));
  const description = sheet.longText(row, 'description', productLimits.description);
  return {
    row: row.number,
    slug: slug || slugFrom(name ?? '') || slugFrom(variant.sku ?? '') || 'product',
    isSlugFromName: false,
    needsMatching: !slug,
    name,
    description: description === undefined ? undefined : descriptionFrom(description ?? ''),
    manufacturer: sheet.text(row, 'manufacturer'),
    model: sheet.code(row, 'model'),
    categories: readCategories(sheet, row),
    published: readPublished(sheet, row),
    variants: [variant],
    images: readImages(sheet, row),
  };
}

/** Suppliers' lists pack the whole specification into a name, and its end is no reason to refuse the file. */
function readName(sheet: PlainSheet, row: Row): string | undefined {
  const maximum = productLimits.name;
  const name = sheet.text(row, 'name', productLimits.description) ?? undefined;
  if (!name || name.length <= maximum) return name;
  sheet.findings.warnOnce(row.number, 'nameShortened', { maximum });
  return `${name.slice(0, maximum - 1).replace(/\s+\S{0,30}$|[\ud800-\udbff]$/, '')}…`;
}

function readVariant(sheet: PlainSheet, row: Row, weightUnit: string | undefined): VariantDraft {
  const quantity = sheet.integer(row, 'stock');
  if (quantity && quantity < 0) sheet.findings.warn(row.number, 'negativeStock', { quantity });
  return {
    row: row.number,
    optionValues: [],
    sku: sheet.code(row, 'sku') ?? undefined,
    barcode: sheet.code(row, 'barcode'),
    price: sheet.amount(row, 'price'),
    listPrice: sheet.amount(row, 'listPrice'),
    stock: quantity && Math.max(0, quantity),
    weightGrams: sheet.grams(row, 'weight', weightUnit),
  };
}

/** A comma divides categories only under a header in the plural: “Bags, cases and sleeves” is one. */
function readCategories(sheet: PlainSheet, row: Row): string[][] {
  const divider = /(s|en)\W*$/i.test(sheet.nameOf('category')) ? /[|;,]/ : /[|;]/;
  const paths = (sheet.text(row, 'category', productLimits.address)?.split(divider) ?? []).map((path) =>
    path.split(/\s>\s|>(?!\s*[=\d])|[›»]\s/).flatMap((name) => name.trim() || []),
  );
  const maximum = productLimits.label;
  if (paths.flat().some((name) => name.length > maximum)) sheet.reject(row, 'category', 'tooLong', { maximum });
  return paths.filter((path) => path.length > 0);
}

function readPublished(sheet: PlainSheet, row: Row): boolean | undefined {
  const status = sheet.raw(row, 'published');
  const isLive = status ? (statusOf(status) ?? sheet.reject(row, 'published', 'unknownStatus')) : undefined;
  const isHidden = sheet.flag(row, 'hidden');
  return isHidden === undefined ? isLive : !isHidden && isLive !== false;
}

function readImages(sheet: PlainSheet, row: Row): ImageDraft[] {
  const addresses = new Set(sheet.raw(row, 'image')?.split(/[\s,;|]+(?=https?:\/\/)/i));
  return [...addresses].flatMap((url) => {
    if (isPictureAddress(url)) return { url };
    sheet.findings.warn(row.number, 'badImageAddress', { column: sheet.nameOf('image'), value: url });
    return [];
  });
}
