import { FilterX } from 'lucide-react';
import type { ReactNode } from 'react';
import { ProductGrid } from '@/components/storefront/catalog/product-grid';
import { SortMenu } from '@/components/storefront/catalog/sort-menu';
import { EmptyState } from '@/components/storefront/empty-state';
import { Pagination } from '@/components/storefront/pagination';
import { FileSnippets, SearchNotes } from '@/components/storefront/search/search-notes';
import { currentShop } from '@/components/storefront/shop';
import type { Browsed } from '@/lib/engine/search/browsing/browse-products';
import { FilterChips } from './filter-chips';
import { FilterButton, FilterPanel } from './filter-panel';
import { addressOf, type ListChoices } from './list-choices';

interface FilteredProductsProps {
  path: string;
  choices: ListChoices;
  found: Browsed;
}

/** Products beside their filters, under their count and their sort: the body of every list, and of a search. */
export async function FilteredProducts({ path, choices, found }: FilteredProductsProps): Promise<ReactNode> {
  const { t } = await currentShop();
  const { items, total: count, facets, usualSort, search } = found;
  const { q, filters, page } = choices;
  return (
    <div className="mt-6 sm:mt-8 lg:grid lg:grid-cols-[14.5rem_minmax(0,1fr)] lg:items-start lg:gap-x-10">
      <FilterPanel path={path} choices={choices} facets={facets} />
      <div className="lg:col-start-2">
        <div className="mb-4 flex flex-wrap items-center justify-between gap-x-4 gap-y-3 border-line border-t pt-4 lg:pt-1.5">
          <FilterButton count={filters.length} />
          <h2 className="grow text-muted text-sm max-sm:order-last max-sm:w-full">
            {q
              ? t('storefront.search.found', { count, q: search?.correction ?? q })
              : t('storefront.catalog.count', { count })}
          </h2>
          <SortMenu path={path} choices={choices} usual={usualSort} />
        </div>
        <FilterChips path={path} choices={choices} facets={facets} />
        {q && search && <SearchNotes q={q} {...search} />}
        {count > 0 ? (
          <ProductGrid products={items} leadsPage />
        ) : (
          <EmptyState
            icon={FilterX}
            title={t('storefront.filters.emptyTitle')}
            body={t('storefront.filters.emptyBody')}
          />
        )}
        {q && <FileSnippets q={search?.correction ?? q} products={items} />}
        <Pagination page={page} total={count} path={addressOf(path, choices)} />
      </div>
    </div>
  );
}
