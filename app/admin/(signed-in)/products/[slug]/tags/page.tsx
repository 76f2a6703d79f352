import type { ReactNode } from 'react';
import { loadProduct, type ProductPageProps } from '@/components/admin/products/product-frame';
import { ProductTagsScreen } from '@/components/admin/tags/product-tags-screen';

export default async function ProductTagsPage(props: ProductPageProps): Promise<ReactNode> {
  return <ProductTagsScreen product={await loadProduct(props)} />;
}
