import type { NamedTax } from '@/lib/engine/pricing/tax';
import type { Translator } from '@/lib/platform/i18n/messages';

export function taxLabel({ name, rate }: NamedTax, isIncluded: boolean, t: Translator): string {
  const tax = t(name ? 'tax.named' : 'tax.unnamed', { name, rate });
  return isIncluded ? t('tax.included', { tax }) : tax;
}
