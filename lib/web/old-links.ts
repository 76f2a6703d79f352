import type { OldIdKind } from '@/lib/engine/content/seo/schema';

/** A script of osCommerce or KonaKart in any folder. Its parameters may follow as a path: `/products_id/3`. */
const SCRIPT = /\/(\w+)\.(?:php|action|do)(?:;[^/]*)?(\/.*)?$/;
/** As the usual add-on for readable addresses writes them: `/mouse-p-3.html`. */
const REWRITTEN = /-(p|pr|c|m)-([\d_]+)\.html$/;

/** A product's address often names its category or manufacturer too, so products come first. */
const PARAMETERS: [OldIdKind, string[]][] = [
  ['products', ['products_id', 'prodId', 'p', 'pr']],
  ['manufacturers', ['manufacturers_id', 'manuId', 'm']],
  ['categories', ['cPath', 'catId', 'c']],
];

/** `products/3` or `home`, if the address is one of a shop that the store may have been imported from. */
export function oldLinkAt(pathname: string, query: URLSearchParams): string | undefined {
  const [, letter, rewrittenId] = REWRITTEN.exec(pathname) ?? [];
  const [, script, rest = ''] = SCRIPT.exec(pathname) ?? [];
  if (!letter && !script) return undefined;
  const segments = rest.split('/');
  function parameter(name: string): string | null | undefined {
    if (name.length <= 2) return name === letter ? rewrittenId : undefined;
    return query.get(name) ?? (segments.includes(name) ? segments[segments.indexOf(name) + 1] : undefined);
  }
  for (const [kind, names] of PARAMETERS) {
    // `3_10` is a category inside another, and `2{4}3` a product with an option chosen.
    const [, id] = /^(?:\d+_)*0*([1-9]\d{0,14})(?!\d)/.exec(names.map(parameter).find(Boolean) ?? '') ?? [];
    if (id) return `${kind}/${id}`;
  }
  return script === 'index' || script === 'Welcome' ? 'home' : undefined;
}
