interface Languages {
  language: string;
  furtherLanguages: string[];
}

/** A store's own language has plain addresses, and each further one lives under `/{language}`. */
export function pathInLanguage({ furtherLanguages }: Languages, language: string, path: string): string {
  if (!furtherLanguages.includes(language) || !path.startsWith('/')) return path;
  return `/${language}${path.replace(/^\/(?=$|[?#])/, '')}`;
}

/** Undoes `pathInLanguage`. */
export function splitLanguage(store: Languages, pathname: string): { language: string; path: string } {
  const language = store.furtherLanguages.find((code) => `${pathname}/`.startsWith(`/${code}/`));
  return language
    ? { language, path: pathname.slice(language.length + 1) || '/' }
    : { language: store.language, path: pathname };
}
