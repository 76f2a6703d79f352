import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { pageNumberIn, productPath, type Query, queryValue } from '@/components/storefront/addresses';
import { existingPage, Pagination } from '@/components/storefront/pagination';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { pageBody, pageTitle, textLink } from '@/components/storefront/styles';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { listProductReviews } from '@/lib/engine/marketing/reviews/product-reviews';
import { ReviewBoard } from './review-board';
import { reviewsPath } from './review-paths';

export async function AllReviews({ product, query }: { product: ShopProduct; query: Query }): Promise<ReactNode> {
  const { t, ask } = await currentShop();
  const page = pageNumberIn(query);
  const rating = /^[1-5]$/.exec(queryValue(query, 'rating') ?? '')?.[0];
  const reviews = await ask(listProductReviews, { slug: product.slug, page, rating });
  if (!reviews.isOn) notFound();
  const { total } = existingPage(reviews, page);
  const path = reviewsPath(product.slug);
  return (
    <div className={pageBody}>
      <h1 className={pageTitle}>{t('storefront.reviews.of', { name: product.name })}</h1>
      <p className="mt-3 mb-10 flex flex-wrap gap-x-5 gap-y-1 text-sm">
        {rating && (
          <span className="text-muted">{t('storefront.reviews.only', { count: total, rating: Number(rating) })}</span>
        )}
        {rating && (
          <ShopLink href={path} className={textLink}>
            {t('storefront.reviews.showAll')}
          </ShopLink>
        )}
        <ShopLink href={productPath(product.slug)} className={textLink}>
          {t('storefront.reviews.toProduct')}
        </ShopLink>
      </p>
      <ReviewBoard product={product} reviews={reviews} only={Number(rating)}>
        <Pagination page={page} total={total} path={path} query={{ rating }} />
      </ReviewBoard>
    </div>
  );
}
