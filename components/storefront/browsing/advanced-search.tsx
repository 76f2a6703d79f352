import type { ReactNode } from 'react';
import { currentShop } from '@/components/storefront/shop';
import { pageBody, pageTitle } from '@/components/storefront/styles';
import { buttonClass } from '@/components/ui/button-class';
import { SelectField, TextField } from '@/components/ui/fields';
import { listShopManufacturers } from '@/lib/engine/catalog/shop-manufacturers';
import type { FilterName } from '@/lib/web/list-filters';
import { type ListChoices, shown, valuesOf } from './list-choices';
import { QueryForm } from './query-form';

export const ADVANCED_SEARCH_PATH = '/search/advanced';

/** It leads to the usual page of results, and starts from the search that the shopper came from. */
export async function AdvancedSearch({ choices }: { choices: ListChoices }): Promise<ReactNode> {
  const { t, href, ask, categories, currency } = await currentShop();
  const manufacturers = (await ask(listShopManufacturers, {})).items;
  const field = (name: FilterName): { name: string; defaultValue?: string } => ({
    name,
    defaultValue: valuesOf(choices, name)[0],
  });
  return (
    <div className={pageBody}>
      <search className="mx-auto max-w-xl sm:pt-4">
        <h1 className={`${pageTitle} text-center`}>{t('storefront.advancedSearch.title')}</h1>
        <p className="mt-3 text-center text-muted">{t('storefront.advancedSearch.intro')}</p>
        <QueryForm action={href('/search')} className="mt-8 grid grid-cols-2 items-end gap-x-4 gap-y-5">
          <TextField
            type="search"
            name="q"
            label={t('storefront.advancedSearch.words')}
            defaultValue={shown(choices.q ?? '')}
            className="col-span-2"
          />
          <SelectField
            {...field('category')}
            label={t('storefront.advancedSearch.category')}
            choices={[
              { value: '', label: t('storefront.advancedSearch.anyCategory') },
              ...categories.map(({ slug, name, ancestors }) => ({
                value: slug,
                label: [...ancestors.map((above) => above.name), name].join(' › '),
              })),
            ]}
            className="max-sm:col-span-2"
          />
          <SelectField
            {...field('manufacturer')}
            label={t('storefront.filters.manufacturer')}
            choices={[
              { value: '', label: t('storefront.advancedSearch.anyManufacturer') },
              ...manufacturers.map(({ slug, name }) => ({ value: slug, label: name })),
            ]}
            className="max-sm:col-span-2"
          />
          <TextField {...field('min')} label={t('storefront.advancedSearch.min', { currency })} inputMode="decimal" />
          <TextField {...field('max')} label={t('storefront.advancedSearch.max', { currency })} inputMode="decimal" />
          <TextField {...field('from')} label={t('storefront.advancedSearch.from')} type="date" />
          <TextField {...field('to')} label={t('storefront.advancedSearch.to')} type="date" />
          <button type="submit" className={buttonClass({ size: 'large', className: 'col-span-2 mt-2' })}>
            {t('storefront.search.submit')}
          </button>
        </QueryForm>
      </search>
    </div>
  );
}
