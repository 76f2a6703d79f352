import { KEY_PREFIX, keyByToken } from '@/lib/engine/access/api-keys/key-actor';
import { isTokenOf } from '@/lib/engine/access/login-tokens';
import { staffByToken } from '@/lib/engine/access/staff-actor';
import { withChosenPriceList } from '@/lib/engine/catalog/prices/price-list-hook';
import { assistedCustomerByToken } from '@/lib/engine/customers/assisted-logins';
import { customerByToken } from '@/lib/engine/customers/customer-actor';
import type { Actor, CustomerActor } from '@/lib/platform/operations/access';
import type { Store } from '@/lib/platform/operations/define';

/** Who a token belongs to, or null if it is unknown here or has expired. */
export async function authenticate(store: Store | null, token: string): Promise<Actor | null> {
  if (isTokenOf('staff', token)) return staffByToken(token);
  if (token.startsWith(KEY_PREFIX)) return store && keyByToken(store, token);
  const customer = store && (await shopperByToken(store, token));
  return customer && withChosenPriceList(store, customer);
}

async function shopperByToken(store: Store, token: string): Promise<CustomerActor | null> {
  if (isTokenOf('assisted', token)) return assistedCustomerByToken(store, token);
  return isTokenOf('customer', token) ? customerByToken(store, token) : null;
}
