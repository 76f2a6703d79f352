import { createTranslator } from 'use-intl/core';
import admin from './messages/en/admin.json';
import adminMail from './messages/en/admin-mail.json';
import adminOrders from './messages/en/admin-orders.json';
import adminSetup from './messages/en/admin-setup.json';
import core from './messages/en/core.json';
import documents from './messages/en/documents.json';
import importing from './messages/en/import.json';
import mail from './messages/en/mail.json';
import storefront from './messages/en/storefront.json';

const en = {
  ...core,
  ...storefront,
  ...importing,
  ...mail,
  ...documents,
  admin: { ...admin.admin, ...adminOrders, ...adminSetup, ...adminMail },
};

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
