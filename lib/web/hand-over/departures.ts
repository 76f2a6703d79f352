import { found } from '@/lib/platform/operations/problem';
import { currentSite } from '@/lib/web/call';
import { setPrivateCookie } from '@/lib/web/login-cookie';
import { adoptGuestCart } from '@/lib/web/shopper-cart';
import { keepLogin } from '@/lib/web/sign-in';
import { COOKIE_SECONDS, handOverCookies, MALL, originOfPlace, stepUrl } from './journey';

// For server actions. Each answers with the address to redirect to.

/** Signs a customer in here, and leaves the login at the mall's hostname for the pool's other stores. */
export async function welcomeCustomer(token: string, next: string): Promise<string> {
  const { store, isMallHost } = await currentSite();
  await keepLogin('customer', token);
  await adoptGuestCart(found(store), token);
  if (!store?.sharesCustomers) return next;
  if (!isMallHost) return stepUrl('ask', { kind: 'customer', from: store.slug, to: MALL, next });
  await keepLogin(`pool-${store.poolId}`, token);
  return next;
}

/** Takes a member of staff to the admin of a store, or of the mall, without their password. */
export async function departForAdmin(to: string, next: string): Promise<string> {
  const { store, isMallHost } = await currentSite();
  const from = isMallHost || !store ? MALL : store.slug;
  const destination = await originOfPlace(to);
  if (destination === (await originOfPlace(from))) return next;
  await setPrivateCookie(handOverCookies.destination, destination, COOKIE_SECONDS);
  return stepUrl('ask', { kind: 'staff', from, to, next });
}
