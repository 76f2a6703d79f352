import { Undo2 } from 'lucide-react';
import type { ListDescription } from '@/components/admin/list/description';
import { ReturnBadge } from '@/components/admin/orders/badges';
import { orderName, orderPath } from '@/components/admin/orders/order-facts';
import { returnStatuses } from '@/lib/engine/orders/returns/schema';
import type { ListedReturn } from '@/lib/engine/orders/returns/staff-returns';
import { listReturns } from '@/lib/engine/orders/returns/staff-returns';
import { getOrder } from '@/lib/engine/orders/staff-orders';

export const returnList: ListDescription<ListedReturn> = {
  name: 'returns',
  icon: Undo2,
  operation: listReturns,
  keyOf: ({ id }) => id,
  nameOf: ({ rma }) => rma,
  opens: getOrder,
  href: ({ orderId, orderNumber }) => orderPath(orderNumber ?? orderId),
  filters: [
    {
      name: 'status',
      label: 'admin.fields.status',
      all: 'admin.orders.anyStatus',
      choices: ({ t }) => returnStatuses.map((value) => ({ value, label: t(`admin.returns.statuses.${value}`) })),
    },
  ],
  columns: [
    {
      label: 'admin.returns.return',
      cell: ({ rma, createdAt }, { date }) => (
        <span className="whitespace-nowrap">
          {rma}
          <span className="block font-normal text-muted text-xs">{date(createdAt)}</span>
        </span>
      ),
    },
    {
      label: 'admin.orders.order',
      secondary: true,
      cell: ({ orderNumber, email }, { t }) => (
        <span className="wrap-anywhere">
          {orderName(orderNumber, t)}
          <span className="block text-muted text-xs">{email}</span>
        </span>
      ),
    },
    {
      label: 'admin.orders.items',
      secondary: true,
      cell: ({ lines }, { t }) => (
        <span className="wrap-anywhere line-clamp-2">
          {lines.map(({ quantity, name }) => t('admin.returns.units', { quantity, name })).join(', ')}
        </span>
      ),
    },
    { label: 'admin.fields.status', cell: ({ status }) => <ReturnBadge status={status} /> },
    { label: 'admin.returns.value', numeric: true, cell: ({ refund, currency }, { money }) => money(refund, currency) },
  ],
};
