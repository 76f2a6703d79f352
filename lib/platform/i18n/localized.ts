import { currentVoice, DEFAULT_LANGUAGE, withBaseLanguages } from './voice';

/** Catalogue text by language code. */
export type Localized = Record<string, string>;

interface Fallback {
  language: string;
  /** A blank translation is a missing one, but a blank in the store's own language is what the store has to say. */
  takesBlank: boolean;
}

/** The language, its base language, the store's own, then English. */
export function fallbacksOf(language: string, own = currentVoice().language): Fallback[] {
  const codes = new Set([...withBaseLanguages(language), ...withBaseLanguages(own), DEFAULT_LANGUAGE]);
  return [...codes].map((code) => ({ language: code, takesBlank: code === own }));
}

/** In the end any language will do: a foreign name sells better than none. */
export function inLanguage(text: Localized, language: string): string {
  if (text[language]) return text[language];
  for (const fallback of fallbacksOf(language)) {
    const candidate = text[fallback.language];
    if (candidate || (candidate === '' && fallback.takesBlank)) return candidate;
  }
  // The order in which jsonb keeps its keys, so that SQL picks the same one.
  const [first] = Object.entries(text)
    .filter(([, value]) => value)
    .sort(([a], [b]) => a.length - b.length || (a < b ? -1 : 1));
  return first?.[1] ?? '';
}

/** Sets one language and keeps the others. `undefined` changes nothing. */
export function withText(text: Localized | undefined, language: string, value: string | undefined): Localized {
  return value === undefined ? { ...text } : { ...text, [language]: value };
}
