import { externalUrl, productLimits } from '@/lib/engine/catalog/product-input';
import type { Row } from '@/lib/engine/transfer/files/table';
import { isPictureAddress } from '@/lib/engine/transfer/formats/recognise';
import { isPictureName, isWebAddress } from '@/lib/engine/transfer/pictures/picture-source';
import type { ProductDraft, ProductReference } from '@/lib/engine/transfer/products/drafts';
import type { TaxClassDraft } from '@/lib/engine/transfer/tax/drafts';
import { translatorFor } from '@/lib/platform/i18n/messages';
import { cleanRichText } from '@/lib/platform/text/rich-text';
import { slugFrom } from '@/lib/platform/text/slugs';
import { type Attribute, readChoices } from './attributes';
import { itemsOf, label, labelsOf, pathsOf, statusOf } from './cells';
import { readDescription } from './description';
import { idOf, referenceFrom, relationColumns } from './families';
import type { Family, WooFile } from './family';
import { needsShipping, readTax } from './read-terms';
import { readOnlyVariant, readVariations } from './read-variants';
import type { WooSheet } from './sheet';

/** WooCommerce's category for products without one. */
const NO_CATEGORY =
  /^(uncategori[sz]ed|unkategorisiert|non classé|sin categor(ía|izar)|senza categoria|geen categorie|sem categoria)$/i;

export function readProduct(file: WooFile, rows: [Row, ...Row[]]): { draft: ProductDraft; taxClass?: TaxClassDraft } {
  const { sheet } = file;
  // A damaged row's attributes would put errors on the sound rows beside it.
  const variations = rows.filter((row) => sheet.typeOf(row).kind === 'variation' && !row.isDamaged);
  const head = rows.find((row) => sheet.typeOf(row).kind !== 'variation');
  const family: Family = { ...file, head, variations, first: head ?? rows[0] };
  const choices = readChoices(family);
  const common = {
    row: family.first.number,
    otherRows: rows.map(({ number }) => number).filter((number) => number !== family.first.number),
    isSlugFromName: true,
    needsMatching: true,
    optionNames: choices.optionNames.length > 0 ? choices.optionNames : undefined,
  };
  if (!head) {
    const variants = readVariations(family, choices.combinations);
    return { draft: { ...common, slug: '', sku: storedParentOf(family), variants, images: [] } };
  }

  const { kind } = sheet.typeOf(head);
  if (variations[0] && kind && kind !== 'variable')
    sheet.reject(variations[0], 'parent', 'parentNotVariable', { first: head.number });
  const isOneVariant = variations.length === 0 && kind !== 'variable' && kind !== 'grouped';
  const variants = isOneVariant ? [readOnlyVariant(family, head)] : readVariations(family, choices.combinations);
  const name = label(sheet, head, 'name', productLimits.name) ?? undefined;
  const { isTaxed, taxClass } = readTax(family, head);
  const draft: ProductDraft = {
    ...common,
    key: file.offered.has(idOf(sheet, head)) ? idOf(sheet, head) : undefined,
    slug: slugFrom(name ?? '') || slugFrom(sheet.raw(head, 'sku') ?? ''),
    sku: isOneVariant ? undefined : (sheet.code(head, 'sku') ?? undefined),
    name,
    description: withOpenChoices(family, readDescription(sheet, head), choices.open),
    manufacturer: readBrand(sheet, head),
    categories: pathsOf(sheet, head, 'category')?.filter((path) => !NO_CATEGORY.test(path.join())),
    arePathsFromTop: true,
    tags: labelsOf(sheet, head, 'tags'),
    // Without its variations, nothing says which of a parent's attributes are options.
    specifications: (kind === 'variable' && variations.length === 0 ? [] : choices.describing).map(
      ({ name, values }) => ({ name, value: values.join(', ') || null }),
    ),
    relations: readRelations(sheet, head),
    published: isPublished(sheet, head),
    needsShipping: needsShipping(family, head, variants),
    isTaxed,
    taxClass: taxClass?.code,
    ...readExternal(sheet, head),
    ...withPictures(family, head, variants),
  };
  return { draft, taxClass };
}

/** The SKU of a parent that is not in the file. Ids are the old shop's, and mean nothing here. */
function storedParentOf({ sheet, first, variations }: Family): string | undefined {
  const parent = sheet.parentOf(first)?.slice(0, productLimits.label).toWellFormed();
  if (parent && !referenceFrom(parent).startsWith('id:')) return parent;
  if (!variations.some((row) => sheet.raw(row, 'sku'))) sheet.reject(first, 'parent', 'parentUnknown');
  return undefined;
}

function isPublished(sheet: WooSheet, head: Row): boolean | undefined {
  const status = statusOf(sheet, head);
  if (sheet.typeOf(head).isForeign) {
    sheet.findings.warn(head.number, 'foreignType', { value: sheet.raw(head, 'type') ?? '' });
    return false;
  }
  const isHidden = ['hidden', 'search', 'catalog'].includes(sheet.word(head, 'visibility'));
  if (isHidden && status === 'published') sheet.findings.warnOnce(head.number, 'hiddenIsShown');
  return status && status === 'published';
}

/** A cart's line is a variant and nothing more, so the page asks for the rest in the order's note. */
function withOpenChoices(
  { run, first }: Family,
  description: string | undefined,
  open: Attribute[],
): string | undefined {
  const t = translatorFor(run.context.language);
  const requests = open.map(({ name, values }) => {
    run.findings.warn(first.number, 'openAttribute', { name });
    const request = t('storefront.product.chooseInNote', { name, values: values.join(', ') });
    return cleanRichText(`<p><strong>${request.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</strong></p>`);
  });
  return description === undefined ? undefined : requests.join('') + description;
}

function readBrand(sheet: WooSheet, head: Row): ProductDraft['manufacturer'] {
  const paths = pathsOf(sheet, head, 'manufacturer');
  if (new Set(paths?.map(([top]) => top)).size > 1) sheet.findings.warnOnce(head.number, 'severalBrands');
  return paths && (paths[0]?.at(-1) ?? null);
}

function readRelations(sheet: WooSheet, head: Row): ProductDraft['relations'] {
  const referenceTo = (item: string): ProductReference =>
    referenceFrom(item).startsWith('id:')
      ? { key: referenceFrom(item) }
      : { sku: item.replaceAll('\\,', ',').replace(/^'/, '') };
  const columns = relationColumns.filter((column) => sheet.has(column));
  return Object.fromEntries(columns.map((column) => [column, itemsOf(sheet, head, column)?.map(referenceTo)]));
}

function readExternal(sheet: WooSheet, head: Row): Pick<ProductDraft, 'isExternal' | 'externalUrl' | 'buttonText'> {
  const { kind } = sheet.typeOf(head);
  if (kind && kind !== 'external') return sheet.raw(head, 'type') ? { isExternal: false } : {};
  const address = sheet.raw(head, 'externalUrl')?.replaceAll('&amp;', '&');
  return {
    isExternal: kind === 'external' || undefined,
    externalUrl: address
      ? (externalUrl.safeParse(address).data ?? sheet.reject(head, 'externalUrl', 'notAWebAddress'))
      : undefined,
    buttonText: sheet.has('buttonText')
      ? (label(sheet, head, 'buttonText', productLimits.buttonText) ?? '')
      : undefined,
  };
}

function picturesOf(sheet: WooSheet, row: Row): string[] {
  const text = sheet.raw(row, 'image') ?? '';
  // An address may have commas of its own.
  const items = text.split(isWebAddress(text) ? /,(?=\s|https?:\/\/|$)/i : ',').flatMap((item) => item.trim() || []);
  return items.filter((value) => {
    const isName = !/^\w+:/.test(value) && isPictureName(value) && value.length <= productLimits.address;
    if (isName || isPictureAddress(value)) return true;
    sheet.findings.warn(row.number, 'badImageAddress', { column: sheet.nameOf('image'), value });
    return false;
  });
}

function withPictures(
  { sheet, variations }: Family,
  head: Row,
  variants: ProductDraft['variants'],
): Pick<ProductDraft, 'images' | 'variants'> {
  if (!sheet.has('image')) return { images: [], variants };
  const own = picturesOf(sheet, head);
  const byRow = new Map(variations.map((row) => [row.number, picturesOf(sheet, row)[0]]));
  const urls = new Set([...own, ...byRow.values()]);
  return {
    images: [...urls].flatMap((url) => (url ? { url } : [])),
    variants: variants.map((variant) => ({ ...variant, image: byRow.get(variant.row) })),
  };
}
