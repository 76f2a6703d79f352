import { and, count, desc, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { idOfProductOnSale } from '@/lib/engine/catalog/product-on-sale';
import { reviews } from '@/lib/engine/catalog/reviews/schema';
import { defineOperation } from '@/lib/platform/operations/define';
import { slug } from '@/lib/platform/operations/fields';
import { offsetOf, pagingInput, toPage } from '@/lib/platform/operations/paging';
import { shopReview, toShopReview } from './review-view';
import { readReviewSettings } from './settings';

const productReviews = z.object({
  items: z.array(shopReview),
  total: z.int(),
  nextCursor: z.string().nullable(),
  isOn: z.boolean().describe('False in a store that has turned reviews off, which shows none'),
  spread: z.array(z.object({ rating: z.int(), count: z.int() })).describe('Of all its reviews, from 5 stars down to 1'),
});
export type ProductReviews = z.output<typeof productReviews>;

export const listProductReviews = defineOperation({
  name: 'listProductReviews',
  summary: "List a product's approved reviews, newest first",
  route: 'GET /products/{slug}/reviews',
  access: 'public',
  input: pagingInput.extend({ slug, rating: z.coerce.number<number | string>().int().min(1).max(5).optional() }),
  output: productReviews,
  async run(context, { slug, rating, ...paging }) {
    const { db, language } = context;
    const [productId, { mode }] = await Promise.all([idOfProductOnSale(db, slug), readReviewSettings(context)]);
    const isOn = mode !== 'off';
    const isShown = isOn ? and(eq(reviews.productId, productId), eq(reviews.status, 'approved')) : sql`false`;
    const [counts, rows] = await Promise.all([
      db.select({ rating: reviews.rating, count: count() }).from(reviews).where(isShown).groupBy(reviews.rating),
      db
        .select()
        .from(reviews)
        .where(and(isShown, rating ? eq(reviews.rating, rating) : undefined))
        .orderBy(desc(reviews.writtenAt), reviews.id)
        .limit(paging.limit)
        .offset(offsetOf(paging)),
    ]);
    const spread = [5, 4, 3, 2, 1].map(
      (stars) => counts.find((row) => row.rating === stars) ?? { rating: stars, count: 0 },
    );
    const total = spread.reduce((sum, row) => sum + (!rating || row.rating === rating ? row.count : 0), 0);
    const items = rows.map((row) => toShopReview(row, language));
    return { ...toPage(items, total, paging), isOn, spread };
  },
});
