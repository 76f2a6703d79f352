import type { ReactNode } from 'react';
import type { FieldDescription } from '@/components/admin/form/description';
import { currentView } from '@/components/admin/view';
import { cancelOrder, changeOrderStatus, reinstateOrder } from '@/lib/engine/orders/handle-order';
import type { StaffOrder } from '@/lib/engine/orders/staff-order-view';
import type { OrderStage } from '@/lib/engine/orders/statuses';
import { CANCELLED } from '@/lib/engine/orders/statuses';
import { currentTranslator } from '@/lib/web/call';
import { TaskDialog } from './dialog/task-dialog';
import { mayChange } from './may-change';
import type { OrderProps } from './order-facts';
import { isImported, isInvoiced } from './order-facts';
import { remarkFields } from './remark-fields';

type NextStatus = StaffOrder['nextStatuses'][number];

const statusField = (statuses: NextStatus[]): FieldDescription<'status'> => ({
  name: 'status',
  kind: 'select',
  label: 'admin.orders.status.new',
  choices: statuses.map(({ code, name }) => ({ value: code, label: name })),
});

export const trackingField = ({ trackingNumber }: StaffOrder): FieldDescription<'trackingNumber'> => ({
  name: 'trackingNumber',
  label: 'admin.orders.tracking',
  hint: 'admin.orders.trackingHint',
  value: trackingNumber,
});

export async function ChangeStatusButton({ order }: OrderProps): Promise<ReactNode> {
  const t = await currentTranslator();
  const onward = order.nextStatuses.filter(({ stage }) => stage !== 'cancelled');
  if (onward.length === 0) return null;
  return (
    <TaskDialog
      operation={changeOrderStatus}
      input={{ number: order.id }}
      fields={[statusField(onward), ...remarkFields({ notify: false })]}
      label={t('admin.orders.status.change')}
      intro={t(
        order.stage === 'awaiting-payment' && !isImported(order)
          ? 'admin.orders.status.unpaidIntro'
          : 'admin.orders.status.intro',
        {
          status: order.statusName,
        },
      )}
      done="admin.orders.status.changed"
    />
  );
}

/** The usual move: to the first status that counts as shipped, or else to the first that leads on. */
export async function AdvanceButton({ order }: OrderProps): Promise<ReactNode> {
  const view = await currentView();
  const firstAt = (wanted: OrderStage): NextStatus | undefined =>
    order.nextStatuses.find(({ stage }) => stage === wanted);
  const status = firstAt('shipped') ?? firstAt('open');
  if (!status) return null;
  const asksTracking = status.stage === 'shipped' && order.shippingAddress && mayChange(view, 'trackingNumber');
  return (
    <TaskDialog
      look="primary"
      operation={changeOrderStatus}
      input={{ number: order.id, status: status.code }}
      fields={[...(asksTracking ? [trackingField(order)] : []), ...remarkFields({ notify: true })]}
      label={view.t('admin.orders.status.markAs', { status: status.name })}
      done="admin.orders.status.changed"
    />
  );
}

export async function CancelButton({ order }: OrderProps): Promise<ReactNode> {
  const { t, may, money } = await currentView();
  const endings = order.nextStatuses.filter(({ stage }) => stage === 'cancelled');
  if (endings.length === 0 || !may(cancelOrder)) return null;

  const consequences = [
    t(isInvoiced(order) ? 'admin.orders.cancel.invoiced' : 'admin.orders.cancel.uninvoiced'),
    order.refundable > 0 && t('admin.orders.cancel.paid', { amount: money(order.refundable, order.currency) }),
  ];
  const dialog = {
    look: 'danger',
    input: { number: order.id },
    label: t('admin.orders.cancel.label'),
    title: t('admin.orders.cancel.title'),
    intro: isImported(order) ? t('admin.orders.imported.cancel') : consequences.filter(Boolean).join(' '),
    done: 'admin.orders.cancel.done',
  } as const;
  const remark = remarkFields({ notify: true });
  return endings.every(({ code }) => code === CANCELLED) ? (
    <TaskDialog {...dialog} operation={cancelOrder} fields={remark} />
  ) : (
    <TaskDialog {...dialog} operation={changeOrderStatus} fields={[statusField(endings), ...remark]} />
  );
}

export async function ReinstateButton({ order }: OrderProps): Promise<ReactNode> {
  const t = await currentTranslator();
  if (!order.canReinstate) return null;
  return (
    <TaskDialog
      operation={reinstateOrder}
      input={{ number: order.id }}
      fields={[]}
      label={t('admin.orders.reinstate.label')}
      intro={t('admin.orders.reinstate.intro')}
      done="admin.orders.status.changed"
    />
  );
}
