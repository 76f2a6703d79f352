import { blankFields, type DraftOption, type DraftVariant, replaceByKey, type VariantDraft } from './variant-draft';

type Choices = DraftVariant['choices'];

let keysMade = 0;
const newKey = (): string => `new-${keysMade++}`;

const signature = (options: DraftOption[], choices: Choices): string => options.map(({ key }) => choices[key]).join();

/** Starts at another variant's price and weight. It has no stock of its own yet, and codes are never shared. */
function variantLike(model: DraftVariant | undefined, choices: Choices): DraftVariant {
  const { price, listPrice, weightGrams, reorderLevel, stock } = model?.typed ?? blankFields;
  return {
    key: newKey(),
    choices,
    typed: { ...blankFields, price, listPrice, weightGrams, reorderLevel, stock: stock && '0' },
  };
}

/** Saved variants keep their places. New ones follow, in the order of the options' values. */
function inOrder({ options, variants }: VariantDraft): VariantDraft {
  const places = ({ choices }: DraftVariant): number[] =>
    options.map(({ key, values }) => values.findIndex((value) => value.key === choices[key]));
  const compare = (a: DraftVariant, b: DraftVariant): number => {
    const others = places(b);
    return (
      places(a)
        .map((place, at) => place - (others[at] ?? 0))
        .find(Boolean) ?? 0
    );
  };
  return { options, variants: [...variants.filter(({ id }) => id), ...variants.filter(({ id }) => !id).sort(compare)] };
}

function firstOfEach(options: DraftOption[], variants: DraftVariant[]): DraftVariant[] {
  const seen = new Set<string>();
  return variants.filter(({ choices }) => {
    const combination = signature(options, choices);
    return !seen.has(combination) && seen.add(combination);
  });
}

export function addOption(draft: VariantDraft): VariantDraft {
  return { ...draft, options: [...draft.options, { key: newKey(), name: '', values: [] }] };
}

/** Of variants that only this option told apart, the first stays. */
export function removeOption(draft: VariantDraft, optionKey: string): VariantDraft {
  const options = draft.options.filter(({ key }) => key !== optionKey);
  const wasUsed = draft.variants.some(({ choices }) => optionKey in choices);
  return { options, variants: wasUsed ? firstOfEach(options, draft.variants) : draft.variants };
}

/** An option's first value goes to the variants that exist. Each further value makes new ones. */
export function addValue(draft: VariantDraft, optionKey: string, text: string): VariantDraft {
  const values = draft.options.find(({ key }) => key === optionKey)?.values ?? [];
  if (values.some((value) => value.text.toLowerCase() === text.toLowerCase())) return draft;
  const value = { key: newKey(), text };
  const options = replaceByKey(draft.options, optionKey, { values: [...values, value] });
  const moved = draft.variants.map((variant) => ({
    ...variant,
    choices: { ...variant.choices, [optionKey]: value.key },
  }));
  if (values.length === 0) return { options, variants: moved };
  const added = firstOfEach(options, moved).map((model) => variantLike(model, model.choices));
  return inOrder({ options, variants: [...draft.variants, ...added] });
}

/** Its variants go with it, unless they are all that the product has: those move to a value that remains. */
export function removeValue(draft: VariantDraft, option: DraftOption, valueKey: string): VariantDraft {
  const values = option.values.filter(({ key }) => key !== valueKey);
  const options = replaceByKey(draft.options, option.key, { values });
  const kept = draft.variants.filter(({ choices }) => choices[option.key] !== valueKey);
  if (kept.length > 0) return { options, variants: kept };
  const moved = draft.variants.map(({ choices: { [option.key]: _, ...others }, ...variant }) => ({
    ...variant,
    choices: values[0] ? { ...others, [option.key]: values[0].key } : others,
  }));
  return { options, variants: moved };
}

export function countCombinations({ options }: VariantDraft): number {
  return options.reduce((count, { values }) => count * Math.max(1, values.length), 1);
}

export function countMissing(draft: VariantDraft): number {
  return countCombinations(draft) - firstOfEach(draft.options, draft.variants).length;
}

export function addMissing({ options, variants }: VariantDraft): VariantDraft {
  let all: Choices[] = [{}];
  for (const { key, values } of options.filter((option) => option.values.length > 0)) {
    all = all.flatMap((choices) => values.map((value) => ({ ...choices, [key]: value.key })));
  }
  const present = new Set(variants.map(({ choices }) => signature(options, choices)));
  const missing = all.filter((choices) => !present.has(signature(options, choices)));
  return inOrder({ options, variants: [...variants, ...missing.map((choices) => variantLike(variants[0], choices))] });
}
