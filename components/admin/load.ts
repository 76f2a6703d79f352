import { redirect } from 'next/navigation';
import type { z } from 'zod';
import { admit } from '@/lib/platform/operations/admit';
import type { Operation } from '@/lib/platform/operations/define';
import type { Page } from '@/lib/platform/operations/paging';
import { isProblem } from '@/lib/platform/operations/problem';
import { asStaff, type Call, currentCaller } from '@/lib/web/call';
import { orNotFound } from '@/lib/web/pages';

/** Turns a refusal into the page that explains it: sign-in, "no access" or a 404. */
export function orTurnAway<T>(work: Promise<T>): Promise<T> {
  return orNotFound(work).catch((error: unknown) => {
    if (isProblem(error, 'unauthenticated')) redirect('/admin/sign-in');
    if (isProblem(error, 'forbidden')) redirect('/admin/no-access');
    throw error;
  });
}

/** How an admin page reads: it runs the operation as the member of staff who is signed in. */
export const load: Call = (operation, input) => orTurnAway(asStaff(operation, input));

/** For a page that only offers an operation, such as an empty form: it turns away whoever the operation would. */
export async function requireAdmission(operation: Operation): Promise<void> {
  const caller = await currentCaller('staff');
  await orTurnAway(Promise.resolve().then(() => admit(operation, caller)));
}

/** Every item of a list, however many pages that takes. */
export async function loadAll<Item>(
  operation: Operation<z.ZodType, z.ZodType<Page<Item>>>,
  filter: object = {},
): Promise<Item[]> {
  const items: Item[] = [];
  let cursor: string | undefined;
  do {
    const page = await load(operation, { ...filter, limit: 250, cursor });
    items.push(...page.items);
    cursor = page.nextCursor ?? undefined;
  } while (cursor);
  return items;
}
