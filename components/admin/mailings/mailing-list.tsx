import { Send } from 'lucide-react';
import type { ListDescription } from '@/components/admin/list/description';
import { listMailings, type MailingView } from '@/lib/engine/marketing/mailings/read-mailings';
import { createMailing } from '@/lib/engine/marketing/mailings/save-mailing';
import { mailingStatuses } from '@/lib/engine/marketing/mailings/schema';
import { audienceName, mailingPath, statusBadge } from './mailing-parts';
import { mailingTabs } from './mailing-tabs';

export const mailingList: ListDescription<MailingView> = {
  name: 'mailings',
  icon: Send,
  tabs: mailingTabs,
  isNarrow: true,
  operation: listMailings,
  keyOf: ({ id }) => id,
  nameOf: ({ subject }) => subject,
  href: ({ id }) => mailingPath(id),
  links: [{ label: 'admin.mailings.write', href: '/admin/mailings/new', isOffered: ({ may }) => may(createMailing) }],
  filters: [
    {
      name: 'status',
      label: 'admin.mailings.status',
      all: 'admin.mailings.anyStatus',
      choices: ({ t }) => mailingStatuses.map((value) => ({ value, label: t(`admin.mailings.statuses.${value}`) })),
    },
  ],
  columns: [
    { label: 'admin.mailings.subject', cell: ({ subject }) => <span className="wrap-anywhere">{subject}</span> },
    { label: 'admin.mailings.audience', secondary: true, cell: audienceName },
    { label: 'admin.mailings.status', cell: statusBadge },
    {
      label: 'admin.mailings.recipients',
      numeric: true,
      secondary: true,
      cell: ({ recipients }, { t }) => recipients !== null && t('admin.mailings.number', { count: recipients }),
    },
    {
      label: 'admin.mailings.date',
      secondary: true,
      cell: ({ startedAt, createdAt }, { date }) => (
        <span className="whitespace-nowrap text-muted">{date(startedAt ?? createdAt)}</span>
      ),
    },
  ],
};
