import { Check, ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { withQuery } from '@/components/storefront/addresses';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { dropdown, dropdownLink } from '@/components/storefront/styles';
import { type ProductSort, productSorts } from '@/lib/engine/search/product-sorts';

export function sortQuery(sort: ProductSort): { sort?: string } {
  return sort === 'newest' ? {} : { sort };
}

export async function SortMenu({ path, current }: { path: string; current: ProductSort }): Promise<ReactNode> {
  const { t } = await currentShop();
  return (
    <details className="group relative text-sm">
      <summary className="flex min-h-10 items-center gap-1.5 [&::-webkit-details-marker]:hidden">
        <span className="text-muted">{t('storefront.catalog.sortBy')}</span>
        <span className="font-medium">{t(`storefront.catalog.sorts.${current}`)}</span>
        <ChevronDown aria-hidden className="size-4 group-open:rotate-180" />
      </summary>
      <div className={`${dropdown} end-0`}>
        {productSorts.map((sort) => (
          <ShopLink
            key={sort}
            href={withQuery(path, sortQuery(sort))}
            aria-current={sort === current}
            className={dropdownLink}
          >
            {t(`storefront.catalog.sorts.${sort}`)}
            {sort === current && <Check aria-hidden className="float-end mt-0.5 size-4" />}
          </ShopLink>
        ))}
      </div>
    </details>
  );
}
