import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { contains, onlyRow } from '@/lib/platform/db/columns';
import { readerOf } from '@/lib/platform/i18n/messages';
import { grantsAt } from '@/lib/platform/operations/access';
import { defineOperation, type MallContext } from '@/lib/platform/operations/define';
import { email, id, text } from '@/lib/platform/operations/fields';
import { pageOf, pagingInput, sliceToPage } from '@/lib/platform/operations/paging';
import { found, invalidField, wrongState } from '@/lib/platform/operations/problem';
import { isWithin } from './abilities';
import { accountFor, appoint, isListedAt, roleCodes, sendInvitation } from './appointments';
import { type MemberView, memberView, readUsers, toMemberView } from './members';
import { readRoles, roleView, toRoleView } from './role-views';
import { staff } from './schema';

// Staff are the mall's rows, so these use its handle, and each query names the store itself.
const atStore = { scope: 'mall', hostname: 'store' } as const;

async function readMember(context: MallContext, { id }: { id: string }): Promise<MemberView> {
  const store = found(context.store);
  return toMemberView(found((await readUsers(context, and(eq(staff.id, id), isListedAt(store.id)))).items[0]), store);
}

export const listStaff = defineOperation({
  name: 'listStaff',
  summary: "List this store's staff",
  route: 'GET /admin/staff',
  ...atStore,
  access: { panel: 'staff', right: 'read' },
  input: pagingInput.extend({ q: text(200).optional() }),
  output: pageOf(memberView),
  async run(context, { q, ...paging }) {
    const store = found(context.store);
    const page = await readUsers(context, and(isListedAt(store.id), q ? contains(staff.email, q) : undefined), paging);
    return { ...page, items: page.items.map((user) => toMemberView(user, store)) };
  },
});

export const getStaffMember = defineOperation({
  name: 'getStaffMember',
  summary: "Read a member of this store's staff",
  route: 'GET /admin/staff/{id}',
  ...atStore,
  access: { panel: 'staff', right: 'read' },
  input: z.object({ id }),
  output: memberView.extend({ mayChange: z.boolean().describe('False if they can do more than the caller') }),
  async run(context, input) {
    const member = await readMember(context, input);
    const held = (await readRoles(context)).filter((role) =>
      [...member.roles, ...member.claimedRoles].some(({ code }) => code === role.code),
    );
    return {
      ...member,
      mayChange: isWithin(
        held.flatMap(({ grants }) => grants),
        grantsAt(context.actor, context.store),
      ),
    };
  },
});

export const listStoreRoles = defineOperation({
  name: 'listStoreRoles',
  summary: 'List the roles, and which of them the caller can give',
  route: 'GET /admin/staff-roles',
  ...atStore,
  access: { panel: 'staff', right: 'read' },
  input: pagingInput,
  output: pageOf(roleView.extend({ mayGive: z.boolean() })),
  async run(context, paging) {
    const held = grantsAt(context.actor, context.store);
    const all = await readRoles(context);
    return sliceToPage(
      all.map((role) => ({ ...toRoleView(role, readerOf(context)), mayGive: isWithin(role.grants, held) })),
      paging,
    );
  },
});

export const inviteStaff = defineOperation({
  name: 'inviteStaff',
  summary: "Invite someone to this store's staff, or send their invitation again",
  route: 'POST /admin/staff',
  status: 201,
  ...atStore,
  access: { panel: 'staff', right: 'insert' },
  rateLimited: true,
  input: z.object({ email, roles: roleCodes.min(1, 'noRole') }),
  output: memberView,
  async run(context, { email, roles }) {
    const store = found(context.store);
    const account = await accountFor(context.db, email);
    const { isInvited, roles: held } = toMemberView(
      onlyRow((await readUsers(context, eq(staff.id, account.id))).items),
      store,
    );
    // Changing a colleague's roles is a right of its own.
    const isRepeat = isInvited && held.length === new Set(roles).size && held.every(({ code }) => roles.includes(code));
    if (held.length > 0 && !isRepeat) throw invalidField('email', 'alreadyStaff');
    await appoint(context, account.id, store, roles);
    await sendInvitation(context, account, store);
    return readMember(context, account);
  },
});

export const updateStaffMember = defineOperation({
  name: 'updateStaffMember',
  summary: "Replace someone's roles at this store",
  route: 'PATCH /admin/staff/{id}',
  ...atStore,
  access: { panel: 'staff', right: 'edit' },
  input: z.object({ id, roles: roleCodes.min(1, 'noRole') }),
  output: memberView,
  before: readMember,
  async run(context, { id, roles }) {
    await readMember(context, { id });
    await appoint(context, id, found(context.store), roles);
    return readMember(context, { id });
  },
});

export const removeStaffMember = defineOperation({
  name: 'removeStaffMember',
  summary: "Take someone off this store's staff. Their account and their other stores stay.",
  route: 'DELETE /admin/staff/{id}',
  ...atStore,
  access: { panel: 'staff', right: 'delete' },
  input: z.object({ id }),
  output: z.object({}),
  before: readMember,
  async run(context, { id }) {
    if ((await readMember(context, { id })).roles.length === 0) throw wrongState('onlyClaimedRoles');
    await appoint(context, id, found(context.store), []);
    return {};
  },
});
