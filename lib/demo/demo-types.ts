import type { Address } from '@/lib/engine/customers/address';
import type { Theme } from '@/lib/engine/tenancy/theme';
import type { Drawing, Figure } from './drawing/figure';
import type { Studio } from './drawing/scenes';

export interface DemoProduct {
  name: string;
  manufacturer: string;
  model: string;
  story: string;
  facts: string[];
  price: number;
  listPrice?: number;
  grams: number;
  draw: Drawing;
  /** By name. Each gets a picture, and two or more make an option. */
  colours: Record<string, string>;
  /** What that option is called, unless it is "Color". */
  colourOption?: string;
  /** Each size with what it adds to the price. */
  sizes?: Record<string, number>;
  closeUp?: boolean;
  /** The whole product, or one of its colours. */
  soldOut?: true | string;
  draft?: boolean;
}

export interface DemoCategory {
  name: string;
  description: string;
  /** The products in its picture. */
  pictured: DemoProduct[];
  products?: DemoProduct[];
  children?: DemoCategory[];
}

export interface DemoPerson {
  email: string;
  address: Address;
}

export interface DemoStore {
  slug: string;
  name: string;
  currency: string;
  country: string;
  timeZone: string;
  pricesIncludeTax: boolean;
  /** The slug of a store whose customers and products it shares. */
  sharesWith?: string;
  /** Percent, on standard goods sent within its own country. */
  vat?: string;
  headline: string;
  tagline: string;
  theme: Theme;
  studio: Studio;
  banner(): Figure;
  shippingPrice: number;
  categories: DemoCategory[];
  /** Products that a sibling made, with what this store adds to their prices. */
  borrowed: Map<DemoProduct, number>;
  /** Listed last, so that they lead the home page in this order. */
  newest: DemoProduct[];
  customers: DemoPerson[];
  guests: DemoPerson[];
  orderCount: number;
}
