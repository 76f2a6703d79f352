import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { canBePublished } from '@/lib/engine/catalog/relations/members';
import { listings } from '@/lib/engine/catalog/schema';
import { isAnyOf } from '@/lib/platform/db/columns';
import { refreshStatistics } from '@/lib/platform/db/statistics';
import { defineOperation } from '@/lib/platform/operations/define';
import { bulkOutcome, finishChange, selection, selectProducts } from './selection';

export const publishProducts = defineOperation({
  name: 'publishProducts',
  summary: 'Publish or unpublish many products at once',
  route: 'POST /admin/bulk/status',
  access: { panel: 'products', right: 'edit' },
  audit: 'always',
  input: selection.extend({ published: z.boolean() }),
  output: bulkOutcome.extend({ unpriced: z.int().describe('Not published, since they have no price') }),
  async run(context, { published, ...chosen }) {
    const { db } = context;
    const all = (await selectProducts(context, chosen, 'change')).map(({ id }) => id);
    const priced = db
      .select({ id: listings.productId })
      .from(listings)
      .where(and(isAnyOf(listings.productId, all), canBePublished));
    const ids = published ? (await priced).map(({ id }) => id) : all;
    const rows = await db
      .update(listings)
      .set({ published })
      .where(and(isAnyOf(listings.productId, ids), eq(listings.published, !published)))
      .returning({ id: listings.productId });
    const changed = await finishChange(
      context,
      rows.map(({ id }) => id),
    );
    await refreshStatistics(db, changed, { listings: ['published'] });
    return { matched: all.length, changed, unpriced: all.length - ids.length };
  },
});
