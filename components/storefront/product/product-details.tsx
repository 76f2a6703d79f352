import type { ReactNode } from 'react';
import { Breadcrumbs } from '@/components/storefront/catalog/breadcrumbs';
import { currentShop, trailTo } from '@/components/storefront/shop';
import { pageBody } from '@/components/storefront/styles';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { Gallery } from './gallery';
import { ProductSections } from './product-sections';
import { ProductSummary } from './product-summary';

export async function ProductDetails({ product }: { product: ShopProduct }): Promise<ReactNode> {
  return (
    <>
      <div className={pageBody}>
        <Breadcrumbs above={trailTo(await currentShop(), product)} here={product.name} />
        <div className="grid grid-cols-1 items-start gap-8 md:grid-cols-[minmax(0,6fr)_minmax(0,5fr)] lg:gap-16">
          <div className="md:sticky md:top-8">
            <Gallery product={product} />
          </div>
          <div className="lg:pt-4">
            <ProductSummary product={product} />
          </div>
        </div>
      </div>
      <ProductSections product={product} />
    </>
  );
}
