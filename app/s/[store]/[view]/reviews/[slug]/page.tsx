import type { Metadata } from 'next';
import { cache, type ReactNode } from 'react';
import type { QueryProps } from '@/components/storefront/addresses';
import { unlistedMetadata } from '@/components/storefront/personal-page';
import { AllReviews } from '@/components/storefront/reviews/all-reviews';
import { followRename } from '@/components/storefront/seo/follow-rename';
import { currentShop } from '@/components/storefront/shop';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { getProduct } from '@/lib/engine/search/shop-products';
import { orNull } from '@/lib/web/pages';
import { decodeSegment } from '@/lib/web/request';

interface Props extends QueryProps {
  params: Promise<{ slug: string }>;
}

const productAt = cache(async (segment: string): Promise<ShopProduct> => {
  const { ask } = await currentShop();
  const slug = decodeSegment(segment);
  return (await orNull(ask(getProduct, { slug }))) ?? followRename('products', slug, { folder: 'reviews' });
});

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { name } = await productAt((await params).slug);
  // The product's own page is the one to be found.
  return unlistedMetadata('storefront.reviews.of', { name });
}

export default async function ReviewsPage({ params, searchParams }: Props): Promise<ReactNode> {
  return <AllReviews product={await productAt((await params).slug)} query={await searchParams} />;
}
