import { randomUUID } from 'node:crypto';
import { eq } from 'drizzle-orm';
import { beforeAll, expect, test } from 'vitest';
import { apiKeys } from '@/lib/engine/access/api-keys/schema';
import { mallDb } from '@/lib/platform/db/handles';
import { isOpenToKeys } from '@/lib/platform/operations/access';
import { registeredOperations } from '@/lib/platform/operations/registry';
import { addStaff, finishedJob, statusOf } from '../support/client';
import { addRole, cloneStore, openStore, superUser } from '../support/mall';
import { importFile, sample } from '../transfer/importing';

let store;
beforeAll(async () => {
  store = await openStore();
});

async function addKey(at, role = 'store-administrator', name = 'Warehouse') {
  const key = await at.admin.post('/admin/api-keys', { name, role });
  return { ...key, client: at.guest.as(key.token) };
}

test('a key is shown once, acts with its role, is named in the audit log, and dies when revoked', async () => {
  await store.admin.patch('/admin/audit-settings', { insert: 'detailed' });
  const { client, id, token, hint, ...key } = await addKey(store, 'catalogue');
  expect(key).toMatchObject({ role: { code: 'catalogue' }, createdBy: store.credentials.email, lastUsedAt: null });

  await client.post('/admin/products', { name: 'Mug', variants: [{ price: 100 }] });
  expect(await statusOf(client, 'GET', '/admin/orders')).toBe(403);

  const { items } = await store.admin.get('/admin/api-keys');
  expect(items).toMatchObject([{ id, hint: `key_…${token.slice(-4)}`, lastUsedAt: expect.any(String) }]);
  const [byKey, making] = (await store.admin.get('/admin/audit')).items;
  expect(byKey).toMatchObject({ staff: `Warehouse (${hint})`, subject: 'Mug' });
  const kept = [items, await store.admin.get(`/admin/audit/${making.id}`), await mallDb().select().from(apiKeys)];
  expect(JSON.stringify(kept)).not.toContain(token.slice(4, -4));

  await store.admin.delete(`/admin/api-keys/${id}`);
  expect(await statusOf(client, 'GET', '/admin/products')).toBe(401);
});

test('a key is unknown to the mall, a sibling and a clone, whose staff cannot see or revoke it', async () => {
  const { client, id } = await addKey(store);
  const others = [await openStore({ shareCustomersWith: store.slug }), await cloneStore(store)];

  expect(await statusOf(client.at('localhost'), 'GET', '/admin/stores')).toBe(401);
  for (const other of others) {
    expect(await statusOf(client.at(other.host), 'GET', '/admin/products')).toBe(401);
    expect((await other.admin.get('/admin/api-keys')).total).toBe(0);
    expect(await statusOf(other.admin, 'DELETE', `/admin/api-keys/${id}`)).toBe(404);
  }
  expect(await statusOf(client, 'GET', '/admin/products')).toBe(200);
});

test("an administrator's key opens nothing that leads to another way in", async () => {
  const { client } = await addKey(store);
  const closed = registeredOperations().filter(
    (operation) => operation.route && !isOpenToKeys(operation) && (operation.scope !== 'mall' || operation.hostname),
  );
  expect(closed.map(({ name }) => name)).toEqual(
    expect.arrayContaining([
      ...['createApiKey', 'listApiKeys', 'revokeApiKey', 'inviteStaff', 'updateStaffMember', 'offerStaffLogin'],
      ...['changeStaffPassword', 'shopAsCustomer', 'setMailServer', 'updateMailTemplate', 'updateAuditSettings'],
    ]),
  );
  for (const { route } of closed) {
    const [method, path] = route.replace(/\{\w+\}/g, randomUUID()).split(' ');
    expect([route, await statusOf(client, method, path, method === 'GET' ? undefined : {})]).toEqual([route, 403]);
  }
});

test("a key follows its own import, but an archive is no way to the mails' templates", async () => {
  const { client } = await addKey(store);
  const { subject, body } = await store.admin.get('/admin/mail-templates/reset');
  await store.admin.patch('/admin/mail-templates/reset', { subject: `${subject}!`, body });
  const archive = await store.admin.get('/admin/exports/archive?kinds=mailTemplates');
  const errorsFor = async (caller) =>
    (await finishedJob(caller, await caller.post('/admin/imports?dryRun=true', archive))).result.errors;

  expect(await errorsFor(store.admin)).toEqual([]);
  expect(await errorsFor(client)).toHaveLength(1);
});

test('a key brings no password in from a dump, and cannot shorten the audit log', async () => {
  const own = await openStore();
  const { client } = await addKey(own);
  const report = await importFile({ ...own, admin: client }, sample('oscommerce-tea-shop.sql'));
  expect(JSON.stringify(report.warnings)).toContain('An API key cannot import passwords.');
  expect((await client.get('/admin/customers?q=ines@example.com')).total).toBe(1);
  expect(await statusOf(own.guest, 'POST', '/sessions', { email: 'ines@example.com', password: 'oolong' })).toBe(401);

  const shortening = (caller) =>
    statusOf(caller, 'PATCH', '/admin/schedules/old-audit-records', { settings: { auditDays: 90 } });
  expect([await shortening(client), await shortening(own.admin)]).toEqual([403, 200]);
});

test('nobody makes a key that can do more than they can', async () => {
  const narrow = await addRole({ rights: ['orders:read'] });
  const { client } = await addStaff(store, [await addRole({ rights: ['orders:read', 'apiKeys:insert'] })]);
  const making = (role) => statusOf(client, 'POST', '/admin/api-keys', { name: 'Mine', role });

  expect([await making('orders'), await making('nothing'), await making(narrow)]).toEqual([403, 422, 201]);
  const { items } = await client.get('/admin/api-key-roles?limit=250');
  expect(items.find(({ code }) => code === 'orders').mayGive).toBe(false);
});

test('a key follows edits of its role, keeps the role from being deleted, and goes with its store', async () => {
  const [own, role] = [await openStore({ name: 'Short-lived' }), await addRole({ rights: ['orders:read'] })];
  const { client } = await addKey(own, role);
  expect(await statusOf(client, 'GET', '/admin/orders')).toBe(200);
  await superUser.patch(`/admin/roles/${role}`, { rights: ['products:read'] });
  expect(await statusOf(client, 'GET', '/admin/orders')).toBe(403);

  const { body } = await superUser.request('DELETE', `/admin/roles/${role}`);
  expect(body).toMatchObject({ code: 'role_in_use', detail: expect.stringContaining('Short-lived') });

  await superUser.patch(`/admin/stores/${own.slug}`, { status: 'deleted' });
  await superUser.patch(`/admin/stores/${own.slug}`, { status: 'active' });
  expect(await statusOf(client, 'GET', '/admin/products')).toBe(401);
  expect(await mallDb().$count(apiKeys, eq(apiKeys.storeId, own.id))).toBe(0);
  await superUser.delete(`/admin/roles/${role}`);
});
