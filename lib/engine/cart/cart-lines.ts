import { and, eq, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import { outOfStock } from '@/lib/engine/catalog/stock';
import { MOST_GIFTS_A_LINE } from '@/lib/engine/pricing/gifts/ties';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { found, invalidField, Problem } from '@/lib/platform/operations/problem';
import { changeOpenCart, quantitiesIn, setQuantities } from './cart-rows';
import { asSeenByCart, besideOthers } from './cart-stock';
import { MAX_LINES, MAX_QUANTITY } from './limits';
import { cartView } from './price-cart';
import { followLine } from './registries/cart-gifts';
import { cartLines } from './schema';
import { viewAfterAdding, viewAfterChanging } from './settle-dependents';
import { readWares, soldHere } from './wares';

const quantity = z.int().min(1).max(MAX_QUANTITY);
export const newLine = z.object({ variantId: id, quantity });

const isLine = (cartId: string, lineId: string): SQL | undefined =>
  and(eq(cartLines.cartId, cartId), eq(cartLines.id, lineId));

async function setQuantity(context: StoreContext, cartId: string, variantId: string, quantity: number): Promise<void> {
  const held = await quantitiesIn(context.db, cartId);
  const wares = await readWares(context, [variantId, ...held.keys()]);
  // More of one line must not leave another short, and a line that is short can always come down to what it is shown.
  const seen =
    quantity > (held.get(variantId) ?? 0)
      ? besideOthers(context.store, wares, held, variantId)
      : asSeenByCart(context.store, wares, held).get(variantId);
  const ware = soldHere(seen, 'variantId');
  const maximum = ware.gift ? MOST_GIFTS_A_LINE : MAX_QUANTITY;
  if (quantity > maximum) throw invalidField('quantity', 'atMost', { maximum });
  if (quantity > ware.available) throw outOfStock(ware, ware.available, 'quantity');
  await setQuantities(context.db, cartId, new Map([[variantId, quantity]]));
}

export const addCartLine = defineOperation({
  name: 'addCartLine',
  summary: 'Add to a cart, up to what is in stock',
  route: 'POST /carts/{id}/lines',
  access: 'public',
  input: newLine.extend({ id }),
  output: cartView,
  async run(context, { id, variantId, quantity }) {
    const cart = await changeOpenCart(context, id);
    const held = await quantitiesIn(context.db, id);
    if (!held.has(variantId) && held.size >= MAX_LINES)
      throw new Problem('cart_full', { values: { maximum: MAX_LINES } });
    await setQuantity(context, id, variantId, quantity + (held.get(variantId) ?? 0));
    return viewAfterAdding(context, cart, variantId);
  },
});

export const changeCartLine = defineOperation({
  name: 'changeCartLine',
  summary: "Set a line's quantity, up to what is in stock",
  route: 'PATCH /carts/{id}/lines/{lineId}',
  access: 'public',
  input: z.object({ id, lineId: id, quantity }),
  output: cartView,
  async run(context, { id, lineId, quantity }) {
    const cart = await changeOpenCart(context, id);
    const [line] = await context.db.select().from(cartLines).where(isLine(id, lineId));
    await setQuantity(context, id, found(line).variantId, quantity);
    await followLine(context.db, found(line), quantity);
    return viewAfterChanging(context, cart, line?.variantId);
  },
});

export const removeCartLine = defineOperation({
  name: 'removeCartLine',
  summary: 'Take a line out of a cart',
  route: 'DELETE /carts/{id}/lines/{lineId}',
  access: 'public',
  input: z.object({ id, lineId: id }),
  output: cartView,
  async run(context, { id, lineId }) {
    const cart = await changeOpenCart(context, id);
    await context.db.delete(cartLines).where(isLine(id, lineId));
    return viewAfterChanging(context, cart);
  },
});

/** Adds to a cart, up to what is in stock. Answers with how many variants could not be added in full. */
export async function addWhatIsAvailable(
  context: StoreContext,
  cartId: string,
  arriving: Map<string, number>,
): Promise<number> {
  const merged = await quantitiesIn(context.db, cartId);
  const wares = await readWares(context, [...arriving.keys(), ...merged.keys()]);
  let short = 0;
  for (const [variantId, quantity] of arriving) {
    const wanted = quantity + (merged.get(variantId) ?? 0);
    const capped = Math.min(wanted, besideOthers(context.store, wares, merged, variantId)?.available ?? 0);
    if (capped > 0 && (merged.has(variantId) || merged.size < MAX_LINES)) merged.set(variantId, capped);
    if (merged.get(variantId) !== wanted) short += 1;
  }
  await setQuantities(context.db, cartId, merged);
  return short;
}

/** Adds only what the cart lacks of these quantities, so doing it twice changes nothing. */
export async function topUp(context: StoreContext, cartId: string, wanted: Map<string, number>): Promise<number> {
  const held = await quantitiesIn(context.db, cartId);
  const missing = [...wanted]
    .map(([variantId, quantity]): [string, number] => [variantId, quantity - (held.get(variantId) ?? 0)])
    .filter(([, quantity]) => quantity > 0);
  return addWhatIsAvailable(context, cartId, new Map(missing));
}
