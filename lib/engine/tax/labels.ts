import type { Translator } from '@/lib/platform/i18n/messages';
import type { NamedTax } from './work-out';

export function taxLabel({ name, rate }: Pick<NamedTax, 'name' | 'rate'>, t: Translator): string {
  return t(name ? 'tax.named' : 'tax.unnamed', { name, rate: Number(rate) });
}
