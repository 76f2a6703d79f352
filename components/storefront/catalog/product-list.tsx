import { PackageOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { BannerSlot } from '@/components/storefront/banners/banner-slot';
import { BrowseLink } from '@/components/storefront/browse-link';
import { FilteredProducts } from '@/components/storefront/browsing/filtered-products';
import type { ListChoices } from '@/components/storefront/browsing/list-choices';
import type { ListDescription } from '@/components/storefront/browsing/list-description';
import { ListHeading } from '@/components/storefront/browsing/list-heading';
import { inputOf } from '@/components/storefront/browsing/list-input';
import { Seen } from '@/components/storefront/consent/seen';
import { EmptyState } from '@/components/storefront/empty-state';
import { existingPage } from '@/components/storefront/pagination';
import { currentShop } from '@/components/storefront/shop';
import { pageBody } from '@/components/storefront/styles';
import { browseProducts } from '@/lib/engine/search/browsing/browse-products';
import { orNotFound } from '@/lib/web/pages';

interface ProductListProps {
  list: ListDescription;
  choices: ListChoices;
}

export async function ProductList({ list, choices }: ProductListProps): Promise<ReactNode> {
  const shop = await currentShop();
  const { t, ask } = shop;
  const input = { ...inputOf(shop, choices), ...list.input };
  const found = existingPage(await orNotFound(ask(browseProducts, input)), list.page);
  if (list.manufacturer) found.facets.manufacturers = [];
  return (
    <div className={pageBody}>
      <ListHeading list={list} />
      <BannerSlot place="list" />
      <Seen category={list.category?.slug} manufacturer={list.manufacturer?.slug} />
      {found.total > 0 || list.isFiltered ? (
        <FilteredProducts path={list.path} choices={choices} found={found} />
      ) : (
        <EmptyState
          icon={PackageOpen}
          title={t('storefront.catalog.emptyTitle')}
          body={list.whenEmpty ?? t('storefront.catalog.emptyBody')}
        >
          {list.path !== '/products' && <BrowseLink />}
        </EmptyState>
      )}
    </div>
  );
}
