import { productLimits } from '@/lib/engine/catalog/product-input';
import { type Cell, Sheet } from '@/lib/engine/transfer/files/sheet';
import type { Row } from '@/lib/engine/transfer/files/table';
import { descriptionFrom } from '@/lib/engine/transfer/formats/description';
import type { TableFormat } from '@/lib/engine/transfer/formats/format';
import type { ProductDraft } from '@/lib/engine/transfer/products/drafts';
import { isShopifyHeader, type ShopifyColumn, type ShopifySheet, shopifyLayout } from './columns';
import { importByHandle, type ProductRows, withoutSymbols } from './handles';
import { readImages } from './images';
import { readVariants } from './variants';

const isLiveByStatus = new Map([
  ['active', true],
  ['draft', false],
  ['archived', false],
  ['unlisted', false],
]);

export const shopifyProducts: TableFormat = {
  code: 'shopify',
  isHeader: isShopifyHeader,
  read(table, run, progress) {
    const sheet = new Sheet(table, shopifyLayout(table.header.cells), run);
    return importByHandle(table, sheet, run, progress, (rows) => readProduct(sheet, rows));
  },
};

function readProduct(sheet: ShopifySheet, rows: ProductRows): Omit<ProductDraft, 'row' | 'slug' | 'isSlugFromName'> {
  const rowWith = (column: ShopifyColumn): Row => firstFilled(sheet, rows, column);
  const name = sheet.text(rowWith('name'), 'name', productLimits.name) ?? undefined;
  // Further rows leave the product's own cells blank, so a blank clears a field only beside a title.
  const given = (text: Cell<string>): Cell<string> => (name ? text : (text ?? undefined));
  const field = (column: ShopifyColumn, maximum?: number): Cell<string> =>
    given(sheet.text(rowWith(column), column, maximum));
  const list = (column: ShopifyColumn, divider: RegExp): string[] | undefined => {
    const text = field(column, productLimits.description);
    return text === undefined ? undefined : (text?.split(divider).flatMap((item) => item.trim() || []) ?? []);
  };
  const description = given(sheet.longText(rowWith('description'), 'description', productLimits.description));
  const category = field('category') ?? lastPartOf(field('fallbackCategory', productLimits.address));
  const collections = rows.map((row) => sheet.text(row, 'collection'));
  const [accessories, crossSells] = (['accessories', 'crossSells'] as const).map((kind) =>
    list(kind, /[;,]/)?.map((handle) => ({ slug: withoutSymbols(handle) || handle })),
  );
  return {
    name,
    description: description === undefined ? undefined : descriptionFrom(description ?? ''),
    manufacturer: field('manufacturer'),
    categories: [...new Set([category, ...collections])].flatMap((each) => (each ? [[each]] : [])),
    tags: list('tags', /,/),
    relations: (accessories ?? crossSells) && { accessories, crossSells },
    published: isPublished(sheet, rowWith('published'), rowWith('status')),
    isUnfinished: isGiftCard(sheet, rows),
    needsShipping: holdsForAny(sheet, rows, 'needsShipping'),
    isTaxed: holdsForAny(sheet, rows, 'isTaxed'),
    ...readVariants(sheet, rows),
    ...readImages(sheet, rows),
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

/** Sold as it comes, it would take a shopper's money and give no card. */
function isGiftCard(sheet: ShopifySheet, rows: ProductRows): boolean {
  const row = rows.find((each) => sheet.flag(each, 'giftCard'));
  if (row) sheet.findings.warn(row.number, 'giftCard');
  return row !== undefined;
}

function lastPartOf(path: Cell<string>): string | undefined {
  const part = path?.split('>').at(-1)?.trim().slice(0, productLimits.label).toWellFormed();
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
