import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { defineOperation } from '@/lib/platform/operations/define';
import { slug } from '@/lib/platform/operations/fields';
import { invalidField } from '@/lib/platform/operations/problem';
import { readCategoryTree } from './category-tree';
import { lockCategories } from './save-category';

export const orderCategories = defineOperation({
  name: 'orderCategories',
  summary: 'Put categories in order among those with the same parent. Any that are not named follow.',
  route: 'POST /admin/category-order',
  access: { panel: 'categories', right: 'edit' },
  input: z.object({ categories: z.array(slug).min(1).max(20_000) }),
  output: z.object({}),
  async run(context, { categories }) {
    await lockCategories(context);
    const tree = new Map((await readCategoryTree(context)).map((category) => [category.slug, category]));
    const lastPlaces = new Map<string | null, number>();
    const places = [...new Set([...categories, ...tree.keys()])].map((slug) => {
      const category = tree.get(slug);
      if (!category) throw invalidField('categories', 'unknownCategory', { slug });
      const position = (lastPlaces.get(category.parent) ?? 0) + 1;
      lastPlaces.set(category.parent, position);
      return [category.id, position];
    });
    await context.db.execute(
      sql`update categories set position = (${JSON.stringify(Object.fromEntries(places))}::jsonb ->> id::text)::int`,
    );
    return {};
  },
});
