import clsx from 'clsx';
import Link from 'next/link';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { linkClass } from '@/components/admin/links';
import type { TableDescription } from '@/components/admin/list/description';
import { Pager } from '@/components/admin/list/pager';
import { ROWS_PER_PAGE } from '@/components/admin/list/query';
import { Table } from '@/components/admin/list/table';
import { load } from '@/components/admin/load';
import { currentView, type View } from '@/components/admin/view';
import type { MovementView } from '@/lib/engine/catalog/staff-stock';
import { listStockMovements } from '@/lib/engine/catalog/staff-stock';
import { getOrder } from '@/lib/engine/orders/staff-orders';

const ledger: TableDescription<MovementView> = {
  keyOf: ({ sequence }) => String(sequence),
  nameOf: ({ reason }) => reason,
  columns: [
    { label: 'admin.stock.reason', cell: reasonCell },
    {
      label: 'admin.stock.when',
      secondary: true,
      cell: ({ createdAt }, { dateTime }) => (
        <span className="whitespace-nowrap text-muted">{dateTime(createdAt)}</span>
      ),
    },
    {
      label: 'admin.stock.change',
      numeric: true,
      cell: ({ change }, { language }) => (
        <span className={clsx('font-medium', change > 0 && 'text-success')}>
          {change.toLocaleString(language, { signDisplay: 'always' })}
        </span>
      ),
    },
    {
      label: 'admin.stock.balance',
      numeric: true,
      cell: ({ balance }, { language }) => balance.toLocaleString(language),
    },
  ],
};

function reasonCell(movement: MovementView, view: View): ReactNode {
  const { t, dateTime } = view;
  const { reason, isElsewhere, staff, note, createdAt } = movement;
  return (
    <div className="wrap-anywhere">
      <span className="me-2 font-medium">{t(`admin.stock.reasons.${reason}`)}</span>{' '}
      {isElsewhere ? <span className="text-muted">{t('admin.stock.elsewhere')}</span> : orderOf(movement, view)}
      {(note || staff) && <p className="text-muted text-xs">{[note, staff].filter(Boolean).join(' · ')}</p>}
      <p className="text-muted text-xs md:hidden">{dateTime(createdAt)}</p>
    </div>
  );
}

function orderOf({ orderId, orderNumber }: MovementView, { t, may }: View): ReactNode {
  if (!orderId) return null;
  const name = orderNumber ? t('admin.stock.order', { number: orderNumber }) : t('admin.stock.anOrder');
  if (!may(getOrder)) return orderNumber && name;
  return (
    <Link href={`/admin/orders/${orderId}`} prefetch={false} className={clsx(linkClass, 'whitespace-nowrap')}>
      {name}
    </Link>
  );
}

export async function LedgerCard({ variantId, page }: { variantId: string; page: number }): Promise<ReactNode> {
  const { t } = await currentView();
  const { items, total } = await load(listStockMovements, { variantId, page, limit: ROWS_PER_PAGE });
  const pathFor = (target: number): string => `/admin/stock/${variantId}?page=${target}`;
  if (items.length === 0 && page > 1) redirect(pathFor(1));
  return (
    <Card
      flush
      title={t('admin.stock.ledger')}
      description={t(total > 0 ? 'admin.stock.ledgerIntro' : 'admin.stock.noMovements')}
    >
      {total > 0 && (
        <>
          <Table table={ledger} rows={items} />
          <Pager page={page} total={total} pathFor={pathFor} />
        </>
      )}
    </Card>
  );
}
