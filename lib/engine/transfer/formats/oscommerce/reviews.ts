import { splitName } from '@/lib/engine/transfer/customers/drafts';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import type { Progress } from '@/lib/engine/transfer/progress';
import { importReviews, type ReviewDraft } from '@/lib/engine/transfer/reviews/import-reviews';
import { instantOf, labelOf } from './cells';
import { hasAccount } from './customers';
import type { Move } from './move';
import type { Known } from './old-ids';
import type { Row } from './shop';

export async function bringReviews(move: Move, products: Known, run: ImportRun, progress: Progress): Promise<void> {
  function toDraft(review: Row<'reviews'>): ReviewDraft | undefined {
    const draft = draftOf(review, products, move, run);
    if (!draft) run.tally.count('reviews', 'skipped');
    return draft;
  }
  await importReviews(run, move.shop.batches('reviews', progress, toDraft));
}

function draftOf(review: Row<'reviews'>, products: Known, move: Move, run: ImportRun): ReviewDraft | undefined {
  const { shop, languages } = move;
  const { row, reviews_id: key } = review;
  const { timeZone } = run.context.store;
  const productId = products.get(review.products_id)?.id;
  const written = shop.where('reviews_description', 'reviews_id', key).find(({ reviews_text }) => reviews_text);
  if (!productId) return void run.findings.warnOnce(row, 'reviewWithoutProduct');
  if (!/^[1-5]$/.test(review.reviews_rating)) return void run.findings.warnOnce(row, 'reviewWithoutRating');

  const [author] = shop.where('customers', 'customers_id', review.customers_id).filter(hasAccount);
  return {
    row,
    key,
    productId,
    rating: Number(review.reviews_rating),
    text: written?.reviews_text ?? '',
    language: languages.codeOf(written?.languages_id ?? '') ?? languages.main,
    author: splitName(labelOf(review.customers_name)),
    email: author?.customers_email_address.toLowerCase(),
    isAccountComing: author !== undefined && move.chosen.has('customers') && !run.findings.isAtFault(author.row),
    status: statusOf(review),
    writtenAt: instantOf(review.date_added, timeZone),
    changedAt: instantOf(review.last_modified, timeZone),
  };
}

/** osCommerce 2.2 shows every review, 2.3 those with a status of 1, and KonaKart those with a state of 0. */
function statusOf({ reviews_status, state }: Row<'reviews'>): ReviewDraft['status'] {
  if (state === '2') return 'rejected';
  return reviews_status === '0' || state === '1' ? 'pending' : 'approved';
}
