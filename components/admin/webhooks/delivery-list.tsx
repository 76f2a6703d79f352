import { Webhook } from 'lucide-react';
import type { ListDescription } from '@/components/admin/list/description';
import { loadAll } from '@/components/admin/load';
import type { DeliveryView } from '@/lib/engine/integrations/webhooks/deliveries';
import { mayRead } from '@/lib/engine/integrations/webhooks/rights';
import { deliveryStatuses } from '@/lib/engine/tenancy/webhooks/schema';
import { type Hub, hubs, webhookTabs } from './hubs';
import { DeliveryBadge, eventName, OutboundNotice, outcomeOf } from './webhook-parts';

export function deliveryListOf(hub: Hub): ListDescription<DeliveryView> {
  const { log, list, listDeliveries, getDelivery, types } = hubs[hub];
  return {
    name: log,
    icon: Webhook,
    tabs: webhookTabs(hub),
    operation: listDeliveries,
    opens: getDelivery,
    keyOf: ({ id }) => id,
    nameOf: ({ type }) => type,
    href: ({ id }) => `/admin/${log}/${id}`,
    intro: ({ t }) => t('admin.webhook-deliveries.intro'),
    notice: () => <OutboundNotice />,
    filters: [
      {
        name: 'endpointId',
        label: 'admin.webhooks.endpoint',
        all: 'admin.webhooks.anyEndpoint',
        choices: async ({ may }) =>
          may(list) ? (await loadAll(list)).map(({ id, name }) => ({ value: id, label: name })) : [],
      },
      {
        name: 'type',
        label: 'admin.webhooks.event',
        all: 'admin.webhooks.anyEvent',
        choices: (view) =>
          types.filter((type) => mayRead(view, type)).map((value) => ({ value, label: eventName(value, view) })),
      },
      {
        name: 'status',
        label: 'admin.fields.status',
        all: 'admin.webhooks.anyStatus',
        choices: ({ t }) => deliveryStatuses.map((value) => ({ value, label: t(`admin.webhooks.statuses.${value}`) })),
      },
    ],
    columns: [
      {
        label: 'admin.webhooks.event',
        cell: ({ type, label }, view) => (
          <>
            {eventName(type, view)}
            <span className="wrap-anywhere block font-normal text-muted text-xs">{label}</span>
          </>
        ),
      },
      {
        label: 'admin.webhooks.endpoint',
        secondary: true,
        cell: ({ endpoint }) => <span className="wrap-anywhere">{endpoint.name}</span>,
      },
      { label: 'admin.fields.status', cell: (delivery, view) => <DeliveryBadge delivery={delivery} view={view} /> },
      {
        label: 'admin.webhooks.lastTry',
        secondary: true,
        cell: ({ tries: [last] }, view) => last && outcomeOf(last, view),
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
