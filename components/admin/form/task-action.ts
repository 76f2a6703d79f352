'use server';
import { redirect } from 'next/navigation';
import { confirmOnNextPage } from '@/components/admin/shell/confirmation';
import type { MessageKey, MessageValues } from '@/lib/platform/i18n/messages';
import { found } from '@/lib/platform/operations/problem';
import { registeredOperations } from '@/lib/platform/operations/registry';
import { asStaff, currentTranslator } from '@/lib/web/call';
import { type FormState, idleForm } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';
import { localPath } from '@/lib/web/request';
import type { FieldDescription } from './description';
import { readFields } from './read-fields';

/** One operation, run from a button or a small form. Plain data, since it goes to the browser and back. */
export interface Task {
  operation: string;
  /** The part of the input that is not typed. */
  input: object;
  fields: FieldDescription[];
  /** It is given the output's plain members, and the length of each list. */
  done?: MessageKey;
  /** Where to go afterwards. `{id}` stands for the output's member of that name. */
  next?: string;
}

/** A browser could alter a task, and gain nothing by it: the runner checks the right, as for a call to the API. */
export async function runTask(
  { operation: name, input, fields, done, next }: Task,
  _previous: FormState,
  data: FormData,
): Promise<FormState> {
  return submit(data, async (typed) => {
    const operation = found(
      registeredOperations().find((known) => known.name === name && known.route?.includes(' /admin/')),
    );
    const output = Object.entries(Object(await asStaff(operation, { ...input, ...readFields(typed, fields) })));
    const values: MessageValues = Object.fromEntries(
      output.map(([key, value]) => [key, Array.isArray(value) ? value.length : String(value)]),
    );
    if (done) await confirmOnNextPage((await currentTranslator())(done, values));
    if (next)
      redirect(
        localPath(
          next.replace(/\{(\w+)\}/g, (_, key) => encodeURIComponent(values[key] ?? '')),
          '/admin',
        ),
      );
  });
}

export async function pressTask(task: Task): Promise<FormState> {
  return runTask(task, idleForm, new FormData());
}
