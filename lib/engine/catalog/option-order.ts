import type { Localized } from '@/lib/platform/i18n/localized';
import { inLanguage } from '@/lib/platform/i18n/localized';
import type { VariantPlan } from './plan-variants';

/** JavaScript puts such a key first in any object, wherever it was written. */
const jumpsAhead = (name: string): boolean => /^(0|[1-9]\d*)$/.test(name);

/**
 * Options come in the order of a variant's keys. Where those cannot be trusted, they keep their stored order and new
 * ones follow. An order that is given goes before both.
 */
export function inOptionOrder(
  plan: VariantPlan,
  stored: Localized[],
  given: string[] | undefined,
  language: string,
): VariantPlan {
  const namesOf = (texts: Localized[]): string[] => texts.map((text) => inLanguage(text, language));
  const names = namesOf(plan.optionNames);
  const wanted = given ?? (names.some(jumpsAhead) ? namesOf(stored) : names);
  const order = [...new Set([...wanted, ...names.filter((name) => !jumpsAhead(name)), ...names])];
  const places = order.map((name) => names.indexOf(name)).filter((place) => place >= 0);
  const arranged = (texts: Localized[]): Localized[] => places.map((place) => texts[place] ?? {});
  return {
    optionNames: arranged(plan.optionNames),
    variants: plan.variants.map((variant) => ({ ...variant, optionValues: arranged(variant.optionValues) })),
  };
}
