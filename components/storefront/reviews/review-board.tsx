import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { withQuery } from '@/components/storefront/addresses';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { buttonClass } from '@/components/ui/button-class';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import type { ProductReviews } from '@/lib/engine/marketing/reviews/product-reviews';
import { RatingStars } from './product-rating';
import { ReviewItem } from './review-item';
import { reviewFormPath, reviewsPath } from './review-paths';

interface ReviewBoardProps {
  product: ShopProduct;
  reviews: ProductReviews;
  /** The rating that the list is narrowed to. */
  only?: number;
  /** Under the list. */
  children?: ReactNode;
}

/** The summary on one side, and the reviews on the other. */
export async function ReviewBoard({ product, reviews, only, children }: ReviewBoardProps): Promise<ReactNode> {
  const { t } = await currentShop();
  const { slug, rating } = product;
  const write = (
    <ShopLink href={reviewFormPath(slug)} rel="nofollow" className={buttonClass({ tone: 'secondary' })}>
      {t('storefront.reviews.write')}
    </ShopLink>
  );
  if (!rating) {
    return (
      <div className="flex flex-wrap items-center gap-x-6 gap-y-4">
        <p className="text-muted">{t('storefront.reviews.none')}</p>
        {write}
      </div>
    );
  }
  return (
    <div className="grid grid-cols-1 items-start gap-10 md:grid-cols-[17rem_minmax(0,1fr)] lg:gap-x-20">
      <div className="space-y-5">
        <div className="flex items-center gap-4">
          <p aria-hidden className="font-heading font-semibold text-5xl">
            {t('storefront.reviews.average', { rating: rating.average })}
          </p>
          <div>
            <RatingStars rating={rating.average} className="text-lg" />
            <p className="text-muted text-sm">{t('storefront.reviews.count', { count: rating.count })}</p>
          </div>
        </div>
        <ul>
          {reviews.spread.map((row) => (
            <li key={row.rating}>
              <SpreadRow {...row} of={rating.count} slug={slug} isCurrent={row.rating === only} />
            </li>
          ))}
        </ul>
        {write}
      </div>
      <div>
        <ul className="divide-y divide-line">
          {reviews.items.map((review) => (
            <li key={review.id} className="py-7 first:pt-0">
              <ReviewItem review={review} />
            </li>
          ))}
        </ul>
        {children}
      </div>
    </div>
  );
}

interface SpreadRowProps {
  rating: number;
  count: number;
  of: number;
  slug: string;
  isCurrent: boolean;
}

async function SpreadRow({ rating, count, of, slug, isCurrent }: SpreadRowProps): Promise<ReactNode> {
  const { t, language } = await currentShop();
  const layout = 'grid grid-cols-[4.75rem_1fr_2rem] items-center gap-2 py-1 text-sm';
  const cells = (
    <>
      <span>{t('storefront.reviews.stars', { rating })}</span>
      <span className="h-1.5 overflow-hidden rounded-button bg-ink/10">
        <span className="block h-full bg-accent" style={{ width: `${(100 * count) / of}%` }} />
      </span>
      <span className="text-end tabular-nums">{count.toLocaleString(language)}</span>
    </>
  );
  if (count === 0) return <div className={`${layout} text-muted`}>{cells}</div>;
  return (
    <ShopLink
      href={withQuery(reviewsPath(slug), { rating: String(rating) })}
      rel="nofollow"
      aria-current={isCurrent || undefined}
      className={clsx(layout, 'hover:text-accent', isCurrent && 'font-semibold')}
    >
      {cells}
    </ShopLink>
  );
}
