import { z } from 'zod';
import { reviewStatuses, type reviews } from '@/lib/engine/catalog/reviews/schema';
import { inLanguage, type Localized } from '@/lib/platform/i18n/localized';
import type { StoreContext } from '@/lib/platform/operations/define';
import { id, instant } from '@/lib/platform/operations/fields';

export type ReviewRow = typeof reviews.$inferSelect;

export const shopReview = z.object({
  id,
  rating: z.int(),
  title: z.string(),
  text: z.string().describe('Plain text'),
  language: z.string().describe('That of the page on which it was written'),
  authorName: z.string(),
  isVerified: z.boolean().describe('Its author bought the product in the store where it was written'),
  writtenAt: instant,
  reply: z.object({ text: z.string(), by: z.string() }).nullable(),
});
export type ShopReview = z.output<typeof shopReview>;

/** For its author, and for staff. */
export const fullReview = shopReview.extend({
  status: z.enum(reviewStatuses),
  product: z.object({ slug: z.string(), name: z.string() }),
});
export type FullReview = z.output<typeof fullReview>;

export function toShopReview(row: ReviewRow, readIn: string): ShopReview {
  const { id, rating, title, text, language, authorName, isVerified, writtenAt, reply, repliedBy } = row;
  return {
    ...{ id, rating, title, text, language, authorName, isVerified },
    writtenAt: writtenAt.toISOString(),
    reply: repliedBy === null ? null : { text: inLanguage(reply, readIn), by: repliedBy },
  };
}

export function toFullReview(
  { review, slug, name }: { review: ReviewRow; slug: string; name: Localized },
  language: string,
): FullReview {
  return {
    ...toShopReview(review, language),
    status: review.status,
    product: { slug, name: inLanguage(name, language) },
  };
}

/** Only an approved review is on a page, and then in every store of the catalogue. */
export function refreshPagesFor(
  { store, invalidate }: StoreContext,
  ...states: (Pick<ReviewRow, 'status'> | undefined)[]
): void {
  if (states.some((state) => state?.status === 'approved')) invalidate(`catalog:${store.catalogId}`);
}
