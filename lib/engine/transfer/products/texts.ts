import { inLanguage, type Localized } from '@/lib/platform/i18n/localized';
import type { Text } from './drafts';

export function textIn(text: Text | undefined, language: string): string {
  return typeof text === 'string' ? text : inLanguage(text ?? {}, language);
}

/** Sets the languages that the file gives. A text that reads so already, by falling back, is left as it is. */
export function withTexts(stored: Localized | undefined, language: string, text: Text | undefined): Localized {
  if (typeof text !== 'string') return { ...stored, ...text };
  return stored && inLanguage(stored, language) === text ? stored : { ...stored, [language]: text };
}
