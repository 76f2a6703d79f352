import type { Metadata } from 'next';
import { cache, type ReactNode } from 'react';
import { ProductDetails } from '@/components/storefront/product/product-details';
import { currentShop } from '@/components/storefront/shop';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { getProduct } from '@/lib/engine/search/shop-products';
import { orNotFound } from '@/lib/web/pages';
import { decodeSegment } from '@/lib/web/request';

interface Props {
  params: Promise<{ slug: string }>;
}

export const generateStaticParams = (): [] => [];

const productAt = cache(async (segment: string): Promise<ShopProduct> => {
  const { ask } = await currentShop();
  return orNotFound(ask(getProduct, { slug: decodeSegment(segment) }));
});

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: (await productAt((await params).slug)).name };
}

export default async function ProductPage({ params }: Props): Promise<ReactNode> {
  return <ProductDetails product={await productAt((await params).slug)} />;
}
