import { Workflow } from 'lucide-react';
import { cache, type ReactNode } from 'react';
import type { FieldDescription, FormDescription, InputOf } from '@/components/admin/form/description';
import { TaskButton } from '@/components/admin/form/tasks';
import type { ListDescription } from '@/components/admin/list/description';
import { loadAll } from '@/components/admin/load';
import { editPath } from '@/components/admin/sections';
import type { View } from '@/components/admin/view';
import { currentView } from '@/components/admin/view';
import type { Choice } from '@/components/ui/fields';
import type { LinkedStatus } from '@/lib/engine/orders/edit-statuses';
import {
  createOrderStatus,
  deleteOrderStatus,
  getOrderStatus,
  listOrderStatuses,
  updateOrderStatus,
} from '@/lib/engine/orders/edit-statuses';
import { orderStages } from '@/lib/engine/orders/schema';
import type { OrderStage } from '@/lib/engine/orders/statuses';
import { stageMayFollow } from '@/lib/engine/orders/statuses';
import { asStaff, currentTranslator } from '@/lib/web/call';
import { StatusBadge } from './badges';

/** None, for staff who may not read them. */
export const allStatuses = cache(
  async (): Promise<LinkedStatus[]> => ((await currentView()).may(listOrderStatuses) ? loadAll(listOrderStatuses) : []),
);

export const statusChoice = ({ code, name }: LinkedStatus): Choice => ({ value: code, label: name });

async function NextStatuses({ status }: { status: LinkedStatus }): Promise<ReactNode> {
  const t = await currentTranslator();
  const next = (await allStatuses()).filter(({ code }) => status.next.includes(code));
  if (next.length === 0) return <span className="text-muted">{t('admin.order-statuses.final')}</span>;
  return (
    <span className="flex flex-wrap gap-1">
      {next.map(({ code, stage, name }) => (
        <StatusBadge key={code} stage={stage} name={name} />
      ))}
    </span>
  );
}

export const statusList: ListDescription<LinkedStatus> = {
  name: 'order-statuses',
  icon: Workflow,
  operation: listOrderStatuses,
  keyOf: ({ code }) => code,
  nameOf: ({ name }) => name,
  opens: getOrderStatus,
  href: ({ code }) => editPath('order-statuses', code),
  intro: ({ t }) => t('admin.order-statuses.intro'),
  links: [
    {
      label: 'admin.order-statuses.add',
      href: '/admin/order-statuses/new',
      isOffered: ({ may }) => may(createOrderStatus),
    },
  ],
  columns: [
    { label: 'admin.fields.name', cell: ({ name }) => <span className="wrap-anywhere">{name}</span> },
    {
      label: 'admin.order-statuses.stage',
      secondary: true,
      cell: ({ stage }, { t }) => <span className="text-muted">{t(`admin.order-statuses.stages.${stage}`)}</span>,
    },
    { label: 'admin.order-statuses.next', cell: (status) => <NextStatuses status={status} /> },
  ],
};

async function DeleteStatusButton({ status: { code, name, isBuiltIn } }: { status: LinkedStatus }): Promise<ReactNode> {
  const t = await currentTranslator();
  if (isBuiltIn) return null;
  return (
    <TaskButton
      operation={deleteOrderStatus}
      input={{ code }}
      label="admin.form.delete"
      question={{ title: t('admin.form.deleteTitle', { name }), body: t('admin.order-statuses.deleteWarning') }}
      done="admin.form.deleted"
      next="/admin/order-statuses"
    />
  );
}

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
    actions: (status) => <DeleteStatusButton status={status} />,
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
          half: true,
        },
        {
          name: 'position',
          kind: 'wholeNumber',
          label: 'admin.order-statuses.position',
          hint: 'admin.order-statuses.positionHint',
          value: status?.position,
          blank: 'omit',
          half: true,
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
