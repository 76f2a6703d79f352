import { createTranslator } from 'use-intl/core';
import admin from './messages/en/admin.json';
import core from './messages/en/core.json';
import importing from './messages/en/import.json';
import storefront from './messages/en/storefront.json';

const en = { ...core, ...admin, ...storefront, ...importing };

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
