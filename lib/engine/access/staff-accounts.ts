import { eq } from 'drizzle-orm';
import { z } from 'zod';
import type { Db } from '@/lib/platform/db/handles';
import { defineOperation } from '@/lib/platform/operations/define';
import { email, newPassword } from '@/lib/platform/operations/fields';
import { found } from '@/lib/platform/operations/problem';
import { accountFor } from './appointments';
import { replacePassword } from './own-password';
import { hashPassword } from './passwords';
import { staffRealm } from './realm';
import { roleAssignments, STORE_ADMINISTRATOR, staff } from './schema';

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
  summary: "Set a member of staff's password, turn off their second step and end their logins",
  scope: 'mall',
  access: 'system',
  input: newAccount,
  output: z.object({ email: z.string() }),
  async run({ db }, { email, password }) {
    const [member] = await db.update(staff).set({ totpSecret: null }).where(eq(staff.email, email)).returning();
    await replacePassword(staffRealm, db, found(member).id, password);
    return { email };
  },
});

/** A job's input lies in the queue, so it carries the hash and never the password. */
export const hashedAccount = z.object({ email: z.string(), passwordHash: z.string() });

export async function withHashedPassword({
  email,
  password,
}: z.output<typeof newAccount>): Promise<z.output<typeof hashedAccount>> {
  return { email, passwordHash: await hashPassword(password) };
}

/** Someone who has a password already keeps it: opening a store must not lock them out of another. */
export async function appointAdministrator(
  db: Db,
  storeId: string,
  { email, passwordHash }: z.output<typeof hashedAccount>,
): Promise<{ email: string; hadAccount: boolean }> {
  const member = await accountFor(db, email);
  if (!member.passwordHash) await db.update(staff).set({ passwordHash }).where(eq(staff.id, member.id));
  await db.insert(roleAssignments).values({ staffId: member.id, storeId, role: STORE_ADMINISTRATOR });
  return { email, hadAccount: member.passwordHash !== null };
}
