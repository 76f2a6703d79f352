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
