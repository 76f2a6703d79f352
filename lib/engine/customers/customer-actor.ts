import { and, eq, gt } from 'drizzle-orm';
import { hashToken } from '@/lib/engine/access/login-tokens';
import { storeReader } from '@/lib/platform/db/handles';
import type { CustomerActor } from '@/lib/platform/operations/access';
import type { Store } from '@/lib/platform/operations/define';
import { customerLogins, customers } from './schema';

export async function customerByToken(store: Store, token: string): Promise<CustomerActor | null> {
  const [customer] = await storeReader(store)
    .select({
      id: customers.id,
      email: customers.email,
      poolId: customers.poolId,
      groupId: customers.groupId,
      loginId: customerLogins.id,
    })
    .from(customerLogins)
    .innerJoin(customers, eq(customers.id, customerLogins.accountId))
    .where(and(eq(customerLogins.tokenHash, hashToken(token)), gt(customerLogins.expiresAt, new Date())));
  return customer ? { kind: 'customer', ...customer } : null;
}
