import { isTokenOf } from '@/lib/engine/access/login-tokens';
import { staffByToken } from '@/lib/engine/access/staff-actor';
import { assistedCustomerByToken } from '@/lib/engine/customers/assisted-logins';
import { customerByToken } from '@/lib/engine/customers/customer-actor';
import type { Actor } from '@/lib/platform/operations/access';
import type { Store } from '@/lib/platform/operations/define';

/** Who a token belongs to, or null if it is unknown here or has expired. */
export async function authenticate(store: Store | null, token: string): Promise<Actor | null> {
  if (isTokenOf('staff', token)) return staffByToken(token);
  if (store && isTokenOf('assisted', token)) return assistedCustomerByToken(store, token);
  return store && isTokenOf('customer', token) ? customerByToken(store, token) : null;
}
