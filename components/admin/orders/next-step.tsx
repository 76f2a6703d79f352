import clsx from 'clsx';
import { Clock, type LucideIcon, PackageCheck, TriangleAlert, Undo2, Wallet, XCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import type { View } from '@/components/admin/view';
import { currentView } from '@/components/admin/view';
import { clearAttention } from '@/lib/engine/orders/handle-order';
import type { StaffOrder } from '@/lib/engine/orders/staff-order-view';
import { sumOf } from '@/lib/platform/money/amounts';
import { TaskDialog } from './dialog/task-dialog';
import type { OrderProps } from './order-facts';
import { isImported, owedOn } from './order-facts';
import { MarkPaidButton } from './payments/mark-paid-button';
import { RefundButton } from './payments/refund-button';
import { commentField } from './remark-fields';
import { AnswerReturnButton } from './returns/return-buttons';
import { AdvanceButton, ReinstateButton } from './status-dialogs';

interface Step {
  icon: LucideIcon;
  title: string;
  body: string;
  buttons?: ReactNode;
  isUrgent?: boolean;
}

function attentionStep(order: StaffOrder, { t }: View): Step | undefined {
  if (!order.attention) return undefined;
  return {
    icon: TriangleAlert,
    isUrgent: true,
    title: t('admin.orders.needsAttention'),
    body: t(
      order.attention === 'late-payment' && !order.canReinstate
        ? 'admin.orders.next.paidTooLate'
        : `attention.${order.attention}`,
    ),
    buttons: (
      <>
        <ReinstateButton order={order} />
        <RefundButton order={order} />
        <TaskDialog
          operation={clearAttention}
          input={{ number: order.id }}
          fields={[{ ...commentField, hint: 'admin.orders.attended.hint' }]}
          label={t('admin.orders.attended.label')}
          intro={t('admin.orders.attended.intro')}
          done="admin.orders.attended.done"
        />
      </>
    ),
  };
}

function returnStep(order: StaffOrder, { t }: View): Step | undefined {
  const asked = order.returns.find(({ status }) => status === 'requested');
  if (!asked) return undefined;
  return {
    icon: Undo2,
    title: t('admin.orders.next.return.title'),
    body: t('admin.orders.next.return.body', {
      rma: asked.rma,
      count: sumOf(asked.lines.map(({ quantity }) => quantity)),
    }),
    buttons: (
      <>
        <AnswerReturnButton order={order} sentBack={asked} status="declined" />
        <AnswerReturnButton order={order} sentBack={asked} status="approved" look="primary" />
      </>
    ),
  };
}

function refundStep(order: StaffOrder, { t, money }: View): Step | undefined {
  const owed = owedOn(order);
  if (owed === 0) return undefined;
  return {
    icon: Wallet,
    title: t('admin.orders.next.refund.title', { amount: money(owed, order.currency) }),
    body: t('admin.orders.next.refund.body'),
    buttons: <RefundButton order={order} look="primary" />,
  };
}

function paymentStep(order: StaffOrder, { t, money, dateTime }: View): Step | undefined {
  const { balance, stage, holdUntil, paymentName: method } = order;
  if (balance.due <= 0 || stage === 'open') return undefined;
  const title = t('admin.orders.next.payment.title', { amount: money(balance.due, order.currency) });
  if (order.payments.some(({ status }) => status === 'processing'))
    return { icon: Clock, title, body: t('admin.orders.next.payment.processing', { method }) };
  if (holdUntil)
    return { icon: Clock, title, body: t('admin.orders.next.payment.online', { method, time: dateTime(holdUntil) }) };
  return {
    icon: Clock,
    title,
    body: t('admin.orders.next.payment.byHand', { method }),
    buttons: <MarkPaidButton order={order} look="primary" />,
  };
}

function shippingStep(order: StaffOrder, { t, money }: View): Step | undefined {
  const { stage, balance, shippingAddress, shippingName, paymentName, lines } = order;
  if (stage !== 'open' || lines.every(({ quantity, returned }) => returned === quantity)) return undefined;
  if (balance.refunded > 0 && balance.credited === order.totals.total) {
    return { icon: Wallet, title: t('admin.orders.next.refunded.title'), body: t('admin.orders.next.refunded.body') };
  }
  const body = [
    lines.some(({ onBackOrder }) => onBackOrder) && t('admin.orders.next.ship.backOrdered'),
    order.nextStatuses.length === 0 && t('admin.orders.next.ship.noStatus', { status: order.statusName }),
    shippingAddress ? t('admin.orders.next.ship.body', { method: shippingName }) : t('admin.orders.next.fulfil.body'),
    balance.due > 0 &&
      t('admin.orders.next.ship.due', { amount: money(balance.due, order.currency), method: paymentName }),
  ];
  return {
    icon: PackageCheck,
    title: t(shippingAddress ? 'admin.orders.next.ship.title' : 'admin.orders.next.fulfil.title'),
    body: body.filter(Boolean).join(' '),
    buttons: <AdvanceButton order={order} />,
  };
}

function reinstateStep(order: StaffOrder, { t }: View): Step | undefined {
  if (!order.canReinstate) return undefined;
  return {
    icon: XCircle,
    title: t('admin.orders.next.lapsed.title'),
    body: t('admin.orders.next.lapsed.body'),
    buttons: <ReinstateButton order={order} />,
  };
}

const mostPressingFirst = [attentionStep, returnStep, refundStep, paymentStep, shippingStep, reinstateStep];

/** What the order waits for, with the button that does it. Nothing, once it waits for nothing. */
export async function NextStep({ order }: OrderProps): Promise<ReactNode> {
  const view = await currentView();
  const step = mostPressingFirst.map((stepFor) => stepFor(order, view)).find(Boolean);
  if (!step || isImported(order)) return null;
  const { icon: Icon, title, body, buttons, isUrgent } = step;
  return (
    <section
      key={title}
      aria-label={view.t('admin.orders.next.label')}
      className={clsx(
        'mb-4 flex flex-wrap items-center gap-x-6 gap-y-3 rounded-card border p-4 shadow-xs sm:px-5',
        isUrgent ? 'border-amber-300 bg-amber-50' : 'border-line bg-page',
      )}
    >
      <div className="flex min-w-0 grow basis-80 gap-3">
        <span
          className={clsx(
            'grid size-9 shrink-0 place-items-center rounded-control',
            isUrgent ? 'bg-amber-100 text-amber-900' : 'bg-accent/10 text-accent',
          )}
        >
          <Icon aria-hidden className="size-4" />
        </span>
        <div className="wrap-anywhere">
          <h2 className="font-semibold">{title}</h2>
          <p className="text-muted">{body}</p>
        </div>
      </div>
      <div className="flex flex-wrap gap-2 empty:hidden">{buttons}</div>
    </section>
  );
}
