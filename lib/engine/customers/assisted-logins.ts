import { and, eq, gt } from 'drizzle-orm';
import { z } from 'zod';
import { hashToken, loginView, newLogin } from '@/lib/engine/access/login-tokens';
import { staffByLoginId } from '@/lib/engine/access/staff-actor';
import { storeReader } from '@/lib/platform/db/handles';
import { type CustomerActor, isAllowed, signedIn } from '@/lib/platform/operations/access';
import { defineOperation, type Store } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { readCustomer } from './manage-customers';
import { assistedLogins, customers } from './schema';

export const shopAsCustomer = defineOperation({
  name: 'shopAsCustomer',
  summary: 'Get a login that shops for a customer in this store, for an hour',
  route: 'POST /admin/customers/{id}/sessions',
  status: 201,
  access: { privilege: 'shopAsCustomer' },
  openToKeys: false,
  audit: 'always',
  input: z.object({ id }),
  output: loginView.extend({ email: z.string() }),
  async run(context, input) {
    const { db, actor, now } = context;
    const { id: customerId, email } = await readCustomer(context, input);
    const login = newLogin('assisted', now);
    await db
      .insert(assistedLogins)
      .values({ customerId, staffLoginId: signedIn(actor, 'staff').loginId, ...login.row });
    return { ...login.view, email };
  },
});

/** It stands only while the member of staff is signed in and holds the privilege. */
export async function assistedCustomerByToken(store: Store, token: string): Promise<CustomerActor | null> {
  const [login] = await storeReader(store)
    .select({
      customer: { id: customers.id, email: customers.email, poolId: customers.poolId, groupId: customers.groupId },
      loginId: assistedLogins.id,
      staffLoginId: assistedLogins.staffLoginId,
    })
    .from(assistedLogins)
    .innerJoin(customers, eq(customers.id, assistedLogins.customerId))
    .where(and(eq(assistedLogins.tokenHash, hashToken(token)), gt(assistedLogins.expiresAt, new Date())));
  const assistant = login && (await staffByLoginId(login.staffLoginId));
  if (!login || !assistant || !isAllowed(assistant, shopAsCustomer, store)) return null;
  return {
    kind: 'customer',
    ...login.customer,
    loginId: login.loginId,
    assistant: assistant.email,
    isAssistedBySuperUser: assistant.superUser,
  };
}
