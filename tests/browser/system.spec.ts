import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Cluster } from '@/lib/cli/postgres/cluster';
import { mallUrl, superUserCredentials } from '../support/browser';
import { unique } from '../support/client';
import { onDatabase } from '../support/table-digests';
import { expectConfirmation, press, signInAt } from './admin-support';
import { expect, test } from './fixtures';

const folder = process.env.TEST_MALL_FOLDER;
test.skip(!folder, 'TEST_MALL_FOLDER does not name the data folder of the mall');

test('a super user sees the processes, retries and discards failed jobs, and refreshes the caches', async ({
  page,
}) => {
  const { url } = new Cluster(folder, JSON.parse(readFileSync(path.join(folder, 'secrets.json'))).database);
  const names = [unique('retried'), unique('discarded')];
  await onDatabase(url, async (sql) => {
    for (const name of names) await sql`select graphile_worker.add_job(${name}, job_key := ${name})`;
    await sql`update graphile_worker._private_jobs set attempts = max_attempts, last_error = 'It <b>broke</b>'
      where key = any(${names})`;
  });
  const [retried, discarded] = names.map((name) => page.getByRole('listitem').filter({ hasText: name }));

  await signInAt(page, `${mallUrl}/admin/system`, superUserCredentials);
  for (const kind of ['Web server', 'Worker'])
    await expect(page.getByRole('row').filter({ hasText: kind })).toContainText('Running');
  await expect(retried).toContainText('It <b>broke</b>');

  await press(retried, 'Retry now');
  await expectConfirmation(page, 'The job is queued again.');
  await press(discarded, 'Discard');
  await press(page.getByRole('dialog').or(page.getByRole('alertdialog')), 'Discard');
  await expectConfirmation(page, 'The job was discarded.');
  await expect(retried.or(discarded)).toHaveCount(0);

  // No worker knows the retried one, so it would wait for ever.
  const waiting = (sql) =>
    sql`delete from graphile_worker._private_jobs where key = any(${names}) returning key, attempts`;
  expect([...(await onDatabase(url, waiting))]).toEqual([{ key: names[0], attempts: 0 }]);

  await press(page, 'Refresh caches');
  await expectConfirmation(page, 'The caches of all processes were refreshed.');
});
