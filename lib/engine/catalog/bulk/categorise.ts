import { and, eq, ne, sql } from 'drizzle-orm';
import { z } from 'zod';
import { lockCategories } from '@/lib/engine/catalog/save-category';
import { listingCategories } from '@/lib/engine/catalog/schema';
import { isAnyOf } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { planForBulkWrite, refreshStatistics } from '@/lib/platform/db/statistics';
import { defineOperation } from '@/lib/platform/operations/define';
import { slug } from '@/lib/platform/operations/fields';
import { invalidField } from '@/lib/platform/operations/problem';
import { bulkOutcome, finishChange, selection, selectProducts } from './selection';

export const categoryActions = ['add', 'remove', 'move'] as const;

export const categoriseProducts = defineOperation({
  name: 'categoriseProducts',
  summary: 'Add many products to a category, take them out of it, or move them there',
  route: 'POST /admin/bulk/categories',
  access: { panel: 'products', right: 'edit' },
  audit: 'always',
  input: selection.extend({
    action: z.enum(categoryActions),
    category: slug,
    from: slug
      .optional()
      .describe('A move takes only the products of this category. Without it, they leave all others.'),
  }),
  output: bulkOutcome,
  async run(context, { action, category, from, ...chosen }) {
    const { db } = context;
    const all = await lockCategories(context);
    const idOf = (field: string, wanted: string): string => {
      const known = all.find(({ slug }) => slug === wanted);
      if (!known) throw invalidField(field, 'unknownCategory', { slug: wanted });
      return known.id;
    };
    const target = idOf('category', category);
    if (from && (action !== 'move' || from === category)) throw invalidField('from', 'moveFrom');
    const ids = (await selectProducts(context, chosen, 'change')).map(({ id }) => id);

    const { categoryId, productId } = listingCategories;
    const leaving =
      action === 'remove' ? eq(categoryId, target) : from ? eq(categoryId, idOf('from', from)) : ne(categoryId, target);
    const leave = db
      .delete(listingCategories)
      .where(and(isAnyOf(productId, ids), leaving))
      .returning({ productId });
    const left = action === 'add' ? [] : (await leave).map((row) => row.productId);
    const joined = action === 'remove' ? [] : await join(db, from ? left : ids, target);
    const changed = await finishChange(context, [...left, ...joined]);
    await refreshStatistics(db, changed, { listing_categories: ['store_id', 'category_id', 'product_id'] });
    return { matched: ids.length, changed };
  },
});

async function join(db: Db, productIds: string[], categoryId: string): Promise<string[]> {
  await planForBulkWrite(db);
  const rows = await db.execute<{ id: string }>(sql`
    insert into listing_categories (product_id, category_id)
    select unnest(${sql.param(productIds)}::uuid[]), ${categoryId}::uuid
    on conflict do nothing returning product_id as id`);
  return rows.map(({ id }) => id);
}
