// No row says when a job is next due. So a new or cloned store, a new time zone and a new job need no bookkeeping.
import { and, eq, isNull, sql } from 'drizzle-orm';
import { isReachable } from '@/lib/engine/tenancy/read-store';
import { storeSettings, stores } from '@/lib/engine/tenancy/schema';
import { type Db, mallDb, mallTransaction } from '@/lib/platform/db/handles';
import { withRows } from '@/lib/platform/db/records';
import type { Database } from '@/lib/platform/db/scopes';
import { log } from '@/lib/platform/log';
import {
  mallJobRuns,
  mallSchedules,
  type ScheduleRow,
  scheduleClock,
  schedules,
} from '@/lib/platform/schedules/schema';
import { MALL_TIME_ZONE, nextTime } from './cron';
import type { Job } from './define-job';
import { jobsOf } from './registry';
import { type Chosen, timingOf } from './timing';

const MINUTE_MS = 60_000;
/** A clock that is further ahead than this was set by a machine with the wrong date. */
const MOST_SKEW_MS = 60 * MINUTE_MS;

interface Span {
  after: Date;
  until: Date;
}

export const minuteOf = (now: Date): Date => new Date(Math.floor(now.getTime() / MINUTE_MS) * MINUTE_MS);

/** Queues one run of each job that has come due since the last call, by whichever process, however often it came due. */
export async function queueDueRuns(database: Database, now: Date): Promise<void> {
  const until = minuteOf(now);
  await mallTransaction(async (db) => {
    const [clock] = await db.select().from(scheduleClock).for('update');
    if (!clock) return void (await db.insert(scheduleClock).values({ queuedUntil: until }).onConflictDoNothing());
    const after = clock.queuedUntil;
    if (after >= until && +after - +until < MOST_SKEW_MS) return;
    await db.update(scheduleClock).set({ queuedUntil: until });
    if (!database) await queueForMall(db, { after, until });
    await queueForStores(db, database, { after, until });
  }, database);
}

function dueTime(
  job: Job,
  chosen: (Chosen & Pick<ScheduleRow, 'retimedAt'>) | undefined,
  timeZone: string,
  { after, until }: Span,
): Date | undefined {
  const { cron, isOn } = timingOf(job, chosen);
  const next =
    isOn && nextTime(cron, timeZone, chosen?.retimedAt && chosen.retimedAt > after ? chosen.retimedAt : after);
  return next && next <= until ? next : undefined;
}

async function queueForMall(db: Db, span: Span): Promise<void> {
  const chosen = new Map((await db.select().from(mallSchedules)).map((row) => [row.job, row]));
  const due = jobsOf('mall').flatMap((job) => {
    const dueAt = dueTime(job, chosen.get(job.code), MALL_TIME_ZONE, span);
    return dueAt ? { job: job.code, dueAt } : [];
  });
  if (due.length > 0) await db.insert(mallJobRuns).values(due).onConflictDoNothing();
}

async function queueForStores(db: Db, database: Database, span: Span): Promise<void> {
  const places = await openStoresIn(db, database);
  for (const job of jobsOf('store')) {
    const { storeId, cron, isOn, retimedAt } = schedules;
    const rows = await db.select({ storeId, cron, isOn, retimedAt }).from(schedules).where(eq(schedules.job, job.code));
    const chosen = new Map(rows.map((row) => [row.storeId, row]));
    const due = places.flatMap(({ id, timeZone }) => {
      const dueAt = dueTime(job, chosen.get(id), timeZone, span);
      return dueAt ? { id, at: dueAt } : [];
    });
    await withRows(
      db,
      await thoseWithWork(job, database, due),
      (records) => sql`insert into job_runs (store_id, job, due_at)
        select id, ${job.code}, at from ${records} as r (id uuid, at timestamptz) on conflict do nothing`,
    );
  }
}

async function openStoresIn(db: Db, database: Database): Promise<{ id: string; timeZone: string }[]> {
  const livesHere = database ? eq(stores.database, database) : isNull(stores.database);
  const open = await mallDb().select({ id: stores.id }).from(stores).where(and(livesHere, isReachable));
  const ids = new Set(open.map(({ id }) => id));
  const all = await db.select({ id: storeSettings.storeId, timeZone: storeSettings.timeZone }).from(storeSettings);
  return all.filter(({ id }) => ids.has(id));
}

/** Asked outside the clock's transaction, which a job's faulty query would otherwise take down. */
async function thoseWithWork<Due extends { id: string }>(job: Job, database: Database, due: Due[]): Promise<Due[]> {
  if (!job.storesWithWork || due.length === 0) return due;
  try {
    const busy = new Set((await job.storesWithWork(mallDb(database))).map(({ storeId }) => storeId));
    return due.filter(({ id }) => busy.has(id));
  } catch (err) {
    log.warn({ err, job: job.code }, 'A job could not say which stores have work, so it runs in all');
    return due;
  }
}
