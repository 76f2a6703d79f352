import { and, eq } from 'drizzle-orm';
import { hashToken } from '@/lib/engine/access/login-tokens';
import { roles } from '@/lib/engine/access/schema';
import { mallDb } from '@/lib/platform/db/handles';
import type { StaffActor } from '@/lib/platform/operations/access';
import type { Store } from '@/lib/platform/operations/define';
import { type ApiKeyRow, apiKeys } from './schema';

export const KEY_PREFIX = 'key_';

/** A busy key would otherwise write its row on every call. */
const NOTE_USE_EVERY_MS = 60_000;

export const hintOf = ({ ending }: ApiKeyRow): string => `${KEY_PREFIX}…${ending}`;

/** Read on every request, so revoking a key or changing its role applies at once. */
export async function keyByToken(store: Store, token: string): Promise<StaffActor | null> {
  const [row] = await mallDb()
    .select({ key: apiKeys, grants: roles.grants })
    .from(apiKeys)
    .innerJoin(roles, eq(roles.code, apiKeys.role))
    .where(and(eq(apiKeys.tokenHash, hashToken(token)), eq(apiKeys.storeId, store.id)));
  if (!row) return null;

  const { key, grants } = row;
  if (Date.now() - (key.lastUsedAt?.getTime() ?? 0) > NOTE_USE_EVERY_MS)
    await mallDb().update(apiKeys).set({ lastUsedAt: new Date() }).where(eq(apiKeys.id, key.id));
  return {
    kind: 'staff',
    isApiKey: true,
    id: key.id,
    loginId: key.id,
    email: `${key.name} (${hintOf(key)})`,
    superUser: false,
    language: null,
    grantsByStore: { [store.id]: grants },
  };
}
