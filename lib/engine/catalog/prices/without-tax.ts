// Where prices include tax, a buyer who is exempt is shown them without it, rounded as the cart will round them.

import { type SQL, sql } from 'drizzle-orm';
import { groupPricesFor } from '@/lib/engine/customers/membership/group-prices';
import { netFactorsOf } from '@/lib/engine/tax/rules';
import { roundedQuotient } from '@/lib/platform/money/exchange';
import { type Fraction, roundedProduct } from '@/lib/platform/money/fractions';
import type { GroupPrices, StoreContext } from '@/lib/platform/operations/define';
import type { Offer } from './unit-price';

type Viewer = Pick<StoreContext, 'store' | 'actor' | keyof GroupPrices>;

export const seesNetPrices = (viewer: Viewer): boolean =>
  viewer.store.pricesIncludeTax && groupPricesFor(viewer).isTaxExempt === true;

export const taxClassOf = (productId: SQL): SQL<string> =>
  sql`(select taxed.tax_class from products taxed where taxed.id = ${productId})`;

export function withoutTax(viewer: Viewer, offer: Offer, taxClass: string | undefined): Offer {
  const factor = taxClass && seesNetPrices(viewer) ? netFactorsOf(viewer.store).get(taxClass) : undefined;
  if (!factor) return offer;
  const net = (amount: number): number => roundedProduct(amount, factor);
  const [price, listPrice] = [net(offer.price), net(offer.listPrice ?? 0)];
  return {
    ...offer,
    price,
    listPrice: listPrice > price ? listPrice : null,
    regularPrice: net(offer.regularPrice),
    breaks: offer.breaks.map((step) => ({ ...step, price: net(step.price) })),
  };
}

/** The SQL twin of `withoutTax`. */
export function columnWithoutTax(viewer: Viewer, amount: SQL<number>, productId: SQL): SQL<number> {
  const factors = seesNetPrices(viewer) ? [...netFactorsOf(viewer.store)] : [];
  if (factors.length === 0) return amount;
  const part = (name: keyof Fraction): SQL => {
    const cases = factors.map(
      ([taxClass, factor]) => sql`when ${taxClass}::text then ${String(factor[name])}::numeric`,
    );
    return sql`case ${taxClassOf(productId)} ${sql.join(cases, sql` `)} else 1 end`;
  };
  return roundedQuotient(sql`${amount} * ${part('over')}`, part('under'));
}
