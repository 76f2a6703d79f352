import { notFound, redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { DescribedForm } from '@/components/admin/form/described-form';
import { fieldsOf } from '@/components/admin/form/description';
import type { Task } from '@/components/admin/form/task-action';
import { runTask } from '@/components/admin/form/task-action';
import { TaskButton } from '@/components/admin/form/tasks';
import { versionOf } from '@/components/admin/form/version';
import { load, requireAdmission } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import { Notice } from '@/components/ui/notice';
import type { MethodKind } from './kinds';
import { moduleOf } from './kinds';
import { MethodBadges } from './method-badges';
import type { MethodInHand } from './method-cards';
import { methodCards } from './method-cards';

export async function AddMethodScreen({
  kind,
  moduleCode,
}: {
  kind: MethodKind;
  moduleCode: string;
}): Promise<ReactNode> {
  await requireAdmission(kind.create);
  const { modules } = await load(kind.list, {});
  const module = modules.find(({ code }) => code === moduleCode) ?? redirect(`/admin/${kind.name}`);
  return <MethodScreen kind={kind} module={module} />;
}

export async function EditMethodScreen({ kind, code }: { kind: MethodKind; code: string }): Promise<ReactNode> {
  const { items, modules } = await load(kind.list, {});
  const method = items.find((known) => known.code === code) ?? notFound();
  return <MethodScreen kind={kind} module={moduleOf(method, modules)} method={method} />;
}

async function MethodScreen({ kind, module, method }: MethodInHand): Promise<ReactNode> {
  const view = await currentView();
  const { t, may } = view;
  const list = `/admin/${kind.name}`;
  const cards = await methodCards({ kind, module, method }, view);
  const operation = method ? kind.update : kind.create;
  const task: Task = {
    operation: operation.name,
    input: method ? { code: method.code } : { module: module.code },
    fields: fieldsOf(cards),
    done: method ? 'admin.form.saved' : 'admin.methods.added',
    next: list,
  };
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={method?.name ?? t('admin.methods.add', { module: module.title })}
        description={module.summary}
        badge={<MethodBadges method={method} module={module} />}
        back={{ href: list, label: t(`admin.${kind.name}.title`) }}
      >
        {method && !module.isFixed && (
          <TaskButton
            operation={kind.remove}
            input={{ code: method.code }}
            label="admin.form.delete"
            question={{
              title: t('admin.form.deleteTitle', { name: method.name }),
              body: t('admin.methods.deleteWarning'),
            }}
            done="admin.form.deleted"
            next={list}
          />
        )}
      </PageHeader>
      {module.isTest && (
        <Notice tone="danger" className="mb-4">
          {t('admin.methods.testWarning')}
        </Notice>
      )}
      {module.guide && <Notice className="mb-4 bg-page!">{module.guide}</Notice>}
      <DescribedForm
        key={versionOf([module.code, method])}
        cards={cards}
        action={runTask.bind(null, task)}
        submitLabel={t('admin.form.save')}
        isLocked={!may(operation)}
      />
    </div>
  );
}
