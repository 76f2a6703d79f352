import { randomUUID } from 'node:crypto';
import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { contains } from '@/lib/platform/db/columns';
import { UNIQUE_VIOLATION, unlessRefused } from '@/lib/platform/db/errors';
import type { Db } from '@/lib/platform/db/handles';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id, requiredText, text } from '@/lib/platform/operations/fields';
import { offsetOf, pageOf, pagingInput, toPage } from '@/lib/platform/operations/paging';
import { found, Problem } from '@/lib/platform/operations/problem';
import { customerGroups, customers } from './schema';
import { requireRightToRegroup } from './shared-groups';

export const groupView = z.object({
  id,
  name: z.string(),
  members: z.int(),
  hasOwnPrices: z.boolean().describe('In this store, like the next two'),
  isTaxExempt: z.boolean(),
  takesApplications: z.boolean(),
});
const groupName = requiredText(100);

export type GroupView = z.output<typeof groupView>;

const columns = {
  id: customerGroups.id,
  name: customerGroups.name,
  members: sql<number>`(select count(*)::int from customers where group_id = customer_groups.id)`,
  hasOwnPrices: sql<boolean>`customer_groups.id in (select group_id from price_list_groups)`,
  isTaxExempt: sql<boolean>`customer_groups.id in (select group_id from group_terms where is_tax_exempt)`,
  takesApplications: sql<boolean>`customer_groups.id in (select group_id from group_terms where takes_applications)`,
};

async function readGroup({ db }: StoreContext, { id }: { id: string }): Promise<GroupView> {
  return found((await db.select(columns).from(customerGroups).where(eq(customerGroups.id, id)))[0]);
}

async function unlessNameTaken(db: Db, name: string, write: (db: Db) => Promise<unknown>): Promise<void> {
  if (!(await unlessRefused(db, UNIQUE_VIOLATION, write)))
    throw new Problem('taken', { field: 'name', values: { value: name } });
}

export const listGroups = defineOperation({
  name: 'listGroups',
  summary: "List the customer groups of this store's pool",
  route: 'GET /admin/customer-groups',
  access: { panel: 'groups', right: 'read' },
  input: pagingInput.extend({ q: text(200).optional() }),
  output: pageOf(groupView),
  async run({ db }, { q, ...paging }) {
    const where = q ? contains(customerGroups.name, q) : undefined;
    const [items, total] = await Promise.all([
      db
        .select(columns)
        .from(customerGroups)
        .where(where)
        .orderBy(sql`lower(name)`)
        .limit(paging.limit)
        .offset(offsetOf(paging)),
      db.$count(customerGroups, where),
    ]);
    return toPage(items, total, paging);
  },
});

export const getGroup = defineOperation({
  name: 'getGroup',
  summary: 'Read a customer group',
  route: 'GET /admin/customer-groups/{id}',
  access: { panel: 'groups', right: 'read' },
  input: z.object({ id }),
  output: groupView,
  run: readGroup,
});

export const createGroup = defineOperation({
  name: 'createGroup',
  summary: 'Add a customer group',
  route: 'POST /admin/customer-groups',
  status: 201,
  access: { panel: 'groups', right: 'insert' },
  input: z.object({ name: groupName }),
  output: groupView,
  async run(context, { name }) {
    const id = randomUUID();
    await unlessNameTaken(context.db, name, (attempt) => attempt.insert(customerGroups).values({ id, name }));
    return readGroup(context, { id });
  },
});

export const updateGroup = defineOperation({
  name: 'updateGroup',
  summary: 'Rename a customer group',
  route: 'PATCH /admin/customer-groups/{id}',
  access: { panel: 'groups', right: 'edit' },
  input: z.object({ id, name: groupName.optional() }),
  output: groupView,
  before: readGroup,
  async run(context, { id, name }) {
    const group = await readGroup(context, { id });
    if (name === undefined || name === group.name) return group;
    // Siblings give their terms to a group that they know by its name.
    requireRightToRegroup(context);
    await unlessNameTaken(context.db, name, (attempt) =>
      attempt.update(customerGroups).set({ name }).where(eq(customerGroups.id, id)),
    );
    return readGroup(context, { id });
  },
});

export const deleteGroup = defineOperation({
  name: 'deleteGroup',
  summary: 'Delete a customer group. Its members stay, without one.',
  route: 'DELETE /admin/customer-groups/{id}',
  access: { panel: 'groups', right: 'delete' },
  input: z.object({ id }),
  output: z.object({}),
  before: readGroup,
  async run(context, { id }) {
    const { db } = context;
    requireRightToRegroup(context);
    await db.update(customers).set({ groupId: null }).where(eq(customers.groupId, id));
    found((await db.delete(customerGroups).where(eq(customerGroups.id, id)).returning())[0]);
    return {};
  },
});
