import type { Choice } from '@/components/ui/fields';
import type { CategoryView } from '@/lib/engine/catalog/category-tree';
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
