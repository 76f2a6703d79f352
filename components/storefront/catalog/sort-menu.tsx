import { Check, ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { addressOf, type ListChoices } from '@/components/storefront/browsing/list-choices';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { dropdown, dropdownLink } from '@/components/storefront/styles';
import { type ShopSort, shopSorts } from '@/lib/engine/search/product-sorts';

interface SortMenuProps {
  path: string;
  choices: ListChoices;
  /** The one that needs no parameter. Null is a search's best match first. */
  usual: ShopSort | null;
}

export async function SortMenu({ path, choices, usual }: SortMenuProps): Promise<ReactNode> {
  const { t } = await currentShop();
  const current = choices.sort ?? usual;
  const nameOf = (sort: ShopSort | null): string => t(`storefront.catalog.sorts.${sort ?? 'best-match'}`);
  return (
    <details className="group relative ms-auto text-sm">
      <summary className="flex min-h-10 items-center gap-1.5 [&::-webkit-details-marker]:hidden">
        <span className="text-muted">{t('storefront.catalog.sortBy')}</span>
        <span className="font-medium">{nameOf(current)}</span>
        <ChevronDown aria-hidden className="size-4 group-open:rotate-180" />
      </summary>
      <div className={`${dropdown} end-0`}>
        {[...new Set([usual, ...shopSorts])].map((sort) => (
          <ShopLink
            key={sort}
            href={addressOf(path, { ...choices, sort: sort && sort !== usual ? sort : undefined })}
            rel="nofollow"
            aria-current={sort === current}
            className={dropdownLink}
          >
            {nameOf(sort)}
            {sort === current && <Check aria-hidden className="float-end mt-0.5 size-4" />}
          </ShopLink>
        ))}
      </div>
    </details>
  );
}
