import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import { Card } from '@/components/admin/card';
import type { FieldDescription } from '@/components/admin/form/description';
import { TaskForm } from '@/components/admin/form/tasks';
import { load, loadAll, requireAdmission } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { categoryChoice } from '@/components/admin/panels/choices';
import { editPath } from '@/components/admin/sections';
import { currentView } from '@/components/admin/view';
import { Notice } from '@/components/ui/notice';
import { getCategoryTree } from '@/lib/engine/catalog/read-categories';
import { addListings, getBaseCurrencies } from '@/lib/engine/catalog/shared-products';
import { listCatalogSiblings, listEverywhere } from '@/lib/engine/mall/list-everywhere';
import { found } from '@/lib/platform/operations/problem';

/** Without any, all are meant. */
const productsIn = (keys: string[]): string[] | 'all' => (keys.length > 0 ? keys : 'all');

const pageAfter = (keys: string[]): string =>
  keys.length === 1 ? editPath('products', keys.join()) : '/admin/products';

const rateField = (currency: string, from: string, to: string): FieldDescription<`conversionRates.${string}`> => ({
  name: `conversionRates.${currency}`,
  kind: 'decimal',
  label: 'admin.listings.rate',
  values: { from, to },
  blank: 'omit',
  half: true,
});

export async function ListHereScreen({ keys }: { keys: string[] }): Promise<ReactNode> {
  await requireAdmission(addListings);
  const { t, store } = await currentView();
  const { currency } = found(store);
  const [categories, { currencies }] = await Promise.all([load(getCategoryTree, {}), load(getBaseCurrencies, {})]);
  const choices = [{ value: '', label: t('admin.stores.none') }, ...categories.items.map(categoryChoice)];
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={t('admin.listings.hereTitle', { count: keys.length })}
        description={t('admin.listings.hereIntro')}
        back={{ href: '/admin/shared-products', label: t('admin.shared-products.title') }}
      />
      <Card>
        <TaskForm
          operation={addListings}
          input={{ products: productsIn(keys) }}
          fields={[
            { name: 'category', kind: 'select', choices, label: 'admin.products.category', blank: 'null', half: true },
            {
              name: 'percent',
              label: 'admin.listings.percent',
              hint: 'admin.listings.percentHint',
              blank: 'omit',
              half: true,
            },
            ...currencies.filter((other) => other !== currency).map((other) => rateField(other, other, currency)),
            {
              name: 'withoutPrices',
              kind: 'checkbox',
              label: 'admin.listings.withoutPrices',
              hint: 'admin.listings.withoutPricesHint',
            },
          ]}
          label="admin.listings.here"
          done="admin.listings.listedHere"
          next={pageAfter(keys)}
        />
      </Card>
    </div>
  );
}

export async function ListEverywhereScreen({ keys }: { keys: string[] }): Promise<ReactNode> {
  await requireAdmission(listEverywhere);
  const { t, store } = await currentView();
  const { currency } = found(store);
  const siblings = await loadAll(listCatalogSiblings);
  const reached = siblings.filter(({ mayList }) => mayList);
  const otherCurrencies = [...new Set(reached.map((sibling) => sibling.currency))].filter(
    (other) => other !== currency,
  );
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={t('admin.listings.everywhereTitle', { count: keys.length })}
        description={t('admin.listings.everywhereIntro')}
        back={{ href: '/admin/products', label: t('admin.products.title') }}
      />
      <div className="space-y-4">
        <Card flush title={t('admin.stores.title')}>
          {siblings.map(({ slug, name, currency, mayList }) => (
            <p key={slug} className="flex items-center gap-3 border-line border-t px-4 py-2.5 sm:px-5">
              <span className="wrap-anywhere grow font-medium">{name}</span>
              {mayList ? (
                <span className="text-muted">{currency}</span>
              ) : (
                <Badge>{t('admin.listings.noRightThere')}</Badge>
              )}
            </p>
          ))}
        </Card>
        {reached.length === 0 ? (
          <Notice className="bg-page!">{t('admin.listings.nowhere')}</Notice>
        ) : (
          <Card>
            <TaskForm
              operation={listEverywhere}
              input={{ products: productsIn(keys) }}
              fields={[
                ...otherCurrencies.map((other) => rateField(other, currency, other)),
                {
                  name: 'replacePrices',
                  kind: 'checkbox',
                  label: 'admin.listings.replacePrices',
                  hint: 'admin.listings.replacePricesHint',
                },
              ]}
              label="admin.listings.everywhere"
              done="admin.listings.listedEverywhere"
              next={pageAfter(keys)}
            />
          </Card>
        )}
      </div>
    </div>
  );
}
