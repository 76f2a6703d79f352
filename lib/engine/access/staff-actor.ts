import { and, eq, gt, type SQL } from 'drizzle-orm';
import { mallDb } from '@/lib/platform/db/handles';
import type { StaffActor } from '@/lib/platform/operations/access';
import { hashToken } from './login-tokens';
import { roleAssignments, roles, staff, staffLogins } from './schema';

export const staffByToken = (token: string): Promise<StaffActor | null> =>
  staffBy(eq(staffLogins.tokenHash, hashToken(token)));
export const staffByLoginId = (id: string): Promise<StaffActor | null> => staffBy(eq(staffLogins.id, id));

/** Read on every request, so a changed role applies at once. */
async function staffBy(isLogin: SQL): Promise<StaffActor | null> {
  const rows = await mallDb()
    .select({
      member: { id: staff.id, email: staff.email, superUser: staff.superUser, language: staff.language },
      loginId: staffLogins.id,
      storeId: roleAssignments.storeId,
      grants: roles.grants,
    })
    .from(staffLogins)
    .innerJoin(staff, eq(staff.id, staffLogins.accountId))
    .leftJoin(roleAssignments, eq(roleAssignments.staffId, staff.id))
    .leftJoin(roles, eq(roles.code, roleAssignments.role))
    .where(and(isLogin, gt(staffLogins.expiresAt, new Date())));
  const [first] = rows;
  if (!first) return null;

  const grantsByStore: StaffActor['grantsByStore'] = {};
  for (const { storeId, grants } of rows) {
    if (storeId && grants) grantsByStore[storeId] = [...(grantsByStore[storeId] ?? []), ...grants];
  }
  return { kind: 'staff', ...first.member, loginId: first.loginId, grantsByStore };
}
