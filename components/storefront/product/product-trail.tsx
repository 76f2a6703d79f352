import type { ReactNode } from 'react';
import { Breadcrumbs } from '@/components/storefront/catalog/breadcrumbs';
import { currentShop, trailTo } from '@/components/storefront/shop';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';

export async function ProductTrail({ product }: { product: ShopProduct }): Promise<ReactNode> {
  return <Breadcrumbs above={trailTo(await currentShop(), product)} here={product.name} />;
}
