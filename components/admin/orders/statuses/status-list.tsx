import { Workflow } from 'lucide-react';
import { cache, type ReactNode } from 'react';
import { pressTask } from '@/components/admin/form/task-action';
import type { ListDescription } from '@/components/admin/list/description';
import { loadAll } from '@/components/admin/load';
import { StatusBadge } from '@/components/admin/orders/badges';
import { editPath } from '@/components/admin/sections';
import { currentView } from '@/components/admin/view';
import type { Choice } from '@/components/ui/fields';
import type { LinkedStatus } from '@/lib/engine/orders/edit-statuses';
import {
  createOrderStatus,
  getOrderStatus,
  listOrderStatuses,
  updateOrderStatus,
} from '@/lib/engine/orders/edit-statuses';
import { currentTranslator } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { MoveButtons } from './move-buttons';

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

async function StatusPlace({ status: { code, name } }: { status: LinkedStatus }): Promise<ReactNode> {
  const { may } = await currentView();
  if (!may(updateOrderStatus)) return null;
  const all = await allStatuses();
  const at = all.findIndex((other) => other.code === code);
  const moveTo = (position: number): (() => Promise<FormState>) | undefined =>
    all[position] &&
    pressTask.bind(null, {
      operation: updateOrderStatus.name,
      input: { code, position },
      fields: [],
      done: 'admin.methods.moved',
    });
  return <MoveButtons name={name} up={moveTo(at - 1)} down={moveTo(at + 1)} />;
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
    { label: 'admin.fields.name', cell: ({ name }) => <span className="wrap-anywhere block min-w-20">{name}</span> },
    {
      label: 'admin.order-statuses.stage',
      secondary: true,
      cell: ({ stage }, { t }) => <span className="text-muted">{t(`admin.order-statuses.stages.${stage}`)}</span>,
    },
    { label: 'admin.order-statuses.next', cell: (status) => <NextStatuses status={status} /> },
    { label: 'admin.order-statuses.position', numeric: true, cell: (status) => <StatusPlace status={status} /> },
  ],
};
