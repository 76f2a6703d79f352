import type { ReactNode } from 'react';
import { loadProduct, type ProductPageProps } from '@/components/admin/products/product-frame';
import { ProductScreen } from '@/components/admin/products/product-screen';

export default async function EditProductPage(props: ProductPageProps): Promise<ReactNode> {
  return <ProductScreen product={await loadProduct(props)} />;
}
