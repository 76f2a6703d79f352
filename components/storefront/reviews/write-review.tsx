import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { accountOwner } from '@/components/storefront/account/account-frame';
import { signInPath } from '@/components/storefront/account/sign-in-path';
import { productPath } from '@/components/storefront/addresses';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { pageTitle, textLink } from '@/components/storefront/styles';
import { Notice } from '@/components/ui/notice';
import { Picture } from '@/components/ui/picture';
import { getMyReview, publicName } from '@/lib/engine/marketing/reviews/own-reviews';
import { listProductReviews } from '@/lib/engine/marketing/reviews/product-reviews';
import { getProduct } from '@/lib/engine/search/shop-products';
import { asShopper, currentActor } from '@/lib/web/call';
import { orNotFound, orNull } from '@/lib/web/pages';
import { DeleteReview } from './delete-review';
import { ReviewForm } from './review-form';
import { reviewFormPath } from './review-paths';

export async function WriteReview({ slug }: { slug: string }): Promise<ReactNode> {
  const { t, ask } = await currentShop();
  if ((await currentActor('customer')).kind !== 'customer') redirect(await signInPath(reviewFormPath(slug)));
  const customer = await accountOwner('reviews');
  const [product, { isOn }, earlier] = await Promise.all([
    orNotFound(ask(getProduct, { slug })),
    orNotFound(ask(listProductReviews, { slug, limit: 1 })),
    orNull(asShopper(getMyReview, { product: slug })),
  ]);
  return (
    <div className="mx-auto max-w-lg pt-4 sm:pt-8">
      <h1 className={pageTitle}>{t(earlier ? 'storefront.reviews.change' : 'storefront.reviews.write')}</h1>
      <ShopLink href={productPath(product.slug)} className="mt-6 flex items-center gap-4 font-medium">
        <Picture image={product.images[0]?.key} alt="" sizes="4rem" className="size-16 shrink-0 rounded-control" />
        <span className={textLink}>{product.name}</span>
      </ShopLink>
      {isOn ? (
        <ReviewForm
          slug={product.slug}
          earlier={earlier && { rating: earlier.rating, title: earlier.title, text: earlier.text }}
          ratings={[1, 2, 3, 4, 5].map((rating) => t('storefront.reviews.stars', { rating }))}
          text={{
            rating: t('storefront.reviews.form.rating'),
            title: t('storefront.reviews.form.title'),
            text: t('storefront.reviews.form.text'),
            textHint: t('storefront.reviews.form.publicAs', { name: publicName(customer) }),
            send: t('storefront.reviews.form.send'),
          }}
        />
      ) : (
        <Notice className="mt-8">{t('refusals.reviewsOff')}</Notice>
      )}
      {earlier && (
        <div className="mt-6 text-center">
          <DeleteReview slug={product.slug} />
        </div>
      )}
    </div>
  );
}
