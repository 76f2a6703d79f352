import { and, eq, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { registries } from '@/lib/engine/cart/registries/schema';
import { address } from '@/lib/engine/customers/address';
import { customers } from '@/lib/engine/customers/schema';
import { onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id, instant } from '@/lib/platform/operations/fields';
import { inDirection, listInput, offsetOf, pageOf, toPage } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import {
  holdsWords,
  progressColumns,
  readRegistryItems,
  registryHeading,
  registryItem,
  registryProgress,
  toHeading,
} from './registry-views';

export const visibilities = ['public', 'private', 'hidden'] as const;

const listedRegistry = registryHeading.extend({
  ...registryProgress.shape,
  id,
  owner: z.object({ id, email: z.string() }),
  address,
  visibility: z.enum(visibilities),
  createdAt: instant,
});
export type ListedRegistry = z.output<typeof listedRegistry>;

const staffRegistry = listedRegistry.extend({ items: z.array(registryItem) });
export type StaffRegistry = z.output<typeof staffRegistry>;

const visibility: SQL<ListedRegistry['visibility']> =
  sql`case when registries.is_hidden then 'hidden' when registries.is_public then 'public' else 'private' end`;

const isOwner = eq(customers.id, registries.customerId);

interface Query {
  /** Over `registries` and `customers`. */
  where: SQL | undefined;
  orderBy?: SQL[];
  limit?: number;
  offset?: number;
}

async function readListed(db: Db, { where, orderBy = [], limit = 1, offset = 0 }: Query): Promise<ListedRegistry[]> {
  const rows = await db
    .select({ row: registries, owner: { id: customers.id, email: customers.email }, visibility, ...progressColumns })
    .from(registries)
    .innerJoin(customers, isOwner)
    .where(where)
    .orderBy(...orderBy, registries.id)
    .limit(limit)
    .offset(offset);
  return rows.map(({ row, ...facts }) => ({
    ...{ id: row.id, ...toHeading(row), ...facts },
    address: row.address,
    createdAt: row.createdAt.toISOString(),
  }));
}

async function readStaffRegistry(context: StoreContext, { id }: { id: string }): Promise<StaffRegistry> {
  const [registry] = await readListed(context.db, { where: eq(registries.id, id) });
  return { ...found(registry), items: await readRegistryItems(context, id) };
}

export const listRegistries = defineOperation({
  name: 'listRegistries',
  summary: "List this store's gift registries, private ones too",
  route: 'GET /admin/registries',
  access: { panel: 'registries', right: 'read' },
  feature: 'offersRegistries',
  input: listInput.extend({
    sort: z.enum(['createdAt', 'title', 'eventDate']).default('createdAt'),
    visibility: z.enum(visibilities).optional(),
  }),
  output: pageOf(listedRegistry),
  async run({ db }, { q, visibility: chosen, sort, direction = sort === 'title' ? 'asc' : 'desc', ...paging }) {
    const where = and(
      chosen ? eq(visibility, chosen) : undefined,
      q ? holdsWords(sql`concat_ws(' ', ${registries.title}, ${registries.names}, ${customers.email})`, q) : undefined,
    );
    const column = sort === 'title' ? sql`lower(${registries.title})` : registries[sort];
    const orderBy = [sql`${inDirection(column, direction)} nulls last`];
    const [items, counted] = await Promise.all([
      readListed(db, { where, orderBy, limit: paging.limit, offset: offsetOf(paging) }),
      db.select({ total: sql<number>`count(*)::int` }).from(registries).innerJoin(customers, isOwner).where(where),
    ]);
    return toPage(items, onlyRow(counted).total, paging);
  },
});

export const getStaffRegistry = defineOperation({
  name: 'getStaffRegistry',
  summary: 'Read a gift registry, with its address and what has been given',
  route: 'GET /admin/registries/{id}',
  access: { panel: 'registries', right: 'read' },
  feature: 'offersRegistries',
  input: z.object({ id }),
  output: staffRegistry,
  run: readStaffRegistry,
});

export const moderateRegistry = defineOperation({
  name: 'moderateRegistry',
  summary: 'Hide a gift registry from everyone but its owner, or show it again',
  route: 'PATCH /admin/registries/{id}',
  access: { panel: 'registries', right: 'edit' },
  feature: 'offersRegistries',
  input: z.object({ id, isHidden: z.boolean() }),
  output: staffRegistry,
  before: readStaffRegistry,
  async run(context, { id, isHidden }) {
    await context.db.update(registries).set({ isHidden }).where(eq(registries.id, id));
    return readStaffRegistry(context, { id });
  },
});
