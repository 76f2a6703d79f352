// What the script and the server both know. The script's bundle takes this file in, so it imports nothing.

export const SCRIPT_PATH = '/embed.js';
export const DATA_PATH = '/api/embed';
export const HAND_OVER_PATH = '/cart/add';

export const embedKinds = ['product', 'buy', 'category', 'new', 'best-sellers', 'cart'] as const;
export type EmbedKind = (typeof embedKinds)[number];

export const LIST_LENGTH = { usual: 4, most: 24 };
/** The lines travel in an address. A buy button can add its own to them. */
export const MOST_LINES = 50;
export const MOST_UNITS = 9999;

export interface Line {
  variantId: string;
  quantity: number;
}

export const writeLines = (lines: Line[]): string =>
  lines.map(({ variantId, quantity }) => `${variantId}_${quantity}`).join('.');

/** Whatever is no line is dropped: the text comes from an address, or from a storage that the page can write to. */
export function readLines(text: string): Line[] {
  const matches = text.matchAll(/(?:^|\.)([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})_([1-9]\d{0,3})(?=\.|$)/g);
  return [...matches]
    .slice(0, MOST_LINES + 1)
    .map(([, variantId = '', units]) => ({ variantId, quantity: Number(units) }));
}

export type Word =
  | 'add'
  | 'buy'
  | 'choose'
  | 'view'
  | 'soldOut'
  | 'unavailable'
  | 'onBackOrder'
  | 'was'
  | 'sale'
  | 'cart'
  | 'cartTitle'
  | 'empty'
  | 'subtotal'
  | 'estimate'
  | 'checkout'
  | 'continue'
  | 'close'
  | 'remove'
  | 'gone'
  | 'full'
  | 'handedOver'
  | 'toStoreCart';

/** How a store looks and speaks. Every text is plain, and every address is whole. */
export interface Look {
  storeUrl: string;
  storeName: string;
  language: string;
  direction: string;
  /** CSS properties. */
  style: Record<string, string>;
  words: Record<Word, string>;
  cartUrl: string;
  /** The lines go on its end. */
  handOverUrl: string;
}

export interface Price {
  price: string;
  listPrice: string | null;
}

export interface EmbeddedVariant extends Price {
  id: string;
  values: string[];
  inStock: boolean;
  onBackOrder: boolean;
  image: string | null;
}

export interface EmbeddedProduct extends Price {
  name: string;
  url: string;
  summary: string;
  image: string | null;
  isSoldOut: boolean;
  groups: { name: string; choices: { value: string; label: string }[] }[];
  /** None for a product that only its own page can sell. */
  variants: EmbeddedVariant[];
}

export interface Exhibit {
  look: Look;
  products: EmbeddedProduct[];
  list?: { title: string; url: string; more: string; whenEmpty: string };
}

export interface PricedLine extends Line {
  name: string;
  options: string;
  url: string;
  image: string | null;
  amount: string;
  shortage: string | null;
  labels: { fewer: string; more: string; remove: string };
}

export interface PricedLines {
  lines: PricedLine[];
  subtotal: string;
}

export interface Failure {
  error: string;
}
