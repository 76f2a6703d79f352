import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { defineOperation } from '@/lib/platform/operations/define';
import { email, newPassword } from '@/lib/platform/operations/fields';
import { found } from '@/lib/platform/operations/problem';
import { hashPassword } from './passwords';
import { roleAssignments, STORE_ADMINISTRATOR, staff, staffLogins } from './schema';

export const newAccount = z.object({ email, password: newPassword });

export const listSuperUsers = defineOperation({
  name: 'listSuperUsers',
  summary: "List the super users' emails, oldest first",
  scope: 'mall',
  access: 'system',
  input: z.object({}),
  output: z.array(z.string()),
  async run({ db }) {
    const rows = await db.select().from(staff).where(eq(staff.superUser, true)).orderBy(staff.createdAt);
    return rows.map((row) => row.email);
  },
});

export const createSuperUser = defineOperation({
  name: 'createSuperUser',
  summary: 'Create a super user',
  scope: 'mall',
  access: 'system',
  input: newAccount,
  output: z.object({ email: z.string() }),
  async run({ db }, { email, password }) {
    await db.insert(staff).values({ email, passwordHash: await hashPassword(password), superUser: true });
    return { email };
  },
});

export const resetStaffPassword = defineOperation({
  name: 'resetStaffPassword',
  summary: "Set a member of staff's password and end their logins",
  scope: 'mall',
  access: 'system',
  input: newAccount,
  output: z.object({ email: z.string() }),
  async run({ db }, { email, password }) {
    const passwordHash = await hashPassword(password);
    const [member] = await db.update(staff).set({ passwordHash }).where(eq(staff.email, email)).returning();
    await db.delete(staffLogins).where(eq(staffLogins.staffId, found(member).id));
    return { email };
  },
});

/** Someone who is on the staff already keeps their password: opening a store must not lock them out of another. */
export async function appointAdministrator(
  db: Db,
  storeId: string,
  { email, password }: z.output<typeof newAccount>,
): Promise<{ email: string; hadAccount: boolean }> {
  const created = await db
    .insert(staff)
    .values({ email, passwordHash: await hashPassword(password) })
    .onConflictDoNothing()
    .returning();
  const member = created[0] ?? onlyRow(await db.select().from(staff).where(eq(staff.email, email)));
  await db.insert(roleAssignments).values({ staffId: member.id, storeId, role: STORE_ADMINISTRATOR });
  return { email, hadAccount: created.length === 0 };
}
