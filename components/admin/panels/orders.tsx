import { ReceiptText, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { ExportButtons } from '@/components/admin/export/export-buttons';
import type { ListDescription, SortOf } from '@/components/admin/list/description';
import { PaymentBadge, StatusBadge } from '@/components/admin/orders/badges';
import { fullName } from '@/components/admin/orders/full-name';
import { dayFilters, timeCell } from '@/components/admin/orders/list-parts';
import { orderName, orderPath } from '@/components/admin/orders/order-facts';
import { allStatuses, statusChoice } from '@/components/admin/orders/statuses/status-list';
import type { View } from '@/components/admin/view';
import { paymentStates } from '@/lib/engine/orders/schema';
import type { ListedOrder } from '@/lib/engine/orders/staff-order-view';
import { getOrder, listOrders } from '@/lib/engine/orders/staff-orders';

function orderCell({ number, attention, billingAddress }: ListedOrder, { t }: View): ReactNode {
  return (
    <span className="wrap-anywhere">
      <span className="flex items-center gap-1.5">
        {orderName(number, t)}
        {attention && (
          <TriangleAlert
            role="img"
            aria-label={t('admin.orders.needsAttention')}
            className="size-4 shrink-0 text-amber-600"
          />
        )}
      </span>
      <span className="block font-normal text-muted text-xs md:hidden">{fullName(billingAddress)}</span>
    </span>
  );
}

export const orderList: ListDescription<ListedOrder, SortOf<typeof listOrders>> = {
  name: 'orders',
  icon: ReceiptText,
  operation: listOrders,
  keyOf: ({ id }) => id,
  nameOf: ({ email }) => email,
  opens: getOrder,
  href: ({ id, number }) => orderPath(number ?? id),
  filters: [
    {
      name: 'needs',
      label: 'admin.orders.waitingFor',
      all: 'admin.orders.all',
      choices: ({ t }) =>
        (['attention', 'shipping', 'refund'] as const).map((value) => ({
          value,
          label: t(`admin.orders.needs.${value}`),
        })),
    },
    {
      name: 'status',
      label: 'admin.fields.status',
      all: 'admin.orders.anyStatus',
      choices: async () => (await allStatuses()).map(statusChoice),
    },
    {
      name: 'paymentStatus',
      label: 'admin.orders.payments.title',
      all: 'admin.orders.anyPayment',
      choices: ({ t }) => paymentStates.map((value) => ({ value, label: t(`admin.orders.paymentStates.${value}`) })),
    },
  ],
  dateFilters: dayFilters,
  defaultSort: ['createdAt', 'desc'],
  actions: (query) => <ExportButtons kind="orders" query={query} />,
  columns: [
    { label: 'admin.orders.order', cell: orderCell },
    { label: 'admin.orders.date', sort: ['createdAt', 'desc'], secondary: true, cell: timeCell },
    {
      label: 'admin.orders.customer',
      secondary: true,
      cell: ({ billingAddress }) => <span className="wrap-anywhere">{fullName(billingAddress)}</span>,
    },
    { label: 'admin.fields.status', cell: ({ stage, statusName }) => <StatusBadge stage={stage} name={statusName} /> },
    { label: 'admin.orders.payments.title', secondary: true, cell: (order) => <PaymentBadge order={order} /> },
    {
      label: 'admin.orders.total',
      sort: ['total', 'desc'],
      numeric: true,
      cell: ({ totals, currency }, { money }) => money(totals.total, currency),
    },
  ],
};
