import type { ReactNode } from 'react';
import { categoryPath } from '@/components/storefront/addresses';
import { ProductGrid } from '@/components/storefront/catalog/product-grid';
import { Slot } from '@/components/storefront/extensions/slot';
import { RelatedShelves } from '@/components/storefront/related/related-shelves';
import { ReviewSection } from '@/components/storefront/reviews/review-section';
import { Shelf } from '@/components/storefront/shelf';
import { currentShop, trailTo } from '@/components/storefront/shop';
import { pageWidth } from '@/components/storefront/styles';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { listProducts } from '@/lib/engine/search/shop-products';
import { Specifications } from './specifications';

const MOST_NEIGHBOURS = 4;

/** What follows the pictures and the summary, at the page's full width. */
export function ProductSections({ product }: { product: ShopProduct }): ReactNode {
  return (
    <>
      <Specifications product={product} />
      <Slot name="product.below" given={{ product }} className={`${pageWidth} shelf`} />
      <ReviewSection product={product} />
      <RelatedShelves product={product} otherwise={<Neighbours of={product} />} />
    </>
  );
}

async function Neighbours({ of }: { of: ShopProduct }): Promise<ReactNode> {
  const shop = await currentShop();
  const category = trailTo(shop, of).at(-1);
  if (!category) return null;
  const { items } = await shop.recall(listProducts, { category: category.slug, limit: MOST_NEIGHBOURS + 1 });
  const others = items.filter(({ id }) => id !== of.id).slice(0, MOST_NEIGHBOURS);
  if (others.length === 0) return null;
  return (
    <Shelf title={shop.t('storefront.product.related', { category: category.name })} more={categoryPath(category.slug)}>
      <ProductGrid products={others} />
    </Shelf>
  );
}
