import { productLimits } from '@/lib/engine/catalog/product-input';
import { type Cell, Sheet } from '@/lib/engine/transfer/files/sheet';
import type { Row } from '@/lib/engine/transfer/files/table';
import type { ProductDraft } from '@/lib/engine/transfer/products/drafts';
import { importProducts } from '@/lib/engine/transfer/products/import-products';
import type { Progress } from '@/lib/engine/transfer/progress';
import { slug as slugField } from '@/lib/platform/operations/fields';
import { slugFrom } from '@/lib/platform/text/slugs';
import { descriptionFrom } from './description';
import type { TableFormat } from './format';
import { isSumLabel } from './recognise';
import { isShopifyHeader, type ShopifyColumn, type ShopifySheet, shopifyLayout } from './shopify-columns';
import { readImages } from './shopify-images';
import { readVariants } from './shopify-variants';

type ProductRows = [Row, ...Row[]];

const isLiveByStatus = new Map([
  ['active', true],
  ['draft', false],
  ['archived', false],
  ['unlisted', false],
]);

export const shopifyProducts: TableFormat = {
  code: 'shopify',
  isHeader: isShopifyHeader,
  async read(table, run, progress) {
    const sheet = new Sheet(table, shopifyLayout, run);
    const groups = await table.groupBy((row) => slugOf(sheet, row));
    async function* drafts(reading: Progress): AsyncIterable<ProductDraft[]> {
      for await (const batch of groups(reading))
        yield batch.map(({ key, rows }) => readProduct(sheet, key, ownRows(sheet, key, rows)));
    }
    await importProducts(run, drafts, progress);
  },
};

/** Two titles may make one slug, and are not one product for that. */
function ownRows(sheet: ShopifySheet, slug: string, [first, ...others]: ProductRows): ProductRows {
  const belongs = (row: Row): boolean | undefined =>
    !!sheet.raw(row, 'handle') ||
    sheet.raw(row, 'title') === sheet.raw(first, 'title') ||
    sheet.reject(row, 'title', 'titlesShareSlug', { slug, first: first.number });
  return [first, ...others.filter(belongs)];
}

function slugOf(sheet: ShopifySheet, row: Row): string | undefined {
  const handle = sheet.raw(row, 'handle')?.replace(/^'/, '').normalize();
  if (handle) return slugOfHandle(sheet, row, handle);
  const slug = slugFrom(sheet.raw(row, 'title') ?? '');
  if (isSumLabel(slug)) return sheet.reject(row, 'title', 'sumRow');
  return slug || sheet.reject(row, 'handle', 'noHandle');
}

function slugOfHandle(sheet: ShopifySheet, row: Row, handle: string): string | undefined {
  const plain = handle.replace(/[™®©]/g, '');
  if (plain !== handle) sheet.findings.warnOnce(row.number, 'markInHandle');
  return slugField.safeParse(plain).data ?? sheet.reject(row, 'handle', 'badHandle');
}

function readProduct(sheet: ShopifySheet, slug: string, rows: ProductRows): ProductDraft {
  const rowWith = (column: ShopifyColumn): Row => firstFilled(sheet, rows, column);
  const name = sheet.text(rowWith('title'), 'title', productLimits.name) ?? undefined;
  // Further rows leave the product's own cells blank, so a blank clears a field only beside a title.
  const given = (text: Cell<string>): Cell<string> => (name ? text : (text ?? undefined));
  const field = (column: ShopifyColumn): Cell<string> => given(sheet.text(rowWith(column), column));
  const description = given(sheet.longText(rowWith('description'), 'description', productLimits.description));
  const images = readImages(sheet, rows);
  const category = field('type') ?? lastPartOf(field('category'));
  return {
    row: rows[0].number,
    slug,
    isSlugFromName: !rows.some((row) => sheet.raw(row, 'handle')),
    name,
    description: description === undefined ? undefined : descriptionFrom(description ?? ''),
    manufacturer: field('vendor'),
    categories: category ? [[category]] : [],
    published: isPublished(sheet, rowWith('published'), rowWith('status')),
    needsShipping: holdsForAny(sheet, rows, 'requiresShipping'),
    isTaxed: holdsForAny(sheet, rows, 'taxable'),
    ...readVariants(sheet, rows, images),
    images,
  };
}

/** The row that speaks for the product in this column. */
function firstFilled(sheet: ShopifySheet, rows: ProductRows, column: ShopifyColumn): Row {
  const [first = rows[0], ...others] = rows.filter((row) => sheet.raw(row, column));
  const rival = others.find((row) => sheet.raw(row, column) !== sheet.raw(first, column));
  if (rival) sheet.findings.warn(rival.number, 'rowsDisagree', { column: sheet.nameOf(column), first: first.number });
  return first;
}

/** Shopify says it of each variant and Galleria of the product, where a wrong no would cost the merchant more than a wrong yes. */
function holdsForAny(sheet: ShopifySheet, rows: ProductRows, column: ShopifyColumn): boolean | undefined {
  const answers = rows.map((row) => sheet.flag(row, column));
  const denial = rows[answers.indexOf(false)];
  if (!answers.includes(true)) return denial && false;
  if (denial) sheet.findings.warn(denial.number, 'variantsDisagree', { column: sheet.nameOf(column) });
  return true;
}

function lastPartOf(path: Cell<string>): string | undefined {
  const part = path?.split('>').at(-1)?.trim();
  // Shopify's word for a product without a category.
  return part && part !== 'Uncategorized' ? part : undefined;
}

function isPublished(sheet: ShopifySheet, publishedRow: Row, statusRow: Row): boolean | undefined {
  const published = sheet.flag(publishedRow, 'published');
  const status = sheet.raw(statusRow, 'status');
  if (!status) return published;
  const isLive = isLiveByStatus.get(status.toLowerCase()) ?? sheet.reject(statusRow, 'status', 'unknownStatus');
  return isLive && published !== false;
}
