import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { statusTemplateCode } from '@/lib/engine/mail/kinds';
import { mailTemplates } from '@/lib/engine/mail/schema';
import { FOREIGN_KEY_VIOLATION, unlessRefused } from '@/lib/platform/db/errors';
import type { Db } from '@/lib/platform/db/handles';
import { withText } from '@/lib/platform/i18n/localized';
import type { StoreContext } from '@/lib/platform/operations/define';
import { defineOperation } from '@/lib/platform/operations/define';
import { requiredText, slug } from '@/lib/platform/operations/fields';
import { listInput, pageOf, sliceToPage } from '@/lib/platform/operations/paging';
import { found, inUse, invalidField, Problem, wrongState } from '@/lib/platform/operations/problem';
import { freeCode, slugFrom } from '@/lib/platform/text/slugs';
import { orderStages, orderStatuses } from './schema';
import type { OrderStatus } from './statuses';
import { readStatuses, stageMayFollow, statusView } from './statuses';

const codes = z.array(slug).max(100);
const statusFields = z.object({
  name: requiredText(60),
  next: codes.describe('The statuses that an order may move to from this one'),
  previous: codes.describe('The statuses from which an order may move to this one'),
  position: z.int().min(0).max(1000).describe('Its place among the others, from 0'),
});
const linkedStatus = statusView.extend({ previous: z.array(z.string()) });
const byCode = z.object({ code: slug });

export type LinkedStatus = z.output<typeof linkedStatus>;

async function readLinked(context: StoreContext): Promise<LinkedStatus[]> {
  const all = await readStatuses(context);
  return all.map((status) => ({
    ...status,
    previous: all.filter(({ next }) => next.includes(status.code)).map(({ code }) => code),
  }));
}

async function readOne(context: StoreContext, { code }: { code: string }): Promise<LinkedStatus> {
  return found((await readLinked(context)).find((status) => status.code === code));
}

/** Edits take turns, since each can rewrite every status of the store. */
function lockStatuses(db: Db): Promise<(typeof orderStatuses.$inferSelect)[]> {
  return db.select().from(orderStatuses).orderBy(orderStatuses.code).for('no key update');
}

function requireMoves(
  field: string,
  others: OrderStatus[],
  given: string[],
  isPossible: (other: OrderStatus) => boolean,
): void {
  for (const code of given) {
    const other = others.find((status) => status.code === code);
    if (!other) throw invalidField(field, 'unknownStatus', { code });
    if (!isPossible(other)) throw invalidField(field, 'impossibleMove', { name: other.name });
  }
}

async function saveStatus(
  context: StoreContext,
  code: string,
  changes: Partial<z.output<typeof statusFields>>,
): Promise<LinkedStatus> {
  const { db, language } = context;
  const stored = await lockStatuses(db);
  const all = await readLinked(context);
  const own = found(all.find((status) => status.code === code));
  const others = all.filter((status) => status !== own);
  const { name, next = own.next, previous = own.previous, position = all.indexOf(own) } = changes;
  requireMoves('next', others, next, ({ stage }) => stageMayFollow(own.stage, stage));
  requireMoves('previous', others, previous, ({ stage }) => stageMayFollow(stage, own.stage));
  if (name && others.some((other) => other.name.toLowerCase() === name.toLowerCase()))
    throw new Problem('taken', { field: 'name', values: { value: name } });

  // A shipped status that is saved under the name that it was shown by goes on following each reader's language.
  const newName = name === own.name ? undefined : name;
  const ownName = withText(found(stored.find((row) => row.code === code)).name, language, newName);
  for (const [at, status] of others.toSpliced(position, 0, own).entries()) {
    const onward = status.next.filter((other) => other !== code).concat(previous.includes(status.code) ? code : []);
    const change = status === own ? { name: ownName, next: [...new Set(next)] } : { next: onward };
    await db
      .update(orderStatuses)
      .set({ ...change, position: at })
      .where(eq(orderStatuses.code, status.code));
  }
  return readOne(context, { code });
}

export const listOrderStatuses = defineOperation({
  name: 'listOrderStatuses',
  summary: "List the store's order statuses, and the moves between them",
  route: 'GET /admin/order-statuses',
  access: { panel: 'orders', right: 'read' },
  input: listInput,
  output: pageOf(linkedStatus),
  run: async (context, { q = '', ...paging }) =>
    sliceToPage(
      (await readLinked(context)).filter(({ name }) => name.toLowerCase().includes(q.toLowerCase())),
      paging,
    ),
});

export const getOrderStatus = defineOperation({
  name: 'getOrderStatus',
  summary: 'Read an order status',
  route: 'GET /admin/order-statuses/{code}',
  access: { panel: 'orders', right: 'read' },
  input: byCode,
  output: linkedStatus,
  run: readOne,
});

export const createOrderStatus = defineOperation({
  name: 'createOrderStatus',
  summary: 'Add an order status',
  route: 'POST /admin/order-statuses',
  status: 201,
  access: { panel: 'settings', right: 'edit' },
  input: statusFields
    .partial()
    .extend({ name: statusFields.shape.name, stage: z.enum(orderStages).describe('It cannot be changed later') }),
  output: linkedStatus,
  async run(context, { stage, ...fields }) {
    const others = await lockStatuses(context.db);
    const code = freeCode(
      slugFrom(fields.name) || 'status',
      others.map((other) => other.code),
    );
    await context.db
      .insert(orderStatuses)
      .values({ code, name: { [context.language]: fields.name }, stage, next: [], position: others.length });
    return saveStatus(context, code, fields);
  },
});

export const updateOrderStatus = defineOperation({
  name: 'updateOrderStatus',
  summary: 'Rename an order status, or change the moves to and from it',
  route: 'PATCH /admin/order-statuses/{code}',
  access: { panel: 'settings', right: 'edit' },
  input: statusFields.partial().extend(byCode.shape),
  output: linkedStatus,
  before: readOne,
  run: (context, { code, ...changes }) => saveStatus(context, code, changes),
});

export const deleteOrderStatus = defineOperation({
  name: 'deleteOrderStatus',
  summary: 'Delete an order status that no order has',
  route: 'DELETE /admin/order-statuses/{code}',
  access: { panel: 'settings', right: 'edit' },
  input: byCode,
  output: z.object({}),
  before: readOne,
  async run(context, { code }) {
    const { db } = context;
    if ((await saveStatus(context, code, { previous: [] })).isBuiltIn) throw wrongState('builtInStatus');
    const remove = (attempt: Db): Promise<unknown> => attempt.delete(orderStatuses).where(eq(orderStatuses.code, code));
    if (!(await unlessRefused(db, FOREIGN_KEY_VIOLATION, remove))) throw inUse('statusHasOrders');
    await db.delete(mailTemplates).where(eq(mailTemplates.code, statusTemplateCode(code)));
    return {};
  },
});
