import type { ReactNode } from 'react';
import { currentShop } from '@/components/storefront/shop';
import { textLink } from '@/components/storefront/styles';
import { Stars } from '@/components/ui/stars';
import type { Rating } from '@/lib/engine/catalog/reviews/ratings';
import { REVIEWS_ANCHOR } from './review-paths';

export async function RatingStars({ rating, className }: { rating: number; className?: string }): Promise<ReactNode> {
  const { t } = await currentShop();
  return <Stars rating={rating} label={t('storefront.reviews.outOfFive', { rating })} className={className} />;
}

/** Under the product's title. */
export async function TitleRating({ rating }: { rating: Rating | null }): Promise<ReactNode> {
  if (!rating) return null;
  const { t } = await currentShop();
  return (
    <a href={`#${REVIEWS_ANCHOR}`} className="mt-3 inline-flex items-center gap-2 text-muted text-sm hover:text-ink">
      <RatingStars rating={rating.average} className="text-base" />
      <span className={textLink}>{t('storefront.reviews.count', { count: rating.count })}</span>
    </a>
  );
}
