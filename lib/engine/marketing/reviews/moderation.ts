import { and, desc, eq, isNotNull, or, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { reviewAuthors, reviewStatuses, reviews } from '@/lib/engine/catalog/reviews/schema';
import { listings, products } from '@/lib/engine/catalog/schema';
import { customers } from '@/lib/engine/customers/schema';
import { columnInLanguage, contains } from '@/lib/platform/db/columns';
import { withText } from '@/lib/platform/i18n/localized';
import { requirePrivilege } from '@/lib/platform/operations/access';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id, instant, slug, text } from '@/lib/platform/operations/fields';
import { inDirection, listInput, offsetOf, pageOf, toPage } from '@/lib/platform/operations/paging';
import { found, wrongState } from '@/lib/platform/operations/problem';
import { fullReview, type ReviewRow, refreshPagesFor, toFullReview, toShopReview } from './review-view';

const staffReview = fullReview.extend({
  author: z.object({ id, email: z.string() }).nullable().describe('Null unless it was written in this store'),
});
export type StaffReview = z.output<typeof staffReview>;

interface Query {
  where: SQL | undefined;
  orderBy?: SQL[];
  limit?: number;
  offset?: number;
}

/** All that was written in this store, and what its shoppers see of a sibling's. */
async function readReviews(
  { db, language }: StoreContext,
  { where, orderBy = [], limit = 1, offset = 0 }: Query,
): Promise<{ items: StaffReview[]; total: number }> {
  const rows = await db
    .select({
      review: reviews,
      slug: products.slug,
      name: products.name,
      author: { id: customers.id, email: customers.email },
      total: sql<number>`(count(*) over ())::int`,
    })
    .from(reviews)
    .innerJoin(listings, eq(listings.productId, reviews.productId))
    .innerJoin(products, eq(products.id, reviews.productId))
    .leftJoin(reviewAuthors, eq(reviewAuthors.reviewId, reviews.id))
    .leftJoin(customers, eq(customers.id, reviewAuthors.customerId))
    .where(and(or(isNotNull(reviewAuthors.reviewId), eq(reviews.status, 'approved')), where))
    .orderBy(...orderBy, reviews.id)
    .limit(limit)
    .offset(offset);
  return {
    items: rows.map((row) => ({ ...toFullReview(row, language), author: row.author })),
    total: rows[0]?.total ?? 0,
  };
}

async function readReview(context: StoreContext, { id }: { id: string }): Promise<StaffReview> {
  return found((await readReviews(context, { where: eq(reviews.id, id) })).items[0]);
}

async function lockToChange(context: StoreContext, id: string): Promise<{ row: ReviewRow; view: StaffReview }> {
  const { db, actor, store } = context;
  const row = found((await db.select().from(reviews).where(eq(reviews.id, id)).for('no key update'))[0]);
  const view = await readReview(context, { id });
  if (!view.author && store.sharesProducts) requirePrivilege(actor, 'editSharedProducts', store);
  return { row, view };
}

export const listReviews = defineOperation({
  name: 'listReviews',
  summary: 'List the reviews that were written in this store or show in it, those that wait first',
  route: 'GET /admin/reviews',
  access: { panel: 'reviews', right: 'read' },
  input: listInput.extend({
    sort: z.enum(['status', 'writtenAt', 'rating']).default('status'),
    status: z.enum(reviewStatuses).optional(),
    rating: z.coerce.number<number | string>().int().min(1).max(5).optional(),
    product: slug.optional(),
  }),
  output: pageOf(staffReview),
  async run(context, { q, status, rating, product, sort, direction = sort === 'status' ? 'asc' : 'desc', ...paging }) {
    const words = sql`concat_ws(' ', ${reviews.title}, ${reviews.text}, ${reviews.authorName}, ${customers.email},
      ${columnInLanguage(products.name, context.language)})`;
    const where = and(
      status ? eq(reviews.status, status) : undefined,
      rating ? eq(reviews.rating, rating) : undefined,
      product ? eq(products.slug, product) : undefined,
      q ? contains(words, q) : undefined,
    );
    const sortColumn =
      sort === 'status' ? sql`array_position(${sql.param(reviewStatuses)}::text[], ${reviews.status})` : reviews[sort];
    const orderBy = [inDirection(sortColumn, direction), desc(reviews.writtenAt)];
    const { items, total } = await readReviews(context, {
      where,
      orderBy,
      limit: paging.limit,
      offset: offsetOf(paging),
    });
    // Past the last page, no row is there to carry the count.
    return toPage(items, total || (await readReviews(context, { where })).total, paging);
  },
});

export const getReview = defineOperation({
  name: 'getReview',
  summary: 'Read a review',
  route: 'GET /admin/reviews/{id}',
  access: { panel: 'reviews', right: 'read' },
  input: z.object({ id }),
  output: staffReview,
  run: readReview,
});

export const updateReview = defineOperation({
  name: 'updateReview',
  summary:
    "Approve or reject a review, or reply to it in public. A sibling's needs the privilege to edit shared products.",
  route: 'PATCH /admin/reviews/{id}',
  access: { panel: 'reviews', right: 'edit' },
  input: z.object({
    id,
    status: z.enum(['approved', 'rejected']).optional(),
    reply: text(2000).optional().describe('Empty text removes the reply'),
    writtenAt: instant
      .optional()
      .describe('As it was read: a review that its author has changed since is not approved'),
  }),
  output: staffReview,
  before: readReview,
  async run(context, { id, status, reply, writtenAt }) {
    const { db, store, language } = context;
    const { row, view } = await lockToChange(context, id);
    if (status === 'approved' && writtenAt && Date.parse(writtenAt) !== row.writtenAt.getTime())
      throw wrongState('reviewChanged');
    // A store does not sign what another has written, in any language.
    const ownReply = row.repliedBy === store.name ? row.reply : {};
    const answer = reply
      ? { reply: withText(ownReply, language, reply), repliedBy: store.name }
      : { reply: {}, repliedBy: null };
    const change = { status: status ?? row.status, ...(reply !== undefined && answer) };
    await db.update(reviews).set(change).where(eq(reviews.id, id));
    refreshPagesFor(context, row, change);
    return { ...view, ...toShopReview({ ...row, ...change }, language), status: change.status };
  },
});

export const deleteReview = defineOperation({
  name: 'deleteReview',
  summary: 'Delete a review. Its author may then write another.',
  route: 'DELETE /admin/reviews/{id}',
  access: { panel: 'reviews', right: 'delete' },
  input: z.object({ id }),
  output: z.object({}),
  before: readReview,
  async run(context, { id }) {
    const { row } = await lockToChange(context, id);
    await context.db.delete(reviews).where(eq(reviews.id, id));
    refreshPagesFor(context, row);
    return {};
  },
});
