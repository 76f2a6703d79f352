// No query names a store: `db` sees, and writes, only the rows of the one that was asked.

import {
  and,
  contains,
  defineOperation,
  defineRights,
  eq,
  found,
  inDirection,
  listInput,
  ne,
  offsetOf,
  or,
  pageOf,
  refusal,
  type StoreContext,
  toPage,
  z,
} from 'galleria-mall';
import { stockists } from './table';

const rights = defineRights('stockists', { en: 'Stockists', de: 'Händler', es: 'Distribuidores' });

const byId = z.object({ id: z.guid() });
const place = z.object({ name: z.string().trim().min(1).max(100), city: z.string().trim().min(1).max(100) });
const fields = place.extend({ hours: z.string().trim().max(200), isShown: z.boolean() });
// Whatever else a row holds is left out of the answer.
const stockist = fields.extend(byId.shape);

async function readStockist({ db }: StoreContext, { id }: { id: string }): Promise<z.output<typeof stockist>> {
  const [row] = await db.select().from(stockists).where(eq(stockists.id, id));
  return stockist.parse(found(row));
}

async function requireNew({ db }: StoreContext, { name, city }: z.output<typeof place>, id?: string): Promise<void> {
  const isTwin = and(eq(stockists.name, name), eq(stockists.city, city), id ? ne(stockists.id, id) : undefined);
  if ((await db.$count(stockists, isTwin)) > 0)
    throw refusal({ en: 'This shop is on the list already.', de: 'Dieser Laden steht schon auf der Liste.' }, 'name');
}

export const listStockists = defineOperation({
  name: 'listStockists',
  summary: 'List the stockists',
  route: 'GET /admin/stockists',
  access: rights.read,
  input: listInput.extend({ sort: z.enum(['name', 'city']).default('name') }),
  output: pageOf(stockist),
  async run({ db }, { q = '', sort, direction = 'asc', ...paging }) {
    const matches = or(contains(stockists.name, q), contains(stockists.city, q));
    const rows = await db
      .select()
      .from(stockists)
      .where(matches)
      .orderBy(inDirection(stockists[sort], direction), stockists.id)
      .limit(paging.limit)
      .offset(offsetOf(paging));
    return toPage(rows, await db.$count(stockists, matches), paging);
  },
});

export const getStockist = defineOperation({
  name: 'getStockist',
  summary: 'Read a stockist',
  route: 'GET /admin/stockists/{id}',
  access: rights.read,
  input: byId,
  output: stockist,
  run: readStockist,
});

export const createStockist = defineOperation({
  name: 'createStockist',
  summary: 'Add a stockist',
  label: { en: 'Add a stockist', de: 'Händler hinzufügen' },
  route: 'POST /admin/stockists',
  status: 201,
  access: rights.insert,
  input: fields.partial({ hours: true, isShown: true }),
  output: stockist,
  async run(context, given) {
    await requireNew(context, given);
    const [row] = await context.db.insert(stockists).values(given).returning();
    return found(row);
  },
});

export const updateStockist = defineOperation({
  name: 'updateStockist',
  summary: 'Change a stockist',
  route: 'PATCH /admin/stockists/{id}',
  access: rights.edit,
  input: fields.partial().extend(byId.shape),
  output: stockist,
  // For the audit log, which shows what changed.
  before: readStockist,
  async run(context, changes) {
    const changed = { ...(await readStockist(context, changes)), ...changes };
    await requireNew(context, changed, changes.id);
    await context.db.update(stockists).set(changes).where(eq(stockists.id, changes.id));
    return changed;
  },
});

export const deleteStockist = defineOperation({
  name: 'deleteStockist',
  summary: 'Delete a stockist',
  route: 'DELETE /admin/stockists/{id}',
  access: rights.delete,
  input: byId,
  output: z.object({}),
  before: readStockist,
  async run({ db }, { id }) {
    const [row] = await db.delete(stockists).where(eq(stockists.id, id)).returning();
    found(row);
    return {};
  },
});

export const listShownStockists = defineOperation({
  name: 'listShownStockists',
  summary: 'List the stockists that shoppers may see',
  route: 'GET /stockists',
  access: 'public',
  input: z.object({}),
  output: z.object({ items: z.array(stockist.omit({ isShown: true })) }),
  async run({ db }) {
    const shown = db.select().from(stockists).where(eq(stockists.isShown, true));
    return { items: await shown.orderBy(stockists.city, stockists.name) };
  },
});

export const suggestStockist = defineOperation({
  name: 'suggestStockist',
  summary: 'Suggest a shop, which stays hidden until staff show it',
  route: 'POST /stockists',
  access: 'public',
  rateLimited: true,
  input: place,
  output: z.object({}),
  async run({ db }, given) {
    await db.insert(stockists).values(given).onConflictDoNothing();
    return {};
  },
});
