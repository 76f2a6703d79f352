// `npm run bench:schedules -- [stores]`: what the clock and a night's jobs cost. docs/schedules.md gives the method.

import { setTimeout as sleep } from 'node:timers/promises';
import { eq, inArray, sql } from 'drizzle-orm';
import { storeSettings } from '@/lib/engine/tenancy/schema';
import { queueDueRuns } from '@/lib/engine/upkeep/schedules/clock';
import { startScheduler } from '@/lib/engine/upkeep/schedules/scheduler';
import { onlyRow } from '@/lib/platform/db/columns';
import { mallDb } from '@/lib/platform/db/handles';
import { jobRuns } from '@/lib/platform/schedules/schema';
import { say } from './support/output';
import { inTemporaryStore } from './support/temporary-store';

const STORES = Number(process.argv[2] ?? 1000);
const TIMED_MINUTES = 21;
const NOON = Date.UTC(2090, 0, 1, 12);

const minutesLater = (minutes: number): Date => new Date(NOON + minutes * 60_000);

async function millisecondsOf(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return Math.round(performance.now() - start);
}

/** Empty ones, in one time zone, which is the worst for a night's rush. */
async function addStores(): Promise<void> {
  const { name, currency, country, timeZone, language } = onlyRow(await mallDb().select().from(storeSettings));
  await mallDb().execute(sql`
    with added as (
      insert into stores (slug, name, currency, pool_id, catalog_id)
      select 'store-' || number, ${name}, ${currency}, gen_random_uuid(), gen_random_uuid()
      from generate_series(2, ${STORES}::int) as number returning id)
    insert into store_settings (store_id, name, currency, country, time_zone, language, prices_include_tax)
    select id, ${name}, ${currency}, ${country}, ${timeZone}, ${language}, false from added`);
  await mallDb().execute(sql`analyze`);
}

await inTemporaryStore(async () => {
  const db = mallDb();
  await addStores();
  await queueDueRuns(null, minutesLater(0));
  const quiet: number[] = [];
  for (let minute = 1; minute <= TIMED_MINUTES; minute += 1)
    quiet.push(await millisecondsOf(() => queueDueRuns(null, minutesLater(minute))));
  say(`${STORES} stores. A minute with nothing due: ${quiet.toSorted((a, b) => a - b)[(TIMED_MINUTES - 1) / 2]} ms`);

  const nextDay = minutesLater(24 * 60);
  const queueing = await millisecondsOf(() => queueDueRuns(null, nextDay));
  say(`Queueing a day's ${await db.$count(jobRuns)} runs at once: ${queueing} ms`);

  const before = process.cpuUsage();
  const scheduler = startScheduler({ clock: () => nextDay });
  const working = await millisecondsOf(async () => {
    while ((await db.$count(jobRuns, inArray(jobRuns.status, ['queued', 'running']))) > 0) await sleep(500);
  });
  await scheduler.stop();
  const { user, system } = process.cpuUsage(before);
  const failed = await db.$count(jobRuns, eq(jobRuns.status, 'failed'));
  say(
    `Running them: ${(working / 1000).toFixed(0)} s, ${((user + system) / 1e6).toFixed(0)} s of it the worker's CPU, ${failed} failed`,
  );
});
