import { sql } from 'drizzle-orm';
import { expect, onTestFinished, test } from 'vitest';
import { configure } from '@/lib/configure';
import { defineReport, registeredReports, registerReports } from '@/lib/engine/reports/define-report';
import { MOST_PHRASES_A_DAY, recordMissedSearch } from '@/lib/engine/reports/missed-searches';
import { housekeeping } from '@/lib/engine/upkeep/jobs/housekeeping';
import { mallDb } from '@/lib/platform/db/handles';
import { runScheduled } from '../schedules/support';
import { addProduct, addStaff, buy, lineOf, statusOf } from '../support/client';
import { addRole, openStore } from '../support/mall';
import { fieldsAtFault } from '../support/selling';
import { readCsv, reportOf, runAt, totalsOf, valuesOf } from './reporting';

test('a report is one definition, which gets its totals, comparison and file', async () => {
  const standard = registeredReports();
  onTestFinished(() => registerReports(standard));
  const countries = defineReport({
    code: 'countries',
    title: { en: 'Orders by country' },
    summary: { en: 'Where parcels go.' },
    note: { en: 'Every order.' },
    timing: 'period',
    columns: {
      country: { label: { en: 'Country' }, type: 'text' },
      orders: { label: 'admin.orders.title', type: 'count' },
    },
    figures: ['orders'],
    rows: ({ during }) => sql`
      select billing_address ->> 'country' as key, billing_address ->> 'country' as country, count(*) as orders
      from orders where ${during(sql`created_at`)} group by 1`,
  });
  registerReports([...standard, countries]);
  const store = await openStore();
  await buy(store.guest, [lineOf(await addProduct(store))]);

  expect(await reportOf(store, 'countries')).toMatchObject({
    title: 'Orders by country',
    figure: { total: 1, previous: 0 },
  });
  expect(await readCsv(store.admin, '/admin/reports/countries/csv?compare=false')).toEqual([
    ['Country', 'Orders'],
    ['US', '1'],
  ]);
  expect(() => configure({ reports: [countries, countries] })).toThrow('countries');
});

test('every report runs on an empty store, in each of its orders', async () => {
  const store = await openStore();
  for (const { code } of registeredReports()) {
    const { columns, figure } = await reportOf(store, code);
    expect(figure.total).toBe(0);
    for (const { key } of columns) expect((await reportOf(store, code, { sort: key })).sort).toBe(key);
  }
});

test('a bad choice is refused by its name', async () => {
  const { admin } = await openStore();
  const slips = {
    'from=2026-05-02&to=2026-05-01': 'to',
    'from=2026-02-30': 'from',
    'to=2026-05-01': 'from',
    'from=2001-01-01&to=2026-01-01': 'from',
    'from=9999-12-01&to=9999-12-31': 'from',
    'period=ever': 'period',
    'interval=hour': 'interval',
    'sort=constructor': 'sort',
    'figure=sales': 'figure',
    'view=orders': 'view',
  };
  for (const [query, field] of Object.entries(slips))
    expect(fieldsAtFault(await admin.request('GET', `/admin/reports/sales?${query}`))).toEqual([field]);
  expect(await statusOf(admin, 'GET', '/admin/reports/profits')).toBe(404);
});

test("a report shows nothing that its reader's rights would hide, and leads to no page that is closed to them", async () => {
  const store = await openStore();
  await buy(store.guest, [lineOf(await addProduct(store))]);
  const { client } = await addStaff(store, [await addRole({ rights: ['reports:read', 'customers:read'] })]);
  const open = (await client.get('/admin/reports')).items.map(({ code }) => code);
  const closed = registeredReports()
    .map(({ code }) => code)
    .filter((code) => !open.includes(code));

  expect(closed).toEqual(['customers', 'promotions', 'coupons', 'low-stock']);
  for (const path of closed.flatMap((code) => [code, `${code}/csv`]))
    expect(await statusOf(client, 'GET', `/admin/reports/${path}`)).toBe(403);
  for (const code of open)
    expect(JSON.stringify(await client.get(`/admin/reports/${code}`))).not.toMatch(/Shopper|buyer@|\/admin\//);
});

test('low stock lists what runs out first, and counts as the stock list does', async () => {
  const store = await openStore();
  await store.admin.patch('/admin/settings', { reorderLevel: 5 });
  const variants = [
    { price: 100, stock: 10, options: { Size: 'M' } },
    { price: 100, stock: 50, options: { Size: 'L' } },
  ];
  const sock = await addProduct(store, { name: 'Sock', variants });
  await addProduct(store, { name: 'Gone', stock: 0 });
  await addProduct(store, { name: 'Idle', stock: 2 });
  await addProduct(store, { name: 'Untracked' });
  await store.admin.post(`/admin/orders/${(await buy(store.guest, [lineOf(sock, 3)])).number}/cancel`, {});
  await buy(store.guest, [lineOf(sock, 6)]);

  const report = await reportOf(store, 'low-stock');
  expect(valuesOf(report, 'product', 'stock', 'sold', 'days')).toEqual([
    ['Gone', 0, 0, 0],
    ['Sock / M', 4, 6, 20],
    ['Idle', 2, 0, null],
  ]);
  expect(totalsOf(report)).toMatchObject({ low: (await store.admin.get('/admin/stock?level=low')).total, out: 1 });
});

test("searches are counted by their words on the store's days, within bounds", async () => {
  const store = await openStore({ timeZone: 'Asia/Tokyo' });
  const miss = (q, time = '2026-05-01T15:00Z') => runAt(store, time, recordMissedSearch, { q });
  const on = async (day) => reportOf(store, 'searches', { from: day, to: day });
  await Promise.all(
    ['Blue  Teapot', ' blue teapot', 'BLUE TEAPOT', 'ada@example.com', 'x'.repeat(101), ' '].map((q) => miss(q)),
  );
  await miss('blue teapot', '2026-05-01T14:59Z');
  expect((await on('2026-05-02')).items).toMatchObject([
    { values: { words: 'blue teapot', searches: 3 }, previous: 1 },
  ]);

  await mallDb().execute(sql`insert into missed_searches
    select ${store.id}::uuid, '2026-05-02', 'word ' || n, 1 from generate_series(2, ${MOST_PHRASES_A_DAY}::int) as n`);
  await miss('one too many');
  await miss('blue teapot');
  expect(await on('2026-05-02')).toMatchObject({
    total: MOST_PHRASES_A_DAY,
    figure: { total: MOST_PHRASES_A_DAY + 3 },
  });

  await miss('long ago', '2020-01-01T00:00Z');
  expect((await on('2020-01-01')).total).toBe(1);
  await runScheduled(housekeeping, null, new Date('2022-02-01'));
  expect([(await on('2020-01-01')).total, (await on('2026-05-01')).total]).toEqual([0, 1]);
});
