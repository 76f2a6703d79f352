import { notFound, redirect } from 'next/navigation';
import { signInPath } from '@/components/storefront/account/sign-in-path';
import { orderPath } from '@/components/storefront/addresses';
import type { OwnOrder } from '@/lib/engine/orders/order-view';
import type { ShopperOrder } from '@/lib/engine/orders/shopper-order-view';
import { getCartOrder, getMyOrder, listMyOrders } from '@/lib/engine/orders/shopper-orders';
import { asShopper, currentActor } from '@/lib/web/call';
import { orNull } from '@/lib/web/pages';
import { guestCartId } from '@/lib/web/shopper-cart';

/** A customer's order opens only to them, so a visitor who is refused is asked to sign in. */
export async function shoppersOrder(key: string): Promise<ShopperOrder> {
  const order = await orNull(asShopper(getMyOrder, { key }));
  if (order) return order;
  const couldBeAKey = getMyOrder.input.safeParse({ key }).success;
  if (!couldBeAKey || (await currentActor('customer')).kind === 'customer') notFound();
  redirect(await signInPath(orderPath(key)));
}

/** The order that the shopper has just placed, if they left its gateway without paying. */
export async function unpaidOrder(): Promise<OwnOrder | undefined> {
  if ((await currentActor('customer')).kind === 'customer') {
    return (await asShopper(listMyOrders, { limit: 1 })).items.find(({ holdUntil }) => holdUntil);
  }
  const id = await guestCartId();
  const order = id ? await orNull(asShopper(getCartOrder, { id })) : null;
  return order?.holdUntil ? order : undefined;
}
