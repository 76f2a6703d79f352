import { PackageOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { ProductGrid } from '@/components/storefront/catalog/product-grid';
import { EmptyState } from '@/components/storefront/empty-state';
import { Shelf } from '@/components/storefront/shelf';
import { categoriesIn, currentShop } from '@/components/storefront/shop';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { CategoryTiles } from './category-tiles';
import { Hero } from './hero';

const MOST_TILES = 8;

export async function Home({ newest }: { newest: ShopProduct[] }): Promise<ReactNode> {
  const shop = await currentShop();
  const { t } = shop;
  const top = categoriesIn(shop, null);
  return (
    <>
      <Hero hasProducts={newest.length > 0} />
      {top.length > 0 && (
        <Shelf title={t('storefront.home.categories')} more={top.length > MOST_TILES ? '/products' : undefined}>
          <CategoryTiles categories={top.slice(0, MOST_TILES)} />
        </Shelf>
      )}
      {newest.length > 0 ? (
        <Shelf title={t('storefront.home.new')} more="/products">
          <ProductGrid products={newest} />
        </Shelf>
      ) : (
        <EmptyState icon={PackageOpen} title={t('storefront.home.emptyTitle')} body={t('storefront.home.emptyBody')} />
      )}
    </>
  );
}
