import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { offerOf } from '@/lib/engine/catalog/prices/offers';
import { withChosenPriceList } from '@/lib/engine/catalog/prices/price-list-hook';
import { customerGroups, customers } from '@/lib/engine/customers/schema';
import { totalRow } from '@/lib/engine/pricing/modules';
import { priceAtDestination, totals } from '@/lib/engine/pricing/price-basket';
import { explainedPromotion, explainVerdicts } from '@/lib/engine/pricing/promotions/explain';
import { tidyPostcode } from '@/lib/platform/i18n/postal';
import { regionCode } from '@/lib/platform/i18n/regions';
import { type Actor, guest, isAllowed } from '@/lib/platform/operations/access';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { country, currency, email, instant, text } from '@/lib/platform/operations/fields';
import { Problem } from '@/lib/platform/operations/problem';
import { instantOf, moment } from '@/lib/platform/time/moments';
import { newLine } from './cart-lines';
import { cartCoupon, givenCoupons, toCartCoupon } from './coupons';
import { MAX_LINES } from './limits';
import { lineView, type PricedCart, priceLines, toLineView } from './price-cart';

const priceSources = ['regular', 'price-list', 'special'] as const;

const explanation = z.object({
  at: instant,
  currency: z.string(),
  shopper: z.object({ email: z.string().nullable(), hasAccount: z.boolean(), group: z.string().nullable() }),
  lines: z.array(lineView.extend({ regularPrice: z.int(), priceSource: z.enum(priceSources) })),
  promotions: z.array(explainedPromotion).describe('Those that apply come first, in the order of working out'),
  coupons: z.array(cartCoupon),
  shippingName: z.string().nullable(),
  totals,
  totalRows: z.array(totalRow),
});

export type Explanation = z.output<typeof explanation>;

/** An email without an account is a guest's. */
async function shopperWith(
  { db, actor: staff, store }: StoreContext,
  email: string | undefined,
): Promise<{ actor: Actor; group: string | null }> {
  if (!email) return { actor: guest, group: null };
  if (!isAllowed(staff, { name: 'getCustomer', access: { panel: 'customers', right: 'read' } }, store))
    throw new Problem('forbidden', { field: 'email', reason: 'promotions.needsCustomersRight' });
  const [row] = await db
    .select({ id: customers.id, poolId: customers.poolId, groupId: customers.groupId, group: customerGroups.name })
    .from(customers)
    .leftJoin(customerGroups, eq(customerGroups.id, customers.groupId))
    .where(eq(customers.email, email));
  if (!row) return { actor: guest, group: null };
  const { group, ...account } = row;
  return { actor: await withChosenPriceList(store, { kind: 'customer', ...account, email, loginId: '' }), group };
}

function explainLines(shopper: StoreContext, { lines, terms }: PricedCart): Explanation['lines'] {
  return lines.map((line) => {
    const priceWith = (facts: typeof line.prices): number => offerOf(shopper, facts, line.quantity).price;
    const listed = priceWith({ ...line.prices, specials: null });
    const regular = priceWith({ ...line.prices, specials: null, breaks: null });
    const beforeSpecials = listed === regular ? 'regular' : 'price-list';
    return {
      ...toLineView(line),
      regularPrice: priceAtDestination(regular, line.taxClass, terms.tax),
      priceSource: priceWith(line.prices) < listed ? 'special' : beforeSpecials,
    };
  });
}

export const explainPrice = defineOperation({
  name: 'explainPrice',
  summary: 'Price a basket as any customer on any date, and say of every promotion why it applies or does not',
  route: 'POST /admin/price-explanations',
  asks: true,
  access: { panel: 'promotions', right: 'read' },
  audit: 'never',
  input: z.object({
    lines: z.array(newLine).min(1).max(MAX_LINES),
    email: email.optional().describe("A customer's, or a guest's"),
    at: moment.optional().describe('Now, unless given. Uses, groups and tags are as they stand today.'),
    coupons: givenCoupons.default([]),
    currency: currency.optional(),
    country: country.optional().describe("The store's own place, unless given"),
    region: text(100).optional(),
    postcode: text(20).default(''),
    shippingMethod: text(100).optional(),
  }),
  output: explanation,
  async run(context, { lines, email, at, coupons, currency, country, region, postcode, shippingMethod = null }) {
    const { db, store } = context;
    const now = at ? await instantOf(db, at, store.timeZone, 'start') : context.now;
    const { actor, group } = await shopperWith(context, email);
    const shopper = { ...context, actor, now, currency: currency ?? store.currency };
    const place = country && {
      country,
      region: regionCode(country, region),
      postcode: tidyPostcode(country, postcode),
    };

    const quantities = new Map<string, number>();
    for (const { variantId, quantity } of lines) quantities.set(variantId, quantity + (quantities.get(variantId) ?? 0));
    const priced = await priceLines(
      shopper,
      [...quantities].map(([variantId, quantity]) => ({ id: variantId, variantId, quantity })),
      {
        email: email ?? null,
        coupons,
        shippingMethod,
        paymentMethod: null,
        shippingAddress: null,
        billingAddress: null,
      },
      { place: place || undefined, judgesAll: true },
    );
    const unknown = lines.findIndex(({ variantId }) => !priced.lines.some((line) => line.variantId === variantId));
    if (unknown >= 0) throw new Problem('not_found', { field: `lines.${unknown}.variantId` });

    return {
      ...{ at: now.toISOString(), currency: shopper.currency, totals: priced.totals, totalRows: priced.totalRows },
      shopper: { email: email ?? null, hasAccount: actor.kind === 'customer', group },
      lines: explainLines(shopper, priced),
      promotions: await explainVerdicts(shopper, priced),
      coupons: priced.coupons.map((outcome) => toCartCoupon(shopper, outcome)),
      shippingName: priced.shipping?.method.name ?? null,
    };
  },
});
