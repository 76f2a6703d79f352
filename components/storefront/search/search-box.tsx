import { Search } from 'lucide-react';
import type { ReactNode } from 'react';
import { currentShop } from '@/components/storefront/shop';
import { iconButton } from '@/components/storefront/styles';

/** It fills the width that it is given. */
export async function SearchBox(): Promise<ReactNode> {
  const { t, href } = await currentShop();
  return (
    <form action={href('/search')} className="relative">
      <input
        type="search"
        name="q"
        aria-label={t('storefront.search.label')}
        placeholder={t('storefront.search.label')}
        className="h-10 w-full rounded-button bg-surface ps-4 pe-10 text-sm placeholder:text-muted"
      />
      <span className="absolute end-0 top-0">
        <button type="submit" aria-label={t('storefront.search.submit')} className={iconButton}>
          <Search aria-hidden className="size-4" />
        </button>
      </span>
    </form>
  );
}
