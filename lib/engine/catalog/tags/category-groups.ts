import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { lockCategories } from '@/lib/engine/catalog/save-category';
import { categories } from '@/lib/engine/catalog/schema';
import type { Db } from '@/lib/platform/db/handles';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { slug } from '@/lib/platform/operations/fields';
import { found, Problem } from '@/lib/platform/operations/problem';
import { idsOfSlugs, label, slugList } from './labels';
import { categoryTagGroups, tagGroups } from './schema';
import { readTagGroups, type TagGroupView } from './tag-groups';

const categoryGroups = z.object({
  chosenBy: z.string().nullable().describe('The slug of the category whose choice holds, or null where all groups do'),
  groups: z.array(label).describe('Those that it offers, in order'),
  available: z.array(label).describe("All of the catalogue's"),
});

interface GroupChoice {
  chosenBy: string | null;
  offered: TagGroupView[];
  all: TagGroupView[];
}

/** The choice of the nearest category that has made one, going up from this one. */
async function readNearestChoice(db: Db, category: string): Promise<{ slug: string; ids: string[] } | undefined> {
  const [nearest] = await db.execute<{ slug: string; ids: string[] }>(sql`
    with recursive line as (
      select id, parent_id, slug, 0 as distance from categories where slug = ${category}
      union all select above.id, above.parent_id, above.slug, distance + 1 from categories above join line on above.id = line.parent_id
    )
    select slug, json_agg(group_id order by position) as ids
    from line join category_tag_groups on category_id = line.id group by slug, distance order by distance limit 1`);
  return nearest;
}

/** Outside any category, and in one for which nobody has chosen, every group is offered. */
export async function readGroupChoice(context: StoreContext, category: string | undefined): Promise<GroupChoice> {
  const [all, choice] = await Promise.all([
    readTagGroups(context),
    category ? readNearestChoice(context.db, category) : undefined,
  ]);
  const offered = choice?.ids.flatMap((id) => all.filter((group) => group.id === id)) ?? all;
  return { chosenBy: choice?.slug ?? null, offered, all };
}

export const getCategoryTagGroups = defineOperation({
  name: 'getCategoryTagGroups',
  summary: 'Read the tag groups that a category offers as filters',
  route: 'GET /admin/categories/{category}/tag-groups',
  access: { panel: 'categories', right: 'read' },
  input: z.object({ category: slug }),
  output: categoryGroups,
  async run(context, { category }) {
    if ((await context.db.$count(categories, eq(categories.slug, category))) === 0) throw new Problem('not_found');
    const { chosenBy, offered, all } = await readGroupChoice(context, category);
    return categoryGroups.parse({ chosenBy, groups: offered, available: all });
  },
});

export const setCategoryTagGroups = defineOperation({
  name: 'setCategoryTagGroups',
  summary: 'Choose the tag groups that a category offers as filters. With none, it goes by the category above it.',
  route: 'PATCH /admin/categories/{category}/tag-groups',
  access: { panel: 'categories', right: 'edit' },
  input: z.object({ category: slug, groups: slugList.describe('Slugs, in the order shown') }),
  output: categoryGroups,
  before: getCategoryTagGroups.run,
  async run(context, { category, groups }) {
    const { db } = context;
    const { id: categoryId } = found((await lockCategories(context)).find(({ slug }) => slug === category));
    const ids = await idsOfSlugs(db, tagGroups, groups, 'groups');
    await db.delete(categoryTagGroups).where(eq(categoryTagGroups.categoryId, categoryId));
    if (ids.length > 0)
      await db.insert(categoryTagGroups).values(ids.map((groupId, position) => ({ categoryId, groupId, position })));
    return getCategoryTagGroups.run(context, { category });
  },
});
