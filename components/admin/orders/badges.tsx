import type { ComponentProps, ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import type { ReturnView } from '@/lib/engine/orders/returns/return-rows';
import type { ListedOrder } from '@/lib/engine/orders/staff-order-view';
import type { OrderStage } from '@/lib/engine/orders/statuses';
import { currentTranslator } from '@/lib/web/call';

type Tones<State extends string> = Record<State, ComponentProps<typeof Badge>['tone']>;

const stageTones: Tones<OrderStage> = {
  'awaiting-payment': 'warning',
  open: 'neutral',
  shipped: 'success',
  cancelled: 'danger',
};

const paymentTones: Tones<ListedOrder['paymentStatus']> = {
  unpaid: 'warning',
  'partly-paid': 'warning',
  paid: 'success',
  'partly-refunded': 'neutral',
  refunded: 'neutral',
  'nothing-due': 'neutral',
  imported: 'neutral',
};

const returnTones: Tones<ReturnView['status']> = {
  requested: 'warning',
  approved: 'neutral',
  received: 'success',
  declined: 'danger',
};

export function StatusBadge({ stage, name }: { stage: OrderStage; name: string }): ReactNode {
  return (
    <Badge tone={stageTones[stage]}>
      <span className="block max-w-48 overflow-x-clip text-ellipsis">{name}</span>
    </Badge>
  );
}

export async function PaymentBadge({ order }: { order: ListedOrder }): Promise<ReactNode> {
  const t = await currentTranslator();
  if (order.balance.due < 0) return <Badge tone="warning">{t('admin.orders.refundOwed')}</Badge>;
  return (
    <Badge tone={paymentTones[order.paymentStatus]}>{t(`admin.orders.paymentStates.${order.paymentStatus}`)}</Badge>
  );
}

export async function ReturnBadge({ status }: Pick<ReturnView, 'status'>): Promise<ReactNode> {
  const t = await currentTranslator();
  return <Badge tone={returnTones[status]}>{t(`admin.returns.statuses.${status}`)}</Badge>;
}
