import { sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { withoutSecrets } from '@/lib/platform/audit/redact';
import { storeTransaction } from '@/lib/platform/db/handles';
import { addCustomer, addProduct, addStaff, buy, lineOf, statusOf } from '../support/client';
import { addRole, openStore, superUser } from '../support/mall';

const setLevels = (store, levels) => store.admin.patch('/admin/audit-settings', levels);
const all = (level) => ({ read: level, insert: level, edit: level, delete: level });

async function records({ admin }, query = '') {
  const { items } = await admin.get(`/admin/audit?${query}`);
  return Promise.all(
    items
      .filter(({ operation, kind }) => !/Audit/.test(operation) && kind !== 'signIn')
      .map(({ id }) => admin.get(`/admin/audit/${id}`)),
  );
}

async function aProductsLife(store) {
  const { slug } = await addProduct(store, { name: 'Old' });
  await store.admin.get(`/admin/products/${slug}`);
  await store.admin.patch(`/admin/products/${slug}`, { name: 'New' });
  await store.admin.delete(`/admin/products/${slug}`);
}

test.for(['read', 'insert', 'edit', 'delete'])('a %s is recorded by a setting of its own', async (kind) => {
  const store = await openStore();
  await setLevels(store, { ...all('off'), [kind]: 'summary' });
  await aProductsLife(store);

  expect(await records(store)).toMatchObject([
    { kind, staff: store.credentials.email, subject: kind === 'delete' ? 'New' : 'Old', detail: null },
  ]);
});

test('a detailed record has the values before and after', async () => {
  const store = await openStore();
  await setLevels(store, all('detailed'));
  await aProductsLife(store);

  expect((await records(store, 'kind=edit'))[0].detail).toMatchObject({
    input: { name: 'New' },
    before: { name: 'Old' },
    after: { name: 'New' },
  });
  expect((await records(store, 'kind=delete'))[0].detail).toMatchObject({ before: { name: 'New' }, after: {} });
});

test('no token, password or file is kept', async () => {
  const store = await openStore();
  await setLevels(store, all('detailed'));
  const { token } = await store.admin.post(`/admin/customers/${(await addCustomer(store)).id}/sessions`);
  await store.admin.post('/admin/imports?dryRun=true', 'Handle,Title,Variant Price\na,A,1');
  const kept = await records(store);

  expect(kept.map(({ operation }) => operation)).toEqual(['startImport', 'shopAsCustomer']);
  expect(JSON.stringify(kept)).not.toContain(token);
  expect(kept[0].detail.input).toEqual({ dryRun: true, skipBadRows: false, name: '' });
  expect(
    withoutSecrets({ admin: { email: 'a', password: 'b' }, list: [{ newPassword: 'c' }], databaseUrl: 'd' }),
  ).toEqual({ admin: { email: 'a', password: '••••' }, list: [{ newPassword: '••••' }], databaseUrl: '••••' });
});

test('neither shoppers nor refused changes are recorded, and turning it off always is', async () => {
  const store = await openStore();
  const product = await addProduct(store);
  await buy((await addCustomer(store)).client, [lineOf(product)]);
  expect(await statusOf(store.admin, 'POST', '/admin/products', product)).toBe(409);
  await setLevels(store, all('off'));
  await setLevels(store, { read: 'off' });

  expect((await store.admin.get('/admin/audit')).items.map(({ operation }) => operation)).toEqual([
    'updateAuditSettings',
    'updateAuditSettings',
    'createProduct',
    'signInStaff',
  ]);
});

test("it filters by words, operation and day in the store's time zone", async () => {
  const store = await openStore({ timeZone: 'Pacific/Kiritimati' });
  await aProductsLife(store);
  const [{ createdAt }] = await records(store, 'operation=deleteProduct');
  const day = (offset) =>
    new Date(Date.parse(createdAt) + offset * 86_400_000).toLocaleDateString('sv', { timeZone: 'Pacific/Kiritimati' });
  const count = async (query) => (await records(store, query)).length;

  expect([await count('q=old'), await count('operation=createProduct')]).toEqual([2, 1]);
  expect([
    await count(`kind=delete&from=${day(0)}&to=${day(0)}`),
    await count(`from=${day(1)}`),
    await count(`kind=delete&to=${day(-1)}`),
  ]).toEqual([1, 0, 0]);
});

test("the application's role can neither change nor remove a record", async () => {
  const store = await openStore();
  await addProduct(store);
  const scope = await storeById(store.id);

  for (const statement of [
    "update audit_records set staff = ''",
    'delete from audit_records',
    'truncate audit_records',
    'delete from mall_audit_records',
  ]) {
    await expect(storeTransaction(scope, (db) => db.execute(sql.raw(statement)))).rejects.toMatchObject({
      cause: { code: '42501' },
    });
  }
});

test("what is done to a store is in the mall's log", async () => {
  const { slug } = await openStore();
  await superUser.patch(`/admin/stores/${slug}`, { status: 'disabled' });
  const { items } = await superUser.get('/admin/mall/audit?operation=updateStore');

  expect(items).toContainEqual(expect.objectContaining({ kind: 'edit', subject: 'Test Store' }));
});

test("it shows no more of an order than its reader's privileges do", async () => {
  const store = await openStore();
  await setLevels(store, all('detailed'));
  await buy(store.guest, [lineOf(await addProduct(store))]);
  await store.admin.patch('/admin/orders/1001', { newNumber: 'N-77', trackingNumber: 'TRACK' });
  const reader = async (privileges) => ({
    admin: (await addStaff(store, [await addRole({ rights: ['audit:read'], privileges })])).client,
  });
  const [blind, partial] = [await reader([]), await reader(['seeOrderNumber'])];

  expect(await records(blind, 'operation=updateOrder')).toMatchObject([{ subject: '', detail: null }]);
  expect(await records(blind, 'operation=updateOrder&q=1001')).toEqual([]);
  expect(await records(partial, 'operation=updateOrder&q=1001')).toMatchObject([{ subject: '1001', detail: null }]);
  expect((await records(blind, 'operation=createProduct'))[0].detail.after.name).toBe('Test Item');
});
