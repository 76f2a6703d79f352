import type { ReactNode } from 'react';
import { Home } from '@/components/storefront/home/home';
import { ProductDetails } from '@/components/storefront/product/product-details';
import { currentShop } from '@/components/storefront/shop';
import { listProducts } from '@/lib/engine/search/shop-products';

export default async function ProductPreview(): Promise<ReactNode> {
  const { ask } = await currentShop();
  const [product] = (await ask(listProducts, { limit: 1 })).items;
  return product ? <ProductDetails product={product} /> : <Home />;
}
