import { sql } from 'drizzle-orm';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { z } from 'zod';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { mallDb } from '@/lib/platform/db/handles';
import { enqueue } from '@/lib/platform/jobs/enqueue';
import { startWorker } from '@/lib/platform/jobs/worker';
import { system } from '@/lib/platform/operations/access';
import { defineOperation } from '@/lib/platform/operations/define';
import { runOperation } from '@/lib/platform/operations/run';
import { finishedJob, statusOf, unique } from '../support/client';
import { openStore, superUser } from '../support/mall';

const SOON = { timeout: 30_000 };

describe.for([
  ['the main database', {}],
  ["a store's own database", { ownDatabase: true }],
])('a failed job in %s', ([, fields]) => {
  const name = unique('testFlaky');
  const operation = (run) =>
    defineOperation({ name, summary: name, access: 'system', input: z.object({}), output: z.unknown(), run });
  let value = 'a-private-value';
  const flaky = operation(async ({ db }) => (await db.execute(sql`select ${value}::text::int as number`))[0]);
  let store;
  let scope;
  let worker;

  beforeAll(async () => {
    store = await openStore({ name: 'Flaky Store', ...fields });
    scope = await storeById(store.id);
    worker = await startWorker([flaky], storeById, scope.database);
  });
  afterAll(() => worker.stop());

  const listed = async () =>
    (await superUser.get('/admin/system/failed-jobs?limit=250')).items.filter(({ operation }) => operation === name);

  /** With its one try used up. */
  async function failedJob() {
    const queueIt = operation(async (context) => {
      const job = await enqueue(context, flaky, {}, { watcher: 'getImport', label: 'Test' });
      await context.db.execute(sql`set local role none`);
      await context.db.execute(sql`update graphile_worker._private_jobs set max_attempts = 1 where key = ${job.id}`);
      return job;
    });
    const record = await runOperation(queueIt, { store: scope, actor: system }, {});
    await expect.poll(listed, SOON).toHaveLength(1);
    const [job] = await listed();
    return { record, job, address: `/admin/system/failed-jobs/${job.queue}/${job.id}` };
  }

  test('is listed with its error but not its values, and can be discarded', async () => {
    const { record, job, address } = await failedJob();
    const { queues } = await superUser.get('/admin/system');

    expect(job).toMatchObject({
      queue: scope.database ? store.slug : 'mall',
      storeName: 'Flaky Store',
      error: 'invalid input syntax for type integer: "…"',
      attempts: 1,
      nextTryAt: null,
    });
    expect(queues.find(({ queue }) => queue === job.queue).jobs.failed).toBeGreaterThan(0);
    await superUser.delete(address);
    expect([await listed(), await statusOf(superUser, 'POST', `${address}/retry`)]).toEqual([[], 404]);
    expect((await store.admin.get(`/admin/jobs/${record.id}`)).status).toBe('failed');
    expect(
      await mallDb(scope.database).execute(sql`select from graphile_worker.jobs where key = ${record.id}`),
    ).toHaveLength(0);
  });

  test('is done after a retry, for those who watch it too', async () => {
    const { record, address } = await failedJob();
    value = '7';
    await superUser.post(`${address}/retry`);
    expect(await finishedJob(store.admin, record)).toMatchObject({ status: 'done', result: { number: 7 } });
  });
});
