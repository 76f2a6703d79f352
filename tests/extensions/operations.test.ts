import {
  defineOperation,
  defineRights,
  operations,
  perform,
  refusal,
  replaceOperation,
  wrapOperation,
  z,
} from 'galleria-mall';
import { afterEach, expect, test } from 'vitest';
import { configure } from '@/lib/configure';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { translatorFor } from '@/lib/platform/i18n/messages';
import { runJob } from '@/lib/platform/jobs/run-job';
import { addProduct, addStaff, statusOf } from '../support/client';
import { addRole, openStore, superUser } from '../support/mall';

afterEach(() => configure({}));

test('every operation is known by its name, and can be replaced', async () => {
  const all = Object.entries(operations);
  const reached = [];
  const replacement = (name) => replaceOperation(name, () => Promise.reject(reached.push(name)));
  configure({ overrides: all.map(([name]) => replacement(name)) });
  for (const [, operation] of all) await operation.run({}, {}).catch(() => {});

  expect(all.length).toBeGreaterThan(300);
  expect(reached).toEqual(all.map(([, { name }]) => name));
});

test('wrappers run from the outside in, around a replacement, and behind the access check', async () => {
  const store = await openStore();
  const { slug } = await addProduct(store, { name: 'Mug' });
  const signed = (mark) =>
    wrapOperation('getStaffProduct', async (_context, input, next) => {
      const product = await next(input);
      return { ...product, name: product.name + mark, unheardOf: true };
    });
  const original = await store.admin.get(`/admin/products/${slug}`);
  const replacement = replaceOperation('getStaffProduct', async () => ({ ...original, name: 'Cup' }));

  configure({ overrides: [signed(' outer'), replacement, signed(' inner')] });
  expect(await store.admin.get(`/admin/products/${slug}`)).toEqual({ ...original, name: 'Cup inner outer' });
  expect(await statusOf(store.guest, 'GET', `/admin/products/${slug}`)).toBe(401);
});

test('a wrapper also holds where another operation or a job runs the wrapped one', async () => {
  const store = await openStore();
  const rounded = wrapOperation('getLook', async (_context, input, next) => ({
    ...(await next(input)),
    corners: 'round',
  }));
  const closed = wrapOperation('updateLook', () => Promise.reject(refusal('Not today')));

  configure({ overrides: [rounded] });
  expect((await store.admin.patch('/admin/look', { corners: 'square' })).corners).toBe('round');
  configure({ overrides: [closed] });
  const job = runJob(operations.updateLook, await storeById(store.id), { storeId: store.id, input: {} }, true);
  await expect(job).rejects.toMatchObject({ code: 'refused' });
});

test('an answer that does not fit the output undoes what was written', async () => {
  const store = await openStore();
  const broken = wrapOperation('updateLook', async (_context, input, next) => ({ ...(await next(input)), corners: 7 }));
  configure({ overrides: [broken] });

  expect(await statusOf(store.admin, 'PATCH', '/admin/look', { corners: 'square' })).toBe(500);
  expect((await store.admin.get('/admin/look')).corners).toBe('soft');
});

const rights = defineRights('corners', { en: "Today's {corners} <b>", de: 'Ecken' });
const cornersOperation = (name, route) =>
  defineOperation({
    ...{ name, route, summary: 'Square the corners', label: { en: 'Square them', de: 'Eckig machen' } },
    access: rights.edit,
    audit: 'always',
    input: z.object({}),
    output: z.object({ corners: z.string() }),
    run: (context) => perform(context, operations.updateLook, { corners: 'square' }),
  });
const own = [cornersOperation('square', 'POST /admin/square'), cornersOperation('squareToo', 'POST /admin/square-too')];

test('an own operation is documented, guarded and audited, and a role keeps its ruling while it is away', async () => {
  configure({ operations: own });
  const store = await openStore();
  const role = await addRole({ rights: ['own-corners:edit'], deny: ['squareToo'] });
  const [{ client }, other] = [await addStaff(store, [role]), await addStaff(store, ['orders'])];
  const answers = async () => [
    await statusOf(client, 'POST', '/admin/square', {}),
    await statusOf(client, 'POST', '/admin/square-too', {}),
    await statusOf(other.client, 'POST', '/admin/square', {}),
  ];

  expect(await answers()).toEqual([200, 403, 403]);
  expect(await client.post('/admin/square', {})).toEqual({ corners: 'square' });
  expect((await store.admin.get('/admin/audit?operation=square')).total).toBe(2);
  expect((await store.guest.get('/openapi.json')).paths['/admin/square'].post.operationId).toBe('square');
  expect(translatorFor('de')('admin.operations.square')).toBe('Eckig machen');
  expect(translatorFor('en')('admin.roles.panels.own-corners')).toBe("Today's {corners} <b>");

  configure({});
  const { rights: cells, allow, deny } = await superUser.get(`/admin/roles/${role}`);
  expect([cells, allow, deny]).toEqual([[], [], []]);
  await superUser.patch(`/admin/roles/${role}`, { rights: ['orders:read'], allow, deny });
  expect(await answers()).toEqual([404, 404, 404]);

  configure({ operations: own });
  expect(await answers()).toEqual([200, 403, 403]);
});
