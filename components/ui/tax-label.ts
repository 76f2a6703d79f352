import type { NamedTax } from '@/lib/engine/pricing/tax';
import type { Translator } from '@/lib/platform/i18n/messages';

export function taxLabel({ name, rate }: NamedTax, isIncluded: boolean, t: Translator): string {
  const tax = t(name ? 'tax.named' : 'tax.unnamed', { name, rate });
  if (!isIncluded) return tax;
  return name ? t('tax.included', { tax }) : t('tax.includedUnnamed', { rate });
}
