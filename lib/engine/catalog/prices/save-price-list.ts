import { randomUUID } from 'node:crypto';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { UNIQUE_VIOLATION, unlessRefused } from '@/lib/platform/db/errors';
import type { Db } from '@/lib/platform/db/handles';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id, requiredText } from '@/lib/platform/operations/fields';
import { found, invalidField, Problem } from '@/lib/platform/operations/problem';
import { audiences, priceListView, readGroupsWithLists, readPriceList } from './read-price-lists';
import { priceListGroups, priceLists } from './schema';

const listName = requiredText(100);
const groupIds = z.array(id).max(1000).describe('Customer groups, for the audience `groups`');

/** Changes to one list take turns. */
export async function lockPriceList(db: Db, id: string): Promise<typeof priceLists.$inferSelect> {
  return found((await db.select().from(priceLists).where(eq(priceLists.id, id)).for('no key update'))[0]);
}

async function unlessNameTaken(db: Db, name: string, write: (db: Db) => Promise<unknown>): Promise<void> {
  if (!(await unlessRefused(db, UNIQUE_VIOLATION, write)))
    throw new Problem('taken', { field: 'name', values: { value: name } });
}

async function giveToGroups(
  context: StoreContext,
  priceListId: string,
  isPublic: boolean,
  ids: string[],
): Promise<void> {
  const { db } = context;
  if (isPublic && ids.length > 0) throw invalidField('groups', 'publicListHasGroups');
  await db.delete(priceListGroups).where(eq(priceListGroups.priceListId, priceListId));
  if (ids.length === 0) return;
  const known = await readGroupsWithLists(context);
  for (const id of ids) {
    const group = known.find((candidate) => candidate.id === id);
    if (!group) throw invalidField('groups', 'unknownGroup');
    if (group.priceList)
      throw invalidField('groups', 'groupHasList', { group: group.name, list: group.priceList.name });
  }
  await db.insert(priceListGroups).values([...new Set(ids)].map((groupId) => ({ groupId, priceListId })));
}

// These invalidate the settings, since a store is held in memory with its groups' lists. Its pages go with them.

export const createPriceList = defineOperation({
  name: 'createPriceList',
  summary: 'Add a price list, for everyone or for some customer groups',
  route: 'POST /admin/price-lists',
  status: 201,
  access: { panel: 'prices', right: 'insert' },
  input: z.object({ name: listName, audience: z.enum(audiences).default('groups'), groups: groupIds.default([]) }),
  output: priceListView,
  async run(context, { name, audience, groups }) {
    const list = { id: randomUUID(), name, isPublic: audience === 'everyone' };
    await unlessNameTaken(context.db, name, (attempt) => attempt.insert(priceLists).values(list));
    await giveToGroups(context, list.id, list.isPublic, groups);
    context.invalidate(`settings:${context.store.id}`);
    return readPriceList(context, list);
  },
});

export const updatePriceList = defineOperation({
  name: 'updatePriceList',
  summary: 'Rename a price list, or change who gets it',
  route: 'PATCH /admin/price-lists/{id}',
  access: { panel: 'prices', right: 'edit' },
  input: z.object({
    id,
    name: listName.optional(),
    audience: z.enum(audiences).optional(),
    groups: groupIds.optional(),
  }),
  output: priceListView,
  before: readPriceList,
  async run(context, { id, audience, groups, ...change }) {
    const stored = await lockPriceList(context.db, id);
    const name = change.name ?? stored.name;
    const isPublic = audience ? audience === 'everyone' : stored.isPublic;
    await unlessNameTaken(context.db, name, (attempt) =>
      attempt.update(priceLists).set({ name, isPublic }).where(eq(priceLists.id, id)),
    );
    if (groups || isPublic) await giveToGroups(context, id, isPublic, groups ?? []);
    context.invalidate(`settings:${context.store.id}`);
    return readPriceList(context, { id });
  },
});

export const deletePriceList = defineOperation({
  name: 'deletePriceList',
  summary: 'Delete a price list with its prices',
  route: 'DELETE /admin/price-lists/{id}',
  access: { panel: 'prices', right: 'delete' },
  input: z.object({ id }),
  output: z.object({}),
  before: readPriceList,
  async run({ db, store, invalidate }, { id }) {
    found((await db.delete(priceLists).where(eq(priceLists.id, id)).returning())[0]);
    invalidate(`settings:${store.id}`);
    return {};
  },
});
