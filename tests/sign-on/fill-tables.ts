import { customerIdentities } from '@/lib/engine/customers/schema';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { storeTransaction } from '@/lib/platform/db/handles';

export async function fillTables(store, customer) {
  const identity = { issuer: 'https://login.example.com', subject: customer.id, providerName: 'Example' };
  await storeTransaction(await storeById(store.id), (db) =>
    db.insert(customerIdentities).values({ accountId: customer.id, ...identity }),
  );
}
