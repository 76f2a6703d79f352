import type { ReactNode } from 'react';
import { ShopLink } from '@/components/storefront/shop-link';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { manufacturerPath } from './manufacturer-path';

export function ManufacturerLink({ product }: { product: ShopProduct }): ReactNode {
  return (
    product.manufacturerSlug && (
      <ShopLink
        href={manufacturerPath(product.manufacturerSlug)}
        className="py-2 underline decoration-edge underline-offset-4 hover:text-ink"
      >
        {product.manufacturer}
      </ShopLink>
    )
  );
}
