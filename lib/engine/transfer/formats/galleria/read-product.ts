import { externalUrl, productLimits } from '@/lib/engine/catalog/product-input';
import { shippingKinds } from '@/lib/engine/catalog/schema';
import { readCustomCell } from '@/lib/engine/transfer/files/custom-columns';
import type { ProductDraft } from '@/lib/engine/transfer/products/drafts';
import { languageCode } from '@/lib/platform/i18n/language-codes';
import type { Localized } from '@/lib/platform/i18n/localized';
import type { Store } from '@/lib/platform/operations/define';
import { slug as slugField } from '@/lib/platform/operations/fields';
import { cleanRichText } from '@/lib/platform/text/rich-text';
import { type ProductRows, unlessBlank } from './product-rows';
import { readCategories, readImages, readRelations, readSpecifications, readTags } from './read-lists';
import { readSpecial, readVariants } from './read-variants';

export function readProduct(rows: ProductRows, slug: string, store: Store): ProductDraft {
  const { sheet } = rows;
  const language = readLanguage(rows, store);
  const label = (key: string): string | null | undefined =>
    rows.cell(key, (row) => sheet.exactCode(row, key, productLimits.label));
  const listedImages = readImages(rows, language);
  const images = listedImages ?? [];
  const lists = { categories: readCategories(rows, language), specifications: readSpecifications(rows, language) };
  const variants = readVariants(rows, { store, language, images });
  return {
    row: rows.first.number,
    otherRows: rows.numbers,
    slug,
    isSlugFromName: !rows.variants.some((row) => sheet.raw(row, 'slug')),
    name: readName(rows, language),
    description: readDescription(rows, language),
    manufacturer: label('manufacturer'),
    model: label('model'),
    published: rows.cell('published', (row, key) => sheet.flag(row, key)),
    mayLackPrices: true,
    shipping: readShipping(rows),
    externalUrl: readExternalUrl(rows),
    buttonText: rows.texts('buttonText', language, productLimits.buttonText),
    customFields: readCustomFields(rows),
    taxClass: readTaxClass(rows),
    createdAt: rows.cell('addedAt', (row, key) => sheet.date(row, key)) ?? undefined,
    ...lists,
    arePathsFromTop: true,
    tags: readTags(rows, language),
    relations: readRelations(rows),
    special: readSpecial(sheet, 'productSpecial', (key) => rows.rowFor(key)),
    ...variants,
    images,
    keepsImages: !listedImages,
    replaces: { categories: !!lists.categories, specifications: !!lists.specifications, images: !!listedImages },
  };
}

function readLanguage(rows: ProductRows, store: Store): string {
  const language = rows.cell('textLanguage', (row, key) => {
    const code = rows.sheet.raw(row, key);
    if (!code || code === store.language) return undefined;
    return languageCode.safeParse(code).data ?? rows.sheet.reject(row, key, 'badLanguage');
  });
  return language ?? store.language;
}

/** A blank takes a translation away, but never the name in the product's own language. */
function readName(rows: ProductRows, language: string): Localized | undefined {
  const name = unlessBlank(rows.texts('name', language, productLimits.name));
  return name && Object.fromEntries(Object.entries(name).filter(([code, text]) => text || code !== language));
}

function readDescription(rows: ProductRows, language: string): Localized | undefined {
  const texts = rows.texts('description', language, productLimits.description);
  return texts && Object.fromEntries(Object.entries(texts).map(([code, html]) => [code, html && cleanRichText(html)]));
}

function readCustomFields(rows: ProductRows): ProductDraft['customFields'] {
  const values = rows.sheet.custom.flatMap((column) => {
    const value = rows.cell(column.key, (row) => readCustomCell(rows.sheet, row, column));
    return value === undefined ? [] : [[column.field.code, value] as const];
  });
  return values.length > 0 ? Object.fromEntries(values) : undefined;
}

function readShipping(rows: ProductRows): ProductDraft['shipping'] {
  return rows.cell('shipping', (row, key) => {
    const word = rows.sheet.raw(row, key)?.toLowerCase();
    if (!word) return undefined;
    return shippingKinds.find((kind) => kind === word) ?? rows.sheet.reject(row, key, 'unknownShipping');
  });
}

function readExternalUrl(rows: ProductRows): ProductDraft['externalUrl'] {
  return rows.cell('externalUrl', (row, key) => {
    const address = rows.sheet.exactText(row, key, productLimits.address);
    return address && (externalUrl.safeParse(address).data ?? rows.sheet.reject(row, key, 'notAWebAddress'));
  });
}

function readTaxClass(rows: ProductRows): string | undefined {
  return rows.cell('taxClass', (row, key) => {
    const code = rows.sheet.raw(row, key);
    return code ? (slugField.safeParse(code).data ?? rows.sheet.reject(row, key, 'badTaxClass')) : undefined;
  });
}
