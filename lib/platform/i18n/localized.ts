/** Catalogue text by language code. */
export type Localized = Record<string, string>;

/** Falls back to any language that has the text: a foreign name sells better than none. */
export function inLanguage(text: Localized, language: string): string {
  return text[language] ?? Object.values(text)[0] ?? '';
}

/** Sets one language and keeps the others. `undefined` changes nothing. */
export function withText(text: Localized | undefined, language: string, value: string | undefined): Localized {
  return value === undefined ? { ...text } : { ...text, [language]: value };
}
