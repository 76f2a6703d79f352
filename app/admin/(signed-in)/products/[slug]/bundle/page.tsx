import type { ReactNode } from 'react';
import { BundleScreen } from '@/components/admin/goods/bundle-screen';
import { loadProduct, ProductFrame, type ProductPageProps } from '@/components/admin/products/product-frame';

type BundlePageProps = ProductPageProps & { searchParams: Promise<{ variant?: string | string[] }> };

export default async function BundlePage(props: BundlePageProps): Promise<ReactNode> {
  const [product, { variant }] = await Promise.all([loadProduct(props), props.searchParams]);
  return (
    <ProductFrame product={product} tab="bundle">
      <BundleScreen product={product} variantId={String(variant)} />
    </ProductFrame>
  );
}
