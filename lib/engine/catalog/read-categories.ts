import { sql } from 'drizzle-orm';
import { z } from 'zod';
import type { Db } from '@/lib/platform/db/handles';
import { defineOperation } from '@/lib/platform/operations/define';
import { slug, text } from '@/lib/platform/operations/fields';
import { pageOf, pagingInput, sliceToPage } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import { categoryView, readCategoryTree } from './category-tree';

export const getCategoryTree = defineOperation({
  name: 'getCategoryTree',
  summary: 'Read all categories at once, each followed by those inside it',
  route: 'GET /categories',
  access: 'public',
  input: z.object({}),
  output: pageOf(categoryView),
  async run(context) {
    const items = await readCategoryTree(context);
    return { items, total: items.length, nextCursor: null };
  },
});

/** As the storefront does, a category takes in those below it. */
async function countProducts(db: Db): Promise<Map<string, number>> {
  const rows = await db.execute<{ top: string; products: number }>(sql`
    with recursive branch as (
      select id as top, id from categories
      union select top, child.id from categories child join branch on child.parent_id = branch.id
    )
    select top, count(distinct product_id)::int as products
    from branch join listing_categories on category_id = branch.id group by top`);
  return new Map(rows.map(({ top, products }) => [top, products]));
}

export const listCategories = defineOperation({
  name: 'listCategories',
  summary: 'List categories in tree order, with how many products are in or below each',
  route: 'GET /admin/categories',
  access: { panel: 'categories', right: 'read' },
  input: pagingInput.extend({ q: text(200).toLowerCase().default('') }),
  output: pageOf(categoryView.extend({ productCount: z.int() })),
  async run(context, { q, ...paging }) {
    const [tree, counts] = await Promise.all([readCategoryTree(context, 'staff'), countProducts(context.db)]);
    const matching = tree.filter(({ name, slug }) => `${name} ${slug}`.toLowerCase().includes(q));
    return sliceToPage(
      matching.map((category) => ({ ...category, productCount: counts.get(category.id) ?? 0 })),
      paging,
    );
  },
});

export const getCategory = defineOperation({
  name: 'getCategory',
  summary: 'Read a category',
  route: 'GET /admin/categories/{category}',
  access: { panel: 'categories', right: 'read' },
  input: z.object({ category: slug }),
  output: categoryView,
  run: async (context, { category }) =>
    found((await readCategoryTree(context, 'staff')).find(({ slug }) => slug === category)),
});
