export const menuNames = ['header', 'footer'] as const;
export type MenuName = (typeof menuNames)[number];

/** Each leads to one place. */
export const targetKinds = ['category', 'page', 'product', 'built-in', 'url'] as const;
/** In a menu, an entry may also be a heading, or stand for all top categories or all published pages. */
export const linkKinds = [...targetKinds, 'heading', 'categories', 'pages'] as const;
export type LinkKind = (typeof linkKinds)[number];

export const builtInPaths = {
  home: '/',
  products: '/products',
  new: '/new',
  'best-sellers': '/best-sellers',
  specials: '/specials',
  manufacturers: '/manufacturers',
  search: '/search',
  account: '/account',
  membership: '/account/membership',
  cart: '/cart',
  contact: '/contact',
} as const;

export type BuiltIn = keyof typeof builtInPaths;
export const builtIns = Object.keys(builtInPaths) as BuiltIn[];

/** The standard footer's headings, which need no label, and so are in every language. */
export const standardHeadings = ['shop', 'service', 'information'] as const;

export const MOST_ENTRIES = 20;
