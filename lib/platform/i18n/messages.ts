import { deepmerge } from 'deepmerge-ts';
import { LRUCache } from 'lru-cache';
import { createTranslator } from 'use-intl/core';
import { catalogueOf, interfaceLanguageOf, type Messages, messageAt, nested } from './catalogues';
import { ownMessages, withOwnMessages } from './own-messages';
import { currentVoice, DEFAULT_LANGUAGE, type Rewordings, type Voice, withBaseLanguages } from './voice';

export type { Messages };
export { DEFAULT_LANGUAGE };
export type Translator = ReturnType<typeof createTranslator<Messages>>;
export type MessageKey = Parameters<Translator>[0];
export type MessageValues = Record<string, string | number>;

declare module 'use-intl/core' {
  interface AppConfig {
    Messages: Messages;
  }
}

/** The interface's strings in one language, with a store's or the mall's rewordings laid over them. */
export interface Wording {
  language: string;
  messages: Messages;
  t: Translator;
}

const NO_REWORDINGS: Rewordings = {};
let known = { own: ownMessages(), wordings: new WeakMap<Rewordings, LRUCache<string, Wording>>() };

/** Inside an operation the voice is the store's. Anywhere else it has to be given. */
export function wordingFor(language: string, voice: Voice = currentVoice()): Wording {
  const rewordings = Object.keys(voice.rewordings).length > 0 ? voice.rewordings : NO_REWORDINGS;
  if (known.own !== ownMessages()) known = { own: ownMessages(), wordings: new WeakMap() };
  const cache = known.wordings.get(rewordings) ?? new LRUCache<string, Wording>({ max: 100 });
  known.wordings.set(rewordings, cache);
  const key = `${language} ${voice.language}`;
  const wording = cache.get(key) ?? compose(language, voice);
  cache.set(key, wording);
  return wording;
}

export const messagesFor = (language: string, voice?: Voice): Messages => wordingFor(language, voice).messages;
export const translatorFor = (language: string, voice?: Voice): Translator => wordingFor(language, voice).t;

/** Staff read labels in a language of their own choice, while `language` stays that of the catalogue's text. */
export function readerOf({ reader, language }: { reader?: Wording; language: string }): Wording {
  return reader ?? wordingFor(language);
}

/** Whose strings stand in for those of a language that has no message file. */
export function lenderOf(language: string, own: string): string | undefined {
  if (interfaceLanguageOf(language)) return undefined;
  return language === own ? DEFAULT_LANGUAGE : own;
}

function compose(language: string, voice: Voice): Wording {
  const lender = lenderOf(language, voice.language);
  const borrowed = lender ? wordingFor(lender, voice) : undefined;
  const original = borrowed?.messages ?? withOwnMessages(catalogueOf(language), language);
  const reworded = new Map(
    withBaseLanguages(language)
      .toReversed()
      .flatMap((code) => Object.entries(voice.rewordings[code] ?? {}))
      .filter(([key]) => messageAt(original, key) !== undefined),
  );
  const messages = deepmerge(original, nested([...reworded])) as Messages;
  const t = createTranslator({ locale: language, messages });
  const translator = borrowed ? byKey((key) => (reworded.has(key) ? t : borrowed.t)) : t;
  return { language, messages, t: Object.assign(translator, { language }) };
}

/** A borrowed sentence keeps its own language's plurals: Japanese has none, and would say "1 items". */
function byKey(choose: (key: string) => Translator): Translator {
  const forward =
    (method?: 'rich' | 'markup' | 'raw' | 'has') =>
    (key: string, ...rest: unknown[]): unknown =>
      Reflect.apply(method ? choose(key)[method] : choose(key), undefined, [key, ...rest]);
  const methods = { rich: forward('rich'), markup: forward('markup'), raw: forward('raw'), has: forward('has') };
  return Object.assign(forward(), methods) as Translator;
}
