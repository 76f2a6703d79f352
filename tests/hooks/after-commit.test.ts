import { sql } from 'drizzle-orm';
import { expect, onTestFinished, test, vi } from 'vitest';
import { runHook } from '@/lib/engine/integrations/hooks/run-hook';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { mallDb } from '@/lib/platform/db/handles';
import { startWorker } from '@/lib/platform/jobs/worker';
import { addProduct, buy, lineOf, readyCart, submitCart } from '../support/client';
import { openStore, superUser } from '../support/mall';
import { never, withHooks } from './support';

const patiently = { timeout: 30_000, interval: 50 };

/** The suite's worker leaves these jobs alone, since it has no hooks. */
async function workHere() {
  const worker = await startWorker([runHook], storeById);
  onTestFinished(() => worker.stop());
}

const isHookJobOf = (store) => sql`payload ->> 'storeId' = ${store.id} and payload -> 'input' ->> 'hook' is not null`;
const queued = (store) =>
  mallDb().execute(sql`select last_error from graphile_worker._private_jobs where ${isHookJobOf(store)}`);
const skipTheWait = (store) =>
  mallDb().execute(sql`update graphile_worker._private_jobs set run_at = now() where ${isHookJobOf(store)}`);

test('a hook that throws and then hangs is tried until it has the order', async () => {
  const store = await openStore();
  const tries = [() => Promise.reject(new Error('The ERP is down')), never];
  const received = [];
  const failures = withHooks(
    { afterOrderSaved: ({ order }) => tries.shift()?.() ?? received.push(order) },
    { after: 0.05 },
  );
  const order = await buy(store.guest, [lineOf(await addProduct(store), 3)]);
  await workHere();
  await vi.waitFor(
    async () =>
      expect(await queued(store)).toEqual([{ last_error: 'The hook afterOrderSaved failed: The ERP is down' }]),
    patiently,
  );
  await vi.waitFor(async () => {
    await skipTheWait(store);
    expect(await queued(store)).toEqual([]);
  }, patiently);
  expect(received).toMatchObject([
    { id: order.id, number: order.number, totals: order.totals, lines: [{ quantity: 3 }] },
  ]);
  expect(failures.filter(({ hook }) => hook === 'afterOrderSaved')).toHaveLength(2);
});

test('hooks hear of a store, a sale, its stock and its status, and can call operations', async () => {
  const heard = [];
  withHooks({
    storeAdded: ({ store }, { call }) => call('getManagedStore', store).then(({ slug }) => heard.push(`added ${slug}`)),
    storeChanged: ({ store }) => heard.push(`changed ${store.name} ${store.status}`),
    afterOrderSaved: ({ order }, { call }) => call('commentOnOrder', { number: order.id, comment: 'Exported' }),
    stockAtReorderLevel: ({ variant }) => heard.push(`${variant.name} ${variant.stock} of ${variant.reorderLevel}`),
    orderStatusChanged: ({ order, from, to }) => heard.push(`${order.number} ${from} ${to}`),
  });
  const store = await openStore();
  const mug = await addProduct(store, { name: 'Mug', variants: [{ price: 100, stock: 5, reorderLevel: 3 }] });
  const order = await buy(store.guest, [lineOf(mug, 2)]);
  await store.admin.post(`/admin/orders/${order.number}/status`, { status: 'shipped' });
  await store.admin.patch('/admin/settings', { name: 'Renamed' });
  await superUser.patch(`/admin/stores/${store.slug}`, { status: 'maintenance' });
  await workHere();
  await vi.waitFor(async () => expect(await queued(store)).toEqual([]), patiently);
  expect(heard).toEqual([
    `added ${store.slug}`,
    'Mug 3 of 3',
    '1001 placed shipped',
    'changed Renamed maintenance',
    'changed Renamed maintenance',
  ]);
  expect((await store.admin.get(`/admin/orders/${order.number}`)).history.at(-1).comment).toBe('Exported');
});

test('nothing is queued without a hook, or for a checkout that is rolled back', async () => {
  const store = await openStore();
  const mug = await addProduct(store, { variants: [{ price: 100, stock: 9, reorderLevel: 3 }] });
  const { number } = await buy(store.guest, [lineOf(mug)]);
  // A number that is in use is found out after the stock has been taken.
  withHooks({ orderNumber: () => number, afterOrderSaved() {}, stockAtReorderLevel() {} });
  expect((await submitCart(store.guest, await readyCart(store.guest, [lineOf(mug, 6)]))).status).toBe(502);
  expect(await queued(store)).toEqual([]);
});
