import { and, eq, sql } from 'drizzle-orm';
import { describe, expect, test } from 'vitest';
import { carts } from '@/lib/engine/cart/schema';
import { customerLogins, customers, storeCustomers } from '@/lib/engine/customers/schema';
import { gatewayExchanges } from '@/lib/engine/orders/payments/schema';
import { customerTags } from '@/lib/engine/upkeep/jobs/customer-tags';
import { expiredDownloads } from '@/lib/engine/upkeep/jobs/downloads';
import { expiredLogins } from '@/lib/engine/upkeep/jobs/expired-logins';
import { forgottenCarts } from '@/lib/engine/upkeep/jobs/forgotten-carts';
import { inactiveCustomers } from '@/lib/engine/upkeep/jobs/inactive-customers';
import { oldAuditRecords, oldMallAuditRecords } from '@/lib/engine/upkeep/jobs/old-audit-records';
import { oldGatewayHistory } from '@/lib/engine/upkeep/jobs/old-gateway-history';
import { oldJobLogs } from '@/lib/engine/upkeep/jobs/old-job-logs';
import { oldMail } from '@/lib/engine/upkeep/jobs/old-mail';
import { standardJobs } from '@/lib/engine/upkeep/jobs/standard-jobs';
import { unpaidOrders } from '@/lib/engine/upkeep/jobs/unpaid-orders';
import { auditRecords } from '@/lib/platform/audit/schema';
import { mallDb } from '@/lib/platform/db/handles';
import { jobRuns } from '@/lib/platform/schedules/schema';
import { downloadsOf, sellDownload } from '../goods/goods';
import { addCustomer, addProduct, buy, finishedJob, lineOf, stockOf } from '../support/client';
import { openStore } from '../support/mall';
import { daysFromNow, runScheduled, setSchedule } from './support';

const LONG_AGO = new Date('2020-01-01');

test('no standard job takes anything that is fresh', async () => {
  const store = await openStore({ ownDatabase: true });
  const customer = await addCustomer(store);
  await buy(customer.client, [lineOf(await addProduct(store))]);
  for (const job of standardJobs.filter(({ scope, code }) => scope !== 'mall' && code !== 'also-bought'))
    expect(await runScheduled(job, store)).toMatch(/^No |^Deleted 0 runs and 0/);
  for (const job of standardJobs.filter(({ scope, code }) => scope === 'mall' && /logins|mail|logs/.test(code)))
    expect(await runScheduled(job, null)).toMatch(/^No |^Deleted 0 runs and 0/);
});

test('forgotten carts and expired logins go, by the store’s own period, and a neighbour’s stay', async () => {
  const [store, neighbour] = [await openStore(), await openStore()];
  const [gone, staying] = [await addCustomer(store), await addCustomer(store)];
  const order = await buy(store.guest, [lineOf(await addProduct(store))]);
  await neighbour.guest.post('/carts');
  await mallDb().update(customerLogins).set({ expiresAt: LONG_AGO }).where(eq(customerLogins.accountId, gone.id));
  await mallDb().execute(sql`insert into carts (store_id, pool_id, updated_at)
    select id, pool_id, now() from stores, generate_series(1, 5000) where id = ${store.id}`);

  expect(await runScheduled(forgottenCarts, store, daysFromNow(11))).toBe('No cart was old enough.');
  await setSchedule(store, forgottenCarts, { settings: { cartDays: 10 } });
  expect(await runScheduled(forgottenCarts, store, daysFromNow(11))).toBe('Deleted 5,001 carts.');
  expect(await runScheduled(expiredLogins, store)).toBe('Cleared 1 expired login or link.');

  expect(await mallDb().$count(carts, eq(carts.storeId, neighbour.id))).toBe(1);
  expect((await staying.client.get('/me')).id).toBe(staying.id);
  expect((await store.guest.get(`/orders/${order.key}`)).totals).toEqual(order.totals);
});

describe('unpaid orders', () => {
  async function selling() {
    const store = await openStore();
    await store.admin.post('/admin/payment-methods', {
      module: 'bank-transfer',
      settings: { bankDetails: 'A bank' },
    });
    await store.admin.post('/admin/payment-methods', { module: 'test-gateway' });
    const product = await addProduct(store, { stock: 20 });
    return {
      ...{ store, product },
      order: (method = 'bank-transfer') => buy(store.guest, [lineOf(product)], method),
      read: ({ number }) => store.admin.get(`/admin/orders/${number}`),
      pay: ({ number }, amount) => store.admin.post(`/admin/orders/${number}/payments`, { amount }),
    };
  }

  test('are cancelled with their stock put back, unless there is money or a gateway to ask', async () => {
    const { store, product, order, read, pay } = await selling();
    const all = [await order(), await order(), await order('test-gateway'), await order('cod')];
    await pay(all[1], 1);

    expect(await runScheduled(unpaidOrders, store, daysFromNow(29))).toBe('No order was cancelled.');
    expect(await runScheduled(unpaidOrders, store, daysFromNow(31))).toBe('Cancelled 1 order.');
    expect((await Promise.all(all.map(read))).map(({ status }) => status.code ?? status)).toEqual([
      'cancelled',
      'awaiting-payment',
      'awaiting-payment',
      'placed',
    ]);
    expect(await stockOf(store, product)).toBe(17);
    expect((await read(all[0])).history.at(-1)).toMatchObject({ notified: true });
  });

  test('lose no payment that is recorded at the same moment', async () => {
    const { store, order, read, pay } = await selling();
    const all = [];
    for (let count = 0; count < 6; count += 1) all.push(await order());
    await Promise.all([runScheduled(unpaidOrders, store, daysFromNow(31)), ...all.map((each) => pay(each, 1000))]);

    for (const { stage, attention, balance } of await Promise.all(all.map(read)))
      expect([balance.paid, stage === 'open' || attention !== null]).toEqual([1000, true]);
  });
});

describe('inactive customers', () => {
  const IN_FOUR_YEARS = daysFromNow(4 * 365);
  const remaining = async (...accounts) =>
    Promise.all(accounts.map(async ({ id }) => (await mallDb().$count(customers, eq(customers.id, id))) === 1));

  test('are off at first, and spare buyers unless asked, and open orders always', async () => {
    const store = await openStore();
    const [idle, buyer, waiting] = [await addCustomer(store), await addCustomer(store), await addCustomer(store)];
    const line = lineOf(await addProduct(store));
    const order = await buy(buyer.client, [line]);
    await store.admin.post(`/admin/orders/${order.number}/status`, { status: 'delivered' });
    await buy(waiting.client, [line]);
    expect((await store.admin.get('/admin/schedules/inactive-customers')).isOn).toBe(false);

    expect(await runScheduled(inactiveCustomers, store, daysFromNow(2 * 365))).toBe('No account was deleted.');
    await runScheduled(inactiveCustomers, store, IN_FOUR_YEARS);
    expect(await remaining(idle, buyer, waiting)).toEqual([false, true, true]);
    await setSchedule(store, inactiveCustomers, { settings: { deletesBuyers: true } });
    await runScheduled(inactiveCustomers, store, IN_FOUR_YEARS);
    expect(await remaining(buyer, waiting)).toEqual([false, true]);
    expect((await store.admin.get(`/admin/orders/${order.number}`)).totals).toEqual(order.totals);
  });

  test('of a shared pool go only if every store where they have been lets them', async () => {
    const store = await openStore();
    const sibling = await openStore({ shareCustomersWith: store.slug });
    const [ours, theirs] = [await addCustomer(store), await addCustomer(sibling)];
    const [both, lately] = [await addCustomer(store), await addCustomer(store)];
    for (const account of [both, lately]) await sibling.guest.post('/sessions', account);
    const everyone = [ours, theirs, both, lately];
    for (const { id } of everyone) {
      await mallDb().update(customers).set({ createdAt: LONG_AGO }).where(eq(customers.id, id));
      await mallDb().update(storeCustomers).set({ activeAt: LONG_AGO }).where(eq(storeCustomers.customerId, id));
    }
    await sibling.guest.post('/sessions', lately);
    const run = () => runScheduled(inactiveCustomers, store, daysFromNow(40));

    await run();
    expect(await remaining(...everyone)).toEqual([false, true, true, true]);
    await setSchedule(sibling, inactiveCustomers, { isOn: true, settings: { inactiveMonths: 240 } });
    await run();
    expect(await remaining(...everyone)).toEqual([false, true, true, true]);
    await setSchedule(sibling, inactiveCustomers, { settings: { inactiveMonths: 12 } });
    await run();
    expect(await remaining(...everyone)).toEqual([false, true, false, true]);
  });
});

test('a shorter audit period waits a month, and never reaches a super user’s records', async () => {
  const [store, neighbour] = [await openStore(), await openStore()];
  for (const client of [store.admin, store.root, neighbour.admin])
    await client.post('/admin/categories', { name: `Old${Math.random()}` });
  const age = (createdAt, { id }) =>
    mallDb()
      .update(auditRecords)
      .set({ createdAt })
      .where(and(eq(auditRecords.storeId, id), eq(auditRecords.operation, 'createCategory')));
  for (const each of [store, neighbour]) await age(daysFromNow(-200), each);
  const left = async ({ admin }) =>
    (await admin.get('/admin/audit?operation=createCategory')).items.map(({ staff }) => staff);

  expect(
    (await store.admin.request('PATCH', '/admin/schedules/old-audit-records', { settings: { auditDays: 1 } })).status,
  ).toBe(422);
  await setSchedule(store, oldAuditRecords, { settings: { auditDays: 90 } });
  expect(await runScheduled(oldAuditRecords, store)).toContain('nothing is deleted for 30 more days');
  expect(await runScheduled(oldAuditRecords, store, daysFromNow(31))).toBe('Deleted 1 record.');
  expect(await left(store)).toEqual([expect.stringMatching(/^root/)]);

  for (const each of [store, neighbour]) await age(LONG_AGO, each);
  await runScheduled(oldMallAuditRecords, null);
  expect([await left(store), (await left(neighbour)).length]).toEqual([[], 1]);
});

test('old mail, gateway history, downloads, browsing, runs and import reports go after their periods', async () => {
  const store = await openStore();
  const [ending, endless] = [await sellDownload(store, { days: 5 }), await sellDownload(store)];
  await store.admin.post('/admin/payment-methods', { module: 'test-gateway' });
  const product = await addProduct(store);
  const order = await buy(store.guest, [lineOf(product)], 'test-gateway');
  await store.guest.post(`/orders/${order.key}/payments`, { token: 'approve' });
  await store.admin.patch('/admin/settings', { recordsBrowsing: true });
  await store.guest.post('/browsing', { product: product.slug });
  await finishedJob(
    store.admin,
    await store.admin.post('/admin/imports?dryRun=true', 'Handle,Title,Variant Price\na,A,1'),
  );
  const run = { storeId: store.id, job: 'also-bought', status: 'done' };
  await mallDb()
    .insert(jobRuns)
    .values(Array.from({ length: 503 }, (_, age) => ({ ...run, dueAt: daysFromNow(-age / 1440) })));

  expect(await runScheduled(oldJobLogs, store)).toBe('Deleted 3 runs and 0 reports.');
  expect(await runScheduled(oldJobLogs, store, daysFromNow(91))).toBe('Deleted 499 runs and 1 report.');
  expect(await runScheduled(customerTags, store, daysFromNow(61))).toMatch(/^Forgot \d/);
  expect(await runScheduled(oldMail, store, daysFromNow(181))).toMatch(/^Deleted \d/);
  expect((await store.admin.get('/admin/outbox')).total).toBe(0);

  expect(await runScheduled(expiredDownloads, store, daysFromNow(369))).toMatch(/^No /);
  await runScheduled(expiredDownloads, store, daysFromNow(371));
  expect([
    await downloadsOf(store.guest, ending.order),
    (await downloadsOf(store.guest, endless.order)).length,
  ]).toEqual([[], 1]);

  const setFollowUp = (at) =>
    mallDb().execute(sql`update orders set follow_up_at = ${at} where store_id = ${store.id}`);
  await setFollowUp('2090-01-01');
  expect(await runScheduled(oldGatewayHistory, store, daysFromNow(731))).toMatch(/^No /);
  await setFollowUp(null);
  expect(await runScheduled(oldGatewayHistory, store, daysFromNow(731))).toMatch(/^Deleted \d/);
  expect(await mallDb().$count(gatewayExchanges, eq(gatewayExchanges.storeId, store.id))).toBe(0);
});
