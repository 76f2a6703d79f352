import { sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { mallDb } from '@/lib/platform/db/handles';
import { addProduct, buy, lineOf } from '../support/client';
import { openStore } from '../support/mall';
import { csv, importFile } from '../transfer/importing';
import { adjust, editVariant, variantOf } from './stocking';

/** Once the worker has done all that the store has queued. */
async function alertsOf(store) {
  const queued = () =>
    mallDb().execute(sql`select id from graphile_worker._private_jobs where payload ->> 'storeId' = ${store.id}`);
  await expect.poll(async () => (await queued()).length, { timeout: 30_000 }).toBe(0);
  return (await store.admin.get('/admin/outbox?q=Low stock')).items;
}

test('staff are told once as stock falls to the reorder level, and again only after it has been above', async () => {
  const store = await openStore();
  const product = await addProduct(store, {
    name: 'Peg <b>',
    variants: [{ price: 100, sku: 'PEG-1', stock: 6, reorderLevel: 3 }],
  });

  await buy(store.guest, [lineOf(product, 2)]);
  expect(await alertsOf(store)).toEqual([]);

  await buy(store.guest, [lineOf(product)]);
  const [alert] = await alertsOf(store);
  const { recipient, body, html } = await store.admin.get(`/admin/outbox/${alert.id}`);
  expect(recipient).toBe(store.credentials.email);
  expect(body).toMatch(/Peg <b>.*PEG-1.*3/s);
  expect(html).toContain('Peg &lt;b&gt;');

  await buy(store.guest, [lineOf(product, 2)]);
  await adjust(store, product, 2, 'delivery');
  await adjust(store, product, -1, 'damage');
  expect(await alertsOf(store)).toHaveLength(1);

  await adjust(store, product, 10, 'delivery');
  await buy(store.guest, [lineOf(product, 11)]);
  expect(await alertsOf(store)).toHaveLength(2);
});

test("a variant without a level of its own goes by the store's, in an edit and an import too", async () => {
  const store = await openStore();
  const [edited, imported, exempt] = await Promise.all([1, 2, 3].map(() => addProduct(store, { stock: 9 })));
  await editVariant(store, edited, { stock: 0 });
  await editVariant(store, edited, { stock: 9 });
  expect(await alertsOf(store)).toEqual([]);

  await store.admin.patch('/admin/settings', { reorderLevel: 5 });
  await store.admin.patch(`/admin/stock/${variantOf(exempt)}`, { reorderLevel: 1 });
  await editVariant(store, exempt, { stock: 2 });
  await addProduct(store, { stock: 1 });
  expect(await alertsOf(store)).toEqual([]);

  await editVariant(store, edited, { stock: 5 });
  await importFile(store, csv('Handle,Inventory quantity', `${imported.slug},4`));
  expect(await alertsOf(store)).toHaveLength(2);
});

test('the list holds what is counted, scarcest first, and narrows to what is low, out or named', async () => {
  const store = await openStore();
  await store.admin.patch('/admin/settings', { reorderLevel: 5 });
  const sizes = [
    { options: { Size: 'Small' }, stock: 6 },
    { options: { Size: 'Medium' }, stock: 8, reorderLevel: 8, sku: 'CAP-M' },
    { options: { Size: 'Large' }, stock: 0 },
    { options: { Size: 'Huge' } },
  ];
  await addProduct(store, { name: 'Cap', variants: sizes.map((size) => ({ ...size, price: 100 })) });
  const namesAt = async (query) => (await store.admin.get(`/admin/stock?${query}`)).items.map(({ name }) => name);

  expect(await namesAt('')).toEqual(['Cap / Large', 'Cap / Small', 'Cap / Medium']);
  expect(await namesAt('level=low')).toEqual(['Cap / Large', 'Cap / Medium']);
  expect(await namesAt('level=out')).toEqual(['Cap / Large']);
  expect(await namesAt('q=cap-m')).toEqual(['Cap / Medium']);
  expect(await namesAt('q=cap small')).toEqual(['Cap / Small']);
});
