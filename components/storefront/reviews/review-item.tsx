import { BadgeCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { currentShop } from '@/components/storefront/shop';
import type { ShopReview } from '@/lib/engine/marketing/reviews/review-view';
import { RatingStars } from './product-rating';

export async function ReviewItem({ review }: { review: ShopReview }): Promise<ReactNode> {
  const { t, date } = await currentShop();
  const { rating, title, text, language, authorName, isVerified, writtenAt, reply } = review;
  return (
    <article className="wrap-anywhere">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1.5">
        <RatingStars rating={rating} />
        <h3 lang={language} dir="auto" className="font-semibold">
          {title}
        </h3>
      </div>
      <p lang={language} dir="auto" className="mt-2.5 max-w-prose whitespace-pre-line leading-relaxed">
        {text}
      </p>
      <p className="mt-3 flex flex-wrap items-center gap-x-3 gap-y-1 text-muted text-sm">
        <bdi className="font-medium text-ink">{authorName}</bdi>
        {isVerified && (
          <span className="inline-flex items-center gap-1">
            <BadgeCheck aria-hidden className="size-4 text-success" />
            {t('storefront.reviews.verified')}
          </span>
        )}
        <time dateTime={writtenAt}>{date(writtenAt)}</time>
      </p>
      {reply && (
        <div className="mt-4 max-w-prose border-accent border-s-2 ps-4 text-sm">
          <p className="font-medium">{t('storefront.reviews.replyFrom', { store: reply.by })}</p>
          <p dir="auto" className="mt-1 whitespace-pre-line text-muted leading-relaxed">
            {reply.text}
          </p>
        </div>
      )}
    </article>
  );
}
