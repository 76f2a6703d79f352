import { authenticate } from '@/lib/engine/authenticate';
import { createCart, getCart } from '@/lib/engine/cart/carts';
import { getMyCart, mergeGuestCart } from '@/lib/engine/cart/customer-cart';
import { CART_DAYS } from '@/lib/engine/cart/limits';
import type { CartView } from '@/lib/engine/cart/price-cart';
import { guest } from '@/lib/platform/operations/access';
import type { Store } from '@/lib/platform/operations/define';
import { runOperation } from '@/lib/platform/operations/run';
import { asShopper, currentActor } from './call';
import { readPrivateCookie, setPrivateCookie } from './login-cookie';
import { orNull } from './pages';

const isSignedIn = async (): Promise<boolean> => (await currentActor('customer')).kind === 'customer';

export const guestCartId = (): Promise<string | undefined> => readPrivateCookie('cart');

/** A customer's cart follows their account; a guest's is named by a cookie that outlives the browser's session. */
export async function currentCart(): Promise<CartView | null> {
  if (await isSignedIn()) return orNull(asShopper(getMyCart, {}));
  const id = await guestCartId();
  const cart = id ? await orNull(asShopper(getCart, { id })) : null;
  return cart?.ordered ? null : cart;
}

/** For a server action. */
export async function currentOrNewCart(): Promise<CartView> {
  const cart = (await currentCart()) ?? (await asShopper(createCart, {}));
  if (!(await isSignedIn())) await setPrivateCookie('cart', cart.id, CART_DAYS * 24 * 60 * 60);
  return cart;
}

/** Right after signing in, with the new login's token. */
export async function adoptGuestCart(store: Store, token: string): Promise<void> {
  const id = await guestCartId();
  if (!id) return;
  const actor = (await authenticate(store, token)) ?? guest;
  await orNull(runOperation(mergeGuestCart, { store, actor }, { guestCartId: id }));
  await setPrivateCookie('cart', '', 0);
}
