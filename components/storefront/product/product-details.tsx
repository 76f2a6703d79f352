import type { ReactNode } from 'react';
import { currentLayout } from '@/components/storefront/themes/current-layout';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { ProductSections } from './product-sections';

export async function ProductDetails({ product }: { product: ShopProduct }): Promise<ReactNode> {
  const { ProductTop } = await currentLayout();
  return (
    <>
      <ProductTop product={product} />
      <ProductSections product={product} />
    </>
  );
}
