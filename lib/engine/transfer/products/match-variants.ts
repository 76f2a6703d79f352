import { inLanguage } from '@/lib/platform/i18n/localized';
import { keyOf, type VariantDraft } from './drafts';
import type { StoredVariant } from './stored';
import { textIn } from './texts';

interface Traits {
  options: string;
  sku: string | undefined;
}

type Rule = (traits: Traits) => string | undefined;

const byBoth: Rule = ({ options, sku }) => `${options} ${sku}`;
const byOptions: Rule = ({ options }) => options;
const bySku: Rule = ({ sku }) => sku;
const byOrder: Rule = () => 'any';

/** Pairs a file's variants with stored ones, so that they keep their ids. Repeats pair off in order. */
export function matchVariants(
  drafts: VariantDraft[],
  stored: StoredVariant[],
  keepsOptions: boolean,
  language: string,
): Map<VariantDraft, StoredVariant> {
  const matches = new Map<VariantDraft, StoredVariant>();
  const free = new Set(stored);
  const traits = (values: string[], sku: string | null | undefined): Traits => ({
    options: keyOf(values),
    sku: sku?.toLowerCase(),
  });

  for (const rule of rulesFor(drafts, stored, keepsOptions)) {
    const waiting = new Map<string | undefined, StoredVariant[]>();
    for (const variant of free) {
      const values = variant.optionValues.map((value) => inLanguage(value, language));
      const key = rule(traits(values, variant.sku));
      if (key !== undefined && !waiting.get(key)?.push(variant)) waiting.set(key, [variant]);
    }
    for (const draft of drafts) {
      const match = matches.has(draft)
        ? undefined
        : waiting
            .get(
              rule(
                traits(
                  draft.optionValues.map((value) => textIn(value, language)),
                  draft.sku,
                ),
              ),
            )
            ?.shift();
      if (!match) continue;
      matches.set(draft, match);
      free.delete(match);
    }
  }
  return matches;
}

function rulesFor(drafts: VariantDraft[], stored: StoredVariant[], keepsOptions: boolean): Rule[] {
  const hasOptions = stored.some(({ optionValues }) => optionValues.length > 0);
  if (hasOptions) return [byBoth, byOptions, bySku];
  // The only variant of a plain product lives on, even when the file gives the product options.
  if (stored.length === 1 || !keepsOptions) return [bySku, byOrder];
  // Among several variants without options, a new SKU is a new variant.
  return drafts.some(({ sku }) => sku) ? [byBoth] : [byOrder];
}
