import { MailCheck, MailX } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { LinkRow } from '@/components/admin/dashboard/link-row';
import { linkClass } from '@/components/admin/links';
import { listPath } from '@/components/admin/list/query';
import { Table } from '@/components/admin/list/table';
import { load } from '@/components/admin/load';
import { customerList } from '@/components/admin/panels/customers';
import { editPath } from '@/components/admin/sections';
import { currentView } from '@/components/admin/view';
import { listCustomers } from '@/lib/engine/customers/manage-customers';
import { decisions } from '@/lib/engine/customers/membership/application-mail';
import type { GroupTermsView } from '@/lib/engine/marketing/groups/terms';
import { getMailTemplate } from '@/lib/engine/orders/store-templates';

const MEMBERS_SHOWN = 10;
const mailIcons = { approved: MailCheck, declined: MailX };

export async function GroupMailsCard({ group: { mailTemplates } }: { group: GroupTermsView }): Promise<ReactNode> {
  const { t, may } = await currentView();
  if (!mailTemplates || !may(getMailTemplate)) return null;
  const mails = await Promise.all(
    decisions.map(async (decision) => ({
      decision,
      ...(await load(getMailTemplate, { code: mailTemplates[decision] })),
    })),
  );
  return (
    <Card flush title={t('admin.groups.mails.title')} description={t('admin.groups.mails.intro')}>
      {mails.map(({ decision, code, isReworded }) => (
        <LinkRow
          key={code}
          href={editPath('mail-templates', code)}
          icon={mailIcons[decision]}
          title={t(`admin.groups.mails.${decision}`)}
          body={t(isReworded ? 'admin.groups.mails.own' : 'admin.groups.mails.standard')}
        />
      ))}
    </Card>
  );
}

export async function MembersCard({ groupId }: { groupId: string }): Promise<ReactNode> {
  const { t, may } = await currentView();
  if (!may(listCustomers)) return null;
  const { items, total } = await load(listCustomers, { groupId, sort: 'name', limit: MEMBERS_SHOWN });
  const columns = customerList.columns.filter(({ label }) => label !== 'admin.customers.group');
  const toAll = (
    <Link href={listPath('customers', { filters: { groupId }, page: 1 })} className={`${linkClass} shrink-0`}>
      {t('admin.groups.allMembers', { count: total })}
    </Link>
  );
  return (
    <Card
      flush
      title={t('admin.groups.members')}
      description={t(total > 0 ? 'admin.groups.membersIntro' : 'admin.groups.noMembers')}
      action={total > items.length && toAll}
    >
      {total > 0 && <Table table={{ ...customerList, columns }} rows={items} />}
    </Card>
  );
}
