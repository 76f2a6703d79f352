// The storefront's parts are React, which the worker and the command line must not load. So a configuration names each
// by an `import()` that only a page calls.

import type { z } from 'zod';
import type { CartView } from '@/lib/engine/cart/price-cart';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import type { Palette } from '@/lib/engine/tenancy/palette';
import type { StoreProfile } from '@/lib/engine/tenancy/read-settings';
import type { StandardTheme, Theme } from '@/lib/engine/tenancy/theme';
import type { Words } from '@/lib/platform/i18n/words';
import type { Operation } from '@/lib/platform/operations/define';

/** The store that is being drawn, in the shopper's language and currency. */
export interface Storefront {
  profile: StoreProfile;
  language: string;
  currency: string;
  /** Runs an operation: as anyone on a cached page, and as the shopper on any other. */
  ask<Input extends z.ZodType, Output extends z.ZodType>(
    operation: Operation<Input, Output>,
    input: z.input<Input>,
  ): Promise<z.output<Output>>;
  say(words: Words): string;
  /** One of the store's own addresses, in this language. */
  href(path: string): string;
  money(amount: number, currency?: string): string;
  date(instant: string): string;
}

type Loader<Props> = () => Promise<{ default: (props: Props) => unknown }>;

/** What the blocks of each slot are told. */
export interface Slots {
  'product.summary': { product: ShopProduct };
  'product.below': { product: ShopProduct };
  'checkout.above': { cart: CartView };
  'checkout.below': { cart: CartView };
}

export type SlotName = keyof Slots;
export const slotNames: SlotName[] = ['product.summary', 'product.below', 'checkout.above', 'checkout.below'];

export type BlockProps<Slot extends SlotName> = Slots[Slot] & { shop: Storefront };
export type Block = { [Slot in SlotName]: { slot: Slot; component: Loader<BlockProps<Slot>> } }[SlotName];

export interface PageProps {
  shop: Storefront;
  /** What stood in the path's braces. */
  params: Record<string, string>;
  /** The first value of each name in the query string. */
  query: Record<string, string | undefined>;
}

export interface StorefrontPage {
  /** Such as `/stockists` or `/stockists/{city}`. */
  path: `/${string}`;
  /** The page's heading, and its title in a browser or a search engine. */
  title: Words | ((page: PageProps) => Words | Promise<Words>);
  description?: Words;
  component: Loader<PageProps>;
}

export interface OwnTheme {
  /** Lower-case letters, digits and hyphens. The page's body gets the class `theme-{name}`. */
  name: string;
  title: Words;
  description: Words;
  /** Whose parts and styles it has, where it brings none. */
  basedOn: StandardTheme;
  /** Choosing the theme chooses these too. */
  style?: Partial<Pick<Theme, 'headingFont' | 'bodyFont' | 'corners'>>;
  /** The Look screen suggests these. */
  palette?: Palette;
  /** A file that imports the theme's CSS, and exports any of `Header`, `Banner`, `ProductTop` and `Footer`. */
  layout(): Promise<object>;
}

export const defineBlock = (block: Block): Block => block;
export const definePage = (page: StorefrontPage): StorefrontPage => page;
export const defineTheme = (theme: OwnTheme): OwnTheme => theme;

/** The first segments of Galleria's own addresses on a store's hostname. */
export const TAKEN_SEGMENTS = [
  ...['account', 'admin', 'api', 'best-sellers', 'cart', 'categories', 'checkout', 'compare', 'contact', 'feeds'],
  ...['gift-cards', 'healthz', 'list', 'manufacturers', 'media', 'metrics', 'new', 'not-found', 'old-link', 'orders'],
  ...['pages', 'products', 'registries', 'reviews', 's', 'search', 'sitemap', 'specials'],
];
