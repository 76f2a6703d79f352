import type { ReactNode } from 'react';
import { ProductGiftScreen } from '@/components/admin/gifts/product-gift-screen';
import { loadProduct, type ProductPageProps } from '@/components/admin/products/product-frame';

export default async function ProductGiftPage(props: ProductPageProps): Promise<ReactNode> {
  return <ProductGiftScreen product={await loadProduct(props)} />;
}
