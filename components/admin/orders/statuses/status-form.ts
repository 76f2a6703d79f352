import type { FieldDescription, FormDescription, InputOf } from '@/components/admin/form/description';
import type { View } from '@/components/admin/view';
import type { LinkedStatus } from '@/lib/engine/orders/edit-statuses';
import {
  createOrderStatus,
  deleteOrderStatus,
  getOrderStatus,
  updateOrderStatus,
} from '@/lib/engine/orders/edit-statuses';
import { orderStages } from '@/lib/engine/orders/schema';
import type { OrderStage } from '@/lib/engine/orders/statuses';
import { stageMayFollow } from '@/lib/engine/orders/statuses';
import { asStaff } from '@/lib/web/call';
import { allStatuses, statusChoice } from './status-list';

function stageField({ t }: View, status?: LinkedStatus): FieldDescription<'stage'> {
  const field = { name: 'stage', label: 'admin.order-statuses.stage', hint: 'admin.order-statuses.stageHint' } as const;
  const labelOf = (stage: OrderStage): string => t(`admin.order-statuses.stages.${stage}`);
  if (status) return { ...field, kind: 'fixed', value: labelOf(status.stage) };
  return {
    ...field,
    kind: 'select',
    value: 'open',
    choices: orderStages.map((value) => ({ value, label: labelOf(value) })),
  };
}

/** Offers only the moves that the stages allow. A new status has no stage yet, so it is taken for the most open one. */
async function moveFields(status?: LinkedStatus): Promise<FieldDescription<'previous' | 'next'>[]> {
  const others = (await allStatuses()).filter(({ code }) => code !== status?.code);
  const own = status?.stage;
  const possible = {
    previous: others.filter(({ stage }) => stageMayFollow(stage, own ?? 'open')),
    next: others.filter(({ stage }) => stageMayFollow(own ?? 'awaiting-payment', stage)),
  };
  return (['previous', 'next'] as const)
    .filter((name) => possible[name].length > 0)
    .map((name) => ({
      name,
      kind: 'checkboxes',
      label: `admin.order-statuses.${name}`,
      choices: possible[name].map(statusChoice),
      checked: status?.[name],
    }));
}

export const statusForm: FormDescription<LinkedStatus, InputOf<typeof createOrderStatus>> = {
  name: 'order-statuses',
  create: {
    operation: createOrderStatus,
    title: 'admin.order-statuses.add',
    submit: 'admin.form.save',
    done: 'admin.order-statuses.added',
    next: () => '/admin/order-statuses',
  },
  edit: {
    load: (code) => asStaff(getOrderStatus, { code }),
    identify: (code) => ({ code }),
    operations: [updateOrderStatus],
    nameOf: ({ name }) => name,
    remove: {
      operation: deleteOrderStatus,
      warning: 'admin.order-statuses.deleteWarning',
      isOffered: ({ isBuiltIn }) => !isBuiltIn,
    },
  },
  cards: async (view, status) => [
    {
      title: 'admin.form.details',
      fields: [
        {
          name: 'name',
          label: 'admin.fields.name',
          hint: 'admin.order-statuses.nameHint',
          value: status?.name,
        },
        stageField(view, status),
      ],
    },
    {
      title: 'admin.order-statuses.moves',
      description: 'admin.order-statuses.movesIntro',
      fields: await moveFields(status),
    },
  ],
};
