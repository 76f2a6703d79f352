import type { ReactNode } from 'react';
import { CompareOnPage } from '@/components/storefront/compare/compare-controls';
import { SaveButtons } from '@/components/storefront/lists/save-buttons';
import { WatchPrice } from '@/components/storefront/notifications/product-notifications';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';

/** The ways to keep a product in mind without buying it. */
export function ProductActions({ product }: { product: ShopProduct }): ReactNode {
  return (
    <div className="mt-5 grid items-start gap-x-4 sm:grid-cols-2">
      <SaveButtons />
      <WatchPrice product={product} />
      <CompareOnPage product={product} />
    </div>
  );
}
