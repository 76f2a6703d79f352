import type { ReactNode } from 'react';
import { FilesScreen } from '@/components/admin/goods/files-screen';
import { loadProduct, ProductFrame, type ProductPageProps } from '@/components/admin/products/product-frame';

export default async function FilesPage(props: ProductPageProps): Promise<ReactNode> {
  const product = await loadProduct(props);
  return (
    <ProductFrame product={product} tab="files">
      <FilesScreen product={product} />
    </ProductFrame>
  );
}
