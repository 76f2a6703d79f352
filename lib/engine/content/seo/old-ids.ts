import { and, eq, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { defineOperation } from '@/lib/platform/operations/define';
import { requiredText } from '@/lib/platform/operations/fields';
import { found } from '@/lib/platform/operations/problem';
import { publicSlugs } from './public-slugs';
import { type OldIdKind, oldIdKinds, oldIds } from './schema';

/** Over `old_ids`: the present slug of what a row names. */
export const slugOfOldId: Record<OldIdKind, SQL<string>> = {
  products: sql`(select slug from products where products.id = old_ids.product_id)`,
  categories: sql`(select slug from categories where categories.id = old_ids.category_id)`,
  manufacturers: sql`(select slug from manufacturers where manufacturers.id = old_ids.manufacturer_id)`,
};

export const getSlugOfOldId = defineOperation({
  name: 'getSlugOfOldId',
  summary: 'Find what an id of an imported shop has become, if shoppers can open that',
  route: 'GET /old-ids/{kind}/{oldId}',
  access: 'public',
  input: z.object({ kind: z.enum(oldIdKinds), oldId: requiredText(20) }),
  output: z.object({ slug: z.string() }),
  async run({ db }, { kind, oldId }) {
    const isPublic = sql`exists (select from (${publicSlugs[kind]}) as open where open.slug = ${slugOfOldId[kind]})`;
    const [row] = await db
      .select({ slug: slugOfOldId[kind] })
      .from(oldIds)
      .where(and(eq(oldIds.kind, kind), eq(oldIds.oldId, oldId), isPublic));
    return found(row);
  },
});
