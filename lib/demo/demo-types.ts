import type { z } from 'zod';
import type { Address } from '@/lib/engine/customers/address';
import type { newArea } from '@/lib/engine/tax/area';
import type { updateSettings } from '@/lib/engine/tenancy/settings';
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

/** On standard goods, in a country, a region or an area. */
export interface DemoTax {
  name: string;
  rate: string;
  country?: string;
  region?: string;
  area?: z.input<typeof newArea>;
}

/** How a store sells. */
export interface DemoTrade {
  settings: z.input<typeof updateSettings.input>;
  taxes: DemoTax[];
  /** Of shipping and of the fee for cash. */
  shippingTaxClass?: string;
  standardPrice: number;
  expressTable: string;
  freeFrom: number;
  pickUpAt: string;
  bankDetails: string;
  cashFee?: number;
  lowOrderFee?: { under: number; fee: number };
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
  headline: string;
  tagline: string;
  theme: Partial<Theme>;
  /** To suit its theme. */
  bannerFraming: 'centeredBanner' | 'coverBanner';
  studio: Studio;
  banner(): Figure;
  trade: DemoTrade;
  categories: DemoCategory[];
  /** Products that a sibling made, with what this store adds to their prices. */
  borrowed: Map<DemoProduct, number>;
  /** Listed last, so that they lead the home page in this order. */
  newest: DemoProduct[];
  customers: DemoPerson[];
  guests: DemoPerson[];
  orderCount: number;
}
