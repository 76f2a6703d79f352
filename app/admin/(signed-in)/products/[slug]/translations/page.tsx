import type { ReactNode } from 'react';
import { ProductTranslations } from '@/components/admin/languages/translating/product-translations';
import { loadProduct, ProductFrame, type ProductPageProps } from '@/components/admin/products/product-frame';

export default async function ProductTranslationsPage(props: ProductPageProps): Promise<ReactNode> {
  const product = await loadProduct(props);
  return (
    <ProductFrame product={product} tab="translations">
      <ProductTranslations productId={product.id} />
    </ProductFrame>
  );
}
