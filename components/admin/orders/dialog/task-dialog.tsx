import type { ReactNode } from 'react';
import type { z } from 'zod';
import type { FieldDescription, InputOf } from '@/components/admin/form/description';
import type { Task } from '@/components/admin/form/task-action';
import { runTask } from '@/components/admin/form/task-action';
import { currentView } from '@/components/admin/view';
import type { Operation } from '@/lib/platform/operations/define';
import type { DialogLook } from './dialog-button';
import { DialogButton } from './dialog-button';
import { DialogForm } from './dialog-form';

interface TaskDialogProps<Run extends Operation> extends DialogLook, Pick<Task, 'done' | 'next'> {
  operation: Run;
  input: Partial<z.input<Run['input']>>;
  fields: FieldDescription<InputOf<Run>>[];
  label: string;
  /** The label, unless given, as is `submit`. */
  title?: string;
  submit?: string;
  intro?: string;
}

/** A task whose form opens in a dialog. Nothing, for those who may not run the operation. */
export async function TaskDialog<Run extends Operation>({
  operation,
  input,
  fields,
  done,
  next,
  label,
  title = label,
  submit = label,
  ...dialog
}: TaskDialogProps<Run>): Promise<ReactNode> {
  const { may } = await currentView();
  if (!may(operation)) return null;
  const task = { operation: operation.name, input, fields, done, next };
  return (
    <DialogButton label={label} title={title} {...dialog}>
      <DialogForm fields={fields} action={runTask.bind(null, task)} submitLabel={submit} />
    </DialogButton>
  );
}
