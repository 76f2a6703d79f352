import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { describeFields, staffFieldsOf } from '@/components/admin/custom-fields/described';
import type { FieldDescription } from '@/components/admin/form/description';
import { DialogButton } from '@/components/admin/orders/dialog/dialog-button';
import { DialogForm } from '@/components/admin/orders/dialog/dialog-form';
import { mayChange } from '@/components/admin/orders/may-change';
import type { OrderProps } from '@/components/admin/orders/order-facts';
import { currentView } from '@/components/admin/view';
import { type CustomValues, canHold } from '@/lib/engine/fields/values';
import { updateOrder } from '@/lib/engine/orders/edit-order';
import { Detail } from './detail';
import { saveReferences } from './references-action';

/** A value whose field has gone, or has become another, is edited as a one-off field. */
async function customControls(values: CustomValues): Promise<FieldDescription[]> {
  const defined = (await staffFieldsOf('order')).filter((field) => canHold(field, values));
  const pairs = Object.entries(values)
    .filter(([code]) => !defined.some((field) => field.code === code))
    .map(([name, value]) => ({ name, value: String(value) }));
  return [
    ...describeFields(defined, values),
    { name: 'oneOffs', kind: 'pairs', label: 'admin.orders.oneOffs', hint: 'admin.orders.oneOffsHint', pairs },
  ];
}

/** The number and the custom fields, each as far as its reader's privileges go. */
export async function ReferencesCard({ order }: OrderProps): Promise<ReactNode> {
  const view = await currentView();
  const { t, may } = view;
  const { id, number, customFieldTexts } = order;
  const fields: FieldDescription[] = [];
  if (may(updateOrder) && mayChange(view, 'newNumber'))
    fields.push({
      name: 'newNumber',
      label: 'admin.orders.numberField',
      hint: 'admin.orders.numberHint',
      value: number,
    });
  if (may(updateOrder) && mayChange(view, 'customFields'))
    fields.push(...(await customControls(order.customFields ?? {})));
  if (fields.length + customFieldTexts.order.length === 0) return null;
  const edit = fields.length > 0 && (
    <DialogButton look="link" label={t('admin.orders.edit')} title={t('admin.orders.editReferences')}>
      <DialogForm fields={fields} action={saveReferences.bind(null, id, fields)} submitLabel={t('admin.form.save')} />
    </DialogButton>
  );
  return (
    <Card title={t('admin.orders.references')} action={edit}>
      <dl className="space-y-4">
        {number && <Detail label={t('admin.orders.numberField')}>{number}</Detail>}
        {customFieldTexts.order.map(({ code, label, text }) => (
          <Detail key={code} label={label}>
            {text}
          </Detail>
        ))}
      </dl>
    </Card>
  );
}
