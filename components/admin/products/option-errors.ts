import type { Translator } from '@/lib/platform/i18n/messages';
import type { DraftOption } from './variant-draft';

/** The engine sees options only through variants, where a blank or a repeat could not be traced to its field. */
export function optionErrors(options: DraftOption[], t: Translator): Record<string, string> {
  const faultIn = (texts: string[]): string | undefined => {
    const plain = texts.map((text) => text.trim());
    if (plain.includes('')) return t('validation.required');
    const text = plain.find((one, at) => plain.indexOf(one) < at);
    return text && t('admin.variants.repeated', { text });
  };
  const started = options.filter(({ name, values }) => name.trim() || values.length > 0);
  const errors = started.flatMap(({ key, name, values }, at) => {
    const earlier = started.slice(0, at).map((other) => other.name.trim());
    return [
      [`${key}.name`, faultIn([name, ...earlier.filter((other) => other === name.trim())])],
      [`${key}.values`, values.length > 0 ? faultIn(values.map(({ text }) => text)) : t('admin.variants.needsValue')],
    ];
  });
  return Object.fromEntries(errors.filter(([, message]) => message));
}
