import type { FieldDescription } from '@/components/admin/form/description';

export const commentField: FieldDescription<'comment'> = {
  name: 'comment',
  kind: 'multiline',
  label: 'admin.orders.comment',
};

export function remarkFields({ notify }: { notify: boolean }): FieldDescription<'comment' | 'notify'>[] {
  return [
    commentField,
    {
      name: 'notify',
      kind: 'checkbox',
      label: 'admin.orders.notify',
      hint: 'admin.orders.notifyHint',
      isChecked: notify,
    },
  ];
}
