import type { ReactNode } from 'react';
import { ProductPrices } from '@/components/admin/prices/product-prices';
import { loadProduct, ProductFrame, type ProductPageProps } from '@/components/admin/products/product-frame';

export default async function ProductPricesPage(props: ProductPageProps): Promise<ReactNode> {
  const product = await loadProduct(props);
  return (
    <ProductFrame product={product} tab="prices">
      <ProductPrices product={product} />
    </ProductFrame>
  );
}
