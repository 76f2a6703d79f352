import { expect, test } from 'vitest';
import { uploadKey } from '@/lib/engine/transfer/uploads';
import { hasFile, sweepBriefFiles } from '@/lib/platform/files/storage';
import { addStaff, statusOf } from '../support/client';
import { addRole, openStore } from '../support/mall';
import { csv, importFile, sample } from './importing';

const people = csv(
  'Email,First name,Password,Paid with,Remark',
  'ada@example.com,Ada,opensesame,4111111111111111,Rang with 5555 5555 5555 4444',
);

const staffWith = async (store, ...roles) => ({ ...store, admin: (await addStaff(store, roles)).client });

test('passwords and card numbers are in no report, and their file goes once it is imported', async () => {
  const report = await importFile(await openStore(), people);
  expect(report.status).toBe('done');
  expect(JSON.stringify(report)).not.toMatch(/opensesame|4111111|5555 5555/);
  expect(report.columns.map(({ examples }) => examples[0]).slice(1)).toEqual(['Ada', '••••', '••••', 'Rang with ••••']);
  await expect.poll(() => hasFile(uploadKey(report.upload)), { timeout: 20_000 }).toBe(false);
});

test('a dump that is only checked is gone within hours', async () => {
  const store = await openStore();
  const dump = await importFile(store, sample('oscommerce-tea-shop.sql'), '?dryRun=true');
  const plain = await importFile(store, csv('Name,Price', 'Mug,5'), '?dryRun=true');
  await sweepBriefFiles('imports', new Date(Date.now() - 60_000));
  expect(await hasFile(uploadKey(dump.upload))).toBe(true);
  await sweepBriefFiles('imports', new Date(Date.now() + 60_000));
  expect([await hasFile(uploadKey(dump.upload)), await hasFile(uploadKey(plain.upload))]).toEqual([false, true]);
});

test('a report and its file open only to who brought it, or may read what it holds', async () => {
  const store = await openStore();
  const [clerk, colleague] = [await staffWith(store, 'catalogue'), await staffWith(store, 'store-administrator')];
  const statuses = ({ admin }, { id }) =>
    Promise.all([
      statusOf(admin, 'GET', `/admin/imports/${id}`),
      statusOf(admin, 'GET', `/admin/jobs/${id}`),
      statusOf(admin, 'POST', `/admin/imports/${id}/check`, {}),
    ]);
  const checked = (who, file) => importFile(who, file, '?dryRun=true');
  const [open, closed] = [
    [200, 200, 202],
    [403, 404, 403],
  ];

  const customers = await checked(store, people);
  expect(await statuses(clerk, customers)).toEqual(closed);
  expect(await statuses(colleague, customers)).toEqual(open);
  expect(await statuses(clerk, await checked(store, sample('oscommerce-tea-shop.sql')))).toEqual(closed);
  expect(await statuses(clerk, await checked(store, csv('Name,Price', 'Mug,5')))).toEqual(open);
  expect(await statuses(clerk, await checked(clerk, people))).toEqual(open);
});

test('an import is no way round an operation that a role denies', async () => {
  const barred = await staffWith(await openStore(), 'store-administrator', await addRole({ deny: ['updateCustomer'] }));
  expect((await importFile(barred, people)).status).toBe('failed');
});
