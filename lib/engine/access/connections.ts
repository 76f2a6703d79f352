import { z } from 'zod';
import { isAnyOf } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { id, instant } from '@/lib/platform/operations/fields';
import type { Realm } from './realm';

/** An identity at a provider that opens an account. */
export const connectionView = z.object({
  id,
  provider: z.string().describe('Its name at the last sign-in'),
  createdAt: instant,
});

export type ConnectionView = z.output<typeof connectionView>;

/** What it gives picks one account's, oldest first. */
export async function readConnections(
  { identities }: Realm,
  db: Db,
  accountIds: string[],
): Promise<(accountId: string) => ConnectionView[]> {
  const rows = await db
    .select()
    .from(identities)
    .where(isAnyOf(identities.accountId, accountIds))
    .orderBy(identities.createdAt);
  return (accountId) =>
    rows
      .filter((row) => row.accountId === accountId)
      .map(({ id, providerName, createdAt }) => ({ id, provider: providerName, createdAt: createdAt.toISOString() }));
}
