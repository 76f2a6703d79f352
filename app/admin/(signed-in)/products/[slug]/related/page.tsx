import type { ReactNode } from 'react';
import { loadProduct, ProductFrame, type ProductPageProps } from '@/components/admin/products/product-frame';
import { RelatedForm } from '@/components/admin/related/related-form';

export default async function RelatedPage(props: ProductPageProps): Promise<ReactNode> {
  const product = await loadProduct(props);
  return (
    <ProductFrame product={product} tab="related">
      <RelatedForm slug={product.slug} />
    </ProductFrame>
  );
}
