import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { TaskForm } from '@/components/admin/form/tasks';
import { linkClass } from '@/components/admin/links';
import type { TableDescription } from '@/components/admin/list/description';
import { Table } from '@/components/admin/list/table';
import { load, loadAll } from '@/components/admin/load';
import { currentView, type View } from '@/components/admin/view';
import { getProductListPrices, type VariantOnList } from '@/lib/engine/catalog/prices/read-breaks';
import { listPriceLists } from '@/lib/engine/catalog/prices/read-price-lists';
import { listSpecials, type SpecialView } from '@/lib/engine/catalog/prices/read-specials';
import { createPriceList } from '@/lib/engine/catalog/prices/save-price-list';
import { createSpecial } from '@/lib/engine/catalog/prices/save-special';
import type { StaffProduct } from '@/lib/engine/catalog/product-views';
import { audienceOf, gridPath } from './price-lists-panel';
import { termFields, variantFields, variantLabel } from './special-fields';
import { specialList } from './specials-panel';

const ownSpecials: TableDescription<SpecialView> = {
  ...specialList,
  columns: specialList.columns.with(0, {
    label: 'admin.specials.variant',
    cell: ({ variantName }, { t }) => variantName || t('admin.specials.allVariants'),
  }),
};

const blank = (text: string): ReactNode => <p className="px-4 pb-5 text-muted sm:px-5">{text}</p>;

export async function ProductPrices({ product }: { product: StaffProduct }): Promise<ReactNode> {
  const view = await currentView();
  const { t, may } = view;
  const specials = await loadAll(listSpecials, { product: product.slug });
  const isPriced = product.variants.some(({ price }) => price !== null);
  return (
    <div className="space-y-4">
      <Card flush title={t('admin.specials.title')} description={t('admin.productPrices.specialsIntro')}>
        {specials.length > 0 ? (
          <Table table={ownSpecials} rows={specials} />
        ) : (
          blank(t(isPriced ? 'admin.productPrices.noSpecials' : 'admin.productPrices.unpriced'))
        )}
      </Card>
      <div className="grid items-start gap-4 xl:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]">
        {isPriced && may(createSpecial) && (
          <Card title={t('admin.specials.add')}>
            <TaskForm
              operation={createSpecial}
              input={{ product: product.slug }}
              fields={[...variantFields(view, product), ...termFields(view)]}
              version={specials.length}
              label="admin.specials.add"
              done="admin.specials.added"
            />
          </Card>
        )}
        {may(listPriceLists) && may(getProductListPrices) && <ListsCard product={product} />}
      </div>
    </div>
  );
}

function stepsOf({ prices }: VariantOnList, { t, money }: View): string {
  return prices
    .map(({ quantity, price }) => t('admin.productPrices.step', { quantity, price: money(price) }))
    .join(' · ');
}

async function ListsCard({ product }: { product: StaffProduct }): Promise<ReactNode> {
  const view = await currentView();
  const { t, may } = view;
  const [lists, { items }] = await Promise.all([
    loadAll(listPriceLists),
    load(getProductListPrices, { product: product.slug }),
  ]);
  const addLink = (
    <Link href="/admin/price-lists/new" className={`${linkClass} shrink-0`}>
      {t('admin.price-lists.add')}
    </Link>
  );
  return (
    <Card
      flush
      title={t('admin.price-lists.title')}
      description={t('admin.productPrices.listsIntro')}
      action={lists.length === 0 && may(createPriceList) && addLink}
    >
      {lists.length === 0 && blank(t('admin.productPrices.noLists'))}
      <ul>
        {lists.map((list) => {
          const priced = items.filter(({ priceListId }) => priceListId === list.id);
          return (
            <li key={list.id} className="space-y-1 border-line border-t px-4 py-3 sm:px-5">
              <div className="flex justify-between gap-4">
                <h3 className="wrap-anywhere font-medium">
                  {list.name} <span className="font-normal text-muted">· {audienceOf(list, view)}</span>
                </h3>
                <Link
                  href={`${gridPath(list)}?${new URLSearchParams({ q: product.name.slice(0, 200) })}`}
                  prefetch={false}
                  className={`${linkClass} shrink-0`}
                >
                  {t('admin.price-lists.editPrices')}
                </Link>
              </div>
              {priced.length === 0 && <p className="text-muted">{t('admin.productPrices.notOnList')}</p>}
              {priced.map((row) => (
                <p key={row.variantId} className="flex flex-wrap justify-between gap-x-4 tabular-nums">
                  {product.variants.length > 1 && (
                    <span className="text-muted">{variantLabel(product, row.variantId)}</span>
                  )}
                  {stepsOf(row, view)}
                </p>
              ))}
            </li>
          );
        })}
      </ul>
    </Card>
  );
}
