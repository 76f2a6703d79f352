import { and, eq, isNotNull, ne, sql } from 'drizzle-orm';
import { z } from 'zod';
import { readStoreEntries, type StoreEntry } from '@/lib/engine/tenancy/read-store';
import { stores } from '@/lib/engine/tenancy/schema';
import { contains } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { defineOperation, type MallContext } from '@/lib/platform/operations/define';
import { email, flag, id, slug, text } from '@/lib/platform/operations/fields';
import { pageOf, pagingInput } from '@/lib/platform/operations/paging';
import { found, invalidField, Problem } from '@/lib/platform/operations/problem';
import { appoint, roleCodes, sendInvitation } from './appointments';
import { readUsers, type UserView, userView } from './members';
import { mailPasswordLinks } from './password-links';
import { staffRealm } from './realm';
import { staff, staffLogins } from './schema';
import { ruleHolders, staffIdentities } from './sign-on/schema';
import { staffSender } from './staff-security';

const superUsers = { scope: 'mall', access: 'super-user' } as const;

async function readUser(context: MallContext, { id }: { id: string }): Promise<UserView> {
  return found((await readUsers(context, eq(staff.id, id))).items[0]);
}

/** One who has only been invited does not count: nobody may ever follow that link. */
async function requireAnotherSuperUser(db: Db, leaving: string): Promise<void> {
  // Two super users who remove each other take turns.
  await db.execute(sql`select pg_advisory_xact_lock(hashtext('super users'))`);
  const others = and(eq(staff.superUser, true), isNotNull(staff.passwordHash), ne(staff.id, leaving));
  if ((await db.$count(staff, others)) === 0) throw new Problem('last_super_user');
}

export async function namedStore(db: Db, slug: string): Promise<StoreEntry> {
  const [store] = await readStoreEntries(db, eq(stores.slug, slug));
  if (!store) throw invalidField('store', 'unknownStore', { slug });
  return store;
}

export const listUsers = defineOperation({
  name: 'listUsers',
  summary: 'List the staff of the whole mall',
  route: 'GET /admin/users',
  ...superUsers,
  input: pagingInput.extend({ q: text(200).optional(), superUser: flag.optional() }),
  output: pageOf(userView),
  run: (context, { q, superUser, ...paging }) =>
    readUsers(
      context,
      and(
        q ? contains(staff.email, q) : undefined,
        superUser === undefined ? undefined : eq(staff.superUser, superUser),
      ),
      paging,
    ),
});

export const getUser = defineOperation({
  name: 'getUser',
  summary: 'Read a user, with their roles at every store',
  route: 'GET /admin/users/{id}',
  ...superUsers,
  input: z.object({ id }),
  output: userView,
  run: readUser,
});

export const inviteUser = defineOperation({
  name: 'inviteUser',
  summary: "Invite a super user, or someone to a store's staff",
  route: 'POST /admin/users',
  status: 201,
  ...superUsers,
  input: z.object({
    email,
    superUser: z.boolean().default(false),
    store: slug.nullish(),
    roles: roleCodes.default([]),
  }),
  output: userView,
  async run(context, { email, superUser, store: slug, roles }) {
    const { db } = context;
    if (!slug && (!superUser || roles.length > 0)) throw invalidField('store', 'required');
    if (slug && roles.length === 0) throw invalidField('roles', 'noRole');
    const [account] = await db.insert(staff).values({ email, superUser }).onConflictDoNothing().returning();
    if (!account) throw invalidField('email', 'alreadyUser');
    const store = slug ? await namedStore(db, slug) : undefined;
    if (store) await appoint(context, account.id, store, roles);
    await sendInvitation(context, account, store);
    return readUser(context, account);
  },
});

export const updateUser = defineOperation({
  name: 'updateUser',
  summary: 'Make or unmake a super user, or turn off two-step sign-in for someone who has lost their device',
  route: 'PATCH /admin/users/{id}',
  ...superUsers,
  input: z.object({ id, superUser: z.boolean().optional(), twoStep: z.literal(false).optional() }),
  output: userView,
  before: readUser,
  async run(context, { id, superUser, twoStep }) {
    const { db } = context;
    if (superUser === false) await requireAnotherSuperUser(db, id);
    await db
      .update(staff)
      .set({ superUser: superUser ?? staff.superUser, totpSecret: twoStep === false ? null : undefined })
      .where(eq(staff.id, id));
    return readUser(context, { id });
  },
});

export const setUserRoles = defineOperation({
  name: 'setUserRoles',
  summary: "Replace a user's roles at one store; with none, they leave its staff",
  route: 'PATCH /admin/users/{id}/roles',
  ...superUsers,
  input: z.object({ id, store: slug, roles: roleCodes }),
  output: userView,
  before: readUser,
  async run(context, { id, store, roles }) {
    await readUser(context, { id });
    await appoint(context, id, await namedStore(context.db, store), roles);
    return readUser(context, { id });
  },
});

export const sendUserLink = defineOperation({
  name: 'sendUserLink',
  summary: 'Mail a user their invitation again, or a link that sets a new password',
  route: 'POST /admin/users/{id}/password-resets',
  ...superUsers,
  input: z.object({ id }),
  output: z.object({ email: z.string() }),
  async run(context, { id }) {
    const user = await readUser(context, { id });
    await mailPasswordLinks(
      staffRealm,
      context,
      staffSender(context.reader?.language),
      user.isInvited ? 'invitation' : 'reset',
      [user],
    );
    return { email: user.email };
  },
});

export const deleteUserConnection = defineOperation({
  name: 'deleteUserConnection',
  summary:
    'Disconnect a user from an identity provider. Their logins end, and they lose the roles that claims gave them.',
  route: 'DELETE /admin/users/{id}/connections/{connectionId}',
  ...superUsers,
  input: z.object({ id, connectionId: id }),
  output: userView,
  before: readUser,
  async run(context, { id, connectionId }) {
    const { db } = context;
    const isMeant = and(eq(staffIdentities.accountId, id), eq(staffIdentities.id, connectionId));
    found((await db.delete(staffIdentities).where(isMeant).returning())[0]);
    await db.delete(ruleHolders).where(eq(ruleHolders.staffId, id));
    await db.delete(staffLogins).where(eq(staffLogins.accountId, id));
    return readUser(context, { id });
  },
});

export const deleteUser = defineOperation({
  name: 'deleteUser',
  summary: "Delete a user's account, with their roles and logins",
  route: 'DELETE /admin/users/{id}',
  ...superUsers,
  input: z.object({ id }),
  output: z.object({}),
  before: readUser,
  async run({ db }, { id }) {
    await requireAnotherSuperUser(db, id);
    found((await db.delete(staff).where(eq(staff.id, id)).returning())[0]);
    return {};
  },
});
