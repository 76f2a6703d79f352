import { SlidersHorizontal, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { currentShop } from '@/components/storefront/shop';
import { iconButton, panelTitle } from '@/components/storefront/styles';
import { buttonClass } from '@/components/ui/button-class';
import { TextField } from '@/components/ui/fields';
import type { Facets } from '@/lib/engine/search/browsing/facets';
import { toTypedAmount } from '@/lib/platform/money/amounts';
import { listFilters } from '@/lib/web/list-filters';
import { FacetChoices, FilterSection } from './facet-choices';
import { type ListChoices, parametersOf, valuesOf } from './list-choices';
import { complaintAbout } from './list-input';
import { QueryForm } from './query-form';

const PANEL_ID = 'filters';

export async function FilterButton({ count }: { count: number }): Promise<ReactNode> {
  const { t } = await currentShop();
  return (
    <button
      type="button"
      popoverTarget={PANEL_ID}
      className={buttonClass({ tone: 'secondary', className: 'shrink-0 lg:hidden' })}
    >
      <SlidersHorizontal aria-hidden className="size-4" />
      {t('storefront.filters.open', { count })}
    </button>
  );
}

interface FilterPanelProps {
  path: string;
  choices: ListChoices;
  facets: Facets;
}

/** One form: a sidebar on a wide screen, and on a narrow one a native popover, which needs no JavaScript. */
export async function FilterPanel({ path, choices, facets }: FilterPanelProps): Promise<ReactNode> {
  const shop = await currentShop();
  const { t, href, currency, language } = shop;
  const carried = parametersOf(choices).filter(([name]) => !listFilters.some((own) => own === name));
  const isInStockOnly = valuesOf(choices, 'stock').length > 0;
  const inStock = { value: 'in', name: t('storefront.filters.inStock'), count: facets.inStock, chosen: isInStockOnly };

  const priceField = (name: 'min' | 'max', bound: number | undefined): ReactNode => {
    const [typed] = valuesOf(choices, name);
    return (
      <TextField
        hideLabel
        name={name}
        label={t(`storefront.filters.${name}`)}
        inputMode="decimal"
        defaultValue={typed}
        placeholder={bound === undefined ? undefined : toTypedAmount(bound, currency, language)}
        error={typed && complaintAbout(shop, [name, typed])}
        className="contents [&>p]:order-last [&>p]:col-span-3"
      />
    );
  };

  return (
    <aside
      id={PANEL_ID}
      popover="auto"
      aria-label={t('storefront.filters.title')}
      className="overscroll-contain bg-page text-ink text-sm backdrop:bg-black/50 max-lg:ms-auto max-lg:h-dvh max-lg:w-96 max-lg:max-w-[86vw] max-lg:px-6 lg:static lg:block lg:w-auto lg:overflow-visible lg:bg-transparent"
    >
      <QueryForm action={href(path)} autoComplete="off" className="flex min-h-full flex-col">
        <div className="sticky top-0 z-10 flex h-16 shrink-0 items-center justify-between bg-page lg:hidden">
          <p className={panelTitle}>{t('storefront.filters.title')}</p>
          <button
            type="button"
            popoverTarget={PANEL_ID}
            aria-label={t('storefront.filters.close')}
            className={`${iconButton} -me-2`}
          >
            <X aria-hidden strokeWidth={1.6} className="size-5.5" />
          </button>
        </div>
        {carried.map(([name, value]) => (
          <input key={name} type="hidden" name={name} value={value} />
        ))}
        {facets.groups.map(({ slug, name, tags }) => (
          <FacetChoices key={slug} shop={shop} title={name} name="tag" choices={tags} />
        ))}
        <FacetChoices
          shop={shop}
          title={t('storefront.filters.manufacturer')}
          name="manufacturer"
          choices={facets.manufacturers}
        />
        <FacetChoices
          shop={shop}
          title={t('storefront.filters.availability')}
          name="stock"
          choices={inStock.count > 0 || isInStockOnly ? [inStock] : []}
        />
        <FilterSection title={t('storefront.filters.price', { currency })}>
          <div className="mt-1 grid grid-cols-[1fr_auto_1fr] gap-x-2">
            {priceField('min', facets.prices?.lowest)}
            <span aria-hidden className="text-muted leading-10">
              –
            </span>
            {priceField('max', facets.prices?.highest)}
          </div>
        </FilterSection>
        <div className="grid max-lg:sticky max-lg:bottom-0 max-lg:mt-auto max-lg:border-line max-lg:border-t max-lg:bg-page max-lg:py-4">
          <button type="submit" className={buttonClass({ className: 'max-lg:min-h-12' })}>
            {t('storefront.filters.apply')}
          </button>
        </div>
      </QueryForm>
    </aside>
  );
}
