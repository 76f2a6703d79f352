import { ArrowLeftRight } from 'lucide-react';
import type { ListDescription } from '@/components/admin/list/description';
import { dayFilters, timeCell } from '@/components/admin/orders/list-parts';
import { OrderLink } from '@/components/admin/orders/order-link';
import type { ExchangeEntry } from '@/lib/engine/orders/payments/gateway-history';
import { getGatewayExchange, listGatewayHistory } from '@/lib/engine/orders/payments/gateway-history';
import { exchangeKinds, exchangeOutcomes } from '@/lib/engine/orders/payments/schema';
import { exchangeName, MethodName, OutcomeBadge } from './exchange-parts';

export const exchangeList: ListDescription<ExchangeEntry> = {
  name: 'gateway-history',
  icon: ArrowLeftRight,
  operation: listGatewayHistory,
  keyOf: ({ id }) => id,
  nameOf: ({ summary }) => summary,
  opens: getGatewayExchange,
  href: ({ id }) => `/admin/gateway-history/${id}`,
  intro: ({ t }) => t('admin.gateway-history.intro'),
  filters: [
    {
      name: 'kind',
      label: 'admin.gateway-history.kind',
      all: 'admin.gateway-history.anyKind',
      choices: ({ t }) => exchangeKinds.map((value) => ({ value, label: t(`admin.gateway-history.kinds.${value}`) })),
    },
    {
      name: 'outcome',
      label: 'admin.gateway-history.outcome',
      all: 'admin.gateway-history.anyOutcome',
      choices: ({ t }) =>
        exchangeOutcomes.map((value) => ({ value, label: t(`admin.gateway-history.outcomes.${value}`) })),
    },
  ],
  dateFilters: dayFilters,
  stacks: true,
  columns: [
    {
      label: 'admin.gateway-history.event',
      cell: (entry, { t }) => (
        <span className="wrap-anywhere">
          {exchangeName(entry, t)}
          <span className="block font-normal text-muted text-xs">
            <MethodName code={entry.method} /> · {t(`admin.gateway-history.kinds.${entry.kind}`)}
          </span>
        </span>
      ),
    },
    {
      label: 'admin.orders.order',
      secondary: true,
      cell: ({ orderId, orderNumber }) => orderId && <OrderLink orderId={orderId} orderNumber={orderNumber} />,
    },
    { label: 'admin.gateway-history.outcome', cell: ({ outcome }) => <OutcomeBadge outcome={outcome} /> },
    { label: 'admin.orders.date', cell: timeCell },
  ],
};
