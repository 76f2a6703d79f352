import { and, eq, isNotNull, lt, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { queueForStores } from '@/lib/engine/marketing/sweep';
import type { Db } from '@/lib/platform/db/handles';
import { runLater } from '@/lib/platform/jobs/enqueue';
import { defineOperation, type Operation, type StoreContext } from '@/lib/platform/operations/define';
import { tellOfPriceDrops } from './price-drops';
import { isRestocked, tellOfRestocked } from './restocked';
import { notifications, subscribers } from './schema';

const GUEST_DAYS = { waiting: 365, afterwards: 30 };

const nothing = z.object({});
const job = { access: 'system', input: nothing, output: nothing } as const;
type Job = Operation<typeof nothing, typeof nothing, 'store'>;

/** A store's jobs take turns, so two cannot both find the same news. */
async function inBatches(
  context: StoreContext,
  again: Job,
  tell: (context: StoreContext) => Promise<boolean>,
): Promise<Record<string, never>> {
  const { db, store } = context;
  await db.execute(sql`select pg_advisory_xact_lock(hashtext(${`notifications ${store.id}`}))`);
  if (store.status === 'active' && (await tell(context))) await runLater(db, store.id, again, [{}]);
  return {};
}

export const mailRestocked: Job = defineOperation({
  name: 'mailRestocked',
  summary: 'Tell those who wait for a variant that it is back',
  ...job,
  run: (context) => inBatches(context, mailRestocked, tellOfRestocked),
});

export const mailPriceDrops: Job = defineOperation({
  name: 'mailPriceDrops',
  summary: 'Tell those who watch a product that its price has fallen',
  ...job,
  run: (context) => inBatches(context, mailPriceDrops, tellOfPriceDrops),
});

export const findRestocked = defineOperation({
  name: 'findRestocked',
  summary: 'Queue mail for every store where an awaited variant is back',
  ...job,
  scope: 'mall',
  schedule: '* * * * *',
  async run() {
    await queueForStores(mailRestocked, (db) =>
      db.selectDistinct({ storeId: notifications.storeId }).from(notifications).where(isRestocked),
    );
    return {};
  },
});

/** Less often, because only a store's own job can work its prices out. */
export const findPriceWatches = defineOperation({
  name: 'findPriceWatches',
  summary: "Queue a look at the prices of every store where some are watched, and forget guests' old addresses",
  ...job,
  scope: 'mall',
  schedule: '1,16,31,46 * * * *',
  async run({ now }) {
    await queueForStores(mailPriceDrops, async (db) => {
      await forgetGuests(db, now);
      return db
        .selectDistinct({ storeId: notifications.storeId })
        .from(notifications)
        .where(eq(notifications.kind, 'price'));
    });
    return {};
  },
});

async function forgetGuests(db: Db, now: Date): Promise<void> {
  const isIdleFor = (days: number): SQL => lt(subscribers.activeAt, new Date(now.getTime() - days * 86_400_000));
  const isWaiting = sql`exists (select from ${notifications}
    where (${notifications.storeId}, ${notifications.subscriberId}) = (${subscribers.storeId}, ${subscribers.id}))`;
  await db
    .delete(subscribers)
    .where(
      and(
        isNotNull(subscribers.email),
        isIdleFor(GUEST_DAYS.afterwards),
        sql`(${isIdleFor(GUEST_DAYS.waiting)} or not ${isWaiting})`,
      ),
    );
}
