import type { ReactNode } from 'react';
import type { DialogLook } from '@/components/admin/orders/dialog/dialog-button';
import { TaskDialog } from '@/components/admin/orders/dialog/task-dialog';
import type { OrderProps } from '@/components/admin/orders/order-facts';
import { currentView } from '@/components/admin/view';
import { markPaid } from '@/lib/engine/orders/payments/mark-paid';

export async function MarkPaidButton({ order, look }: OrderProps & DialogLook): Promise<ReactNode> {
  const { t, money } = await currentView();
  const { id, currency, balance } = order;
  if (balance.due <= 0) return null;
  return (
    <TaskDialog
      look={look}
      operation={markPaid}
      input={{ number: id, expectedDue: balance.due }}
      fields={[
        { name: 'amount', kind: 'amount', currency, value: balance.due, label: 'admin.orders.amount', half: true },
        {
          name: 'reference',
          label: 'admin.orders.paid.reference',
          hint: 'admin.orders.paid.referenceHint',
          half: true,
        },
      ]}
      label={t('admin.orders.paid.label')}
      intro={t('admin.orders.paid.intro', { amount: money(balance.due, currency) })}
      done="admin.orders.paid.done"
    />
  );
}
