import { count } from 'drizzle-orm';
import { z } from 'zod';
import { defineOperation } from '@/lib/platform/operations/define';
import { slug, text } from '@/lib/platform/operations/fields';
import { offsetOf, pageOf, pagingInput, toPage } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import { categoryView, readCategoryTree } from './category-tree';
import { listingCategories } from './schema';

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

export const listCategories = defineOperation({
  name: 'listCategories',
  summary: 'List categories in tree order, with how many products are directly in each',
  route: 'GET /admin/categories',
  access: { panel: 'categories', right: 'read' },
  input: pagingInput.extend({ q: text(200).toLowerCase().default('') }),
  output: pageOf(categoryView.extend({ productCount: z.int() })),
  async run(context, { q, ...paging }) {
    const [tree, counts] = await Promise.all([
      readCategoryTree(context),
      context.db
        .select({ id: listingCategories.categoryId, products: count() })
        .from(listingCategories)
        .groupBy(listingCategories.categoryId),
    ]);
    const matching = tree.filter(({ name, slug }) => `${name} ${slug}`.toLowerCase().includes(q));
    const items = matching.slice(offsetOf(paging), offsetOf(paging) + paging.limit).map((category) => ({
      ...category,
      productCount: counts.find(({ id }) => id === category.id)?.products ?? 0,
    }));
    return toPage(items, matching.length, paging);
  },
});

export const getCategory = defineOperation({
  name: 'getCategory',
  summary: 'Read a category',
  route: 'GET /admin/categories/{category}',
  access: { panel: 'categories', right: 'read' },
  input: z.object({ category: slug }),
  output: categoryView,
  run: async (context, { category }) => found((await readCategoryTree(context)).find(({ slug }) => slug === category)),
});
