import { randomUUID } from 'node:crypto';
import { productLimits } from '@/lib/engine/catalog/product-input';
import type { Findings } from '@/lib/engine/transfer/findings';
import { inLanguage, type Localized } from '@/lib/platform/i18n/localized';
import { repeats } from './check-drafts';
import { keyOf, type ProductDraft, type Text, type VariantDraft } from './drafts';
import { matchVariants } from './match-variants';
import type { StoredProduct, StoredVariant } from './stored';
import { textIn, withTexts } from './texts';

export interface MergedVariant {
  row: number;
  stored: StoredVariant | undefined;
  id: string;
  position: number;
  optionValues: Localized[];
  sku: string | null;
  barcode: string | null;
  stock: number | null;
  weightGrams: number | null;
  image: string | null;
  price: number | null;
  listPrice: number | null;
}

const unlessLacking = <T>(next: T | null | undefined, stored: T | null | undefined): T | null =>
  next === undefined ? (stored ?? null) : next;

/** The variants that the file names, as they will be stored. The others stay as they are. */
export function mergeVariants(
  draft: ProductDraft,
  product: StoredProduct | undefined,
  language: string,
  findings: Findings,
): { optionNames: Localized[]; variants: MergedVariant[] } {
  const stored = product?.variants ?? [];
  const storedNames = product?.optionNames.map((name) => inLanguage(name, language)) ?? [];
  const names = draft.optionNames?.map((name) => textIn(name, language)) ?? storedNames;
  const places = storedNames.map((old) => names.findIndex((name) => keyOf([name]) === keyOf([old])));
  const keepsOptions = names.length === storedNames.length && !places.includes(-1);
  // The same options in other columns keep their stored order, which the variants that the file lacks rely on.
  const arranged = (texts: Text[]): Text[] =>
    keepsOptions && draft.optionNames ? places.map((place) => texts[place] ?? '') : texts;
  const localized = (texts: Text[], before: Localized[] = []): Localized[] =>
    texts.map((text, place) => withTexts(keepsOptions ? before[place] : undefined, language, text));

  const given = draft.variants.length > 0 || product ? draft.variants : [{ row: draft.row, optionValues: [] }];
  const drafts: VariantDraft[] = given.map((variant) => ({ ...variant, optionValues: arranged(variant.optionValues) }));
  const matches = matchVariants(drafts, stored, keepsOptions, language);
  if (!keepsOptions && matches.size < stored.length) {
    findings.error(draft.row, 'otherOptions', { count: stored.length - matches.size });
  }
  if (stored.length + drafts.length - matches.size > productLimits.variants) {
    findings.error(draft.row, 'tooManyVariants', { maximum: productLimits.variants });
  }
  if (draft.optionNames || names.length === 0) {
    for (const [{ row }, first] of repeats(drafts, ({ optionValues }) =>
      keyOf(optionValues.map((value) => textIn(value, language))),
    )) {
      findings.warn(row, 'repeatedOptions', { first: first.row });
    }
  }

  let nextPosition = (stored.at(-1)?.position ?? -1) + 1;
  const variants = drafts.map((variant): MergedVariant => {
    const match = matches.get(variant);
    if (!match && !draft.optionNames && names.length > 0) findings.error(variant.row, 'unknownVariant');
    return {
      row: variant.row,
      stored: match,
      id: match?.id ?? randomUUID(),
      position: match?.position ?? nextPosition++,
      optionValues: draft.optionNames
        ? localized(variant.optionValues, match?.optionValues)
        : (match?.optionValues ?? []),
      ...mergeFields(variant, match, findings),
    };
  });
  return { optionNames: localized(arranged(draft.optionNames ?? names), product?.optionNames), variants };
}

function mergeFields(
  draft: VariantDraft,
  stored: StoredVariant | undefined,
  findings: Findings,
): Pick<MergedVariant, 'sku' | 'barcode' | 'stock' | 'weightGrams' | 'image' | 'price' | 'listPrice'> {
  if (stored?.isBundle && draft.stock !== undefined && draft.stock !== null) {
    findings.warnOnce(draft.row, 'bundleStock');
    return mergeFields({ ...draft, stock: null }, stored, findings);
  }
  if (draft.price === null && stored?.listed) findings.warn(draft.row, 'noPriceKept');
  if (draft.stock === 'uncounted' && typeof stored?.stock !== 'number') findings.warnOnce(draft.row, 'uncountedStock');
  return {
    sku: unlessLacking(draft.sku, stored?.sku),
    barcode: unlessLacking(draft.barcode, stored?.barcode),
    stock: draft.stock === 'uncounted' ? (stored?.stock ?? 0) : unlessLacking(draft.stock, stored?.stock),
    weightGrams: unlessLacking(draft.weightGrams, stored?.weightGrams),
    image: unlessLacking(draft.image, stored?.image),
    price: draft.price ?? stored?.listed?.price ?? null,
    listPrice: unlessLacking(draft.listPrice, stored?.listed?.listPrice),
  };
}
