import type { ReactNode } from 'react';
import type { FieldDescription } from '@/components/admin/form/description';
import type { DialogLook } from '@/components/admin/orders/dialog/dialog-button';
import { DialogButton } from '@/components/admin/orders/dialog/dialog-button';
import { TaskDialog } from '@/components/admin/orders/dialog/task-dialog';
import type { OrderProps } from '@/components/admin/orders/order-facts';
import { canReceiveReturns, isImported, isInvoiced, optionsOf } from '@/components/admin/orders/order-facts';
import { remarkFields } from '@/components/admin/orders/remark-fields';
import type { View } from '@/components/admin/view';
import { currentView } from '@/components/admin/view';
import type { ReturnView } from '@/lib/engine/orders/returns/return-rows';
import { createReturn, updateReturn } from '@/lib/engine/orders/returns/staff-returns';
import type { StaffOrder } from '@/lib/engine/orders/staff-order-view';
import { makeReturn } from './return-action';
import { ReturnForm } from './return-form';

export async function NewReturnButton({ order }: OrderProps): Promise<ReactNode> {
  const { t, may, money } = await currentView();
  const lines = order.lines
    .map((line) => ({
      id: line.id,
      name: line.name,
      options: optionsOf(line, t).join(', '),
      left: line.quantity - line.returned,
    }))
    .filter(({ left }) => left > 0);
  if (!may(createReturn) || order.stage === 'cancelled' || lines.length === 0) return null;
  const label = t('admin.returns.new.label');
  return (
    <DialogButton
      look="link"
      label={label}
      title={label}
      intro={t(isImported(order) ? 'admin.orders.imported.return' : 'admin.returns.new.intro')}
    >
      <ReturnForm
        action={makeReturn.bind(
          null,
          order.id,
          lines.map(({ id }) => id),
        )}
        lines={lines}
        canReceive={canReceiveReturns(order)}
        issuesCreditNote={isInvoiced(order)}
        refundedAhead={order.refundedAhead > 0 ? money(order.refundedAhead, order.currency) : undefined}
      />
    </DialogButton>
  );
}

const restockField: FieldDescription<'restock'> = {
  name: 'restock',
  kind: 'checkbox',
  label: 'admin.returns.restock',
  hint: 'admin.returns.restockHint',
  isChecked: true,
};

function receiptFields(
  { refundedAhead, currency }: StaffOrder,
  { money }: View,
): FieldDescription<'restock' | 'countsEarlierRefund'>[] {
  if (refundedAhead === 0) return [restockField];
  return [
    restockField,
    {
      name: 'countsEarlierRefund',
      kind: 'checkbox',
      label: 'admin.returns.earlierRefund',
      hint: 'admin.returns.earlierRefundHint',
      values: { amount: money(refundedAhead, currency) },
    },
  ];
}

interface AnswerProps extends OrderProps, DialogLook {
  sentBack: ReturnView;
  status: Exclude<ReturnView['status'], 'requested'>;
}

export async function AnswerReturnButton({ order, sentBack: { rma }, status, look }: AnswerProps): Promise<ReactNode> {
  const view = await currentView();
  const { t } = view;
  return (
    <TaskDialog
      look={status === 'declined' ? 'danger' : look}
      operation={updateReturn}
      input={{ rma, status }}
      fields={[...(status === 'received' ? receiptFields(order, view) : []), ...remarkFields({ notify: true })]}
      label={t(`admin.returns.answers.${status}.label`)}
      title={t(`admin.returns.answers.${status}.title`, { rma })}
      intro={t(
        status === 'received' && isImported(order)
          ? 'admin.orders.imported.return'
          : `admin.returns.answers.${status}.intro`,
      )}
      done={`admin.returns.answers.${status}.done`}
    />
  );
}
