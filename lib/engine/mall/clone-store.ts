import { randomUUID } from 'node:crypto';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { hashedAccount, newAccount, withHashedPassword } from '@/lib/engine/access/staff-accounts';
import { storeSlug } from '@/lib/engine/tenancy/hostnames';
import { stores } from '@/lib/engine/tenancy/schema';
import { type Db, mallDb } from '@/lib/platform/db/handles';
import { enqueueForMall, jobView } from '@/lib/platform/jobs/enqueue';
import { system } from '@/lib/platform/operations/access';
import { defineOperation } from '@/lib/platform/operations/define';
import { id, requiredText, slug } from '@/lib/platform/operations/fields';
import { slugTaken } from '@/lib/platform/operations/problem';
import { runOperation } from '@/lib/platform/operations/run';
import { validate } from '@/lib/platform/operations/validate';
import { openedStore, openStore } from './open-store';
import { databaseBeside } from './own-database';
import { holdSharingStill } from './sharing-locks';
import { sharingWish, storeBySlug, wishedSibling } from './siblings';

const cloneFields = sharingWish.extend({
  source: slug,
  slug: storeSlug,
  name: requiredText(100),
  ownDatabase: z.boolean().default(false).describe("In a new database on the mall's server"),
});

const cloneWish = cloneFields.extend({ admin: newAccount.optional() });
const cloneOrder = cloneFields.extend({ id, admin: hashedAccount.optional() });

async function checkedOrder(
  db: Db,
  { admin, ...fields }: z.output<typeof cloneWish>,
): Promise<z.input<typeof cloneOrder>> {
  await storeBySlug(db, fields.source);
  if ((await db.$count(stores, eq(stores.slug, fields.slug))) > 0) throw slugTaken(fields.slug);
  for (const kind of ['pool', 'catalog'] as const) await wishedSibling(db, fields, kind, fields.ownDatabase);
  return { ...fields, id: randomUUID(), admin: admin && (await withHashedPassword(admin)) };
}

export const cloneStore = defineOperation({
  name: 'cloneStore',
  summary: 'Copy a store, without its customers and orders, in the background',
  route: 'POST /admin/stores/{source}/clone',
  status: 202,
  scope: 'mall',
  access: 'super-user',
  input: cloneWish,
  output: jobView,
  run: async ({ db, reader }, wish) =>
    enqueueForMall({ db, reader }, runClone, await checkedOrder(db, wish), wish.name),
});

export const runClone = defineOperation({
  name: 'runClone',
  summary: 'Copy a store, whole or not at all',
  scope: 'mall',
  access: 'system',
  crew: 'long',
  input: cloneOrder,
  output: openedStore,
  async run(context, { source: sourceSlug, name, ownDatabase, ...opening }) {
    await holdSharingStill(context.db);
    await context.reportProgress(10);
    const source = await storeBySlug(context.db, sourceSlug);
    const database = ownDatabase ? databaseBeside(opening.id) : null;
    return openStore(context, { ...opening, database }, { source, settings: { name, currency: source.currency } });
  },
});

/** For the command line, which may have no worker beside it. */
export async function cloneAtOnce(
  input: z.input<typeof cloneStore.input>,
  onProgress: (percent: number) => Promise<void>,
): Promise<z.output<typeof openedStore>> {
  const order = await checkedOrder(mallDb(), validate(cloneStore.input, input));
  return runOperation(runClone, { store: null, actor: system, onProgress }, order);
}
