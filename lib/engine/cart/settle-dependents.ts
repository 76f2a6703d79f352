import { eq } from 'drizzle-orm';
import type { StoreContext } from '@/lib/platform/operations/define';
import { allowanceOf, requireNeedsMet } from './dependents';
import { type CartRow, type CartView, priceCart, toCartView, viewCart } from './price-cart';
import { cartLines } from './schema';

/** After a variant was added. It is refused if it depends on a product of which the cart has too few. */
export async function viewAfterAdding(context: StoreContext, cart: CartRow, variantId: string): Promise<CartView> {
  const priced = await priceCart(context, cart);
  requireNeedsMet(priced.lines, context.language, variantId);
  return toCartView(context, cart, priced);
}

/** After a line was changed or removed. What depends on a product goes down with it. */
export async function viewAfterChanging(context: StoreContext, cart: CartRow, variantId?: string): Promise<CartView> {
  const { db, language } = context;
  const priced = await priceCart(context, cart);
  if (variantId) requireNeedsMet(priced.lines, language, variantId);
  const excess = priced.lines.filter((line) => line.quantity > allowanceOf(line, priced.lines));
  for (const line of excess) {
    const [quantity, isLine] = [allowanceOf(line, priced.lines), eq(cartLines.id, line.id)];
    await (quantity > 0 ? db.update(cartLines).set({ quantity }).where(isLine) : db.delete(cartLines).where(isLine));
  }
  return excess.length > 0 ? viewCart(context, cart) : toCartView(context, cart, priced);
}
