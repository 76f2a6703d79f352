import type { AsyncLocalStorage } from 'node:async_hooks';
import { processWide } from '@/lib/platform/process-wide';

export const DEFAULT_LANGUAGE = 'en';

/** By language, then by the message's key. */
export type Rewordings = Record<string, Record<string, string>>;

/** Whose words are spoken: a store's, or the mall's. Whatever a language lacks is said in `language`. */
export interface Voice {
  language: string;
  rewordings: Rewordings;
}

const unchanged: Voice = { language: DEFAULT_LANGUAGE, rewordings: {} };

// Not imported, because table declarations reach this file, and browser code takes constants from those.
const speaking = (): AsyncLocalStorage<Voice> =>
  processWide('voice', () => new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage)<Voice>());

/** Every operation runs in its store's voice, so no reader of a text has to be handed the store. */
export function inVoiceOf<T>(voice: Voice | null, work: () => T): T {
  return speaking().run(voice ?? unchanged, work);
}

export function currentVoice(): Voice {
  return speaking().getStore() ?? unchanged;
}

/** `de-CH` gives `de-CH` and `de`. */
export function withBaseLanguages(language: string): string[] {
  const subtags = language.split('-');
  return subtags.map((_, dropped) => subtags.slice(0, subtags.length - dropped).join('-'));
}
