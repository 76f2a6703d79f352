import { MailCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import type { ListDescription, SortOf } from '@/components/admin/list/description';
import type { ListQuery } from '@/components/admin/list/query';
import { DownloadLink } from '@/components/admin/orders/download-link';
import { currentView } from '@/components/admin/view';
import { buttonClass } from '@/components/ui/button-class';
import { consentStatuses } from '@/lib/engine/marketing/consent/schema';
import {
  exportSubscribers,
  listSubscribers,
  type SubscriberView,
  unsubscribeSubscriber,
} from '@/lib/engine/marketing/consent/staff-subscribers';
import { nameOfLanguage } from '@/lib/platform/i18n/language-names';
import { mailingTabs } from './mailing-tabs';

const tones = { subscribed: 'success', pending: 'warning', unsubscribed: 'neutral' } as const;

async function ExportLink({ query: { q, filters } }: { query: ListQuery }): Promise<ReactNode> {
  const { t, may } = await currentView();
  if (!may(exportSubscribers)) return null;
  return (
    <DownloadLink
      path={`/admin/subscriber-export?${new URLSearchParams({ ...filters, ...(q && { q }) })}`}
      className={buttonClass({ tone: 'secondary', size: 'small' })}
    >
      {t('admin.subscribers.download')}
    </DownloadLink>
  );
}

export const subscriberList: ListDescription<SubscriberView, SortOf<typeof listSubscribers>> = {
  name: 'subscribers',
  icon: MailCheck,
  tabs: mailingTabs,
  isNarrow: true,
  operation: listSubscribers,
  keyOf: ({ id }) => id,
  nameOf: ({ email }) => email,
  intro: ({ t, store }) => t(store?.offersNewsletter ? 'admin.subscribers.intro' : 'admin.subscribers.switchedOff'),
  defaultSort: ['changedAt', 'desc'],
  actions: (query) => <ExportLink query={query} />,
  filters: [
    {
      name: 'status',
      label: 'admin.subscribers.columns.status',
      all: 'admin.mailings.anyStatus',
      choices: ({ t }) => consentStatuses.map((value) => ({ value, label: t(`admin.subscribers.statuses.${value}`) })),
    },
  ],
  bulkActions: [
    {
      label: 'admin.subscribers.unsubscribe',
      done: 'admin.subscribers.unsubscribed',
      question: { title: 'admin.subscribers.unsubscribeTitle', body: 'admin.subscribers.unsubscribeBody' },
      operation: unsubscribeSubscriber,
      input: (id) => ({ id }),
    },
  ],
  columns: [
    {
      label: 'admin.subscribers.columns.email',
      sort: ['email', 'asc'],
      cell: ({ email }) => (
        <span className="wrap-anywhere">
          {email.slice(0, email.lastIndexOf('@'))}
          <wbr />
          {email.slice(email.lastIndexOf('@'))}
        </span>
      ),
    },
    {
      label: 'admin.subscribers.columns.status',
      cell: ({ status }, { t }) => <Badge tone={tones[status]}>{t(`admin.subscribers.statuses.${status}`)}</Badge>,
    },
    {
      label: 'admin.subscribers.columns.source',
      secondary: true,
      cell: ({ source }, { t }) => source && t(`admin.subscribers.sources.${source}`),
    },
    {
      label: 'admin.subscribers.columns.language',
      secondary: true,
      cell: ({ language }, view) => language && nameOfLanguage(language, view.language),
    },
    {
      label: 'admin.subscribers.since',
      sort: ['changedAt', 'desc'],
      secondary: true,
      cell: ({ unsubscribedAt, confirmedAt, askedAt }, { date }) => {
        const since = unsubscribedAt ?? confirmedAt ?? askedAt;
        return since && <span className="whitespace-nowrap text-muted">{date(since)}</span>;
      },
    },
  ],
};
