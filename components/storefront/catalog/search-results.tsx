import { Search, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { BannerSlot } from '@/components/storefront/banners/banner-slot';
import { BrowseLink } from '@/components/storefront/browse-link';
import { ADVANCED_SEARCH_PATH } from '@/components/storefront/browsing/advanced-search';
import { FilteredProducts } from '@/components/storefront/browsing/filtered-products';
import { addressOf, type ListChoices, shown } from '@/components/storefront/browsing/list-choices';
import { inputOf } from '@/components/storefront/browsing/list-input';
import { Seen } from '@/components/storefront/consent/seen';
import { EmptyState } from '@/components/storefront/empty-state';
import { existingPage } from '@/components/storefront/pagination';
import { countMissedSearch } from '@/components/storefront/search/count-miss';
import { SearchField } from '@/components/storefront/search/search-box';
import { currentShop } from '@/components/storefront/shop';
import { pageBody, pageTitle, textLink } from '@/components/storefront/styles';
import { buttonClass } from '@/components/ui/button-class';
import { type Browsed, browseProducts } from '@/lib/engine/search/browsing/browse-products';
import { isProblem } from '@/lib/platform/operations/problem';

async function search(choices: ListChoices): Promise<{ found?: Browsed; error?: string }> {
  if (!choices.q && choices.filters.length === 0) return {};
  const shop = await currentShop();
  try {
    return { found: existingPage(await shop.ask(browseProducts, inputOf(shop, choices)), choices.page) };
  } catch (error) {
    if (!isProblem(error, 'invalid_input')) throw error;
    return { error: error.describeFields(shop.t)[0]?.message };
  }
}

export async function SearchResults({ choices }: { choices: ListChoices }): Promise<ReactNode> {
  const { t, href } = await currentShop();
  const { q = '', filters } = choices;
  const { found, error } = await search(choices);
  const matchesNothing = found?.total === 0 && filters.length === 0;
  if (matchesNothing) await countMissedSearch(q);
  return (
    <div className={pageBody}>
      <search className="mx-auto max-w-xl sm:pt-4">
        <h1 className={`${pageTitle} text-center`}>{t('storefront.search.title')}</h1>
        <form action={href('/search')} className="mt-6 flex items-start gap-2">
          <SearchField
            defaultValue={shown(q)}
            autoFocus={!found && !q}
            error={error}
            className="h-12 w-full rounded-control border border-edge bg-page px-3 placeholder:text-muted aria-invalid:border-danger"
          />
          <button type="submit" className={buttonClass({ size: 'large', className: 'shrink-0' })}>
            {t('storefront.search.submit')}
          </button>
        </form>
        <p className="mt-3 text-center text-sm">
          <a href={href(addressOf(ADVANCED_SEARCH_PATH, choices))} rel="nofollow" className={`${textLink} py-2`}>
            {t('storefront.advancedSearch.title')}
          </a>
        </p>
      </search>
      <BannerSlot place="list" />
      {found && <Seen search={q} />}
      {!found && (
        <EmptyState icon={Search} title={t('storefront.search.promptTitle')} body={t('storefront.search.promptBody')} />
      )}
      {matchesNothing && (
        <EmptyState
          icon={SearchX}
          title={t('storefront.search.emptyTitle', { q })}
          body={t('storefront.search.emptyBody')}
        >
          <BrowseLink />
        </EmptyState>
      )}
      {found && !matchesNothing && <FilteredProducts path="/search" choices={choices} found={found} />}
    </div>
  );
}
