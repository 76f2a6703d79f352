import { ReceiptText } from 'lucide-react';
import { Badge } from '@/components/admin/badge';
import type { ListDescription, SortOf } from '@/components/admin/list/description';
import { fullName } from '@/components/admin/orders/full-name';
import type { ListedOrder } from '@/lib/engine/orders/staff-order-view';
import { getOrder, listOrders } from '@/lib/engine/orders/staff-orders';

export const orderList: ListDescription<ListedOrder, SortOf<typeof listOrders>> = {
  name: 'orders',
  icon: ReceiptText,
  operation: listOrders,
  keyOf: ({ id }) => id,
  nameOf: ({ email }) => email,
  opens: getOrder,
  href: ({ id, number }) => `/admin/orders/${encodeURIComponent(number ?? id)}`,
  defaultSort: ['createdAt', 'desc'],
  columns: [
    {
      label: 'admin.orders.order',
      cell: ({ number }, { t }) => (number ? t('admin.orders.number', { number }) : t('admin.orders.order')),
    },
    {
      label: 'admin.orders.date',
      sort: ['createdAt', 'desc'],
      cell: ({ createdAt }, { date, dateTime }) => (
        <time dateTime={createdAt} className="text-muted">
          <span className="md:hidden">{date(createdAt)}</span>
          <span className="max-md:hidden">{dateTime(createdAt)}</span>
        </time>
      ),
    },
    {
      label: 'admin.orders.customer',
      cell: ({ billingAddress }) => <span className="wrap-anywhere">{fullName(billingAddress)}</span>,
    },
    {
      label: 'admin.fields.status',
      secondary: true,
      cell: ({ statusName }) => <Badge>{statusName}</Badge>,
    },
    {
      label: 'admin.orders.items',
      numeric: true,
      secondary: true,
      cell: ({ lines }) => lines.reduce((sum, line) => sum + line.quantity, 0),
    },
    {
      label: 'admin.orders.totals.total',
      sort: ['total', 'desc'],
      numeric: true,
      cell: ({ totals, currency }, { money }) => money(totals.total, currency),
    },
  ],
};
