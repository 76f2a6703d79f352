import { inLanguage, type Localized } from '@/lib/platform/i18n/localized';

/** What tells a variant from the product's others, for staff. */
export function variantName(variant: { optionValues: Localized[]; sku: string | null }, language: string): string {
  const values = variant.optionValues.map((value) => inLanguage(value, language));
  return values.filter(Boolean).join(' / ') || (variant.sku ?? '');
}
