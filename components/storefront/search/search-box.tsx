import { Search } from 'lucide-react';
import type { ReactNode } from 'react';
import { currentShop } from '@/components/storefront/shop';
import { iconButton } from '@/components/storefront/styles';
import { SuggestingField } from './suggesting-field';

/** It fills the width that it is given. Without JavaScript it is a plain form. */
export async function SearchBox(): Promise<ReactNode> {
  const { t, href } = await currentShop();
  return (
    <form action={href('/search')} className="relative">
      <SearchField className="h-10 w-full rounded-button bg-surface ps-4 pe-10 text-sm max-sm:text-base placeholder:text-muted" />
      <span className="absolute end-0 top-0">
        <button type="submit" aria-label={t('storefront.search.submit')} className={iconButton}>
          <Search aria-hidden className="size-4" />
        </button>
      </span>
    </form>
  );
}

interface SearchFieldProps {
  className: string;
  defaultValue?: string;
  autoFocus?: boolean;
  error?: string;
}

/** The field `q` alone, for a form of one's own. */
export async function SearchField(props: SearchFieldProps): Promise<ReactNode> {
  const { t, href, language } = await currentShop();
  const words = {
    label: t('storefront.search.label'),
    list: t('storefront.suggestions.list'),
    category: t('storefront.suggestions.category'),
    nothing: t('storefront.suggestions.nothing'),
  };
  const paths = { search: href('/search'), products: href('/products'), categories: href('/categories') };
  return <SuggestingField {...props} language={language} words={words} paths={paths} />;
}
