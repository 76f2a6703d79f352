import { type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { isAnyOf } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { planForBulkWrite, refreshStatistics } from '@/lib/platform/db/statistics';
import { MAX_AMOUNT } from '@/lib/platform/money/amounts';
import { currencyDigits } from '@/lib/platform/money/currencies';
import { type Fraction, fraction, roundedProduct, times } from '@/lib/platform/money/fractions';
import { conversionRate, currency, slug } from '@/lib/platform/operations/fields';
import { invalidField, Problem } from '@/lib/platform/operations/problem';
import { products } from './schema';

/** A variant that a store is about to list, with the price to start from. */
export interface OfferedVariant {
  productId: string;
  slug: string;
  published: boolean;
  variantId: string;
  price: number | null;
  listPrice: number | null;
  currency: string;
}

export const chosenProducts = z.union([z.literal('all'), z.array(slug).min(1).max(1000)]);

export const conversionRates = z.record(currency, conversionRate).default({});

export const isChosen = (wanted: z.output<typeof chosenProducts>): SQL =>
  wanted === 'all' ? sql`true` : isAnyOf(products.slug, wanted);

export function requireAllFound(wanted: z.output<typeof chosenProducts>, offers: OfferedVariant[]): void {
  const present = new Set(offers.map((offer) => offer.slug));
  const slug = wanted === 'all' ? undefined : wanted.find((named) => !present.has(named));
  if (slug) throw new Problem('not_found', { field: 'products', reason: 'refusals.unknownProduct', values: { slug } });
}

/** `factor` is per whole unit, as people quote a rate. The currencies' minor units are allowed for here. */
export function repriced(offer: OfferedVariant, currency: string, factor: Fraction): OfferedVariant {
  const minorUnits = fraction(10n ** BigInt(currencyDigits(currency)), 10n ** BigInt(currencyDigits(offer.currency)));
  const convert = (amount: number | null): number | null => {
    if (!amount) return amount;
    const converted = roundedProduct(amount, times(factor, minorUnits));
    if (converted === 0 || converted > MAX_AMOUNT)
      throw invalidField('products', 'priceOutOfRange', { slug: offer.slug });
    return converted;
  };
  return { ...offer, currency, price: convert(offer.price), listPrice: convert(offer.listPrice) };
}

/** Lists in the store whose scope `db` has, and answers with the products that are new there. Unpriced, one is a draft. */
export async function writeListings(
  db: Db,
  offers: OfferedVariant[],
  now: Date,
  storedPrices: 'keep' | 'replace',
): Promise<string[]> {
  const onPrice =
    storedPrices === 'keep' ? sql`nothing` : sql`update set price = excluded.price, list_price = excluded.list_price`;
  await planForBulkWrite(db);
  const rows = await db.execute<{ id: string }>(sql`
    with offers as (
      select * from jsonb_to_recordset(${JSON.stringify(offers)}::jsonb)
        as r ("productId" uuid, published boolean, "variantId" uuid, price bigint, "listPrice" bigint)
    ), priced as (
      insert into listing_prices (product_id, variant_id, price, list_price)
      select "productId", "variantId", price, "listPrice" from offers where price is not null
      on conflict (store_id, variant_id) do ${onPrice}
    )
    insert into listings (product_id, published, created_at)
    select "productId", bool_or(published and price is not null), ${now.toISOString()}::timestamptz from offers group by 1
    on conflict do nothing returning product_id as id`);
  await refreshStatistics(db, rows.length, {
    listings: ['store_id', 'catalog_id', 'product_id', 'published'],
    listing_prices: ['store_id', 'catalog_id', 'product_id', 'variant_id'],
  });
  return rows.map(({ id }) => id);
}
