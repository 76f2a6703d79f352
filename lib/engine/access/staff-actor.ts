import { and, eq, gt, isNull, or, type SQL, sql } from 'drizzle-orm';
import { type Db, mallDb } from '@/lib/platform/db/handles';
import type { StaffActor } from '@/lib/platform/operations/access';
import { heldRoles } from './held-roles';
import { hashToken } from './login-tokens';
import { reachesStore } from './providers/offers';
import { identityProviders } from './providers/schema';
import { roles, staff, staffLogins } from './schema';

export const staffByToken = (token: string): Promise<StaffActor | null> =>
  staffBy(eq(staffLogins.tokenHash, hashToken(token)));
export const staffByLoginId = (id: string): Promise<StaffActor | null> => staffBy(eq(staffLogins.id, id));

/**
 * Read on every request, so a changed role applies at once. A role from a claim counts only in a login that its
 * provider made, or a password would outlast the claim. And such a login opens only what the provider is trusted with.
 */
function rolesInLogin(isLogin: SQL, db: Db) {
  const held = heldRoles(db);
  const superUser = sql<boolean>`${staff.superUser} and coalesce(${identityProviders.admitsSuperUsers}, true)`;
  return db
    .select({
      member: { id: staff.id, email: staff.email, superUser, language: staff.language },
      loginId: staffLogins.id,
      storeId: held.storeId,
      role: roles.code,
      grants: roles.grants,
    })
    .from(staffLogins)
    .innerJoin(staff, eq(staff.id, staffLogins.accountId))
    .leftJoin(identityProviders, eq(identityProviders.id, staffLogins.providerId))
    .leftJoin(
      held,
      and(
        eq(held.staffId, staff.id),
        or(isNull(held.claimedFrom), eq(held.claimedFrom, staffLogins.providerId)),
        or(isNull(staffLogins.providerId), reachesStore(held.storeId)),
      ),
    )
    .leftJoin(roles, eq(roles.code, held.role))
    .where(and(isLogin, gt(staffLogins.expiresAt, new Date())));
}

export async function roleCodesAt({ loginId }: StaffActor, storeId: string): Promise<string[]> {
  const rows = await rolesInLogin(eq(staffLogins.id, loginId), mallDb());
  return [...new Set(rows.flatMap((row) => (row.storeId === storeId && row.role) || []))].sort();
}

export async function staffBy(isLogin: SQL, db: Db = mallDb()): Promise<StaffActor | null> {
  const rows = await rolesInLogin(isLogin, db);
  const [first] = rows;
  if (!first) return null;

  const grantsByStore: StaffActor['grantsByStore'] = {};
  for (const { storeId, grants } of rows) {
    if (storeId && grants) grantsByStore[storeId] = [...(grantsByStore[storeId] ?? []), ...grants];
  }
  return { kind: 'staff', ...first.member, loginId: first.loginId, grantsByStore };
}
