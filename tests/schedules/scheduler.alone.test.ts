import { fork } from 'node:child_process';
import { once } from 'node:events';
import { sql } from 'drizzle-orm';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { configure } from '@/lib/configure';
import { databaseBeside } from '@/lib/engine/mall/own-database';
import { mallDb } from '@/lib/platform/db/handles';
import { scheduleClock } from '@/lib/platform/schedules/schema';
import { cloneStore, openStore, superUser } from '../support/mall';
import { setSchedule } from './support';
import { choosy, tally } from './test-jobs';

const SOON = { timeout: 30_000, interval: 100 };
const workers = new Set();
let time = '2090-01-01T00:00Z';

async function startWorker() {
  const worker = fork('tests/schedules/scheduler-process.ts', [time], {
    execArgv: ['--import', 'tsx'],
    stdio: 'ignore',
  });
  workers.add(worker);
  await once(worker, 'message');
}

async function stopWorkers(signal) {
  await Promise.all([...workers].map((worker) => worker.kill(signal) && once(worker, 'exit')));
  workers.clear();
}

async function moveTo(next) {
  time = next;
  for (const worker of workers) worker.send(time);
  const queuedUntil = async () => (await mallDb().select().from(scheduleClock))[0]?.queuedUntil;
  await vi.waitFor(async () => expect(await queuedUntil()).toEqual(new Date(time)), SOON);
}

const runsOf = async (store, job = tally) => (await store.admin.get(`/admin/schedules/${job.code}/runs`)).items;
const expectRuns = (store, expected, job = tally) =>
  expect
    .poll(async () => (await runsOf(store, job)).map(({ dueAt, status }) => `${dueAt.slice(5, 16)} ${status}`), SOON)
    .toEqual(expected);
const expectStatuses = (store, expected) =>
  expect.poll(async () => (await runsOf(store)).map(({ status }) => status), SOON).toEqual(expected);
const logOf = async (client, run) => (await client.get(`/admin/schedules/tally/runs/${run.id}`)).log;

async function storeThat(manner, fields = {}) {
  const store = await openStore({ timeZone: 'UTC', ...fields });
  await setSchedule(store, tally, { isOn: true, settings: { manner } });
  return store;
}

beforeAll(async () => {
  configure({ jobs: [tally, choosy] });
  await Promise.all([startWorker(), startWorker(), startWorker()]);
  await moveTo(time);
}, 180_000);

afterAll(async () => {
  await stopWorkers('SIGKILL');
  configure({});
});

test('three workers run each due time once, in each store’s zone, whatever fails beside it', async () => {
  const [plain, failing] = [await storeThat('plain'), await storeThat('throws')];
  const tokyo = await storeThat('plain', { timeZone: 'Asia/Tokyo', name: 'Has work' });
  const closed = await storeThat('plain');
  const copy = await cloneStore(plain);
  const off = await openStore();
  for (const store of [plain, tokyo]) await setSchedule(store, choosy, { isOn: true });
  await superUser.patch(`/admin/stores/${closed.slug}`, { status: 'disabled' });

  await moveTo('2090-01-01T09:00Z');
  await expectRuns(plain, ['01-01T09:00 done']);
  await expectRuns(failing, ['01-01T09:00 failed']);
  await expectRuns(copy, ['01-01T09:00 done']);
  await moveTo('2090-01-02T00:00Z');
  await expectRuns(tokyo, ['01-02T00:00 done']);
  await expectRuns(tokyo, ['01-02T00:00 done'], choosy);
  await superUser.patch(`/admin/stores/${closed.slug}`, { status: 'active' });
  expect([await runsOf(closed), await runsOf(off), await runsOf(plain, choosy)]).toEqual([[], [], []]);

  // A week in which no worker looked.
  await moveTo('2090-01-09T10:00Z');
  await expectRuns(plain, ['01-02T09:00 done', '01-01T09:00 done']);
  for (const run of await runsOf(plain)) {
    expect(await logOf(plain.admin, run)).toMatchObject([{ text: `Counted ${plain.slug}` }]);
    expect(run.milliseconds).toBeGreaterThan(0);
  }

  const failure = (await runsOf(failing)).at(-1);
  expect((await logOf(failing.admin, failure))[1]).toMatchObject({ level: 'error', cause: null });
  expect((await logOf(failing.root, failure))[1].cause).toBe('The key is hunter2');
  expect((await plain.admin.request('GET', `/admin/schedules/tally/runs/${failure.id}`)).status).toBe(404);
});

test('a store whose own database was away catches up once, and holds up no other', async () => {
  const [own, other] = [await storeThat('plain', { ownDatabase: true }), await storeThat('plain')];
  const database = databaseBeside(own.id);
  const allow = (yes) => mallDb().execute(sql.raw(`alter database ${database} allow_connections ${yes}`));
  await expect.poll(() => mallDb(database).$count(scheduleClock), SOON).toBe(1);
  await allow(false);
  try {
    await mallDb().execute(sql`select pg_terminate_backend(pid) from pg_stat_activity where datname = ${database}`);
    await moveTo('2090-01-10T09:00Z');
    await expectRuns(other, ['01-10T09:00 done']);
    await moveTo('2090-01-11T09:00Z');
  } finally {
    await allow(true);
  }
  await expectRuns(own, ['01-10T09:00 done']);
});

test('a log is bounded, and is read in the reader’s language', async () => {
  const store = await storeThat('chatters');
  const run = await store.admin.post('/admin/schedules/tally/runs');
  await expectStatuses(store, ['done']);
  await store.admin.patch('/admin/me', { language: 'de' });

  const log = await logOf(store.admin, run);
  expect([log.length, log[0].text, log[1].text.length]).toEqual([201, `${store.slug} gezählt`, 999]);
  expect(await store.admin.get('/admin/schedules/tally')).toMatchObject({
    name: 'Zählung',
    lastRun: { hasWarnings: true, outcome: 'Weitere Zeilen wurden ausgelassen.' },
  });
  await setSchedule(store, tally, { isOn: false });
});

test('a run never overlaps itself, and one that is killed is failed before the next begins', async () => {
  const stuck = await storeThat('hangs');
  await moveTo('2090-01-12T09:00Z');
  await expect.poll(async () => (await runsOf(stuck))[0]?.outcome, SOON).toContain('Counted');
  await moveTo('2090-01-13T09:00Z');
  await moveTo('2090-01-14T09:00Z');
  await expectRuns(stuck, ['01-13T09:00 queued', '01-12T09:00 running']);

  await stopWorkers('SIGKILL');
  await startWorker();
  await expectRuns(stuck, ['01-13T09:00 running', '01-12T09:00 failed']);
  expect((await runsOf(stuck))[1]).toMatchObject({ milliseconds: null, outcome: expect.stringContaining('cut off') });

  // Both slots of the one worker hang, and a third store still gets its turn.
  const [second, third] = [await storeThat('hangs'), await storeThat('plain')];
  for (const store of [second, third]) await store.admin.post('/admin/schedules/tally/runs');
  await expectStatuses(third, ['done']);
  await expectStatuses(second, ['running']);

  await stopWorkers('SIGTERM');
  await expectStatuses(second, ['failed']);
});

test('a job that is taken out of the configuration goes, and comes back as it was', async () => {
  const store = await storeThat('throws');
  configure({});
  expect((await store.admin.request('POST', '/admin/schedules/tally/runs', {})).status).toBe(404);
  expect((await store.admin.get('/admin/schedules')).items.map(({ code }) => code)).not.toContain('tally');
  configure({ jobs: [tally] });
  expect(await store.admin.get('/admin/schedules/tally')).toMatchObject({ isOn: true, settings: { manner: 'throws' } });
  expect(() => configure({ jobs: [{ ...tally, cron: 'daily' }] })).toThrow('"tally" in galleria.config.ts');
  expect(() => configure({ jobs: [{ ...tally, code: 'old-mail' }] })).toThrow('the code of another');
});
