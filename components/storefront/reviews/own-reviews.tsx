import { Star } from 'lucide-react';
import type { ReactNode } from 'react';
import { AccountFrame } from '@/components/storefront/account/account-frame';
import { pageNumberIn, productPath, type Query } from '@/components/storefront/addresses';
import { EmptyState } from '@/components/storefront/empty-state';
import { existingPage, Pagination } from '@/components/storefront/pagination';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { badge, panelTitle, textLink } from '@/components/storefront/styles';
import { Notice } from '@/components/ui/notice';
import type { CustomerView } from '@/lib/engine/customers/customer-view';
import { listMyReviews } from '@/lib/engine/marketing/reviews/own-reviews';
import { asShopper } from '@/lib/web/call';
import { DeleteReview } from './delete-review';
import { ReviewItem } from './review-item';
import { reviewFormPath } from './review-paths';

export async function OwnReviews({ customer, query }: { customer: CustomerView; query: Query }): Promise<ReactNode> {
  const { t } = await currentShop();
  const page = pageNumberIn(query);
  const { items, total } = existingPage(await asShopper(listMyReviews, { page }), page);
  const news = (['pending', 'approved', 'deleted'] as const).find((flag) => flag in query);
  return (
    <AccountFrame customer={customer} current="reviews">
      {news && (
        <Notice tone="success" className="mt-8">
          {t(`storefront.reviews.news.${news}`)}
        </Notice>
      )}
      {total === 0 && (
        <EmptyState icon={Star} title={t('storefront.reviews.emptyTitle')} body={t('storefront.reviews.emptyBody')} />
      )}
      <ul className="divide-y divide-line">
        {items.map((review) => (
          <li key={review.id} className="py-8">
            <div className="mb-4 flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
              <h2 className={panelTitle}>
                <ShopLink href={productPath(review.product.slug)} className="hover:underline">
                  {review.product.name}
                </ShopLink>
              </h2>
              <span className={badge}>{t(`storefront.reviews.status.${review.status}`)}</span>
            </div>
            <ReviewItem review={review} />
            <div className="mt-4 flex items-baseline gap-5">
              <ShopLink href={reviewFormPath(review.product.slug)} className={`${textLink} text-sm`}>
                {t('storefront.reviews.change')}
              </ShopLink>
              <DeleteReview slug={review.product.slug} />
            </div>
          </li>
        ))}
      </ul>
      <Pagination page={page} total={total} path="/account/reviews" />
    </AccountFrame>
  );
}
