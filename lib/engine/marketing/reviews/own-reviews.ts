import { and, desc, eq, gt, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { idOfProductOnSale } from '@/lib/engine/catalog/product-on-sale';
import { reviewAuthors, reviews } from '@/lib/engine/catalog/reviews/schema';
import { listings, products } from '@/lib/engine/catalog/schema';
import { getMe } from '@/lib/engine/customers/account';
import { hasBought } from '@/lib/engine/marketing/sales/order-products';
import { onlyRow } from '@/lib/platform/db/columns';
import { signedIn } from '@/lib/platform/operations/access';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { requiredText, slug } from '@/lib/platform/operations/fields';
import { pageOf, pagingInput, sliceToPage } from '@/lib/platform/operations/paging';
import { found, Problem, wrongState } from '@/lib/platform/operations/problem';
import { isWrittenBy, isWrittenHereBy, newReviewId } from './authorship';
import { type FullReview, fullReview, refreshPagesFor, toFullReview } from './review-view';
import { readReviewSettings } from './settings';
import { clearWithdrawal, noteWithdrawal } from './withdrawals';

export const REVIEWS_PER_DAY = 20;
export const LONGEST_REVIEW = 5000;
const DAY_MS = 24 * 60 * 60 * 1000;

const authorOf = ({ actor }: StoreContext): string => signedIn(actor, 'customer').id;

async function readReviews(context: StoreContext, where: SQL | undefined): Promise<FullReview[]> {
  const rows = await context.db
    .select({ review: reviews, slug: products.slug, name: products.name })
    .from(reviews)
    .innerJoin(products, eq(products.id, reviews.productId))
    .innerJoin(listings, eq(listings.productId, reviews.productId))
    .where(where)
    .orderBy(desc(isWrittenHereBy(authorOf(context))), desc(reviews.writtenAt), reviews.id);
  return rows.map((row) => toFullReview(row, context.language));
}

export const readOwnReviews = (context: StoreContext): Promise<FullReview[]> =>
  readReviews(context, isWrittenHereBy(authorOf(context)));

async function ownReviewOf(context: StoreContext, slug: string): Promise<FullReview | undefined> {
  return (await readReviews(context, and(eq(products.slug, slug), isWrittenBy(authorOf(context)))))[0];
}

/** As it is published: "Maya O." */
export function publicName({ firstName, lastName }: { firstName: string; lastName: string }): string {
  const [initial] = lastName;
  return initial ? `${firstName} ${initial}.` : firstName;
}

async function requireWithinDailyLimit(context: StoreContext): Promise<void> {
  const isRecent = gt(reviews.writtenAt, new Date(context.now.getTime() - DAY_MS));
  if ((await context.db.$count(reviews, and(isWrittenHereBy(authorOf(context)), isRecent))) >= REVIEWS_PER_DAY)
    throw new Problem('rate_limited', { reason: 'refusals.tooManyReviews', values: { maximum: REVIEWS_PER_DAY } });
}

export const writeReview = defineOperation({
  name: 'writeReview',
  summary: "Review a product, or replace one's own review of it. Either is moderated, if the store moderates.",
  route: 'POST /products/{slug}/reviews',
  status: 201,
  access: 'account-owner',
  rateLimited: true,
  input: z.object({
    slug,
    rating: z.int().min(1, 'rating').max(5, 'rating'),
    title: requiredText(120),
    text: requiredText(LONGEST_REVIEW),
  }),
  output: fullReview,
  async run(context, { slug, ...written }) {
    const { db, language, now } = context;
    const customerId = authorOf(context);
    const productId = await idOfProductOnSale(db, slug);
    const { mode } = await readReviewSettings(context);
    if (mode === 'off') throw wrongState('reviewsOff');
    // A form that is sent twice makes one review.
    await db.execute(sql`select pg_advisory_xact_lock(hashtext(${`reviews ${customerId}`}))`);
    const earlier = await ownReviewOf(context, slug);
    if (!earlier) await requireWithinDailyLimit(context);

    // What staff have rejected, or have yet to look at, does not get past them by being saved again, or written anew.
    const isHeld = earlier ? earlier.status !== 'approved' : await clearWithdrawal(db, productId, customerId);
    const status = mode === 'instant' && !isHeld ? 'approved' : 'pending';
    const authorName = publicName(await getMe.run(context, {}));
    const fields = { ...written, status, authorName, language, writtenAt: now } as const;
    const isVerified = hasBought(sql`${customerId}`, sql`${productId}`);
    const saved = await (earlier
      ? db
          .update(reviews)
          .set({ ...fields, isVerified: sql`${reviews.isVerified} or ${isVerified}` })
          .where(eq(reviews.id, earlier.id))
          .returning()
      : db
          .insert(reviews)
          .values({ ...fields, id: newReviewId(productId, customerId), productId, isVerified })
          .returning());
    if (saved.length === 0) throw new Problem('conflict');
    await db
      .insert(reviewAuthors)
      .values({ reviewId: onlyRow(saved).id, productId, customerId })
      .onConflictDoNothing();
    refreshPagesFor(context, earlier, fields);
    return found(await ownReviewOf(context, slug));
  },
});

export const listMyReviews = defineOperation({
  name: 'listMyReviews',
  summary: 'List the reviews that the signed-in customer has written in this store',
  route: 'GET /me/reviews',
  access: 'account-owner',
  input: pagingInput,
  output: pageOf(fullReview),
  run: async (context, paging) => sliceToPage(await readOwnReviews(context), paging),
});

export const getMyReview = defineOperation({
  name: 'getMyReview',
  summary: "Read one's own review of a product, whatever its status",
  route: 'GET /me/reviews/{product}',
  access: 'account-owner',
  input: z.object({ product: slug }),
  output: fullReview,
  run: async (context, { product }) => found(await ownReviewOf(context, product)),
});

export const deleteMyReview = defineOperation({
  name: 'deleteMyReview',
  summary: "Delete one's own review of a product",
  route: 'DELETE /me/reviews/{product}',
  access: 'account-owner',
  input: z.object({ product: slug }),
  output: z.object({}),
  async run(context, { product }) {
    const { id } = found(await ownReviewOf(context, product));
    const deleted = found((await context.db.delete(reviews).where(eq(reviews.id, id)).returning())[0]);
    if (deleted.status !== 'approved') await noteWithdrawal(context.db, deleted.productId, authorOf(context));
    refreshPagesFor(context, deleted);
    return {};
  },
});
