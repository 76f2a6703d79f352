import { expect, test } from 'vitest';
import { toCron, toRhythm } from '@/components/admin/schedules/rhythm';
import { standardJobs } from '@/lib/engine/upkeep/jobs/standard-jobs';
import { cronInWords, isCron, nextTime } from '@/lib/engine/upkeep/schedules/cron';
import { addStaff, statusOf } from '../support/client';
import { addRole, openStore } from '../support/mall';
import { fieldsAtFault } from '../support/selling';

function timesAfter(cron, start, count) {
  let at = new Date(start);
  return Array.from({ length: count }, () => {
    at = nextTime(cron, 'Europe/Berlin', at);
    return at.toISOString().slice(5, 16);
  });
}

test('a time of day comes once on the days when clocks change', () => {
  expect(timesAfter('30 2 * * *', '2030-03-30T00:00Z', 3)).toEqual(['03-30T01:30', '03-31T01:00', '04-01T00:30']);
  expect(timesAfter('30 2,14 * * *', '2030-10-26T20:00Z', 3)).toEqual(['10-27T00:30', '10-27T13:30', '10-28T01:30']);
  // As the clock asks it, from within the hour that repeats.
  expect(timesAfter('30 2 * * *', '2030-10-27T01:10Z', 1)).toEqual(['10-28T01:30']);
  expect(timesAfter('0 * * * *', '2030-10-26T23:30Z', 3)).toEqual(['10-27T00:00', '10-27T01:00', '10-27T02:00']);
});

test('the form shows a pattern as a common choice only if that makes the same pattern', () => {
  const repeats = {
    '* * * * *': 'minutes',
    '*/10 * * * *': 'minutes',
    '17 * * * *': 'hourly',
    '5 0 * * *': 'daily',
    '0 4 * * 0': 'weekly',
    '0 4 L * *': 'monthly',
    '*/7 * * * *': 'pattern',
    '0 4 31 * *': 'pattern',
    '0 4 1 6 *': 'pattern',
    '30 6 * * 1-5': 'pattern',
  };
  for (const [cron, repeat] of Object.entries(repeats))
    expect([toRhythm(cron).repeat, toCron(toRhythm(cron))]).toEqual([repeat, cron]);
});

test('a schedule is changed, put into words and audited, and bad input changes nothing', async () => {
  const store = await openStore({ timeZone: 'Asia/Tokyo' });
  const path = '/admin/schedules/forgotten-carts';
  const changed = await store.admin.patch(path, { cron: ' 30  6 * * mon ', settings: { cartDays: 10 } });
  expect(changed).toMatchObject({
    cron: '30 6 * * MON',
    inWords: 'At 6:30 AM, only on Monday',
    settings: { cartDays: 10 },
  });
  expect(new Date(changed.nextAt).toUTCString()).toMatch(/^Sun.* 21:30:00/);
  expect(await cronInWords('30 6 * * 1', 'de-AT')).toContain('Montag');
  expect(standardJobs.filter(({ cron }) => !isCron(cron))).toEqual([]);

  for (const cron of [
    '',
    'daily',
    '@daily',
    '* * * * * *',
    '0 0 30 2 *',
    '61 * * * *',
    '*/0 * * * *',
    '2090-01-01T00:00:00',
  ])
    expect(fieldsAtFault(await store.admin.request('PATCH', path, { cron, isOn: false }))).toEqual(['cron']);
  for (const settings of [{ cartDays: 0 }, { days: 9 }])
    expect(await statusOf(store.admin, 'PATCH', path, { settings, isOn: false })).toBe(422);
  expect(await store.admin.get(path)).toEqual(changed);
  expect((await store.admin.get('/admin/audit')).items[0]).toMatchObject({
    operation: 'updateSchedule',
    subject: 'Forgotten carts',
  });

  const run = await store.admin.post(`${path}/runs`);
  expect((await store.admin.post(`${path}/runs`)).id).toBe(run.id);
  expect(await store.admin.patch(path, { isOn: false })).toMatchObject({ nextAt: null, lastRun: { status: 'queued' } });
  expect(await statusOf(store.admin, 'POST', '/admin/schedules/backup/runs', {})).toBe(404);
});

test('the right to schedules does not reach what a role may not edit', async () => {
  const store = await openStore();
  const { client } = await addStaff(store, [await addRole({ rights: ['schedules:read', 'schedules:edit'] })]);
  const statuses = (code) =>
    Promise.all([
      statusOf(client, 'PATCH', `/admin/schedules/${code}`, { isOn: true }),
      statusOf(client, 'POST', `/admin/schedules/${code}/runs`, {}),
    ]);
  expect(await statuses('expired-logins')).toEqual([200, 202]);
  for (const code of ['inactive-customers', 'old-audit-records', 'unpaid-orders'])
    expect(await statuses(code)).toEqual([403, 403]);
});
