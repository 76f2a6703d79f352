import type { Choice } from '@/components/ui/fields';
import type { CategoryView } from '@/lib/engine/catalog/category-tree';
import { countryName } from '@/lib/platform/i18n/countries';
import { regionName } from '@/lib/platform/i18n/regions';
import { currencyCodes } from '@/lib/platform/money/currencies';

export function categoryChoice({ slug, name, ancestors }: CategoryView): Choice {
  return { value: slug, label: [...ancestors.map((ancestor) => ancestor.name), name].join(' › ') };
}

export function currencyLabel(code: string, language: string): string {
  return `${code} – ${new Intl.DisplayNames(language, { type: 'currency' }).of(code)}`;
}

export function currencyChoices(language: string): Choice[] {
  return currencyCodes.toSorted().map((code) => ({ value: code, label: currencyLabel(code, language) }));
}

/** The runtime lists one name for each zone, and a store may have been given another. */
export function timeZoneChoices(current = 'UTC'): Choice[] {
  const zones = new Set(['UTC', ...[current, ...Intl.supportedValuesOf('timeZone')].sort()]);
  return [...zones].map((zone) => ({ value: zone, label: zone.replaceAll('_', ' ') }));
}

/** `Florida, United States` for `US-FL`. */
export function regionLabel(fullCode: string, language: string): string {
  return `${regionName(fullCode) ?? fullCode}, ${countryName(fullCode.slice(0, 2), language)}`;
}

export function regionChoices(fullCodes: string[], language: string): Choice[] {
  return fullCodes.map((value) => ({ value, label: regionLabel(value, language) }));
}

/** A stored value that is no longer on offer stays a choice, so that saving the form does not change it. */
export function including(choices: Choice[], stored: string | null | undefined): Choice[] {
  return !stored || choices.some(({ value }) => value === stored)
    ? choices
    : [...choices, { value: stored, label: stored }];
}

export const labelOf = (choices: Choice[], chosen: string): string =>
  choices.find(({ value }) => value === chosen)?.label ?? chosen;
