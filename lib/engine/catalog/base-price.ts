import { sql } from 'drizzle-orm';
import type { Db } from '@/lib/platform/db/handles';
import type { Scope } from '@/lib/platform/db/scopes';
import type { VariantRow } from './stock';

export type BasePrice = Pick<VariantRow, 'basePrice' | 'baseListPrice' | 'baseCurrency'>;

export interface OwnPrice {
  price: number;
  listPrice: number | null;
}

/**
 * What new listings start from, once a store has priced a variant. It follows that store's price while no other store
 * lists the product, and then stands, so that one store's prices never move another's.
 */
export function basePriceAfter(
  stored: BasePrice | undefined,
  own: OwnPrice | undefined,
  currency: string,
  isShared: boolean,
): BasePrice {
  if (stored && (!own || (isShared && stored.basePrice !== null))) {
    return { basePrice: stored.basePrice, baseListPrice: stored.baseListPrice, baseCurrency: stored.baseCurrency };
  }
  return { basePrice: own?.price ?? null, baseListPrice: own?.listPrice ?? null, baseCurrency: currency };
}

/** A catalogue that is the store's alone starts from the store's own prices, and keeps no trace of a sibling's. */
export async function adoptOwnPrices(db: Db, { id, catalogId, currency }: Scope & { currency: string }): Promise<void> {
  await db.execute(sql`
    update variants set base_price = own.price, base_list_price = own.list_price, base_currency = ${currency}
    from variants same left join listing_prices own on (own.store_id, own.variant_id) = (${id}::uuid, same.id)
    where variants.catalog_id = ${catalogId} and same.catalog_id = ${catalogId} and same.id = variants.id
      and (same.base_price, same.base_list_price, same.base_currency)
        is distinct from (own.price, own.list_price, ${currency}::text)`);
}
