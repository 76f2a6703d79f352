import type { Sender } from '@/lib/engine/access/password-links';
import type { Realm } from '@/lib/engine/access/realm';
import { storeSource } from '@/lib/engine/mail/send-mail';
import type { Db } from '@/lib/platform/db/handles';
import type { Store } from '@/lib/platform/operations/define';
import { customerFailures, customerLinks, customerLogins, customers, storeCustomers } from './schema';

export const customerRealm: Realm = {
  kind: 'customer',
  accounts: customers,
  logins: customerLogins,
  links: customerLinks,
  failures: customerFailures,
};

export function customerSender(store: Store): Sender {
  return { ...storeSource(store), page: `${store.url}/account/password` };
}

export async function noteVisit(db: Db, customerId: string): Promise<void> {
  await db.insert(storeCustomers).values({ customerId }).onConflictDoNothing();
}
