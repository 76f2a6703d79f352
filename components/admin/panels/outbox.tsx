import { Mail } from 'lucide-react';
import type { ListDescription } from '@/components/admin/list/description';
import { DeliveryBadge } from '@/components/admin/mail/delivery-badge';
import { type Envelope, getMail, listMallOutbox, listOutbox } from '@/lib/engine/mail/outbox';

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
    intro: ({ t }) => t(`admin.${name}.intro`),
    stacks: true,
    columns: [
      { label: 'admin.outbox.subject', cell: ({ subject }) => <span className="wrap-anywhere">{subject}</span> },
      { label: 'admin.outbox.recipient', cell: ({ recipient }) => <span className="wrap-anywhere">{recipient}</span> },
      {
        label: 'admin.fields.status',
        cell: ({ delivery }) => <DeliveryBadge delivery={delivery} />,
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
