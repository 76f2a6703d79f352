import type { MessageKey, Translator } from '@/lib/platform/i18n/messages';

/** A report is stored with codes, which whoever reads it sees in their own language. */
export function labelOf(t: Translator, section: 'formats' | 'kinds' | 'fields', code: string): string {
  const [known] = [code, unnumbered(code)]
    .map((each) => `import.${section}.${each}` as MessageKey)
    .filter((key) => t.has(key));
  return known ? t(known) : code;
}

/** `image2` is a further column of `image`. */
export const unnumbered = (field: string): string => field.replace(/\d+/, '');
