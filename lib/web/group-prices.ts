import { authenticate } from '@/lib/engine/authenticate';
import { groupListOf } from '@/lib/engine/catalog/prices/offers';
import type { Store } from '@/lib/platform/operations/define';
import { loginTokenInCookie } from './login-cookie';

/** For middleware: the list of the signed-in customer's group. Guests, and stores with no such list, cost no query. */
export async function signedInPriceList(store: Store): Promise<string | undefined> {
  if (Object.keys(store.priceListsByGroup).length === 0) return undefined;
  const token = await loginTokenInCookie('customer');
  const actor = token ? await authenticate(store, token) : null;
  return actor ? groupListOf({ store, actor }) : undefined;
}
