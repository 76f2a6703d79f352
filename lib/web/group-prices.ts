import { authenticate } from '@/lib/engine/authenticate';
import { priceListHook } from '@/lib/engine/catalog/prices/price-list-hook';
import { seesNetPrices } from '@/lib/engine/catalog/prices/without-tax';
import { priceListOf } from '@/lib/engine/customers/membership/group-prices';
import { registeredHooks } from '@/lib/platform/hooks/registry';
import type { GroupPrices, Store } from '@/lib/platform/operations/define';
import { loginTokenIn } from './login-token';
import type { RequestHeaders } from './request';

/** Neither middleware nor the server bundles the configuration. If no route has loaded it yet, a request for one does. */
async function awaitConfiguration(): Promise<void> {
  const origin = process.env.__NEXT_PRIVATE_ORIGIN;
  if (origin && !registeredHooks()) await fetch(`${origin}/api/v1`, { method: 'HEAD' });
}

/**
 * How the signed-in customer's group, or the hook, changes the prices on a page. Guests, and stores
 * where neither does, cost no query.
 */
export async function signedInGroupPrices(store: Store, headers: RequestHeaders): Promise<GroupPrices> {
  await awaitConfiguration();
  const hasNetPrices = store.pricesIncludeTax && store.taxExemptGroups.length > 0;
  if (Object.keys(store.priceListsByGroup).length === 0 && !hasNetPrices && !priceListHook.isSet()) return {};
  const token = await loginTokenIn(headers, 'customer');
  const actor = token ? await authenticate(store, token) : null;
  if (!actor) return {};
  return { priceList: priceListOf({ store, actor }), isTaxExempt: seesNetPrices({ store, actor }) };
}
