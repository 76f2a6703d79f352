import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { Fact } from '@/components/admin/fact';
import type { FieldDescription } from '@/components/admin/form/description';
import { TaskForm } from '@/components/admin/form/tasks';
import { currentView } from '@/components/admin/view';
import { mayEditOrderField, type OrderField, updateOrder } from '@/lib/engine/orders/edit-order';
import { refundOrder } from '@/lib/engine/orders/payments/refund-order';
import type { StaffOrder } from '@/lib/engine/orders/staff-order-view';
import { found } from '@/lib/platform/operations/problem';

/** The number, the tracking number and the custom fields, each as far as its reader's privileges go. */
export async function ReferencesCard({ order }: { order: StaffOrder }): Promise<ReactNode> {
  const { t, may, holds, actor, store } = await currentView();
  const mayEdit = (field: OrderField): boolean => may(updateOrder) && mayEditOrderField(actor, found(store), field);
  const all: FieldDescription<OrderField>[] = [
    { name: 'newNumber', label: 'admin.orders.numberField', value: order.number, half: true },
    {
      name: 'trackingNumber',
      label: 'admin.orders.tracking',
      hint: 'admin.orders.trackingHint',
      value: order.trackingNumber,
      half: true,
    },
    {
      name: 'customFields',
      kind: 'pairs',
      label: 'admin.orders.customFields',
      hint: 'admin.orders.customFieldsHint',
      pairs: order.customFields ?? [],
    },
  ];
  const fields = all.filter(({ name }) => mayEdit(name));
  const facts = [
    ...(holds('seeTracking') && !mayEdit('trackingNumber')
      ? [{ name: t('admin.orders.tracking'), value: order.trackingNumber ?? t('admin.stores.none') }]
      : []),
    ...(mayEdit('customFields') ? [] : (order.customFields ?? [])),
  ];
  if (fields.length + facts.length === 0) return null;
  return (
    <Card title={t('admin.orders.references')}>
      <div className="space-y-4">
        {facts.length > 0 && (
          <dl className="grid gap-4 sm:grid-cols-2">
            {facts.map(({ name, value }) => (
              <Fact key={`${name} ${value}`} label={name}>
                {value}
              </Fact>
            ))}
          </dl>
        )}
        {fields.length > 0 && (
          <TaskForm
            operation={updateOrder}
            input={{ number: order.id }}
            fields={fields}
            label="admin.form.save"
            done="admin.form.saved"
            next={mayEdit('newNumber') ? '/admin/orders/{number}' : undefined}
          />
        )}
      </div>
    </Card>
  );
}

export async function RefundsCard({ order }: { order: StaffOrder }): Promise<ReactNode> {
  const { t, may, money, dateTime } = await currentView();
  const { id, currency, refunds } = order;
  const left = order.refundable;
  const mayRefund = may(refundOrder) && left > 0;
  if (!mayRefund && refunds.length === 0) return null;
  return (
    <Card
      title={t('admin.orders.refunds')}
      description={mayRefund ? t('admin.orders.refundsIntro', { left: money(left, currency) }) : undefined}
    >
      <div className="space-y-4">
        {refunds.map((refund) => (
          <div key={refund.id} className="flex justify-between gap-4">
            <p className="wrap-anywhere">
              {refund.reason}
              <span className="block text-muted text-xs">
                {t('admin.orders.refundedBy', { staff: refund.recordedBy, time: dateTime(refund.createdAt) })}
              </span>
            </p>
            <p className="shrink-0 font-medium tabular-nums">{money(-refund.amount, currency)}</p>
          </div>
        ))}
        {mayRefund && (
          <TaskForm
            version={left}
            operation={refundOrder}
            input={{ number: id }}
            fields={[
              { name: 'amount', kind: 'amount', currency, label: 'admin.orders.refundAmount', half: true },
              { name: 'reason', label: 'admin.orders.refundReason', half: true },
            ]}
            label="admin.orders.recordRefund"
            done="admin.orders.refundRecorded"
          />
        )}
      </div>
    </Card>
  );
}
