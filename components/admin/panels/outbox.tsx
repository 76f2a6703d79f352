import { Mail } from 'lucide-react';
import { Badge } from '@/components/admin/badge';
import type { ListDescription } from '@/components/admin/list/description';
import { type Envelope, getMail, listMallOutbox, listOutbox } from '@/lib/engine/mail/outbox';
import { environment } from '@/lib/platform/config/environment';

function outboxListOf(
  name: 'outbox' | 'mall-outbox',
  operation: typeof listOutbox | typeof listMallOutbox,
): ListDescription<Envelope> {
  return {
    name,
    icon: Mail,
    operation,
    keyOf: ({ id }) => id,
    nameOf: ({ subject }) => subject,
    href: ({ id }) => `/admin/${name}/${id}`,
    intro: ({ t }) => (environment().SMTP_URL ? undefined : t('admin.outbox.noSmtp')),
    stacks: true,
    columns: [
      { label: 'admin.outbox.subject', cell: ({ subject }) => <span className="wrap-anywhere">{subject}</span> },
      { label: 'admin.outbox.recipient', cell: ({ recipient }) => <span className="wrap-anywhere">{recipient}</span> },
      {
        label: 'admin.fields.status',
        secondary: true,
        cell: ({ sentAt }, { t }) => (
          <Badge tone={sentAt ? 'success' : 'neutral'}>{t(sentAt ? 'admin.outbox.sent' : 'admin.outbox.unsent')}</Badge>
        ),
      },
      {
        label: 'admin.audit.when',
        secondary: true,
        cell: ({ createdAt }, { dateTime }) => (
          <span className="whitespace-nowrap text-muted">{dateTime(createdAt)}</span>
        ),
      },
    ],
  };
}

export const outboxList: ListDescription<Envelope> = { ...outboxListOf('outbox', listOutbox), opens: getMail };
export const mallOutboxList = outboxListOf('mall-outbox', listMallOutbox);
