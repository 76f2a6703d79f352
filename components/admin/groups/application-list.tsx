import { ClipboardList } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import { Card } from '@/components/admin/card';
import type { ListDescription } from '@/components/admin/list/description';
import { Table } from '@/components/admin/list/table';
import { load } from '@/components/admin/load';
import { fullName } from '@/components/admin/orders/full-name';
import { currentView } from '@/components/admin/view';
import {
  getGroupApplication,
  listGroupApplications,
  type StaffApplication,
} from '@/lib/engine/customers/membership/read-applications';
import { applicationStatuses } from '@/lib/engine/customers/membership/schema';
import { groupChoices } from './group-choices';
import { groupTabs } from './group-tabs';

const tones = { waiting: 'warning', approved: 'success', declined: 'danger', withdrawn: 'neutral' } as const;

export async function ApplicationStatus({ status }: Pick<StaffApplication, 'status'>): Promise<ReactNode> {
  const { t } = await currentView();
  return <Badge tone={tones[status]}>{t(`admin.group-applications.statuses.${status}`)}</Badge>;
}

export const applicationList: ListDescription<StaffApplication> = {
  name: 'group-applications',
  icon: ClipboardList,
  tabs: groupTabs,
  operation: listGroupApplications,
  keyOf: ({ id }) => id,
  nameOf: ({ company }) => company,
  opens: getGroupApplication,
  href: ({ id }) => `/admin/group-applications/${id}`,
  intro: ({ t }) => t('admin.group-applications.intro'),
  filters: [
    {
      name: 'status',
      label: 'admin.fields.status',
      all: 'admin.group-applications.anyStatus',
      choices: ({ t }) =>
        applicationStatuses.map((value) => ({ value, label: t(`admin.group-applications.statuses.${value}`) })),
    },
    { name: 'groupId', label: 'admin.customers.group', all: 'admin.customers.anyGroup', choices: groupChoices },
  ],
  columns: [
    {
      label: 'admin.group-applications.company',
      cell: ({ company, customer }) => (
        <span className="wrap-anywhere">
          {company}
          <span className="block font-normal text-muted text-xs">{fullName(customer)}</span>
        </span>
      ),
    },
    { label: 'admin.customers.group', cell: ({ group }) => <span className="wrap-anywhere">{group}</span> },
    { label: 'admin.fields.status', cell: ({ status }) => <ApplicationStatus status={status} /> },
    { label: 'admin.group-applications.applied', secondary: true, cell: ({ createdAt }, { date }) => date(createdAt) },
  ],
};

type Filter = { customerId: string } | { groupId: string; status: 'waiting' };

/** Nothing, while there are none. */
export async function ApplicationsCard({ filter }: { filter: Filter }): Promise<ReactNode> {
  const { t, may } = await currentView();
  if (!may(listGroupApplications)) return null;
  const { items } = await load(listGroupApplications, { ...filter, limit: 10 });
  if (items.length === 0) return null;
  return (
    <Card flush title={t('status' in filter ? 'admin.groups.waiting' : 'admin.group-applications.title')}>
      <Table table={applicationList} rows={items} />
    </Card>
  );
}
