import type { ReactNode } from 'react';
import { Shelf } from '@/components/storefront/shelf';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { textLink } from '@/components/storefront/styles';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { listProductReviews } from '@/lib/engine/marketing/reviews/product-reviews';
import { ReviewBoard } from './review-board';
import { REVIEWS_ANCHOR, reviewsPath } from './review-paths';

const ON_PRODUCT_PAGE = 4;

export async function ReviewSection({ product }: { product: ShopProduct }): Promise<ReactNode> {
  const { t, ask } = await currentShop();
  const reviews = await ask(listProductReviews, { slug: product.slug, limit: ON_PRODUCT_PAGE });
  if (!reviews.isOn) return null;
  return (
    <div id={REVIEWS_ANCHOR} className="scroll-mt-24">
      <Shelf title={t('storefront.reviews.title')}>
        <ReviewBoard product={product} reviews={reviews}>
          {reviews.nextCursor && (
            <ShopLink href={reviewsPath(product.slug)} className={`${textLink} font-medium`}>
              {t('storefront.reviews.readAll', { count: reviews.total })}
            </ShopLink>
          )}
        </ReviewBoard>
      </Shelf>
    </div>
  );
}
