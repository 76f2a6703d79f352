import { sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { migrateDatabase } from '@/lib/cli/migrate-database';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { mallDb } from '@/lib/platform/db/handles';
import { addCustomer, addProduct, finishedJob, mailedLink, newPassword, statusOf, unique } from '../support/client';
import { anonymous, openStore, superUser } from '../support/mall';

test("one store can take over the bare hostname, where the mall's API stays", async () => {
  const [store, other] = [await openStore(), await openStore()];
  const [own, theirs] = [await addProduct(store), await addProduct(other)];
  const slugs = async (query = '') => (await anonymous.get(`/products${query}`)).items.map(({ slug }) => slug);
  expect(await statusOf(anonymous, 'GET', '/store')).toBe(404);

  expect((await superUser.patch(`/admin/stores/${store.slug}`, { onMallHostname: true })).url).toBe(
    'http://localhost:3000',
  );
  expect(await slugs()).toEqual([own.slug]);
  expect(await slugs(`?stores=${other.slug}`)).toEqual([theirs.slug]);
  expect(await statusOf(store.admin.at('localhost'), 'GET', '/admin/orders')).toBe(200);
  expect(await statusOf(store.admin.at('localhost'), 'GET', '/admin/stores')).toBe(403);
  expect(await statusOf(other.admin.at('localhost'), 'GET', '/admin/orders')).toBe(403);
  expect(await statusOf(anonymous, 'POST', '/admin/sessions', other.credentials)).toBe(201);

  await superUser.patch(`/admin/stores/${other.slug}`, { onMallHostname: true, status: 'maintenance' });
  expect((await superUser.get(`/admin/stores/${store.slug}`)).onMallHostname).toBe(false);
  expect(await statusOf(anonymous, 'GET', '/products')).toBe(503);
  await superUser.patch(`/admin/stores/${other.slug}`, { status: 'deleted' });
  expect(await statusOf(anonymous, 'GET', '/store')).toBe(404);
});

test("a store's own database is migrated with the rest", async () => {
  const store = await openStore({ ownDatabase: true });
  const db = mallDb((await storeById(store.id)).database);
  const isGranted = async () =>
    (await db.execute(sql`select has_table_privilege('galleria_app', 'refunds', 'select') as granted`))[0].granted;
  // Its worker migrates it too, once, before it runs a job.
  await finishedJob(store.admin, await store.admin.post('/admin/imports', 'Handle,Title,Variant Price\na,A,1'));
  await db.execute(sql`revoke all on refunds from galleria_app`);
  expect(await isGranted()).toBe(false);

  await migrateDatabase();
  expect(await isGranted()).toBe(true);
});

test('the lockout is set for staff and shoppers apart', async () => {
  const store = await openStore();
  const customer = await addCustomer(store);
  const before = await superUser.get('/admin/mall/settings');
  await superUser.patch('/admin/mall/settings', {
    staffLockout: { failures: 1, minutes: 90 },
    customerLockout: { failures: 2, minutes: 1 },
  });
  const answers = async (path, { email }) => {
    const bodies = [];
    for (const _ of [1, 2, 3])
      bodies.push((await store.guest.request('POST', path, { email, password: 'wrong' })).body);
    return bodies.map(({ status, retryAfter }) => (retryAfter ? Math.ceil(retryAfter / 60) : status));
  };

  expect(await answers('/admin/sessions', store.credentials)).toEqual([401, 90, 90]);
  expect(await answers('/sessions', customer)).toEqual([401, 401, 1]);
  await superUser.patch('/admin/mall/settings', before);
});

test('the last super user cannot be removed, even by two at once', async () => {
  const me = await superUser.get('/admin/me');
  const all = (await superUser.get('/admin/users?superUser=true')).items;
  for (const { id } of all.filter(({ email }) => email !== me.email)) await superUser.delete(`/admin/users/${id}`);
  const { id } = all.find(({ email }) => email === me.email);
  const credentials = { email: `${unique('second')}@example.com`, password: newPassword() };
  const second = await superUser.post('/admin/users', { email: credentials.email, superUser: true });

  expect((await superUser.request('DELETE', `/admin/users/${id}`)).body.code).toBe('last_super_user');
  expect((await superUser.request('PATCH', `/admin/users/${id}`, { superUser: false })).body.code).toBe(
    'last_super_user',
  );

  const link = await mailedLink(superUser, '/admin/mall/outbox', credentials.email);
  await anonymous.post('/admin/password', { token: link.searchParams.get('token'), password: credentials.password });
  const rival = anonymous.as((await anonymous.post('/admin/sessions', credentials)).token);
  const statuses = await Promise.all([
    statusOf(superUser, 'PATCH', `/admin/users/${second.id}`, { superUser: false }),
    statusOf(rival, 'PATCH', `/admin/users/${id}`, { superUser: false }),
  ]);
  expect(statuses.filter((status) => status === 200)).toHaveLength(1);
  if (statuses[1] === 200) await rival.patch(`/admin/users/${id}`, { superUser: true });
});
