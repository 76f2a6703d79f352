// What a configuration does with operations: it calls them, overrides them, and gives its own a right.

import type { z } from 'zod';
import type { OperationsByName } from '@/lib/engine/operations';
import type { Words } from '@/lib/platform/i18n/words';
import { runLater as queue } from '@/lib/platform/jobs/enqueue';
import type { OwnPanel, Right, RoleAccess } from '@/lib/platform/operations/access';
import type { Operation, StoreContext } from '@/lib/platform/operations/define';
import type { Override } from '@/lib/platform/operations/overrides';
import { validate } from '@/lib/platform/operations/validate';

type Name = keyof OperationsByName;
type Body<Named extends Name> = OperationsByName[Named]['run'];
type ContextOf<Named extends Name> = Parameters<Body<Named>>[0];
type InputOf<Named extends Name> = Parameters<Body<Named>>[1];

/** `next` runs the operation, or the next wrapper that the configuration lists. */
export function wrapOperation<Named extends Name>(
  name: Named,
  run: (
    context: ContextOf<Named>,
    input: InputOf<Named>,
    next: (input: InputOf<Named>) => ReturnType<Body<Named>>,
  ) => ReturnType<Body<Named>>,
): Override {
  return { name, replaces: false, run: run as Override['run'] };
}

export function replaceOperation<Named extends Name>(
  name: Named,
  run: (context: ContextOf<Named>, input: InputOf<Named>) => ReturnType<Body<Named>>,
): Override {
  return { name, replaces: true, run: run as Override['run'] };
}

/** The prefix keeps a configuration's names apart from any that a later Galleria takes. */
export const ownName = (code: string): OwnPanel => `own-${code}`;

/** A row of its own in the role editor. Each of its cells is an operation's `access`. */
export function defineRights(code: string, title: Words): Record<Right, RoleAccess> {
  const cell = (right: Right): RoleAccess => ({ panel: ownName(code), right, title });
  return { read: cell('read'), insert: cell('insert'), edit: cell('edit'), delete: cell('delete') };
}

/** Runs an operation as a part of this one: in its transaction, and on its authority. No right is checked. */
export async function perform<Input extends z.ZodType, Output extends z.ZodType>(
  context: StoreContext,
  operation: Operation<Input, Output, 'store'>,
  input: z.input<Input>,
): Promise<z.output<Output>> {
  if (operation.callsOut)
    throw new Error(`"${operation.name}" calls out, and so cannot be a part of another operation`);
  return operation.run(context, validate(operation.input, input));
}

/** The worker runs the operation once this one has committed, and tries again if it throws. */
export async function runLater<Input extends z.ZodType>(
  { db, store }: StoreContext,
  operation: Operation<Input, z.ZodType, 'store'>,
  input: z.input<Input>,
): Promise<void> {
  if (operation.access !== 'system') throw new Error(`To run as a job, "${operation.name}" needs access: 'system'`);
  validate(operation.input, input);
  await queue(db, store.id, operation, [input]);
}
