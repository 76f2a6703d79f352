import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { Fact } from '@/components/admin/fact';
import { linkClass } from '@/components/admin/links';
import { load } from '@/components/admin/load';
import { TaskDialog } from '@/components/admin/orders/dialog/task-dialog';
import { fullName } from '@/components/admin/orders/full-name';
import { OrdersCard } from '@/components/admin/orders/orders-card';
import { PageHeader } from '@/components/admin/page-header';
import { editPath } from '@/components/admin/sections';
import { currentView } from '@/components/admin/view';
import { Notice } from '@/components/ui/notice';
import type { Decision } from '@/lib/engine/customers/membership/application-mail';
import { decideGroupApplication } from '@/lib/engine/customers/membership/decide';
import { getGroupApplication, type StaffApplication } from '@/lib/engine/customers/membership/read-applications';
import { ApplicationStatus } from './application-list';
import { mayRegroup } from './group-choices';

interface DecisionProps {
  application: StaffApplication;
  decision: Decision;
}

async function DecisionButton({ application: { id, customer, group }, decision }: DecisionProps): Promise<ReactNode> {
  const { t, store } = await currentView();
  const joins = decision === 'approved' && customer.group !== group;
  const consequences = [
    t(`admin.group-applications.${decision}.intro`, { name: fullName(customer), group }),
    joins && customer.group && t('admin.group-applications.leaves', { group: customer.group }),
    joins && store?.sharesCustomers && t('admin.group-applications.everywhere'),
  ];
  return (
    <TaskDialog
      operation={decideGroupApplication}
      input={{ id, status: decision }}
      label={t(`admin.group-applications.${decision}.button`)}
      title={t(`admin.group-applications.${decision}.title`)}
      intro={consequences.filter(Boolean).join(' ')}
      look={decision === 'approved' ? 'primary' : 'danger'}
      fields={[
        {
          name: 'comment',
          kind: 'multiline',
          label: 'admin.group-applications.comment',
          hint: 'admin.group-applications.commentHint',
        },
      ]}
      done={`admin.group-applications.${decision}.done`}
    />
  );
}

export async function ApplicationScreen({ id }: { id: string }): Promise<ReactNode> {
  const application = await load(getGroupApplication, { id });
  const { company, taxNumber, note, status, comment, group, customer, createdAt, decidedAt, decidedBy } = application;
  const view = await currentView();
  const { t, may, dateTime } = view;
  const isOpen = status === 'waiting' && may(decideGroupApplication);
  const mayApprove = mayRegroup(view) || customer.groupId === application.groupId;
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={company}
        description={t('admin.group-applications.appliedFor', { group, time: dateTime(createdAt) })}
        badge={<ApplicationStatus status={status} />}
        back={{ href: '/admin/group-applications', label: t('admin.group-applications.title') }}
      >
        {isOpen && <DecisionButton application={application} decision="declined" />}
        {isOpen && mayApprove && <DecisionButton application={application} decision="approved" />}
      </PageHeader>
      <div className="space-y-4">
        {isOpen && !mayApprove && <Notice>{t('admin.group-applications.approvalLocked')}</Notice>}
        <Card title={t('admin.form.details')} description={t('admin.group-applications.unverified')}>
          <dl className="grid gap-4 sm:grid-cols-3">
            <Fact label={t('admin.group-applications.customer')}>
              <Link href={editPath('customers', customer.id)} className={linkClass}>
                {fullName(customer)}
              </Link>
              <span className="block">{customer.email}</span>
            </Fact>
            <Fact label={t('admin.group-applications.taxNumber')}>{taxNumber || '–'}</Fact>
            <Fact label={t('admin.group-applications.groupNow')}>{customer.group ?? t('admin.stores.none')}</Fact>
            {note && (
              <div className="sm:col-span-3">
                <Fact label={t('admin.group-applications.note')}>{note}</Fact>
              </div>
            )}
          </dl>
        </Card>
        {decidedAt && (
          <Card title={t(`admin.group-applications.statuses.${status}`)}>
            <p className="wrap-anywhere text-muted">{[dateTime(decidedAt), decidedBy].filter(Boolean).join(' · ')}</p>
            {comment && <p className="wrap-anywhere mt-2 whitespace-pre-line leading-relaxed">{comment}</p>}
          </Card>
        )}
        <OrdersCard title="admin.customers.orders" empty="admin.customers.noOrders" customerId={customer.id} />
      </div>
    </div>
  );
}
