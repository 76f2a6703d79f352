import { z } from 'zod';
import { address } from '@/lib/engine/customers/address';
import { requireTaxRegion } from '@/lib/engine/pricing/tax-rules';
import { defineOperation } from '@/lib/platform/operations/define';
import { id, publicEmail, requiredText } from '@/lib/platform/operations/fields';
import { found, invalidField, Problem } from '@/lib/platform/operations/problem';
import { newLine } from './cart-lines';
import { changeOpenCart, insertCart, isCartOf, setQuantities } from './cart-rows';
import { MAX_LINES, MAX_QUANTITY } from './limits';
import { cartView, priceCart, toCartView, viewCart } from './price-cart';
import { carts } from './schema';
import { readWares } from './wares';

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
      if (!wares.get(variantId)?.published) throw new Problem('not_found', { field: `lines.${index}.variantId` });
      const sum = quantity + (quantities.get(variantId) ?? 0);
      if (sum > MAX_QUANTITY) throw invalidField(`lines.${index}.quantity`, 'atMost', { maximum: MAX_QUANTITY });
      quantities.set(variantId, sum);
    });
    const cart = await insertCart(context);
    await setQuantities(context.db, cart.id, quantities);
    return viewCart(context, cart);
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
  summary: "Set a cart's email, addresses and shipping method",
  route: 'PATCH /carts/{id}',
  access: 'public',
  input: z.object({
    id,
    email: publicEmail.optional(),
    shippingAddress: address.optional(),
    billingAddress: address.nullish().describe('Null means the same as the shipping address'),
    shippingMethod: requiredText(100).optional(),
  }),
  output: cartView,
  async run(context, { id, ...change }) {
    const cart = await changeOpenCart(context, id, change);
    const priced = await priceCart(context, cart);
    if (change.shippingAddress) requireTaxRegion(priced.tax, change.shippingAddress);
    if (change.shippingMethod && priced.shipping?.code !== change.shippingMethod) {
      throw invalidField('shippingMethod', 'unknownMethod');
    }
    return toCartView(context, cart, priced);
  },
});
