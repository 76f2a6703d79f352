import { Users } from 'lucide-react';
import type { ReactNode } from 'react';
import type { z } from 'zod';
import { Card } from '@/components/admin/card';
import { EmptyState } from '@/components/admin/empty-state';
import type { TableDescription } from '@/components/admin/list/description';
import { Pager } from '@/components/admin/list/pager';
import { ROWS_PER_PAGE } from '@/components/admin/list/query';
import { Table } from '@/components/admin/list/table';
import { load } from '@/components/admin/load';
import { fullName } from '@/components/admin/orders/full-name';
import { PageHeader } from '@/components/admin/page-header';
import { editPath } from '@/components/admin/sections';
import { currentView } from '@/components/admin/view';
import { listSegmentCustomers } from '@/lib/engine/segments/members';
import type { SegmentView } from '@/lib/engine/segments/read-segments';
import { expressionInWords } from './in-words';

const table: TableDescription<z.output<typeof listSegmentCustomers.output>['items'][number]> = {
  keyOf: ({ id }) => id,
  nameOf: fullName,
  href: ({ id }) => editPath('customers', id),
  stacks: true,
  columns: [
    { label: 'admin.fields.name', cell: (customer) => <span className="wrap-anywhere">{fullName(customer)}</span> },
    { label: 'admin.fields.email', cell: ({ email }) => <span className="wrap-anywhere">{email}</span> },
  ],
};

export async function MembersScreen({ segment, page }: { segment: SegmentView; page: number }): Promise<ReactNode> {
  const { id, name, expression } = segment;
  const view = await currentView();
  const { t } = view;
  const { items, total } = await load(listSegmentCustomers, { id, page, limit: ROWS_PER_PAGE });
  return (
    <div className="mx-auto max-w-4xl">
      <PageHeader
        title={t('admin.segments.customersOf', { name })}
        description={expressionInWords(view, expression)}
        back={{ href: editPath('segments', id), label: name }}
      />
      <Card flush>
        {items.length === 0 ? (
          <EmptyState icon={Users} title={t('admin.segments.nobodyTitle')} body={t('admin.segments.nobodyBody')} />
        ) : (
          <>
            <Table table={table} rows={items} />
            <Pager page={page} total={total} pathFor={(to) => `/admin/segments/${id}/customers?page=${to}`} />
          </>
        )}
      </Card>
    </div>
  );
}
