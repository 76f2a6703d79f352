import { randomUUID } from 'node:crypto';
import { productLimits } from '@/lib/engine/catalog/product-input';
import type { VariantRow } from '@/lib/engine/catalog/stock';
import type { Localized } from '@/lib/platform/i18n/localized';
import { keyOf, type Text, type VariantDraft } from './drafts';
import { matchVariants } from './match-variants';
import { type Gallery, variantImageAfter } from './merge-images';
import { mergeSpecial, type SpecialChange } from './merge-specials';
import type { CheckedDraft, Planner } from './plan-products';
import { isStoredAlready, type Notes, unlessLacking } from './planning';
import type { StoredProduct, StoredVariant } from './stored';
import { textIn, withTexts } from './texts';

/** What the catalogue's stores share of a variant. */
export type VariantFields = Pick<
  VariantRow,
  'optionValues' | 'sku' | 'barcode' | 'stock' | 'reorderLevel' | 'weightGrams' | 'image'
>;

export interface MergedVariant {
  row: number;
  key: string | undefined;
  stored: StoredVariant | undefined;
  id: string;
  position: number;
  fields: VariantFields;
  price: number | null;
  listPrice: number | null;
  special: SpecialChange | undefined;
  changesFields: boolean;
  changesPrice: boolean;
}

/** The variants that the file names, as they will be stored. The others stay as they are. */
export function mergeVariants(
  draft: CheckedDraft,
  product: StoredProduct | undefined,
  productId: string,
  gallery: Gallery,
  planner: Planner,
): { optionNames: Localized[]; variants: MergedVariant[] } {
  const { notes } = planner;
  const { language } = planner.context;
  const stored = product?.variants ?? [];
  const storedNames = product?.optionNames.map((name) => textIn(name, language).toLowerCase()) ?? [];
  const names = draft.optionNames?.map((name) => textIn(name, language).toLowerCase()) ?? storedNames;
  const places = storedNames.map((old) => names.indexOf(old));
  const keepsOptions = names.length === storedNames.length && !places.includes(-1);
  // The same options in other columns keep their stored order, which the variants that the file lacks rely on.
  const arranged = (texts: Text[]): Text[] =>
    keepsOptions && draft.optionNames ? places.map((place) => texts[place] ?? '') : texts;
  const localized = (texts: Text[], before: Localized[] = []): Localized[] =>
    draft.optionNames
      ? texts.map((text, at) => withTexts(keepsOptions ? before[at] : undefined, language, text))
      : before;

  const given = draft.variants.length > 0 || product ? draft.variants : [{ row: draft.row, optionValues: [] }];
  const drafts: VariantDraft[] = given.map((variant) => ({ ...variant, optionValues: arranged(variant.optionValues) }));
  const matches = matchVariants(drafts, stored, keepsOptions, language);
  if (new Set(names).size < names.length) notes.error(draft.row, 'repeatedOptionName');
  if (names.length > productLimits.options)
    notes.error(draft.row, 'tooManyOptions', { maximum: productLimits.options });
  if (!keepsOptions && matches.size < stored.length) {
    notes.error(draft.row, 'otherOptions', { count: stored.length - matches.size });
  }
  if (stored.length + drafts.length - matches.size > productLimits.variants) {
    notes.error(draft.row, 'tooManyVariants', { maximum: productLimits.variants });
  }
  if (draft.optionNames || names.length === 0) warnOfRepeats(drafts, language, notes);

  // Where the file speaks of the whole product's special apart, that one cannot pass for a variant's.
  const specials = product?.specials.filter(({ variantId }) => variantId || draft.special === undefined) ?? [];
  let nextPosition = (stored.at(-1)?.position ?? -1) + 1;
  const variants = drafts.map((variant, at): MergedVariant => {
    const { row, key } = variant;
    const match = matches.get(variant);
    if (!match && draft.isStockCount) notes.error(row, 'countOfUnknownVariant');
    else if (!match && !draft.optionNames && names.length > 0) notes.error(row, 'unknownVariant');
    if (variant.price === null && match?.listed) notes.warn(row, 'noPriceKept');
    const id = match?.id ?? draft.variantIds?.[at] ?? randomUUID();
    const fields = mergeFields(variant, match, localized(variant.optionValues, match?.optionValues), gallery, notes);
    if (draft.isStockCount && match?.stock === null && fields.stock === 0) fields.stock = null;
    const price = variant.price ?? match?.listed?.price ?? null;
    const listPrice = unlessLacking(variant.listPrice, match?.listed?.listPrice);
    return {
      row,
      key,
      stored: match,
      id,
      position: match?.position ?? nextPosition++,
      fields,
      price,
      listPrice,
      special: mergeSpecial(variant, { id, productId, price }, specials, planner),
      changesFields: !isStoredAlready(fields, match),
      changesPrice: price !== null && !isStoredAlready({ price, listPrice }, match?.listed),
    };
  });
  return { optionNames: localized(arranged(draft.optionNames ?? []), product?.optionNames), variants };
}

function warnOfRepeats(drafts: VariantDraft[], language: string, notes: Notes): void {
  const firstRows = new Map<string, number>();
  for (const { row, optionValues } of drafts) {
    const key = keyOf(optionValues.map((value) => textIn(value, language)));
    const first = firstRows.get(key);
    if (first === undefined) firstRows.set(key, row);
    else notes.warn(row, 'repeatedOptions', { first });
  }
}

function mergeFields(
  draft: VariantDraft,
  stored: StoredVariant | undefined,
  optionValues: Localized[],
  gallery: Gallery,
  notes: Notes,
): VariantFields {
  return {
    optionValues,
    sku: unlessLacking(draft.sku, stored?.sku),
    barcode: unlessLacking(draft.barcode, stored?.barcode),
    stock: stockAfter(draft, stored, notes),
    reorderLevel: unlessLacking(draft.reorderLevel, stored?.reorderLevel),
    weightGrams: unlessLacking(draft.weightGrams, stored?.weightGrams),
    image: variantImageAfter(draft.image, stored?.image ?? null, gallery),
  };
}

function stockAfter({ row, stock }: VariantDraft, stored: StoredVariant | undefined, notes: Notes): number | null {
  if (stored?.isBundle) {
    if (stock !== undefined && stock !== null) notes.warnOnce(row, 'bundleStock');
    return null;
  }
  // Only back-orders take stock below zero.
  if (typeof stock === 'number' && stock < 0 && stock !== stored?.stock) {
    notes.warn(row, 'negativeStock', { quantity: stock });
    return 0;
  }
  if (stock !== 'uncounted') return unlessLacking(stock, stored?.stock);
  if (typeof stored?.stock !== 'number') notes.warnOnce(row, 'uncountedStock');
  return stored?.stock ?? 0;
}
