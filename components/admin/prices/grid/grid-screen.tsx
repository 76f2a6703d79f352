import Link from 'next/link';
import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import { ROWS_PER_PAGE } from '@/components/admin/list/query';
import { load } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { audienceOf } from '@/components/admin/prices/price-lists-panel';
import { editPath } from '@/components/admin/sections';
import { currentView } from '@/components/admin/view';
import { buttonClass } from '@/components/ui/button-class';
import { listListPrices } from '@/lib/engine/catalog/prices/read-breaks';
import { getPriceList } from '@/lib/engine/catalog/prices/read-price-lists';
import { setListPrices } from '@/lib/engine/catalog/prices/save-breaks';
import { found } from '@/lib/platform/operations/problem';
import { PriceGrid } from './price-grid';

export async function GridScreen({ id, q }: { id: string; q: string }): Promise<ReactNode> {
  const view = await currentView();
  const { t, may } = view;
  const [list, rows] = await Promise.all([
    load(getPriceList, { id }),
    load(listListPrices, { id, q, limit: ROWS_PER_PAGE }),
  ]);
  const { currency } = found(view.store);
  return (
    <>
      <PageHeader
        title={list.name}
        badge={<Badge>{audienceOf(list, view)}</Badge>}
        description={t('admin.priceGrid.intro', { currency })}
        back={{ href: '/admin/price-lists', label: t('admin.price-lists.title') }}
      >
        <Link href={editPath('price-lists', id)} className={buttonClass({ tone: 'secondary', size: 'small' })}>
          {t('admin.price-lists.settings')}
        </Link>
      </PageHeader>
      <PriceGrid key={id} list={list} currency={currency} first={{ q, ...rows }} isLocked={!may(setListPrices)} />
    </>
  );
}
