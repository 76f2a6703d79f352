import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { currentShop, type Shop } from '@/components/storefront/shop';
import { textLink } from '@/components/storefront/styles';
import { Notice } from '@/components/ui/notice';
import type { Facets } from '@/lib/engine/search/browsing/facets';
import { addressOf, type Filter, type ListChoices } from './list-choices';
import { complaintAbout, priceTyped } from './list-input';

/** A tag or a manufacturer that is gone goes by its slug, so that it can still be removed. */
function nameOf(shop: Shop, facets: Facets, [name, value]: Filter): string | undefined {
  const { t, money, language, categories } = shop;
  switch (name) {
    case 'tag':
      return facets.groups.flatMap(({ tags }) => tags).find((tag) => tag.value === value)?.name ?? value;
    case 'manufacturer':
      return facets.manufacturers.find((maker) => maker.value === value)?.name ?? value;
    case 'category':
      return categories.find(({ slug }) => slug === value)?.name;
    case 'stock':
      return t('storefront.filters.inStock');
    case 'min':
    case 'max': {
      const price = money(priceTyped(shop, value) ?? 0);
      return t(name === 'min' ? 'storefront.filters.priceFrom' : 'storefront.filters.priceTo', { price });
    }
    default: {
      const date = new Date(value).toLocaleDateString(language, { dateStyle: 'medium', timeZone: 'UTC' });
      return t(name === 'from' ? 'storefront.filters.addedFrom' : 'storefront.filters.addedTo', { date });
    }
  }
}

interface FilterChipsProps {
  path: string;
  choices: ListChoices;
  facets: Facets;
}

/** The filters that hold, each a link to the list without it, and a word on any that could not be read. */
export async function FilterChips({ path, choices, facets }: FilterChipsProps): Promise<ReactNode> {
  const shop = await currentShop();
  const { t, href } = shop;
  const complaints = new Set(choices.filters.flatMap((filter) => complaintAbout(shop, filter) ?? []));
  const chips = choices.filters
    .filter((filter) => !complaintAbout(shop, filter))
    .flatMap((filter) => {
      const name = nameOf(shop, facets, filter);
      return name ? { filter, name } : [];
    });
  const addressWith = (filters: Filter[]): string => href(addressOf(path, { ...choices, filters }));
  return (
    <>
      {complaints.size > 0 && <Notice className="mb-4">{[...complaints].join(' ')}</Notice>}
      {chips.length > 0 && (
        <nav aria-label={t('storefront.filters.chosen')} className="mb-6 flex flex-wrap items-center gap-2 text-sm">
          {chips.map(({ filter, name }) => (
            <a
              key={filter.join()}
              href={addressWith(choices.filters.filter((other) => other !== filter))}
              rel="nofollow"
              aria-label={t('storefront.filters.remove', { name })}
              className="flex min-h-9 max-w-full items-center gap-1.5 rounded-button border border-edge ps-3 pe-2.5 hover:bg-surface"
            >
              <span className="truncate">{name}</span>
              <X aria-hidden className="size-3.5 shrink-0" />
            </a>
          ))}
          <a href={addressWith([])} className={`${textLink} p-2`}>
            {t('storefront.filters.clear')}
          </a>
        </nav>
      )}
    </>
  );
}
