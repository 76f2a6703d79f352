import { and, desc, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { productOnSaleWith } from '@/lib/engine/catalog/product-on-sale';
import { reviews } from '@/lib/engine/catalog/reviews/schema';
import { defineOperation } from '@/lib/platform/operations/define';
import { slug } from '@/lib/platform/operations/fields';
import { offsetOf, pagingInput, toPage } from '@/lib/platform/operations/paging';
import { shopReview, toShopReview } from './review-view';

const productReviews = z.object({
  items: z.array(shopReview),
  total: z.int(),
  nextCursor: z.string().nullable(),
  isOn: z.boolean().describe('False in a store that has turned reviews off, which shows none'),
  spread: z.array(z.object({ rating: z.int(), count: z.int() })).describe('Of all its reviews, from 5 stars down to 1'),
});
export type ProductReviews = z.output<typeof productReviews>;

const productWithReviews = productOnSaleWith(
  () => sql<{ mode: string | null; counts: ProductReviews['spread'] | null }>`json_build_object(
    'mode', (select mode from review_settings),
    'counts', (select json_agg(counted) from (
      select rating, count(*) from reviews where product_id = products.id and status = 'approved' group by rating) as counted))`,
);

export const listProductReviews = defineOperation({
  name: 'listProductReviews',
  summary: "List a product's approved reviews, newest first",
  route: 'GET /products/{slug}/reviews',
  access: 'public',
  input: pagingInput.extend({ slug, rating: z.coerce.number<number | string>().int().min(1).max(5).optional() }),
  output: productReviews,
  async run(context, { slug, rating, ...paging }) {
    const { db, language } = context;
    const { id: productId, fact } = await productWithReviews(db, slug);
    const isOn = fact.mode !== 'off';
    const counts = (isOn && fact.counts) || [];
    const isShown = and(eq(reviews.productId, productId), eq(reviews.status, 'approved'));
    const rows =
      counts.length === 0
        ? []
        : await db
            .select()
            .from(reviews)
            .where(and(isShown, rating ? eq(reviews.rating, rating) : undefined))
            .orderBy(desc(reviews.writtenAt), reviews.id)
            .limit(paging.limit)
            .offset(offsetOf(paging));
    const spread = [5, 4, 3, 2, 1].map(
      (stars) => counts.find((row) => row.rating === stars) ?? { rating: stars, count: 0 },
    );
    const total = spread.reduce((sum, row) => sum + (!rating || row.rating === rating ? row.count : 0), 0);
    const items = rows.map((row) => toShopReview(row, language));
    return { ...toPage(items, total, paging), isOn, spread };
  },
});
