import { Columns2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { categoryPath } from '@/components/storefront/addresses';
import { BrowseLink } from '@/components/storefront/browse-link';
import { EmptyState } from '@/components/storefront/empty-state';
import { currentShop, trailTo } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { pageBody, pageTitle, textLink } from '@/components/storefront/styles';
import { Notice } from '@/components/ui/notice';
import { MOST_COMPARED } from '@/lib/engine/catalog/specifications/compare-limit';
import type { Comparison } from '@/lib/engine/catalog/specifications/shoppers';
import { ComparisonTable } from './comparison-table';

export async function ComparisonPage({
  comparison,
  isFull,
}: {
  comparison: Comparison;
  isFull: boolean;
}): Promise<ReactNode> {
  const shop = await currentShop();
  const { t } = shop;
  const { products } = comparison;
  const newest = products.at(-1);
  if (!newest) {
    return (
      <EmptyState
        icon={Columns2}
        heading="h1"
        title={t('storefront.compare.emptyTitle')}
        body={t('storefront.compare.emptyBody', { most: MOST_COMPARED })}
      >
        <BrowseLink />
      </EmptyState>
    );
  }
  const category = trailTo(shop, newest).at(-1);
  return (
    <div className={`${pageBody} group/compare`}>
      <h1 className={pageTitle}>{t('storefront.compare.title')}</h1>
      {isFull && <Notice className="mt-4">{t('storefront.compare.full', { most: MOST_COMPARED })}</Notice>}
      <div className="my-4 flex flex-wrap items-center gap-x-8 text-sm sm:my-6">
        {products.length > 1 && (
          <>
            <label className="flex min-h-10 items-center gap-2">
              <input type="checkbox" className="size-4" />
              {t('storefront.compare.onlyDifferences')}
            </label>
            <p aria-hidden className="flex items-center gap-2 text-muted">
              <span className="size-1.5 rounded-full bg-accent" />
              {t('storefront.compare.differs')}
            </p>
          </>
        )}
        {products.length < MOST_COMPARED && (
          <ShopLink
            href={category ? categoryPath(category.slug) : '/products'}
            className={`${textLink} py-2 font-medium`}
          >
            {t('storefront.compare.addAnother')}
          </ShopLink>
        )}
      </div>
      {products.length > 2 && (
        <p className="mb-4 text-muted text-sm sm:hidden">{t('storefront.compare.swipe', { count: products.length })}</p>
      )}
      <ComparisonTable {...comparison} />
    </div>
  );
}
