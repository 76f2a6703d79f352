interface Languages {
  language: string;
  furtherLanguages: string[];
}

/** A store's own language has plain addresses, and each further one lives under `/{language}`. */
export function pathInLanguage({ furtherLanguages }: Languages, language: string, path: string): string {
  if (!furtherLanguages.includes(language) || !path.startsWith('/')) return path;
  return `/${language}${path.replace(/^\/(?=$|[?#])/, '')}`;
}

/** For sanitised HTML. A link that names a language, or leads to no storefront page, stays as it is. */
export function linksInLanguage(store: Languages, language: string, html: string): string {
  return html.replace(/(?<=<a href=")\/(?!\/|(?:admin|api|media)\b)[^"]*/g, (path) =>
    splitLanguage(store, path.split(/[?#]/)[0] ?? '').language === store.language
      ? pathInLanguage(store, language, path)
      : path,
  );
}

/** For a link that leaves the site, as in a mail. Without a path it ends in no slash. */
export function urlInLanguage(store: Languages & { url: string }, language: string, path = ''): string {
  return store.url + (store.furtherLanguages.includes(language) ? `/${language}` : '') + path;
}

/** Someone's language, as long as the store offers it. */
export function offeredLanguage(store: Languages, language: string | null | undefined): string {
  return language && store.furtherLanguages.includes(language) ? language : store.language;
}

/** Undoes `pathInLanguage`. */
export function splitLanguage(store: Languages, pathname: string): { language: string; path: string } {
  const language = store.furtherLanguages.find((code) => `${pathname}/`.startsWith(`/${code}/`));
  return language
    ? { language, path: pathname.slice(language.length + 1) || '/' }
    : { language: store.language, path: pathname };
}
