import { cookies } from 'next/headers';
import { createCart, getCart } from '@/lib/engine/cart/carts';
import { getMyCart, mergeGuestCart } from '@/lib/engine/cart/customer-cart';
import { CART_DAYS } from '@/lib/engine/cart/limits';
import type { CartView } from '@/lib/engine/cart/price-cart';
import { asShopper, currentActor } from './call';
import { privateCookie } from './login-cookie';
import { orNull } from './pages';

const isSignedIn = async (): Promise<boolean> => (await currentActor('customer')).kind === 'customer';

async function guestCartId(): Promise<string | undefined> {
  return (await cookies()).get((await privateCookie('cart')).name)?.value;
}

async function setGuestCartId(id: string, days: number): Promise<void> {
  const { name, options } = await privateCookie('cart');
  (await cookies()).set(name, id, { ...options, maxAge: days * 24 * 60 * 60 });
}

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
  if (!(await isSignedIn())) await setGuestCartId(cart.id, CART_DAYS);
  return cart;
}

/** For a server action, right after signing in. */
export async function adoptGuestCart(): Promise<void> {
  const id = await guestCartId();
  if (!id) return;
  await orNull(asShopper(mergeGuestCart, { guestCartId: id }));
  await setGuestCartId('', 0);
}
