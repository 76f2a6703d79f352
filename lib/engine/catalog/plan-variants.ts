import { randomUUID } from 'node:crypto';
import { inLanguage, type Localized, withText } from '@/lib/platform/i18n/localized';
import { invalidField, Problem } from '@/lib/platform/operations/problem';
import { productLimits, type VariantChange } from './product-input';
import { namedOptions } from './read-products';

interface Existing {
  optionNames: Localized[];
  variants: { id: string; position: number; optionValues: Localized[] }[];
}

export interface PlannedVariant {
  id: string;
  isNew: boolean;
  position: number;
  optionValues: Localized[];
  /** What the caller asked of this variant, and the input field where they asked. */
  change?: VariantChange;
  field: string;
}

export interface VariantPlan {
  optionNames: Localized[];
  variants: PlannedVariant[];
}

type Draft = PlannedVariant & { options: Record<string, string> };

/** Works out a product's variants after a set of changes, and refuses any that a shopper could not tell apart. */
export function planVariants(
  existing: Existing,
  changes: VariantChange[],
  removals: string[],
  language: string,
): VariantPlan {
  const drafts = applyChanges(existing, changes, removals, language);
  if (drafts.length === 0) throw invalidField('variants', 'lastVariant');
  if (drafts.length > productLimits.variants) {
    throw invalidField('variants', 'tooMany', { maximum: productLimits.variants });
  }

  const names = [...new Set(drafts.flatMap((draft) => Object.keys(draft.options)))];
  if (names.length > productLimits.options) {
    throw invalidField('variants', 'tooManyOptions', { maximum: productLimits.options });
  }
  requireDistinctOptions(drafts, names);

  // An option that keeps its name keeps its text in other languages too.
  const placeOf = (name: string): number => existing.optionNames.findIndex((old) => inLanguage(old, language) === name);
  // So does a value, whichever variant has it now.
  const known = new Map(
    existing.variants.flatMap((old) =>
      old.optionValues.map((text, at) => [`${at} ${inLanguage(text, language)}`, text]),
    ),
  );
  return {
    optionNames: names.map((name) => withText(existing.optionNames[placeOf(name)], language, name)),
    variants: drafts.map(({ options, ...draft }) => ({
      ...draft,
      optionValues: names.map((name) =>
        withText(
          known.get(`${placeOf(name)} ${options[name]}`) ?? draft.optionValues[placeOf(name)],
          language,
          options[name],
        ),
      ),
    })),
  };
}

function applyChanges(existing: Existing, changes: VariantChange[], removals: string[], language: string): Draft[] {
  const drafts = new Map<string, Draft>();
  for (const { id, position, optionValues } of existing.variants.toSorted((a, b) => a.position - b.position)) {
    const options = namedOptions(existing.optionNames, optionValues, language);
    drafts.set(id, { id, isNew: false, position, optionValues, options, field: 'variants' });
  }
  for (const id of new Set(removals)) {
    if (!drafts.delete(id)) throw new Problem('not_found', { field: 'removeVariants' });
  }

  let nextPosition = Math.max(-1, ...existing.variants.map((variant) => variant.position)) + 1;
  changes.forEach((change, index) => {
    const field = `variants.${index}`;
    if (!change.id && change.price === undefined) throw invalidField(`${field}.price`, 'required');
    const draft = change.id
      ? drafts.get(change.id)
      : { id: randomUUID(), isNew: true, position: nextPosition++, optionValues: [], options: {} };
    if (!draft) throw new Problem('not_found', { field: `${field}.id` });
    const merged = { ...drafts.get(draft.id)?.change, ...change };
    drafts.set(draft.id, { ...draft, options: change.options ?? draft.options, change: merged, field });
  });
  return [...drafts.values()];
}

/** An import may have brought repeats, so only a variant whose options are being set can be at fault for one. */
function requireDistinctOptions(drafts: Draft[], names: string[]): void {
  if (names.length === 0) return;
  const isBeingSet = (draft: Draft): boolean => draft.isNew || draft.change?.options !== undefined;
  const seen = new Set<string>();
  for (const draft of [...drafts.filter((draft) => !isBeingSet(draft)), ...drafts.filter(isBeingSet)]) {
    const field = draft.change ? `${draft.field}.options` : draft.field;
    const missing = names.find((name) => !Object.hasOwn(draft.options, name));
    if (missing) throw invalidField(field, 'missingOption', { name: missing });
    const combination = JSON.stringify(names.map((name) => draft.options[name]?.toLowerCase()));
    if (seen.has(combination) && isBeingSet(draft)) throw invalidField(field, 'repeatedOptions');
    seen.add(combination);
  }
}
