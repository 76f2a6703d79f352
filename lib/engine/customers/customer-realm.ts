import { sql } from 'drizzle-orm';
import type { Sender } from '@/lib/engine/access/password-links';
import type { Realm } from '@/lib/engine/access/realm';
import { storeSource } from '@/lib/engine/mail/send-mail';
import type { Db } from '@/lib/platform/db/handles';
import { offeredLanguage, urlInLanguage } from '@/lib/platform/i18n/language-paths';
import type { Store } from '@/lib/platform/operations/define';
import {
  customerFailures,
  customerIdentities,
  customerLinks,
  customerLogins,
  customers,
  storeCustomers,
} from './schema';

export const customerRealm: Realm = {
  kind: 'customer',
  accounts: customers,
  logins: customerLogins,
  links: customerLinks,
  failures: customerFailures,
  identities: customerIdentities,
};

/** `asked` is the language of the page where the customer asked for the mail, if they did. */
export function customerSender(store: Store, asked?: string): Sender {
  return (remembered) => {
    const language = offeredLanguage(store, asked ?? remembered);
    return { ...storeSource(store, language), page: urlInLanguage(store, language, '/account/password') };
  };
}

export async function noteVisit(db: Db, customerId: string, { isByChoice = true } = {}): Promise<void> {
  await db
    .insert(storeCustomers)
    .values({ customerId, isByChoice })
    .onConflictDoUpdate({
      target: [storeCustomers.storeId, storeCustomers.customerId],
      set: { activeAt: sql`now()`, ...(isByChoice && { isByChoice }) },
    });
}
