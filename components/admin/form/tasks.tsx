import type { ReactNode } from 'react';
import type { z } from 'zod';
import { ActionButton } from '@/components/admin/action-button';
import type { Question } from '@/components/admin/confirm-dialog';
import { currentView } from '@/components/admin/view';
import type { MessageKey } from '@/lib/platform/i18n/messages';
import type { Operation } from '@/lib/platform/operations/define';
import { InlineForm } from './described-form';
import type { FieldDescription, InputOf } from './description';
import { pressTask, runTask, type Task } from './task-action';
import { versionOf } from './version';

interface TaskProps<Run extends Operation> extends Pick<Task, 'done' | 'next'> {
  operation: Run;
  input?: Partial<z.input<Run['input']>>;
  /** The button's. */
  label: MessageKey;
}

/** Locked for those who may not run the operation. It starts afresh when its fields, or its `version`, change. */
export async function TaskForm<Run extends Operation>({
  operation,
  input = {},
  label,
  fields,
  version,
  ...after
}: TaskProps<Run> & { fields: FieldDescription<InputOf<Run>>[]; version?: unknown }): Promise<ReactNode> {
  const { t, may } = await currentView();
  const task = { operation: operation.name, input, fields, ...after };
  return (
    <InlineForm
      key={versionOf([fields, version])}
      fields={fields}
      action={runTask.bind(null, task)}
      submitLabel={t(label)}
      isLocked={!may(operation)}
    />
  );
}

/** Nothing, for those who may not run the operation. */
export async function TaskButton<Run extends Operation>({
  operation,
  input = {},
  label,
  question,
  isMain,
  ...after
}: TaskProps<Run> & { question?: Omit<Question, 'confirm'>; isMain?: boolean }): Promise<ReactNode> {
  const { t, may } = await currentView();
  if (!may(operation)) return null;
  const task = { operation: operation.name, input, fields: [], ...after };
  return (
    <ActionButton
      label={t(label)}
      question={question && { ...question, confirm: t(label) }}
      isMain={isMain}
      action={pressTask.bind(null, task)}
    />
  );
}
