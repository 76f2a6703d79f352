import { createTranslator } from 'use-intl/core';
import { en } from './messages/en';

export type Messages = typeof en;
export type Translator = ReturnType<typeof createTranslator<Messages>>;
export type MessageKey = Parameters<Translator>[0];
export type MessageValues = Record<string, string | number>;

declare module 'use-intl/core' {
  interface AppConfig {
    Messages: Messages;
  }
}

export const DEFAULT_LANGUAGE = 'en';
const catalogues: Record<string, Messages> = { en };
export const languages = Object.keys(catalogues);
const translators = new Map<string, Translator>();

export function messagesFor(language: string): Messages {
  return catalogues[language] ?? en;
}

export function translatorFor(language: string): Translator {
  const translator =
    translators.get(language) ?? createTranslator({ locale: language, messages: messagesFor(language) });
  translators.set(language, translator);
  return translator;
}
