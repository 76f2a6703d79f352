import { PackageOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { categoryPath } from '@/components/storefront/addresses';
import { BrowseLink } from '@/components/storefront/browse-link';
import { EmptyState } from '@/components/storefront/empty-state';
import { Pagination } from '@/components/storefront/pagination';
import { categoriesIn, currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { pageBody, pageTitle } from '@/components/storefront/styles';
import type { CategoryView } from '@/lib/engine/catalog/category-tree';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import type { ProductSort } from '@/lib/engine/search/product-sorts';
import type { Page } from '@/lib/platform/operations/paging';
import { Breadcrumbs } from './breadcrumbs';
import { ProductGrid } from './product-grid';
import { SortMenu, sortQuery } from './sort-menu';

interface ProductListProps {
  /** Without one, the whole store is listed. */
  category: CategoryView | undefined;
  products: Page<ShopProduct>;
  sort: ProductSort;
  page: number;
}

export async function ProductList({ category, products, sort, page }: ProductListProps): Promise<ReactNode> {
  const shop = await currentShop();
  const { t } = shop;
  const name = category?.name ?? t('storefront.catalog.all');
  const path = category ? categoryPath(category.slug) : '/products';
  const inside = categoriesIn(shop, category?.slug ?? null);
  return (
    <div className={pageBody}>
      <Breadcrumbs above={category?.ancestors ?? []} here={name} />
      <h1 className={pageTitle}>{name}</h1>
      {category?.description && <p className="mt-3 max-w-2xl whitespace-pre-line text-muted">{category.description}</p>}
      {inside.length > 0 && (
        <nav
          aria-label={t('storefront.catalog.inside', { name })}
          className="-mx-4 mt-5 flex gap-2 overflow-x-auto px-4 py-1 sm:flex-wrap"
        >
          {inside.map((child) => (
            <ShopLink
              key={child.slug}
              href={categoryPath(child.slug)}
              className="max-w-64 shrink-0 truncate rounded-button bg-surface px-4 py-2.5 font-medium text-sm hover:bg-line"
            >
              {child.name}
            </ShopLink>
          ))}
        </nav>
      )}
      {products.total > 0 ? (
        <>
          <div className="mt-6 mb-4 flex items-center justify-between gap-4 border-line border-t pt-3 sm:mt-8">
            <h2 className="text-muted text-sm">{t('storefront.catalog.count', { count: products.total })}</h2>
            <SortMenu path={path} current={sort} />
          </div>
          <ProductGrid products={products.items} leadsPage />
          <Pagination page={page} total={products.total} path={path} query={sortQuery(sort)} />
        </>
      ) : (
        <EmptyState
          icon={PackageOpen}
          title={t('storefront.catalog.emptyTitle')}
          body={t('storefront.catalog.emptyBody')}
        >
          {category && <BrowseLink />}
        </EmptyState>
      )}
    </div>
  );
}
