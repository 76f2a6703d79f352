// Where prices include tax, a buyer who is exempt is shown them without it, rounded as the cart will round them.

import { type SQL, sql } from 'drizzle-orm';
import { isTaxExempt } from '@/lib/engine/customers/membership/group-prices';
import { netFactorsOf } from '@/lib/engine/tax/rules';
import { roundedQuotient } from '@/lib/platform/money/exchange';
import { type Fraction, roundedProduct } from '@/lib/platform/money/fractions';
import type { GroupPrices, StoreContext } from '@/lib/platform/operations/define';
import type { Offer, PriceFacts } from './unit-price';

type Viewer = Pick<StoreContext, 'store' | 'actor' | keyof GroupPrices>;

export const seesNetPrices = (viewer: Viewer): boolean => viewer.store.pricesIncludeTax && isTaxExempt(viewer);

/** None for a gift card, whose price holds no tax. Without a variant, a product is one if any of its variants is. */
export function taxClassOf(productId: SQL, variantId: SQL = sql`null::uuid`): SQL<string | null> {
  const isCard = sql`(select tie.kind = 'card' from gift_ties tie
    where tie.product_id = taxed.id and coalesce(tie.variant_id = ${variantId}, true) order by tie.variant_id is null, 1 desc limit 1)`;
  return sql`(select taxed.tax_class from products taxed where taxed.id = ${productId} and ${isCard} is not true)`;
}

export function withoutTax(viewer: Viewer, offer: Offer, taxClass: PriceFacts['taxClass']): Offer {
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
