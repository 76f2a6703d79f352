import { inLanguage, type Localized } from '@/lib/platform/i18n/localized';
import type { LabelDraft, Text } from './drafts';

export function textIn(text: Text | undefined, language: string): string {
  return typeof text === 'string' ? text : inLanguage(text ?? {}, language);
}

/** Sets the languages that the file gives. A text that reads so already, by falling back, is left as it is. */
export function withTexts(stored: Localized | undefined, language: string, text: Text | undefined): Localized {
  if (typeof text === 'string') {
    return stored && inLanguage(stored, language) === text ? stored : { ...stored, [language]: text };
  }
  const given = Object.entries(text ?? {}).filter(([code, value]) => value || stored?.[code]);
  return { ...stored, ...Object.fromEntries(given) };
}

/** Its length in the language that needs most. */
export function longestOf(text: Text): number {
  return typeof text === 'string' ? text.length : Math.max(0, ...Object.values(text).map(({ length }) => length));
}

const isLabelDraft = (label: Text | LabelDraft): label is LabelDraft =>
  typeof label === 'object' && typeof label.name === 'object';

export function nameAndSlug(label: Text | LabelDraft): { name: Text; slug?: string } {
  return isLabelDraft(label) ? label : { name: label };
}
