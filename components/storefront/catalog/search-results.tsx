import { Search, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { BrowseLink } from '@/components/storefront/browse-link';
import { EmptyState } from '@/components/storefront/empty-state';
import { existingPage, Pagination } from '@/components/storefront/pagination';
import { currentShop } from '@/components/storefront/shop';
import { pageBody, pageTitle } from '@/components/storefront/styles';
import { buttonClass } from '@/components/ui/button-class';
import { TextField } from '@/components/ui/fields';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { listProducts } from '@/lib/engine/search/shop-products';
import type { Page } from '@/lib/platform/operations/paging';
import { isProblem } from '@/lib/platform/operations/problem';
import { ProductGrid } from './product-grid';

interface SearchProps {
  q: string;
  page: number;
}

async function search({ q, page }: SearchProps): Promise<{ found?: Page<ShopProduct>; error?: string }> {
  if (!q) return {};
  const { ask, t } = await currentShop();
  try {
    return { found: existingPage(await ask(listProducts, { q, page }), page) };
  } catch (error) {
    if (!isProblem(error, 'invalid_input')) throw error;
    return { error: error.describeFields(t)[0]?.message };
  }
}

export async function SearchResults({ q, page }: SearchProps): Promise<ReactNode> {
  const { t, href } = await currentShop();
  const { found, error } = await search({ q, page });
  return (
    <div className={pageBody}>
      <search className="mx-auto max-w-xl sm:pt-4">
        <h1 className={`${pageTitle} text-center`}>{t('storefront.search.title')}</h1>
        <form action={href('/search')} className="mt-6 flex items-start gap-2">
          <TextField
            label={t('storefront.search.label')}
            placeholder={t('storefront.search.label')}
            hideLabel
            type="search"
            name="q"
            defaultValue={q.replaceAll('\0', '\uFFFD')}
            autoFocus={!q}
            error={error}
            className="grow [&_input]:h-12"
          />
          <button type="submit" className={buttonClass({ size: 'large', className: 'shrink-0' })}>
            {t('storefront.search.submit')}
          </button>
        </form>
      </search>
      {!found && (
        <EmptyState icon={Search} title={t('storefront.search.promptTitle')} body={t('storefront.search.promptBody')} />
      )}
      {found?.total === 0 && (
        <EmptyState
          icon={SearchX}
          title={t('storefront.search.emptyTitle', { q })}
          body={t('storefront.search.emptyBody')}
        >
          <BrowseLink />
        </EmptyState>
      )}
      {found && found.total > 0 && (
        <>
          <h2 className="mt-10 mb-6 border-line border-t pt-5 text-muted text-sm">
            {t('storefront.search.found', { count: found.total, q })}
          </h2>
          <ProductGrid products={found.items} leadsPage />
          <Pagination page={page} total={found.total} path="/search" query={{ q }} />
        </>
      )}
    </div>
  );
}
