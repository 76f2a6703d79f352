import { isPictureSource, productLimits } from '@/lib/engine/catalog/product-input';
import type { Cell } from '@/lib/engine/transfer/files/sheet';
import type { Row } from '@/lib/engine/transfer/files/table';
import { descriptionFrom } from '@/lib/engine/transfer/formats/description';
import type { TableFormat } from '@/lib/engine/transfer/formats/format';
import { isRowOfSums } from '@/lib/engine/transfer/formats/recognise';
import { isPictureName, isWebAddress } from '@/lib/engine/transfer/pictures/picture-source';
import type { ImageDraft, ProductDraft, VariantDraft } from '@/lib/engine/transfer/products/drafts';
import { importProducts } from '@/lib/engine/transfer/products/import-products';
import type { Progress } from '@/lib/engine/transfer/progress';
import { slug as slugField } from '@/lib/platform/operations/fields';
import { detached } from '@/lib/platform/text/detached';
import { slugFrom } from '@/lib/platform/text/slugs';
import { availabilityOf, isProductHeader, openProductSheet, type ProductSheet, statusOf } from './product-columns';

type PlainSheet = ProductSheet['sheet'];

/** A merchant's own list: one product to a row. */
export const spreadsheetProducts: TableFormat = {
  code: 'spreadsheet',
  isHeader: isProductHeader,
  async read(table, run, progress) {
    const layout = openProductSheet(table, run);
    if (run.findings.isRefused) return;
    async function* drafts(reading: Progress): AsyncIterable<ProductDraft[]> {
      const rowsBySlug = new Map<string, number>();
      for await (const rows of table.batches(reading)) {
        const batch = rows.filter((row) => !isRowOfSums(layout.sheet, row)).map((row) => readProduct(layout, row));
        yield batch.filter(({ row, slug, needsMatching }) => {
          if (needsMatching) return true;
          const first = rowsBySlug.get(slug);
          if (first) run.findings.error(row, 'repeatedSlug', { slug, first });
          else rowsBySlug.set(detached(slug), row);
          return !first;
        });
      }
    }
    await importProducts(run, drafts, progress);
  },
};

function readProduct({ sheet, weightUnit, pictureColumns }: ProductSheet, row: Row): ProductDraft {
  const name = readName(sheet, row);
  const variant = readVariant(sheet, row, weightUnit);
  const handle = sheet.raw(row, 'slug')?.normalize();
  const slug = handle && (slugField.safeParse(handle).data ?? sheet.reject(row, 'slug', 'badHandle'));
  const description = sheet.longText(row, 'description', productLimits.description);
  const nameIfNew = sheet.has('name') || typeof variant.price !== 'number' ? undefined : nameIn(description);
  return {
    row: row.number,
    slug: slug || slugFrom(name ?? nameIfNew ?? '') || slugFrom(variant.sku ?? '') || 'product',
    isSlugFromName: false,
    needsMatching: !slug,
    name,
    nameIfNew,
    description: description === undefined ? undefined : descriptionFrom(description ?? ''),
    manufacturer: sheet.text(row, 'manufacturer'),
    model: sheet.code(row, 'model'),
    categories: readCategories(sheet, row),
    published: readPublished(sheet, row),
    variants: [variant],
    images: readImages(sheet, row, pictureColumns),
    tags: readTags(sheet, row),
  };
}

/** Many price lists call a product's name its description. */
const nameIn = (description: Cell<string>): string | undefined =>
  description && description.length <= productLimits.name && !/[<\p{Cc}]/u.test(description)
    ? description.normalize()
    : undefined;

/** Suppliers' lists pack the whole specification into a name, and its end is no reason to refuse the file. */
function readName(sheet: PlainSheet, row: Row): string | undefined {
  const maximum = productLimits.name;
  const name = sheet.text(row, 'name', productLimits.description) ?? undefined;
  if (!name || name.length <= maximum) return name;
  sheet.findings.warnOnce(row.number, 'nameShortened', { maximum });
  return `${name.slice(0, maximum - 1).replace(/\s+\S{0,30}$|[\ud800-\udbff]$/, '')}…`;
}

function readVariant(sheet: PlainSheet, row: Row, weightUnit: string | undefined): VariantDraft {
  const quantity = readStock(sheet, row);
  const price = sheet.amount(row, 'price');
  const special = sheet.amount(row, 'special');
  if (quantity && quantity < 0) sheet.findings.warn(row.number, 'negativeStock', { quantity });
  // Lists write 0 for “on request” too.
  if (price === 0) sheet.findings.warnOnce(row.number, 'priceOfZero', { column: sheet.nameOf('price') });
  return {
    row: row.number,
    optionValues: [],
    sku: sheet.code(row, 'sku') ?? undefined,
    barcode: sheet.code(row, 'barcode'),
    price,
    listPrice: sheet.amount(row, 'listPrice'),
    // Lists write 0 for “not on sale” as often as they leave the cell blank.
    special: special === undefined ? undefined : special ? { price: special, startsAt: null } : null,
    stock: quantity && Math.max(0, quantity),
    weightGrams: sheet.grams(row, 'weight', weightUnit),
  };
}

/** A yes gives no count, so it leaves a stored one alone. */
function readStock(sheet: PlainSheet, row: Row): Cell<number> {
  const text = sheet.raw(row, 'stock');
  const isInStock = text && !/\d/.test(text) ? availabilityOf(text) : undefined;
  if (isInStock === undefined) return sheet.integer(row, 'stock');
  return isInStock ? undefined : 0;
}

/** A comma divides categories only under a header in the plural: “Bags, cases and sleeves” is one. */
function readCategories(sheet: PlainSheet, row: Row): string[][] {
  const divider = /(s|en)\W*$/i.test(sheet.nameOf('category')) ? /[|;,]/ : /[|;]/;
  const paths = (sheet.text(row, 'category', productLimits.address)?.split(divider) ?? []).map((path) =>
    path.split(/\s>\s|>(?!\s*[=\d])|[›»]\s/).flatMap((name) => name.trim() || []),
  );
  const inner = sheet.text(row, 'subcategory');
  if (inner) paths[0] = [...(paths[0] ?? []), inner];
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

function readTags(sheet: PlainSheet, row: Row): string[] | undefined {
  const text = sheet.text(row, 'tags', productLimits.description);
  return text === undefined ? undefined : (text ?? '').split(/[,;|]/).flatMap((tag) => tag.trim() || []);
}

/** An address may hold a comma, so a divider counts only before another address or after a file's ending. */
const BETWEEN_PICTURES = /[\s,;|]+(?=https?:\/\/)|(?<=\.(?:jpe?g|png|gif|webp|avif))\s*[,;|\n]\s*/i;

function readImages(sheet: PlainSheet, row: Row, columns: ProductSheet['pictureColumns']): ImageDraft[] {
  const sources = new Set<string>();
  for (const column of columns) {
    const cell = sheet.longText(row, column, productLimits.description);
    for (const part of cell?.replace(/[\s,;|]{4,}/g, '|').split(BETWEEN_PICTURES) ?? []) {
      // A list that was kept on a desktop names its pictures with their drive.
      const source = part.replace(/^[a-z]:(?=\\)/i, '');
      if (isPictureSource(source) && (isWebAddress(source) || isPictureName(source))) sources.add(source);
      else if (source)
        sheet.findings.warn(row.number, 'badPictureSource', { column: sheet.nameOf(column), value: source });
    }
  }
  return [...sources].map((url) => ({ url }));
}
