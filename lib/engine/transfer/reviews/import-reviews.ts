import { createHash } from 'node:crypto';
import { sql } from 'drizzle-orm';
import { reviewAuthors, type reviewStatuses, reviews } from '@/lib/engine/catalog/reviews/schema';
import { siblingsReached } from '@/lib/engine/catalog/sibling-listings';
import { LONGEST_REVIEW, publicName } from '@/lib/engine/marketing/reviews/own-reviews';
import { readAccounts } from '@/lib/engine/transfer/customers/stored-customers';
import { Refusal } from '@/lib/engine/transfer/findings';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { isAnyOf } from '@/lib/platform/db/columns';
import { planForBulkWrite, refreshStatistics } from '@/lib/platform/db/statistics';
import { shortened } from '@/lib/platform/text/plain-text';

export interface ReviewDraft {
  row: number;
  /** The file's own id for it. */
  key: string;
  productId: string;
  rating: number;
  /** Plain text. */
  text: string;
  language: string;
  author: { firstName: string; lastName: string };
  /** Of the author's account, in lower case. */
  email?: string;
  /** This import makes that account, which a dry run cannot find. */
  isAccountComing: boolean;
  status: (typeof reviewStatuses)[number];
  writtenAt?: Date;
  changedAt?: Date;
}

/** How many characters of its text stand in for a review's title. */
const OPENING_WORDS = 40;

type Review = typeof reviews.$inferInsert & { id: string };
type Author = typeof reviewAuthors.$inferInsert;

/** Adds a file's reviews. One that is here already changes only if the file's is newer, and keeps its status. */
export async function importReviews(run: ImportRun, source: AsyncIterable<ReviewDraft[]>): Promise<void> {
  const { db, store, invalidate } = run.context;
  for await (const drafts of source) {
    const { written, authors } = await plan(run, drafts);
    if (!run.writes || written.length === 0) continue;
    await planForBulkWrite(db);
    const set = {
      rating: sql`excluded.rating`,
      title: sql`excluded.title`,
      text: sql`excluded.text`,
      writtenAt: sql`excluded.written_at`,
    };
    await db
      .insert(reviews)
      .values(written)
      .onConflictDoUpdate({ target: [reviews.catalogId, reviews.id], set });
    // osCommerce lets a customer review a product twice. Only one of the two can be theirs to edit.
    if (authors.length > 0) await db.insert(reviewAuthors).values(authors).onConflictDoNothing();
    invalidate(`catalog:${store.catalogId}`);
  }
  const columns = { reviews: ['catalog_id', 'product_id', 'status'], review_authors: ['store_id', 'review_id'] };
  if (run.writes) await refreshStatistics(db, run.tally.of('reviews').created, columns);
}

async function plan(run: ImportRun, drafts: ReviewDraft[]): Promise<{ written: Review[]; authors: Author[] }> {
  const { context, findings, tally } = run;
  const { db } = context;
  const planned = drafts.map((draft) => ({ draft, review: reviewOf(draft, run) }));
  const productIds = [...new Set(drafts.map(({ productId }) => productId))];
  const stored = await db
    .select()
    .from(reviews)
    .where(
      isAnyOf(
        reviews.id,
        planned.map(({ review }) => review.id),
      ),
    );
  const accounts = await readAccounts(
    run,
    drafts.flatMap(({ email }) => email ?? []),
  );
  const shared = run.may({ privilege: 'editSharedProducts' }) ? undefined : await siblingsReached(db, productIds);
  const [byId, customerIds] = [
    new Map(stored.map((each) => [each.id, each])),
    // A review would make a sibling's customer this store's own.
    new Map([...accounts].filter(([, { isForeign }]) => !isForeign).map(([email, { id }]) => [email, id])),
  ];

  const [written, authors]: [Review[], Author[]] = [[], []];
  for (const { draft, review } of planned) {
    const { row, productId, changedAt } = draft;
    const [before, customerId] = [byId.get(review.id), customerIds.get(draft.email ?? '')];
    const differs = before?.text !== review.text || before.rating !== review.rating;
    if (before && !(differs && changedAt && changedAt > before.writtenAt)) tally.count('reviews', 'unchanged');
    else if (draft.status !== 'approved' && !customerId && !(draft.isAccountComing && !run.writes)) {
      // Without an author, no store's queue would show it.
      findings.warnOnce(row, 'waitingReviewLeftOut');
      tally.count('reviews', 'skipped');
    } else {
      if (!run.may({ panel: 'reviews', right: 'edit' }) || shared?.has(productId))
        throw new Refusal('mayNotImportKind', { kind: 'reviews' }, row);
      if (review.text !== draft.text) findings.warnOnce(row, 'reviewShortened', { maximum: LONGEST_REVIEW });
      const changes = [
        { field: 'review' as const, from: before?.text, to: `${'★'.repeat(review.rating)} ${review.text}` },
      ];
      tally.show('reviews', before ? 'changed' : 'created', () => ({ row, label: review.authorName, changes }));
      written.push(before ? { ...review, writtenAt: changedAt } : review);
      if (customerId && !before) authors.push({ reviewId: review.id, productId, customerId });
    }
  }
  return { written, authors };
}

function reviewOf(
  { key, productId, rating, text, language, status, author, writtenAt }: ReviewDraft,
  run: ImportRun,
): Review {
  const hash = createHash('sha256').update(`${productId} ${key}`).digest('hex');
  return {
    // The same at every import, so that none repeats it.
    id: hash.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-4$3-8$4-$5'),
    ...{ productId, rating, language, status },
    title: shortened(text.slice(0, LONGEST_REVIEW).replace(/\s+/g, ' '), OPENING_WORDS) || '★'.repeat(rating),
    text: shortened(text, LONGEST_REVIEW),
    authorName: publicName(author),
    isVerified: false,
    writtenAt: writtenAt ?? run.context.now,
  };
}
