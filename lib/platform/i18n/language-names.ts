const namesByReader = new Map<string, Intl.DisplayNames>();

/** As its own speakers write it, unless a reader's language is given. */
export function nameOfLanguage(code: string, reader = code): string {
  // "German (Austria)" sorts beside "German", as "Austrian German" would not.
  const names =
    namesByReader.get(reader) ??
    new Intl.DisplayNames([reader, 'en'], { type: 'language', languageDisplay: 'standard' });
  namesByReader.set(reader, names);
  const name = names.of(code) ?? code;
  return name.charAt(0).toLocaleUpperCase(reader) + name.slice(1);
}
