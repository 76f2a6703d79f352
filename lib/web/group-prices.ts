import { authenticate } from '@/lib/engine/authenticate';
import { seesNetPrices } from '@/lib/engine/catalog/prices/without-tax';
import { priceListOf } from '@/lib/engine/customers/membership/group-prices';
import type { GroupPrices, Store } from '@/lib/platform/operations/define';
import { loginTokenInCookie } from './login-cookie';

/**
 * For middleware: how the signed-in customer's group changes the prices on a page. Guests, and stores where no group
 * does, cost no query.
 */
export async function signedInGroupPrices(store: Store): Promise<GroupPrices> {
  const hasNetPrices = store.pricesIncludeTax && store.taxExemptGroups.length > 0;
  if (Object.keys(store.priceListsByGroup).length === 0 && !hasNetPrices) return {};
  const token = await loginTokenInCookie('customer');
  const actor = token ? await authenticate(store, token) : null;
  if (!actor) return {};
  return { priceList: priceListOf({ store, actor }), isTaxExempt: seesNetPrices({ store, actor }) };
}
