import { createLocalJWKSet, jwtVerify } from 'jose';
import { expect, test } from 'vitest';
import { addCustomer, addProduct, addStaff, buy, lineOf, statusOf, unique } from '../support/client';
import { addRole, openStore, superUser } from '../support/mall';
import { fieldsAtFault } from '../support/selling';

const APP = 'https://app.test/labels';

const fieldsOf = (given) => ({
  name: 'Labels',
  place: 'sidebar',
  url: `${APP}?size=a6#top`,
  roles: ['orders'],
  ...given,
});
const addPanel = (store, given = {}) => store.admin.post('/admin/custom-panels', fieldsOf(given));
const open = (client, { id }, row = undefined) => client.request('POST', `/admin/offered-panels/${id}/tokens`, { row });
const tokenIn = ({ body }) => new URL(body.urlWithToken).searchParams.get('galleria_token');

/** As docs/panels.md has an outside app do it. */
async function verify(store, token, options = {}) {
  const keys = createLocalJWKSet(await store.guest.get('/panel-keys'));
  return (await jwtVerify(token, keys, { issuer: store.url, audience: APP, algorithms: ['ES256'], ...options }))
    .payload;
}

test('a token names the store, the person and their roles for a minute, and opens nothing in the mall', async () => {
  const [store, other] = [await openStore(), await openStore()];
  const [panel, clerk] = [await addPanel(store), await addStaff(store, ['orders', 'marketing'])];
  const answer = await open(clerk.client, panel);
  const token = tokenIn(answer);
  const claims = await verify(store, token);

  expect(answer.body.urlWithToken).toBe(`${APP}?size=a6&galleria_token=${token}#top`);
  expect(claims).toEqual({
    ...{ iss: store.url, aud: APP, iat: expect.any(Number), exp: claims.iat + 60, jti: expect.any(String) },
    ...{ sub: clerk.id, email: clerk.email, roles: ['marketing', 'orders'], superUser: false },
    ...{ store: { id: store.id, slug: store.slug }, panel: panel.id },
  });
  expect((await verify(store, tokenIn(await open(clerk.client, panel)))).jti).not.toBe(claims.jti);
  await expect(verify(store, token, { currentDate: new Date(Date.now() + 61_000) })).rejects.toThrow('exp');
  await expect(verify(other, token, { issuer: store.url })).rejects.toThrow('key');
  expect(await statusOf(store.guest.as(token), 'GET', '/admin/orders')).toBe(401);

  const asRoot = async (at, opened) => verify(at, tokenIn(await open(at.root, opened)));
  const root = await asRoot(store, panel);
  expect([root.superUser, root.email, root.roles]).toEqual([true, undefined, []]);
  expect((await asRoot(store, panel)).sub).toBe(root.sub);
  expect((await asRoot(other, await addPanel(other))).sub).not.toBe(root.sub);
});

test('a button is offered and issued by role, for a row that its user may read', async () => {
  const [store, other] = [await openStore({ ownDatabase: true }), await openStore()];
  const [product, customer] = [await addProduct(store), await addCustomer(store)];
  const order = await buy(store.guest, [lineOf(product)]);
  const category = await store.admin.post('/admin/categories', { name: 'Mugs' });
  const packer = await addRole({ rights: ['orders:read'] });
  const { client } = await addStaff(store, [packer]);
  const rows = [
    ['orders', order.id, { type: 'order', id: order.id, number: order.number }],
    ['products', product.slug, { type: 'product', id: product.id, slug: product.slug }],
    ['customers', customer.id, { type: 'customer', id: customer.id }],
    ['categories', 'mugs', { type: 'category', id: category.id, slug: 'mugs' }],
  ];
  for (const [place, key, row] of rows) {
    const panel = await addPanel(store, { place, roles: [packer, 'store-administrator'] });
    expect((await verify(store, tokenIn(await open(store.admin, panel, key)))).row).toEqual(row);
    expect([(await open(store.admin, panel, 'none')).status, (await open(store.admin, panel)).status]).toEqual([
      404, 422,
    ]);
    expect((await open(other.admin, panel, key)).status).toBe(404);
    const packers = await open(client, panel, key);
    if (place === 'orders') expect((await verify(store, tokenIn(packers))).row).toEqual({ ...row, number: null });
    else expect(packers.status).toBe(403);
  }

  const forOthers = await addPanel(store);
  expect((await client.get('/admin/offered-panels')).items).toMatchObject([{ place: 'orders', host: 'app.test' }]);
  expect([(await open(client, forOthers)).status, (await open(store.admin, forOthers)).status]).toEqual([403, 403]);
  const { token } = await store.admin.post('/admin/api-keys', { name: 'Key', role: 'orders' });
  expect((await open(store.guest.as(token), forOthers)).status).toBe(403);
});

test("an address is a web address outside the mall's hostnames, at the click too", async () => {
  const store = await openStore();
  const hostname = `${unique('shop')}.test`;
  const panel = await addPanel(store, { url: `https://${hostname}/`, roles: ['store-administrator'] });
  await superUser.post(`/admin/stores/${store.slug}/hostnames`, { hostname });
  expect((await open(store.admin, panel)).status).toBe(409);

  const scripts = [
    'javascript:alert(1)',
    ' JavaScript://app.test/%0aalert(1)',
    'data:text/html,x',
    '//app.test',
    '/admin',
  ];
  const own = [
    `https://${hostname.toUpperCase()}.:8443/`,
    `${store.url}/admin`,
    'http://localhost:9/',
    'http://127.1/',
  ];
  for (const url of [...scripts, ...own, 'https://app.test@localhost/', 'https://']) {
    const answer = await store.admin.request('POST', '/admin/custom-panels', fieldsOf({ url }));
    expect([url, fieldsAtFault(answer)]).toEqual([url, ['url']]);
  }
  for (const roles of [[], ['nobody']])
    expect(fieldsAtFault(await store.admin.request('PATCH', `/admin/custom-panels/${panel.id}`, { roles }))).toEqual([
      'roles',
    ]);
});
