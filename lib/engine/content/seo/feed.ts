import { and, gt } from 'drizzle-orm';
import { z } from 'zod';
import { isOnSale } from '@/lib/engine/catalog/availability';
import { readInOrder, withoutJoining } from '@/lib/engine/catalog/product-pages';
import { shopProduct } from '@/lib/engine/catalog/product-views';
import { readShopProducts } from '@/lib/engine/catalog/read-shop-products';
import { listings } from '@/lib/engine/catalog/schema';
import { defineOperation } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';

const BATCH = 250;

export const getFeedBatch = defineOperation({
  name: 'getFeedBatch',
  summary: 'Walk through everything on sale, sold out or not. A change meanwhile neither skips nor repeats a product.',
  route: 'GET /feed',
  access: 'public',
  input: z.object({ after: id.optional().describe('The `next` of the batch before') }),
  output: z.object({ items: z.array(shopProduct), next: id.nullable() }),
  async run(context, { after }) {
    const rows = await context.db
      .select({ id: listings.productId })
      .from(listings)
      .where(and(withoutJoining(isOnSale), after ? gt(listings.productId, after) : undefined))
      .orderBy(listings.productId)
      .limit(BATCH);
    const ids = rows.map((row) => row.id);
    return { items: await readInOrder(ids, (where) => readShopProducts(context, where)), next: ids[BATCH - 1] ?? null };
  },
});
