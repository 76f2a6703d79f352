import { z } from 'zod';
import { givenAddress } from '@/lib/engine/customers/address';
import { customChanges } from '@/lib/engine/fields/values';
import { ofKind } from '@/lib/engine/pricing/methods';
import { requireServedPlace } from '@/lib/engine/pricing/terms';
import { tidyPostcode } from '@/lib/platform/i18n/postal';
import { regionCode } from '@/lib/platform/i18n/regions';
import { defineOperation } from '@/lib/platform/operations/define';
import { country, flag, id, publicEmail, requiredText, text } from '@/lib/platform/operations/fields';
import { found, invalidField, wrongState } from '@/lib/platform/operations/problem';
import { checkedDetails } from './cart-details';
import { newLine } from './cart-lines';
import { changeOpenCart, insertCart, isCartOf, setQuantities } from './cart-rows';
import { givenCoupons, requireNewCoupons } from './coupons';
import { MAX_LINES, MAX_QUANTITY } from './limits';
import { cartView, priceCart, priceLines, toCartView, viewCart } from './price-cart';
import { carts } from './schema';
import { readWares, soldHere } from './wares';

export const createCart = defineOperation({
  name: 'createCart',
  summary: 'Start a cart. It holds no stock: each line says how much is available, and checkout decides.',
  route: 'POST /carts',
  status: 201,
  access: 'public',
  input: z.object({ lines: z.array(newLine).max(MAX_LINES).default([]) }),
  output: cartView,
  async run(context, { lines }) {
    const wares = await readWares(
      context,
      lines.map((line) => line.variantId),
    );
    const quantities = new Map<string, number>();
    lines.forEach(({ variantId, quantity }, index) => {
      soldHere(wares.get(variantId), `lines.${index}.variantId`);
      const sum = quantity + (quantities.get(variantId) ?? 0);
      if (sum > MAX_QUANTITY) throw invalidField(`lines.${index}.quantity`, 'atMost', { maximum: MAX_QUANTITY });
      quantities.set(variantId, sum);
    });
    const cart = await insertCart(context);
    const stored = await setQuantities(context.db, cart.id, quantities);
    return toCartView(context, cart, await priceLines(context, stored, cart, { known: wares }));
  },
});

export const getCart = defineOperation({
  name: 'getCart',
  summary: "Read a cart at today's prices",
  route: 'GET /carts/{id}',
  access: 'public',
  input: z.object({ id }),
  output: cartView,
  async run(context, { id }) {
    const [cart] = await context.db.select().from(carts).where(isCartOf(context.actor, id));
    return viewCart(context, found(cart));
  },
});

export const updateCart = defineOperation({
  name: 'updateCart',
  summary: "Set a cart's email, addresses, methods, coupons, note and the order's custom fields",
  route: 'PATCH /carts/{id}',
  access: 'public',
  input: z.object({
    id,
    email: publicEmail.optional(),
    shippingAddress: givenAddress.optional(),
    shipsToOwner: z
      .boolean()
      .optional()
      .describe("For a registry's gifts. A new `shippingAddress` without it means false."),
    billingAddress: givenAddress.nullish().describe('Null means the same as the shipping address'),
    shippingMethod: requiredText(100).optional(),
    paymentMethod: requiredText(100).nullish().describe('Its fee, if it has one, then shows in the totals'),
    note: text(2000).optional(),
    customFields: customChanges.optional(),
    coupons: givenCoupons.optional().describe('All of them. One that is new, and cannot be used, is refused with why.'),
  }),
  output: cartView,
  async run(context, { id, ...change }) {
    const earlierCoupons = change.coupons && (await changeOpenCart(context, id)).coupons;
    const shipsToOwner = change.shipsToOwner ?? (change.shippingAddress && false);
    const details = await checkedDetails(context, id, change);
    const cart = await changeOpenCart(context, id, { ...change, ...details, shipsToOwner });
    const priced = await priceCart(context, cart);
    if (earlierCoupons) await requireNewCoupons(context, priced.coupons, earlierCoupons);
    const { deliversTo } = priced.gifting;
    if (shipsToOwner && !deliversTo) throw wrongState('noOwnerToShipTo');
    if (change[priced.destination] && !deliversTo) requireServedPlace(priced.terms, priced.destination);
    const known = ofKind(priced.terms.methods, 'shipping').map(({ code }) => code);
    if (change.shippingMethod && !known.includes(change.shippingMethod))
      throw invalidField('shippingMethod', 'unknownMethod');
    if (priced.needsShipping && cart.shippingMethod && priced.shipping?.method.code !== cart.shippingMethod) {
      if (change.shippingMethod) throw invalidField('shippingMethod', 'unknownMethod');
      // It does not go to the new address, and the answer names the one that does.
      await changeOpenCart(context, id, { shippingMethod: null });
    }
    if (change.paymentMethod && !priced.payment && priced.due > 0) throw invalidField('paymentMethod', 'unknownMethod');
    return toCartView(context, cart, priced);
  },
});

export const quoteCart = defineOperation({
  name: 'quoteCart',
  summary: 'Read a cart as it would be for a place and methods, without changing it',
  route: 'GET /carts/{id}/quote',
  access: 'public',
  input: z.object({
    id,
    country,
    region: text(100).optional(),
    postcode: text(20).default(''),
    shipsToOwner: flag.optional().describe("While a cart goes to a registry's owner, the place is theirs"),
    shippingMethod: text(100).optional(),
    paymentMethod: text(100).optional(),
  }),
  output: cartView,
  async run(context, { id, country, region, postcode, shipsToOwner, ...wishes }) {
    const stored = found((await context.db.select().from(carts).where(isCartOf(context.actor, id)))[0]);
    const cart = { ...stored, ...wishes, shipsToOwner: shipsToOwner ?? stored.shipsToOwner };
    const place = { country, region: regionCode(country, region), postcode: tidyPostcode(country, postcode) };
    return toCartView(context, cart, await priceCart(context, cart, place));
  },
});
