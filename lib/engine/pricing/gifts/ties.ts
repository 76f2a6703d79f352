import { type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { stateAt } from '@/lib/engine/pricing/promotions/prospects';
import type { Param } from '@/lib/platform/db/compiled';
import { id } from '@/lib/platform/operations/fields';
import { giftKinds } from './schema';

/** Each unit is a code, a PDF and a mail. */
export const MOST_GIFTS_A_LINE = 25;

/** A class that no rate can name. A card is money, so tax falls on what it buys. */
export const UNTAXED = ':untaxed';

export const giftTie = z.object({
  kind: z.enum(giftKinds),
  promotionId: id.nullable().default(null).describe('What a certificate is good for'),
});

export type GiftTie = z.output<typeof giftTie>;

/** Over `listing_prices`: the variant's own tie, or else its product's. */
export const tieJson = sql<GiftTie | null>`(
  select json_build_object('kind', tie.kind, 'promotionId', tie.promotion_id) from gift_ties tie
  where tie.product_id = listing_prices.product_id and (tie.variant_id is null or tie.variant_id = listing_prices.variant_id)
  order by tie.variant_id nulls last limit 1)`;

/** Over `listing_prices`: it is a certificate whose promotion is off or over, so that its code would be refused. */
export const isLapsedCertificate = (now: Param<Date>): SQL<boolean> => sql`exists (
  select from promotions where promotions.id = (${tieJson} ->> 'promotionId')::uuid and ${stateAt(now)} in ('off', 'ended'))`;

interface Goods<Shipping> {
  gift: GiftTie | null;
  taxClass: string;
  shipping: Shipping | 'none';
  parts: unknown[] | null;
}

/** The product's own tax class and shipping are left alone, since a sibling may sell it as something else. */
export function termsAsGift<Shipping>({
  gift,
  taxClass,
  shipping,
  parts,
}: Goods<Shipping>): Pick<Goods<Shipping>, 'taxClass' | 'shipping'> & { isVoucher: boolean } {
  return {
    isVoucher: gift !== null,
    taxClass: gift?.kind === 'card' ? UNTAXED : taxClass,
    shipping: gift && !parts?.length ? 'none' : shipping,
  };
}
