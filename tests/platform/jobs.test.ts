import { eq, sql } from 'drizzle-orm';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { z } from 'zod';
import { categories } from '@/lib/engine/catalog/schema';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { mallDb, storeReader } from '@/lib/platform/db/handles';
import { enqueue } from '@/lib/platform/jobs/enqueue';
import { runJob } from '@/lib/platform/jobs/run-job';
import { jobs } from '@/lib/platform/jobs/schema';
import { startWorker } from '@/lib/platform/jobs/worker';
import { system } from '@/lib/platform/operations/access';
import { defineOperation } from '@/lib/platform/operations/define';
import { Problem } from '@/lib/platform/operations/problem';
import { runOperation } from '@/lib/platform/operations/run';
import { finishedJob, unique } from '../support/client';
import { anonymous, changeSharing, openStore, superUser } from '../support/mall';

const operation = (name, run, extra = {}) =>
  defineOperation({
    name,
    summary: name,
    access: 'system',
    input: z.looseObject({}),
    output: z.unknown(),
    run,
    ...extra,
  });

const addCategory = (name) =>
  operation(name, async ({ db }, { prefix, ending }) => {
    await db.insert(categories).values({ slug: unique(prefix) });
    if (ending === 'problem') throw new Problem('job_failed', { details: { why: 'asked to' } });
    if (ending === 'crash') throw new Error('crashed');
    return { prefix };
  });
const worked = addCategory('testWorked');
const unattended = addCategory('testUnattended');

let store;
let caller;
let worker;
beforeAll(async () => {
  store = await openStore();
  caller = { store: await storeById(store.id), actor: system };
  worker = await startWorker([worked], storeById);
});
afterAll(() => worker.stop());

const shownAs = { watcher: 'getImport', label: 'Test' };
const queue = (job, input) =>
  runOperation(
    operation('queue', (context) => enqueue(context, job, input, shownAs)),
    caller,
    {},
  );
const added = (prefix) => storeReader(caller.store).$count(categories, sql`slug like ${`${prefix}-%`}`);

test('a job runs in the scope of the store that queued it, and only its staff can watch', async () => {
  const job = await finishedJob(store.admin, await queue(worked, { prefix: 'done' }));
  const neighbour = await openStore();
  const watchers = [superUser, store.admin.at(anonymous.host), neighbour.admin, neighbour.admin.at(anonymous.host)];
  const answers = await Promise.all(watchers.map((client) => client.request('GET', `/admin/jobs/${job.id}`)));

  expect(job).toMatchObject({ status: 'done', progress: 100, result: { prefix: 'done' } });
  expect(await added('done')).toBe(1);
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 404, 404]);
});

test('a job that is refused leaves its reason and none of its work', async () => {
  const job = await finishedJob(store.admin, await queue(worked, { prefix: 'refused', ending: 'problem' }));
  expect([job.status, job.result, await added('refused')]).toEqual(['failed', { why: 'asked to' }, 0]);
});

test('a job queued by an operation that then fails does not exist', async () => {
  const name = unique('rolledBack');
  const failing = operation('queue', async (context) => {
    await enqueue(context, addCategory(name), {}, shownAs);
    throw new Problem('conflict');
  });

  await expect(runOperation(failing, caller, {})).rejects.toMatchObject({ code: 'conflict' });
  expect(await mallDb().$count(jobs, eq(jobs.operation, name))).toBe(0);
  expect(await mallDb().execute(sql`select from graphile_worker.jobs where task_identifier = ${name}`)).toHaveLength(0);
});

test('a job handed out twice does its work once', async () => {
  const input = { prefix: 'twice' };
  const payload = { jobId: (await queue(unattended, input)).id, storeId: store.id, input };
  await Promise.allSettled([1, 2].map(() => runJob(unattended, caller.store, payload, false)));
  expect(await added('twice')).toBe(1);
});

test('a job that crashes is left to be tried again, until its last try', async () => {
  const input = { prefix: 'crash', ending: 'crash' };
  const { id } = await queue(unattended, input);
  for (const [isLastTry, status] of [
    [false, 'running'],
    [true, 'failed'],
  ]) {
    await expect(runJob(unattended, caller.store, { jobId: id, storeId: store.id, input }, isLastTry)).rejects.toThrow(
      'crashed',
    );
    expect((await store.admin.get(`/admin/jobs/${id}`)).status).toBe(status);
  }
});

test("a dead worker's job is taken up again, or fails if that was its last try", async () => {
  const orphanOnTry = (attempts) =>
    operation('queue', async (context) => {
      const job = await enqueue(context, worked, { prefix: 'orphan' }, shownAs);
      // Locked before it is committed, so that no living worker gets there first.
      await context.db.execute(sql`set local role none`);
      await context.db.execute(sql`update graphile_worker._private_jobs
        set locked_by = 'pool-of-the-dead', locked_at = now() - interval '1 minute', attempts = ${attempts}
        where payload ->> 'jobId' = ${job.id}`);
      return job;
    });
  const outcomes = [1, 3].map(async (tries) =>
    finishedJob(store.admin, await runOperation(orphanOnTry(tries), caller, {})),
  );
  expect((await Promise.all(outcomes)).map(({ status }) => status)).toEqual(['done', 'failed']);
});

test('an operation with a schedule is known to the timer, and runs for the mall', async () => {
  const runs = [];
  const timed = operation('testTimed', async ({ store }) => runs.push(store), { scope: 'mall', schedule: '0 0 1 1 *' });
  const timer = await startWorker([timed], storeById);
  await mallDb().execute(sql`select graphile_worker.add_job('testTimed')`);

  await expect.poll(() => runs, { timeout: 30_000 }).toEqual([null]);
  await timer.stop();
  expect(
    await mallDb().execute(sql`select from graphile_worker._private_known_crontabs where identifier = 'testTimed'`),
  ).toHaveLength(1);
});

test('a job whose store changed its sharing meanwhile runs in the new scope, without a failed try', async () => {
  const [host, joiner] = [await openStore(), await openStore()];
  const stale = [await storeById(joiner.id)];
  await changeSharing(joiner, { shareCustomersWith: host.slug });
  const tries = sql`select attempts from graphile_worker.jobs where task_identifier = 'testOvertaken'`;
  const overtaken = operation('testOvertaken', async () => (await mallDb().execute(tries))[0]);
  const own = await startWorker([overtaken], async (id) => stale.pop() ?? storeById(id));
  const queueIt = operation('queue', (context) => enqueue(context, overtaken, {}, shownAs));

  const job = await runOperation(queueIt, { store: await storeById(joiner.id), actor: system }, {});

  expect((await finishedJob(joiner.admin, job).finally(() => own.stop())).result).toEqual({ attempts: 1 });
});
