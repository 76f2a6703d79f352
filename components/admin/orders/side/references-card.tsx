import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import type { FieldDescription } from '@/components/admin/form/description';
import { TaskDialog } from '@/components/admin/orders/dialog/task-dialog';
import { mayChange } from '@/components/admin/orders/may-change';
import type { OrderProps } from '@/components/admin/orders/order-facts';
import { currentView } from '@/components/admin/view';
import type { OrderField } from '@/lib/engine/orders/edit-order';
import { updateOrder } from '@/lib/engine/orders/edit-order';
import { Detail } from './detail';

/** The number and the custom fields, each as far as its reader's privileges go. */
export async function ReferencesCard({ order }: OrderProps): Promise<ReactNode> {
  const view = await currentView();
  const { t, may } = view;
  const { id, number } = order;
  const pairs = order.customFields ?? [];
  const all: FieldDescription<OrderField>[] = [
    { name: 'newNumber', label: 'admin.orders.numberField', hint: 'admin.orders.numberHint', value: number },
    {
      name: 'customFields',
      kind: 'pairs',
      label: 'admin.orders.customFields',
      hint: 'admin.orders.customFieldsHint',
      pairs,
    },
  ];
  const fields = may(updateOrder) ? all.filter(({ name }) => mayChange(view, name)) : [];
  if (fields.length + pairs.length === 0) return null;
  const edit = fields.length > 0 && (
    <TaskDialog
      look="link"
      operation={updateOrder}
      input={{ number: id }}
      fields={fields}
      label={t('admin.orders.edit')}
      title={t('admin.orders.editReferences')}
      submit={t('admin.form.save')}
      done="admin.form.saved"
      next={mayChange(view, 'newNumber') ? '/admin/orders/{number}' : undefined}
    />
  );
  return (
    <Card title={t('admin.orders.references')} action={edit}>
      <dl className="space-y-4">
        {[...(number ? [{ name: t('admin.orders.numberField'), value: number }] : []), ...pairs].map(
          ({ name, value }) => (
            <Detail key={`${name} ${value}`} label={name}>
              {value}
            </Detail>
          ),
        )}
      </dl>
    </Card>
  );
}
