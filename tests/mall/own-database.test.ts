import { sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { databaseUrl } from '@/lib/platform/db/connections';
import { mallDb } from '@/lib/platform/db/handles';
import { addProduct, buy, finishedJob, lineOf, statusOf, unique } from '../support/client';
import { openStore, superUser } from '../support/mall';

const run = (statement) => mallDb().execute(sql.raw(statement));

test("a store's own database holds its rows, and the main one none of them", async () => {
  const store = await openStore({ ownDatabase: true });
  await buy(store.guest, [lineOf(await addProduct(store))]);
  const ordersIn = async (database) =>
    (await mallDb(database).execute(sql`select from orders where store_id = ${store.id}`)).length;

  expect([await ordersIn(null), await ordersIn((await storeById(store.id)).database)]).toEqual([0, 1]);
});

test('while it is down the rest of the mall is up, and it comes back by itself', async () => {
  const [store, neighbour] = [await openStore({ ownDatabase: true }), await openStore()];
  const word = unique('w').replace('-', '');
  const [own, theirs] = [await addProduct(store, { name: word }), await addProduct(neighbour, { name: word })];
  const { database } = await storeById(store.id);
  await run(`alter database ${database} allow_connections false`);
  await run(`select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = '${database}'`);

  expect((await store.guest.request('GET', '/products')).body).toMatchObject({ status: 503, code: 'unavailable' });
  expect((await buy(neighbour.guest, [lineOf(theirs)])).number).toBe('1001');
  expect((await superUser.get(`/products?q=${word}`)).items.map((item) => item.store)).toEqual([neighbour.slug]);
  expect(await superUser.get(`/admin/stores/${store.slug}`)).toMatchObject({ name: 'Test Store', isUp: false });
  const sales = (await superUser.get('/admin/sales')).currencies.flatMap(({ stores }) => stores);
  expect(sales.find(({ slug }) => slug === store.slug).figures).toBeNull();

  await run(`alter database ${database} allow_connections true`);
  await expect.poll(() => statusOf(store.guest, 'GET', '/products'), { timeout: 20_000 }).toBe(200);
  expect((await buy(store.guest, [lineOf(own)])).number).toBe('1001');
  const job = await store.admin.post('/admin/imports', 'Handle,Title,Variant Price\nlate,Late,1');
  expect((await finishedJob(store.admin, job)).status).toBe('done');
});

test('it can be an empty database that is given by its address, which is kept sealed', async () => {
  const name = unique('given').replace('-', '_');
  const address = Object.assign(new URL(databaseUrl()), { pathname: name });
  await expect(openStore({ databaseUrl: address.href })).rejects.toThrow('could not be reached');
  await run(`create database ${name}`);
  const store = await openStore({ databaseUrl: address.href });

  expect((await buy(store.guest, [lineOf(await addProduct(store))])).number).toBe('1001');
  expect(
    JSON.stringify([await run('select * from stores'), await run('select * from mall_audit_records')]),
  ).not.toContain(address.password);
  for (const taken of [address.href, databaseUrl()])
    await expect(openStore({ databaseUrl: taken })).rejects.toThrow('not empty');
});
