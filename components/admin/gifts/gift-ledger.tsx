import clsx from 'clsx';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import type { TableDescription } from '@/components/admin/list/description';
import { Pager } from '@/components/admin/list/pager';
import { ROWS_PER_PAGE } from '@/components/admin/list/query';
import { Table } from '@/components/admin/list/table';
import { load } from '@/components/admin/load';
import { currentView } from '@/components/admin/view';
import { type LedgerEntry, listGiftCardLedger, type StaffGift } from '@/lib/engine/orders/gifts/staff-gifts';
import { giftPath, orderLink } from './gift-parts';

const ledger: TableDescription<LedgerEntry> = {
  keyOf: ({ sequence }) => String(sequence),
  nameOf: ({ reason }) => reason,
  columns: [
    {
      label: 'admin.stock.reason',
      cell: (entry, view) => (
        <div className="wrap-anywhere">
          <span className="me-2 font-medium">{view.t(`admin.gifts.reasons.${entry.reason}`)}</span>{' '}
          {orderLink(entry, view)}
          <p className="text-muted text-xs">
            {[view.dateTime(entry.createdAt), entry.staff, entry.note].filter(Boolean).join(' · ')}
          </p>
        </div>
      ),
    },
    {
      label: 'admin.gifts.direction',
      numeric: true,
      cell: ({ change, currency }, { money }) => (
        <span className={clsx('font-medium', change > 0 && 'text-success')}>
          {change > 0 && '+'}
          {money(change, currency)}
        </span>
      ),
    },
    {
      label: 'admin.gifts.balance',
      numeric: true,
      cell: ({ balance, currency }, { money }) => money(balance, currency),
    },
  ],
};

export async function GiftLedger({ gift, page }: { gift: StaffGift; page: number }): Promise<ReactNode> {
  const { t } = await currentView();
  const { items, total } = await load(listGiftCardLedger, { id: gift.id, page, limit: ROWS_PER_PAGE });
  const pathFor = (target: number): string => `${giftPath(gift)}?page=${target}`;
  if (items.length === 0 && page > 1) redirect(pathFor(1));
  return (
    <Card flush title={t('admin.gifts.ledger')} description={t('admin.gifts.ledgerIntro')}>
      <Table table={ledger} rows={items} />
      <Pager page={page} total={total} pathFor={pathFor} />
    </Card>
  );
}
