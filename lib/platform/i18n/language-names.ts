/** As its own speakers write it, unless a reader's language is given. */
export function nameOfLanguage(code: string, reader = code): string {
  const name = new Intl.DisplayNames(reader, { type: 'language' }).of(code) ?? code;
  return name.charAt(0).toLocaleUpperCase(reader) + name.slice(1);
}
