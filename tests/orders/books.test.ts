import { parse } from 'csv-parse/sync';
import { sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { storeTransaction } from '@/lib/platform/db/handles';
import { textOf } from '../documents/read-pdf';
import { addProduct, addStaff, anAddress, buy, lineOf, readyCart, statusOf, submitCart } from '../support/client';
import { addRole, openStore } from '../support/mall';
import { sell } from './selling';

test('invoice numbers have no gaps, though checkouts and payments race, fail and are given up', async () => {
  const store = await openStore();
  await store.admin.post('/admin/payment-methods', { module: 'test-gateway' });
  const [scarce, plenty] = [await addProduct(store, { stock: 6 }), await addProduct(store)];
  const carts = await Promise.all(Array.from({ length: 12 }, () => readyCart(store.guest, [lineOf(scarce)])));
  const online = await Promise.all(Array.from({ length: 6 }, () => buy(store.guest, [lineOf(plenty)], 'test-gateway')));

  await Promise.all([
    ...carts.map((cart) => submitCart(store.guest, cart)),
    ...online.map(({ key }, at) =>
      store.guest.post(`/orders/${key}/${at % 2 ? 'cancel' : 'payments'}`, { token: 'approve' }),
    ),
  ]);

  const { items } = await store.admin.get('/admin/documents');
  expect(items.map(({ number }) => number).sort()).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9].map((at) => `INV-0000${at}`));
});

test('the database lets no request change or delete a document', async () => {
  const scope = await storeById((await sell()).store.id);

  for (const statement of [sql`update documents set total = total + 1`, sql`delete from documents`]) {
    await expect(storeTransaction(scope, (db) => db.execute(statement))).rejects.toMatchObject({
      cause: { code: '42501' },
    });
  }
});

test("the accountant's file has a row for each rate, negative credits, and no formulas", async () => {
  const { store, product, act, units } = await sell();
  await act('returns', units(1, { status: 'received' }));
  const { id } = await readyCart(store.guest, [lineOf(product), lineOf(await addProduct(store, { taxClass: 'zero' }))]);
  const billingAddress = { ...anAddress, company: '=SUM(A1), "Ltd"' };
  await submitCart(store.guest, await store.guest.patch(`/carts/${id}`, { billingAddress }));
  const rowsOf = async (query) =>
    parse(await store.admin.get(`/admin/document-export?${query}`), { bom: true }).slice(1);

  expect((await rowsOf('')).map((row) => row.toSpliced(2, 1))).toEqual([
    [
      'Invoice',
      'INV-00001',
      '1001',
      'Test Shopper',
      'US',
      'USD',
      'Sales tax 10%',
      '14.99',
      '1.50',
      '16.49',
      'USD',
      '1',
    ],
    [
      'Credit note',
      'CN-00001',
      '1001',
      'Test Shopper',
      'US',
      'USD',
      'Sales tax 10%',
      '-3.33',
      '-0.33',
      '-3.66',
      'USD',
      '1',
    ],
    [
      'Invoice',
      'INV-00002',
      '1002',
      `'=SUM(A1), "Ltd"`,
      'US',
      'USD',
      'Sales tax 10%',
      '8.33',
      '0.83',
      '9.16',
      'USD',
      '1',
    ],
    ['Invoice', 'INV-00002', '1002', `'=SUM(A1), "Ltd"`, 'US', 'USD', 'No tax', '10.00', '0.00', '10.00', 'USD', '1'],
  ]);
  expect([(await rowsOf('kind=credit-note')).length, await rowsOf('to=2020-01-01')]).toEqual([1, []]);
});

test("staff who may not see orders' numbers get no PDF, and no number in the books", async () => {
  const { store, order, read } = await sell();
  const [{ id }] = (await read()).documents;
  const { client } = await addStaff(store, [await addRole({ rights: ['orders:read', 'documents:read'] })]);

  for (const path of [`documents/${id}`, `orders/${order.id}/documents/${id}`, `orders/${order.id}/packing-list`]) {
    expect(await statusOf(client, 'GET', `/admin/${path}`)).toBe(403);
  }
  expect(String(await client.get('/admin/document-export'))).not.toContain(order.number);
});

test('abroad, the saving is against the list price less the same tax as the price', async () => {
  const store = await openStore({ currency: 'EUR', country: 'DE', pricesIncludeTax: true });
  await store.admin.post('/admin/tax-rates', { taxClass: 'standard', country: 'DE', rate: '19' });
  const product = await addProduct(store, { variants: [{ price: 1190, listPrice: 2380 }] });
  const { key } = await buy(store.guest, [lineOf(product)]);
  const [invoice] = (await store.guest.get(`/orders/${key}`)).documents;

  expect(await textOf(await store.guest.get(`/orders/${key}/documents/${invoice.id}`))).toContain(
    'List price €20.00, you save €10.00',
  );
});
