import { sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { exportCustomers } from '@/lib/engine/transfer/exports/export-customers';
import { idsOf, selectPages } from '@/lib/engine/transfer/exports/selection';
import { mallDb, storeTransaction } from '@/lib/platform/db/handles';
import { system } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';
import { checkOut, ownersAddress, withRegistry } from '../lists/support';
import { sell } from '../orders/selling';
import { addCustomer, addProduct, addStaff, anAddress, buy, lineOf, statusOf } from '../support/client';
import { addRole, changeSharing, openStore } from '../support/mall';
import { changesIn, download, exported, sheetsOf } from './exporting';
import { importFile, linesOf } from './importing';

const sumOf = (rows, column) => rows.reduce((sum, row) => sum + Math.round(100 * Number(row[column])), 0);

test("orders have a row for each line, whose columns add up, at the time on the store's clock", async () => {
  const { store, product, order, act } = await sell({ timeZone: 'Asia/Tokyo' });
  const saucer = await addProduct(store, { name: '=Saucer', variants: [{ sku: '007', price: 150 }] });
  const second = await buy(store.guest, [lineOf(saucer, 2), lineOf(product)]);
  await act('payments');
  await mallDb().execute(sql`update orders set created_at = '2020-05-01T16:30:05Z' where id = ${order.id}`);

  const rows = await exported(store.admin, 'orders');
  expect(rows).toMatchObject([
    { 'Order number': order.number, 'Placed at': '2020-05-02 01:30:05', 'Order total': '16.49', Paid: '16.49' },
    { 'Order number': second.number, Line: '1', SKU: "'007", Product: "'=Saucer", Quantity: '2', Due: '12.46' },
    { 'Order number': second.number, Line: '2', 'Unit price': '3.33', 'Order total': '', 'Order shipping': '' },
  ]);
  expect(sumOf(rows, 'Order total')).toBe(order.totals.total + second.totals.total);
  expect(sumOf(rows, 'Line total')).toBe(1099 + 330 + 366);

  const [[headings, ...cells]] = await sheetsOf(await download(store.admin, 'orders', 'format=xlsx'));
  const column = (name) => cells.map((row) => row[headings.indexOf(name)]);
  expect(column('Order total')).toEqual([16.49, 12.46, null]);
  expect([column('SKU')[1], column('Product')[1], column('Billing postcode')[1]]).toEqual(['007', '=Saucer', '33602']);
  expect(column('Placed at')[0]).toEqual(new Date('2020-05-02T01:30:05Z'));

  const counts = ['q=saucer', 'paymentStatus=paid', 'from=2020-05-02&to=2020-05-02', 'to=2020-05-01'].map(
    async (filter) => (await exported(store.admin, 'orders', filter)).length,
  );
  expect(await Promise.all(counts)).toEqual([2, 1, 1, 0]);

  const refused = await importFile(store, await download(store.admin, 'orders'));
  expect(linesOf(refused.errors)).toEqual([expect.stringContaining('1: This is an export of orders')]);
});

test('an export shows what its panel would, and the audit log records personal data leaving', async () => {
  const { store, pick } = await withRegistry();
  const { client: buyer } = await addCustomer(store);
  const order = (await checkOut(buyer, await pick(buyer))).body;
  await store.admin.post(`/admin/orders/${order.number}/payments`);
  await store.admin.post(`/admin/orders/${order.number}/status`, { status: 'shipped', trackingNumber: 'PX44' });
  const clerk = await addStaff(store, [await addRole({ rights: ['exports:read', 'orders:read', 'products:read'] })]);

  expect(await exported(store.admin, 'orders')).toMatchObject([
    { 'Tracking number': 'PX44', 'Shipping street': ownersAddress.street, 'Address hidden from buyer': 'yes' },
  ]);
  const withheld = ['Order number', 'Tracking number', 'Custom fields', 'Special price'];
  const [[row], [product]] = [await exported(clerk.client, 'orders'), await exported(clerk.client, 'products')];
  expect(withheld.filter((name) => name in row || name in product)).toEqual([]);
  expect(await exported(clerk.client, 'orders', 'q=PX44')).toEqual([]);
  expect(await statusOf(clerk.client, 'GET', '/admin/exports/customers')).toBe(403);
  expect((await clerk.client.get('/admin/exports')).items.map(({ kind }) => kind)).toEqual(['products', 'orders']);

  const { items } = await store.admin.get(`/admin/audit?q=${clerk.email}`);
  expect(items.map(({ operation }) => operation).filter((name) => name.startsWith('export'))).toEqual([
    'exportOrders',
    'exportOrders',
  ]);
});

test.for(['csv', 'xlsx'])('customers in %s import again unchanged, and into another store', async (format) => {
  const [store, other] = [await openStore(), await openStore()];
  const { id: groupId } = await store.admin.post('/admin/customer-groups', { name: '+Trade' });
  const first = await addCustomer(store, { firstName: '=Ada', lastName: "'t Hart" });
  await store.admin.patch(`/admin/customers/${first.id}`, { groupId });
  const address = { ...anAddress, company: "'=Works", region: 'US-MA', postcode: '02108', phone: '+1 617 555 0100' };
  await first.client.post('/me/addresses', { address });
  await addCustomer(store, { firstName: '-', lastName: 'Ünal 李' });

  const file = await download(store.admin, 'customers', `format=${format}`);
  const before = await exported(store.admin, 'customers');
  expect(before[0]).toMatchObject({ 'First name': "'=Ada", Postcode: "'02108", 'Recipient first name': 'Test' });
  expect(JSON.stringify(before)).not.toContain('argon2');
  expect(await exported(store.admin, 'customers', `groupId=${groupId}`)).toEqual([before[0]]);

  const again = await importFile(store, file);
  expect(again).toMatchObject({ status: 'done', unusedColumns: [] });
  expect(changesIn(again)).toEqual([]);
  await importFile(other, file);
  const byEmail = (rows) => rows.toSorted((a, b) => a.Email.localeCompare(b.Email));
  expect(byEmail(await exported(other.admin, 'customers'))).toEqual(byEmail(before));
});

test('many pages hold each customer once, and a change of sharing breaks the download off', async () => {
  const home = await openStore();
  const sibling = await openStore({ shareCustomersWith: home.slug });
  const store = await storeById(sibling.id);
  await storeTransaction(store, (db) =>
    db.execute(sql`insert into customers (email, first_name, last_name)
      select n || '@example.com', 'Test', 'Shopper' from generate_series(1000, 2200) n`),
  );
  const emails = (await exported(sibling.admin, 'customers')).map(({ Email }) => Email);
  expect(emails).toEqual(Array.from({ length: 1201 }, (_, at) => `${1000 + at}@example.com`));
  expect(await exported((await openStore()).admin, 'customers')).toEqual([]);

  const stream = await (await runOperation(exportCustomers, { store, actor: system }, {})).open();
  await changeSharing(sibling, { shareCustomersWith: null });
  await expect(new Response(stream).text()).rejects.toThrow('could not be written to its end');
});

test('a page holds about 500 rows, also where their weight is a count', async () => {
  const pages = await selectPages(mallDb(), {
    id: sql`gen_random_uuid()`,
    from: sql`generate_series(1, 250) n`,
    orderBy: sql`n`,
    weight: sql`(select count(*) from generate_series(1, 5))`,
  });
  expect(pages.map((page) => idsOf(page).length)).toEqual([99, 100, 51]);
});
