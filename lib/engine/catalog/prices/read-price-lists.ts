import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { customerGroups } from '@/lib/engine/customers/schema';
import { contains } from '@/lib/platform/db/columns';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id, text } from '@/lib/platform/operations/fields';
import { offsetOf, pageOf, pagingInput, sliceToPage, toPage } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import { priceListGroups, priceLists } from './schema';

export const audiences = ['groups', 'everyone'] as const;

const named = z.object({ id, name: z.string() });

export const priceListView = named.extend({
  audience: z.enum(audiences),
  groups: z.array(named),
  quantities: z.array(z.int()).describe('Those that some price starts from'),
  variants: z.int().describe('How many it prices'),
});

export type PriceListView = z.output<typeof priceListView>;

const ownBreaks = sql`price_breaks where price_list_id = price_lists.id`;

const columns = {
  id: priceLists.id,
  name: priceLists.name,
  audience: sql<PriceListView['audience']>`case when is_public then 'everyone' else 'groups' end`,
  groups: sql<PriceListView['groups']>`(
    select coalesce(json_agg(json_build_object('id', group_id, 'name', customer_groups.name) order by lower(customer_groups.name)), '[]')
    from price_list_groups join customer_groups on customer_groups.id = group_id where price_list_id = price_lists.id)`,
  quantities: sql<number[]>`(select coalesce(json_agg(distinct quantity order by quantity), '[]') from ${ownBreaks})`,
  variants: sql<number>`(select count(distinct variant_id)::int from ${ownBreaks})`,
};

export async function readPriceList({ db }: StoreContext, { id }: { id: string }): Promise<PriceListView> {
  return found((await db.select(columns).from(priceLists).where(eq(priceLists.id, id)))[0]);
}

export const listPriceLists = defineOperation({
  name: 'listPriceLists',
  summary: "List the store's price lists",
  route: 'GET /admin/price-lists',
  access: { panel: 'prices', right: 'read' },
  input: pagingInput.extend({ q: text(200).optional() }),
  output: pageOf(priceListView),
  async run({ db }, { q, ...paging }) {
    const where = q ? contains(priceLists.name, q) : undefined;
    const [items, total] = await Promise.all([
      db
        .select(columns)
        .from(priceLists)
        .where(where)
        .orderBy(sql`lower(name)`)
        .limit(paging.limit)
        .offset(offsetOf(paging)),
      db.$count(priceLists, where),
    ]);
    return toPage(items, total, paging);
  },
});

export const getPriceList = defineOperation({
  name: 'getPriceList',
  summary: 'Read who gets a price list',
  route: 'GET /admin/price-lists/{id}',
  access: { panel: 'prices', right: 'read' },
  input: z.object({ id }),
  output: priceListView,
  run: readPriceList,
});

const groupWithList = named.extend({ priceList: named.nullable() });

export function readGroupsWithLists({ db }: StoreContext): Promise<z.output<typeof groupWithList>[]> {
  return db
    .select({
      id: customerGroups.id,
      name: customerGroups.name,
      priceList: { id: priceLists.id, name: priceLists.name },
    })
    .from(customerGroups)
    .leftJoin(priceListGroups, eq(priceListGroups.groupId, customerGroups.id))
    .leftJoin(priceLists, eq(priceLists.id, priceListGroups.priceListId))
    .orderBy(sql`lower(${customerGroups.name})`);
}

export const listPriceListGroups = defineOperation({
  name: 'listPriceListGroups',
  summary: 'List the customer groups, each with its price list in this store',
  route: 'GET /admin/price-list-groups',
  access: { panel: 'prices', right: 'read' },
  input: pagingInput,
  output: pageOf(groupWithList),
  run: async (context, paging) => sliceToPage(await readGroupsWithLists(context), paging),
});
