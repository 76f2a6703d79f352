import clsx from 'clsx';
import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import { Card } from '@/components/admin/card';
import { AmountRow } from '@/components/admin/orders/amount-row';
import { TaskDialog } from '@/components/admin/orders/dialog/task-dialog';
import type { OrderProps } from '@/components/admin/orders/order-facts';
import { currentView } from '@/components/admin/view';
import { undoPayment } from '@/lib/engine/orders/payments/mark-paid';
import { settleRefund } from '@/lib/engine/orders/payments/stuck-refunds';
import type { StaffOrder } from '@/lib/engine/orders/staff-order-view';
import { found } from '@/lib/platform/operations/problem';
import { MarkPaidButton } from './mark-paid-button';
import { RefundButton } from './refund-button';

type Payment = StaffOrder['payments'][number];
type Refund = StaffOrder['refunds'][number];

export async function PaymentsCard({ order }: OrderProps): Promise<ReactNode> {
  const { t, money } = await currentView();
  const { currency, payments, refunds, balance } = order;
  const movements = [
    ...payments.map((payment) => ({
      at: payment.createdAt,
      row: <PaymentRow key={payment.id} order={order} payment={payment} />,
    })),
    ...refunds.map((refund) => ({
      at: refund.createdAt,
      row: <RefundRow key={refund.id} order={order} refund={refund} />,
    })),
  ].sort((a, b) => a.at.localeCompare(b.at));
  const { total } = order.totals;
  const credit = [
    { name: 'credited', amount: -balance.credited },
    { name: 'afterCredit', amount: total - balance.credited },
  ] as const;
  const figures = [
    { name: 'ordered', amount: total },
    ...(balance.credited > 0 ? credit : []),
    { name: balance.refunded > 0 ? 'kept' : 'paid', amount: balance.paid - balance.refunded },
  ] as const;

  return (
    <Card
      flush
      title={t('admin.orders.payments.title')}
      description={order.paymentName}
      action={
        <div className="flex shrink-0 flex-wrap justify-end gap-2">
          <RefundButton order={order} />
          <MarkPaidButton order={order} />
        </div>
      }
    >
      {movements.length > 0 && <ul>{movements.map(({ row }) => row)}</ul>}
      <dl className="space-y-2 border-line border-t p-4 sm:px-5">
        {figures.map(({ name, amount }) => (
          <AmountRow key={name} label={t(`admin.orders.payments.${name}`)}>
            {money(amount, currency)}
          </AmountRow>
        ))}
        <AmountRow
          label={t(balance.due < 0 ? 'admin.orders.payments.owed' : 'admin.orders.payments.due')}
          className="font-semibold"
        >
          {money(Math.abs(balance.due), currency)}
        </AmountRow>
      </dl>
    </Card>
  );
}

const paymentTones = {
  open: 'neutral',
  processing: 'warning',
  paid: 'success',
  declined: 'danger',
  expired: 'neutral',
  mismatched: 'danger',
  undone: 'neutral',
} as const;

async function PaymentRow({ order, payment }: OrderProps & { payment: Payment }): Promise<ReactNode> {
  const { t, money, dateTime } = await currentView();
  const { id, status, byHand, methodName, received, reference, isTest } = payment;
  const amount = money(status === 'paid' ? received : payment.amount, order.currency);
  return (
    <Movement
      name={methodName}
      badges={
        <>
          <Badge tone={paymentTones[status]}>{t(`admin.orders.payments.statuses.${status}`)}</Badge>
          {isTest && <Badge tone="warning">{t('admin.orders.payments.test')}</Badge>}
        </>
      }
      details={[dateTime(payment.createdAt), byHand && t('admin.orders.payments.byHand'), reference]}
      amount={amount}
      hasMoved={status === 'paid'}
    >
      {byHand && status === 'paid' && payment.refundable === received && (
        <TaskDialog
          look="link"
          operation={undoPayment}
          input={{ number: order.id, paymentId: id }}
          fields={[]}
          label={t('admin.orders.undo.label')}
          title={t('admin.orders.undo.title', { amount })}
          intro={t('admin.orders.undo.intro')}
          submit={t('admin.orders.undo.submit')}
          done="admin.orders.undo.done"
        />
      )}
    </Movement>
  );
}

async function RefundRow({ order, refund }: OrderProps & { refund: Refund }): Promise<ReactNode> {
  const { t, money, dateTime } = await currentView();
  const { status, byHand, paymentId } = refund;
  const method = found(order.payments.find(({ id }) => id === paymentId)).methodName;
  return (
    <Movement
      name={byHand ? t('admin.orders.payments.refundByHand') : t('admin.orders.payments.refundThrough', { method })}
      badges={
        status !== 'done' && (
          <Badge tone={status === 'failed' ? 'danger' : 'warning'}>
            {t(`admin.orders.payments.refundStatuses.${status}`)}
          </Badge>
        )
      }
      details={[dateTime(refund.createdAt), refund.recordedBy, refund.reason]}
      amount={money(-refund.amount, order.currency)}
      hasMoved={status === 'done'}
    >
      {status === 'pending' && (
        <TaskDialog
          look="link"
          operation={settleRefund}
          input={{ number: order.id, refundId: refund.id }}
          fields={[
            {
              name: 'status',
              kind: 'select',
              label: 'admin.orders.settle.outcome',
              choices: (['done', 'failed'] as const).map((value) => ({
                value,
                label: t(`admin.orders.settle.outcomes.${value}`),
              })),
            },
          ]}
          label={t('admin.orders.settle.label')}
          intro={t('admin.orders.settle.intro')}
          submit={t('admin.form.save')}
          done="admin.form.saved"
        />
      )}
    </Movement>
  );
}

interface MovementProps {
  name: string;
  badges: ReactNode;
  details: (string | false | null)[];
  amount: string;
  hasMoved: boolean;
  children?: ReactNode;
}

function Movement({ name, badges, details, amount, hasMoved, children }: MovementProps): ReactNode {
  return (
    <li className="flex items-start justify-between gap-4 border-line border-t px-4 py-3 sm:px-5">
      <div className="wrap-anywhere min-w-0">
        <p className="flex flex-wrap items-center gap-x-2 gap-y-1 font-medium">
          {name}
          {badges}
        </p>
        <p className="mt-0.5 text-muted text-xs">{details.filter(Boolean).join(' · ')}</p>
      </div>
      <div className="flex shrink-0 flex-col items-end gap-0.5 text-xs">
        <p className={clsx('text-sm tabular-nums', !hasMoved && 'text-muted')}>{amount}</p>
        {children}
      </div>
    </li>
  );
}
