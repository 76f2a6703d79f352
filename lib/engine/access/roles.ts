import { randomBytes } from 'node:crypto';
import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { readerOf } from '@/lib/platform/i18n/messages';
import { type Grant, privileges } from '@/lib/platform/operations/access';
import { defineOperation, type MallContext } from '@/lib/platform/operations/define';
import { requiredText, text } from '@/lib/platform/operations/fields';
import { pageOf, pagingInput, sliceToPage } from '@/lib/platform/operations/paging';
import { found, inUse, invalidField, Problem } from '@/lib/platform/operations/problem';
import { roleOperations } from '@/lib/platform/operations/registry';
import { slugFrom } from '@/lib/platform/text/slugs';
import { gridCells, isDormant } from './abilities';
import { requireNoKeysWith } from './api-keys/dependents';
import { heldRoles } from './held-roles';
import { type RoleView, readRoles, roleCode, roleView, toRoleView } from './role-views';
import { roleAssignments, roles, STORE_ADMINISTRATOR } from './schema';
import { roleRules } from './sign-on/schema';

const superUsers = { scope: 'mall', access: 'super-user' } as const;

const operationNames = z
  .array(z.string().refine((name) => roleOperations().some((operation) => operation.name === name), 'unknownOperation'))
  .max(1000);

const roleFields = z
  .object({
    name: requiredText(100),
    rights: z.array(z.string().refine((cell) => gridCells().some((known) => known === cell), 'unknownRight')).max(1000),
    privileges: z.array(z.enum(privileges)).max(100),
    allow: operationNames,
    deny: operationNames,
  })
  .partial();

function grantsFrom({ rights = [], privileges = [], allow = [], deny = [] }: Partial<RoleView>): Grant[] {
  if (allow.some((name) => deny.includes(name))) throw invalidField('deny', 'allowedAndDenied');
  const grants = [
    ...rights,
    ...privileges.map((privilege) => `privilege:${privilege}`),
    ...allow.map((name) => `allow:${name}`),
    ...deny.map((name) => `deny:${name}`),
  ];
  return [...new Set(grants)] as Grant[];
}

async function readRole(context: MallContext, { code }: { code: string }): Promise<RoleView> {
  return toRoleView(found((await readRoles(context)).find((role) => role.code === code)), readerOf(context));
}

async function requireFreeName(context: MallContext, name: string, ownCode?: string): Promise<void> {
  const isTaken = (await readRoles(context)).some(
    (role) => role.code !== ownCode && role.name.toLowerCase() === name.toLowerCase(),
  );
  if (isTaken) throw new Problem('taken', { field: 'name', values: { value: name } });
}

export const listRoles = defineOperation({
  name: 'listRoles',
  summary: "List the mall's roles",
  route: 'GET /admin/roles',
  ...superUsers,
  input: pagingInput.extend({ q: text(200).toLowerCase().default('') }),
  output: pageOf(roleView.extend({ holders: z.int() })),
  async run(context, { q, ...paging }) {
    const holdings = heldRoles(context.db);
    const held = await context.db
      .select({ role: holdings.role, holders: sql<number>`count(distinct staff_id)::int` })
      .from(holdings)
      .groupBy(holdings.role);
    const matching = (await readRoles(context)).filter(({ name }) => name.toLowerCase().includes(q));
    const items = matching.map((role) => ({
      ...toRoleView(role, readerOf(context)),
      holders: held.find((row) => row.role === role.code)?.holders ?? 0,
    }));
    return sliceToPage(items, paging);
  },
});

export const getRole = defineOperation({
  name: 'getRole',
  summary: 'Read a role',
  route: 'GET /admin/roles/{code}',
  ...superUsers,
  input: z.object({ code: roleCode }),
  output: roleView,
  run: readRole,
});

export const createRole = defineOperation({
  name: 'createRole',
  summary: 'Add a role, which any store can then give to its staff',
  route: 'POST /admin/roles',
  status: 201,
  ...superUsers,
  input: roleFields.extend({ name: requiredText(100) }),
  output: roleView,
  async run(context, fields) {
    await requireFreeName(context, fields.name);
    const code = `${slugFrom(fields.name).slice(0, 40)}-${randomBytes(3).toString('hex')}`;
    await context.db.insert(roles).values({ code, name: fields.name, grants: grantsFrom(fields) });
    return readRole(context, { code });
  },
});

export const updateRole = defineOperation({
  name: 'updateRole',
  summary: 'Change a role, at once for all who hold it. Each list that is given replaces the old one.',
  route: 'PATCH /admin/roles/{code}',
  ...superUsers,
  input: roleFields.extend({ code: roleCode }),
  output: roleView,
  before: readRole,
  async run(context, { code, name, ...lists }) {
    if (code === STORE_ADMINISTRATOR) throw new Problem('forbidden', { reason: 'refusals.fixedRole' });
    const [row] = await context.db.select().from(roles).where(eq(roles.code, code)).for('no key update');
    const dormant = found(row).grants.filter(isDormant);
    const stored = await readRole(context, { code });
    const isRenamed = name !== undefined && name !== stored.name;
    if (isRenamed) await requireFreeName(context, name, code);
    await context.db
      .update(roles)
      .set({ name: isRenamed ? name : undefined, grants: [...grantsFrom({ ...stored, ...lists }), ...dormant] })
      .where(eq(roles.code, code));
    return readRole(context, { code });
  },
});

export const deleteRole = defineOperation({
  name: 'deleteRole',
  summary: 'Delete a role that nobody holds',
  route: 'DELETE /admin/roles/{code}',
  ...superUsers,
  input: z.object({ code: roleCode }),
  output: z.object({}),
  before: readRole,
  async run(context, { code }) {
    const { db } = context;
    if ((await readRole(context, { code })).isShipped)
      throw new Problem('forbidden', { reason: 'refusals.shippedRole' });
    if ((await db.$count(roleAssignments, eq(roleAssignments.role, code))) > 0) throw new Problem('role_in_use');
    await requireNoKeysWith(db, code);
    if ((await db.$count(roleRules, eq(roleRules.role, code))) > 0) throw inUse('roleInRule');
    await db.delete(roles).where(eq(roles.code, code));
    return {};
  },
});
