// `npm run bench:scale`: what a store of 100,000 products and orders costs, beside one of a tenth of that.
// `-- 10000 20000` gives other sizes, in multiples of 10,000. docs/performance.md gives the method.

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'drizzle-orm';
import { encode } from 'next-auth/jwt';
import '@/lib/boot';
import { Cluster } from '@/lib/cli/postgres/cluster';
import { keepListsOf } from '@/lib/engine/catalog/lists/keep-lists';
import { sumTallies } from '@/lib/engine/reports/sum-tallies';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { type Secrets, workWithKeys } from '@/lib/platform/config/secrets';
import { onlyRow } from '@/lib/platform/db/columns';
import { closeConnections, setDatabaseUrl } from '@/lib/platform/db/connections';
import { mallDb } from '@/lib/platform/db/handles';
import { system } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';
import { stockStore } from './support/catalogue';
import { check } from './support/http';
import { addYearsOfTrade, MAKERS } from './support/large-store';
import { type Figures, underLoad } from './support/load';
import { rounded, say, sayHeadings, sayRow } from './support/output';
import { inTemporaryMall, type RunningMall } from './support/running-mall';
import { comparedWork, timedWork, type Visitors } from './support/scale-work';
import { Shopping } from './support/shopping';

const [SMALL = 10_000, LARGE = 100_000] = process.argv.slice(2).map(Number);
const SLUG = 'bench';
const ADMIN = { email: 'staff@example.com', password: crypto.randomUUID() };
const COOKIE = 'galleria.staff';
const MOST_RATIO = 2;
const MOST_MILLISECONDS = 200;
/** A category's first visits last for both. */
const CALLS = { warming: 150, counted: 250 };
const TIMED_CALLS = { warming: 5, counted: 20 };

type Results = Record<'compared' | 'timed', Map<string, Figures>>;

async function untilIdle(): Promise<void> {
  const busy = sql`select from graphile_worker.jobs where run_at <= now() and attempts < max_attempts or locked_at is not null limit 1`;
  for (let waits = 0; (await mallDb().execute(busy)).length > 0; waits += 1) {
    check(waits < 6000, 'The worker did not come to rest');
    await sleep(50);
  }
}

async function stock(mall: RunningMall, size: number): Promise<Visitors> {
  const data = path.join(mall.folder, 'data');
  const secrets: Secrets = JSON.parse(readFileSync(path.join(data, 'secrets.json'), 'utf8'));
  Object.assign(process.env, { GALLERIA_DATA_DIR: data, MEILISEARCH_URL: '', NODE_ENV: 'production' });
  workWithKeys(secrets);
  setDatabaseUrl(new Cluster(data, secrets.database).url);

  const staff = await mall.openStore(SLUG, { admin: ADMIN });
  await stockStore(staff, size, MAKERS);
  const store = await storeById(onlyRow(await mallDb().execute<{ id: string }>(sql`select id from stores`)).id);
  await addYearsOfTrade(store, size);
  await untilIdle();
  // The worker and autovacuum would do these within a minute, in the middle of the measuring.
  await keepListsOf(store.catalogId, null);
  await runOperation(sumTallies, { store: null, actor: system }, {});
  await mallDb().execute(sql`vacuum analyze`);

  const shop = mall.asGuest(SLUG);
  const { token } = await shop.api<{ token: string }>('POST /admin/sessions', ADMIN);
  const cookie = `${COOKIE}=${await encode({ token: { sub: token }, secret: secrets.cookies, salt: COOKIE })}`;
  return { size, shop, staff, cookie, shopping: await Shopping.at(shop, size) };
}

async function measure(size: number): Promise<Results> {
  const results: Results = { compared: new Map(), timed: new Map() };
  await inTemporaryMall(async (mall) => {
    try {
      const visitors = await stock(mall, size);
      for (const [name, work] of Object.entries(timedWork(visitors))) {
        const alone = { seconds: 10, connections: 1 };
        await underLoad(mall, work, { ...alone, most: TIMED_CALLS.warming });
        results.timed.set(name, await underLoad(mall, work, { ...alone, most: TIMED_CALLS.counted }));
      }
      for (const [name, work] of Object.entries(comparedWork(visitors))) {
        const load = { seconds: 10, settle: untilIdle };
        await underLoad(mall, work, { ...load, most: CALLS.warming });
        results.compared.set(name, await underLoad(mall, work, { ...load, most: CALLS.counted }));
      }
    } finally {
      await closeConnections();
    }
  });
  return results;
}

const [small, large] = [await measure(SMALL), await measure(LARGE)];
const [few, many] = [SMALL.toLocaleString('en'), LARGE.toLocaleString('en')];
const verdict = (isMet: boolean): string => (isMet ? 'met' : 'missed');
const cpuOf = ({ cpu, postgresCpu }: Figures): string => `${rounded(cpu)} (${rounded(postgresCpu)})`;

say('Milliseconds of CPU for each call, with PostgreSQL’s part in brackets.\n');
sayHeadings(['Work', few, many, 'Ratio', `At most ${MOST_RATIO}`]);
for (const [name, after] of large.compared) {
  const before = small.compared.get(name) as Figures;
  sayRow([name, cpuOf(before), cpuOf(after), after.cpu / before.cpu, verdict(after.cpu <= MOST_RATIO * before.cpu)]);
}

say(`\nMilliseconds until the answer, for one caller: the median of ${TIMED_CALLS.counted}.\n`);
sayHeadings(['Work', few, many, 'Slowest', 'CPU', `Under ${MOST_MILLISECONDS}`]);
for (const [name, after] of large.timed) {
  const before = small.timed.get(name) as Figures;
  sayRow([name, before.p50, after.p50, after.p99, cpuOf(after), verdict(after.p50 < MOST_MILLISECONDS)]);
}
