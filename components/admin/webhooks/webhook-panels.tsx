import { Webhook } from 'lucide-react';
import type { FormDescription } from '@/components/admin/form/description';
import type { ListDescription } from '@/components/admin/list/description';
import type { Panel } from '@/components/admin/panels/panel';
import { editPath } from '@/components/admin/sections';
import type { View } from '@/components/admin/view';
import type { EndpointView } from '@/lib/engine/integrations/webhooks/endpoints';
import { mayRead } from '@/lib/engine/integrations/webhooks/rights';
import { environment } from '@/lib/platform/config/environment';
import { asStaff } from '@/lib/web/call';
import { deliveryListOf } from './delivery-list';
import { endpointCards } from './endpoint-cards';
import { EndpointActions, LatestDeliveriesCard, SecretCard } from './endpoint-screens';
import { type Hub, hubs, webhookTabs } from './hubs';
import { EndpointBadge, OutboundNotice } from './webhook-parts';

function endpointListOf(hub: Hub): ListDescription<EndpointView> {
  const { list, get, create } = hubs[hub];
  return {
    name: hub,
    icon: Webhook,
    tabs: webhookTabs(hub),
    operation: list,
    opens: get,
    keyOf: ({ id }) => id,
    nameOf: ({ name }) => name,
    href: ({ id }) => editPath(hub, id),
    intro: ({ t }) => t(`admin.${hub}.intro`),
    notice: () => <OutboundNotice />,
    links: [{ label: 'admin.webhooks.add', href: `/admin/${hub}/new`, isOffered: ({ may }) => may(create) }],
    columns: [
      {
        label: 'admin.webhooks.endpoint',
        cell: ({ name, url }) => (
          <span className="wrap-anywhere">
            {name}
            <span className="line-clamp-1 font-normal text-muted text-xs">{url}</span>
          </span>
        ),
      },
      { label: 'admin.fields.status', cell: (endpoint, view) => <EndpointBadge endpoint={endpoint} view={view} /> },
      { label: 'admin.webhooks.eventsTitle', numeric: true, secondary: true, cell: ({ events }) => events.length },
      { label: 'admin.webhooks.statuses.waiting', numeric: true, secondary: true, cell: ({ waiting }) => waiting },
      { label: 'admin.webhooks.statuses.failed', numeric: true, secondary: true, cell: ({ failed }) => failed },
    ],
  };
}

const mayChange = ({ events }: EndpointView, view: View): boolean => events.every((type) => mayRead(view, type));

function endpointFormOf(hub: Hub): FormDescription<EndpointView> {
  const { get, update, remove } = hubs[hub];
  return {
    name: hub,
    intro: ({ t }) => (environment().GALLERIA_OUTBOUND ? undefined : t('admin.webhooks.outboundOff')),
    cards: (view, endpoint) => endpointCards(hub, view, endpoint),
    edit: {
      load: (id) => asStaff(get, { id }),
      identify: (id) => ({ id }),
      operations: [update],
      nameOf: ({ name }) => name,
      isLocked: (endpoint, view) => !mayChange(endpoint, view),
      remove: { operation: remove, warning: 'admin.webhooks.deleteWarning', isOffered: mayChange },
      actions: (endpoint) => environment().GALLERIA_OUTBOUND && <EndpointActions hub={hub} endpoint={endpoint} />,
      related: (endpoint) => (
        <>
          <LatestDeliveriesCard hub={hub} endpoint={endpoint} />
          <SecretCard hub={hub} endpoint={endpoint} />
        </>
      ),
    },
  };
}

export const webhookPanels: Panel[] = (['webhooks', 'mall-webhooks'] as const).flatMap((hub) => [
  { list: endpointListOf(hub), form: endpointFormOf(hub) },
  { list: deliveryListOf(hub) },
]);
