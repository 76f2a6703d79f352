import { expect, test } from 'vitest';
import { addProduct, addStaff, statusOf } from '../support/client';
import { addRole, changeSharing, cloneStore, openStore } from '../support/mall';
import { addRate, cartTo, taxAt } from '../support/selling';

const keys = { secretKey: 'sk_test_notreal', webhookSecret: 'whsec_notreal' };

/** A book costs 10.00, bears 5% in the US, and ships there for 7.00. */
async function setUpStore() {
  const store = await openStore();
  const { admin } = store;
  await admin.post('/admin/tax-classes', { name: 'Books' });
  const taxArea = await admin.post('/admin/tax-areas', { name: 'Union', countries: ['US'] });
  const rate = await addRate(admin, { taxClass: 'books', areaId: taxArea.id, rate: '5' });
  await admin.post('/admin/delivery-areas', { name: 'Home', countries: ['US'] });
  const settings = { zones: [{ area: 'home', table: '5:7.00' }] };
  await admin.post('/admin/shipping-methods', { module: 'zones', area: 'home', position: 0, settings });
  await admin.post('/admin/payment-methods', { module: 'stripe', secrets: keys });
  await admin.post('/admin/order-totals', { module: 'low-order-fee', settings: { under: 500, fee: 100 } });
  return { ...store, taxArea, rate, book: await addProduct(store, { slug: 'book', taxClass: 'books' }) };
}

test.for([{ ownDatabase: false }, { ownDatabase: true }])(
  "a clone charges what its source does, without the source's keys or alerts (%j)",
  async (fields) => {
    const source = await setUpStore();
    const clone = await cloneStore(source, fields);
    await source.admin.patch(`/admin/tax-areas/${source.taxArea.id}`, { countries: ['DE'] });
    await source.admin.patch('/admin/delivery-areas/home', { countries: ['DE'] });

    const cart = await cartTo(clone, await clone.admin.get('/admin/products/book'));
    expect(cart.body.totals).toMatchObject({ shipping: 700, tax: 50, total: 1750 });
    expect((await clone.admin.get('/admin/order-totals/low-order-fee')).settings.fee).toBe(100);
    expect((await clone.admin.get('/admin/payment-methods/stripe')).isReady).toBe(false);
    expect((await source.admin.get('/admin/payment-methods/stripe')).isReady).toBe(true);
    expect((await clone.admin.get('/admin/settings')).alertEmails).toEqual([clone.credentials.email]);
  },
);

test.for([false, true])(
  'next door sees no method or delivery area, and tax only if customers are shared: %s',
  async (shares) => {
    const home = await setUpStore();
    const next = await openStore({ shareCustomersWith: shares ? home.slug : undefined, shareProductsWith: home.slug });
    const statusesOf = (paths) => Promise.all(paths.map((path) => statusOf(next.root, 'GET', `/admin/${path}`)));

    expect(
      await statusesOf([
        'delivery-areas/home',
        'shipping-methods/zones',
        'payment-methods/stripe',
        'order-totals/low-order-fee',
      ]),
    ).toEqual([404, 404, 404, 404]);
    expect(await statusOf(next.root, 'PATCH', '/admin/shipping-methods/standard', { area: 'home' })).toBe(422);
    expect(
      await statusesOf(['tax-classes/books', `tax-areas/${home.taxArea.id}`, `tax-rates/${home.rate.id}`]),
    ).toEqual(Array(3).fill(shares ? 200 : 404));
    const borrowing = { taxClass: 'standard', areaId: home.taxArea.id, rate: '1' };
    expect(await statusOf(next.root, 'POST', '/admin/tax-rates', borrowing)).toBe(shares ? 201 : 404);
  },
);

test('once a pool is shared, changing its tax takes a privilege', async () => {
  const home = await setUpStore();
  const rights = ['tax:read', 'tax:insert', 'tax:edit', 'tax:delete'];
  const { client } = await addStaff(home, [await addRole({ rights })]);
  await client.patch(`/admin/tax-rates/${home.rate.id}`, { rate: '6' });
  await openStore({ shareCustomersWith: home.slug });

  for (const [list, key, fields] of [
    ['tax-rates', home.rate.id, { taxClass: 'standard', country: 'US', rate: '1' }],
    ['tax-areas', home.taxArea.id, { name: 'Other', countries: ['DE'] }],
    ['tax-classes', 'books', { name: 'Other' }],
  ]) {
    expect([
      await statusOf(client, 'GET', `/admin/${list}/${key}`),
      await statusOf(client, 'POST', `/admin/${list}`, fields),
      await statusOf(client, 'PATCH', `/admin/${list}/${key}`, fields),
      await statusOf(client, 'DELETE', `/admin/${list}/${key}`),
    ]).toEqual([200, 403, 403, 403]);
  }
});

test('a store that joins a pool takes on its rates and areas, and leaves with copies of them', async () => {
  const [host, joiner] = [await openStore(), await setUpStore()];
  await host.admin.post('/admin/tax-classes', { name: 'Books' });
  await joiner.admin.post('/admin/tax-classes', { name: 'Food' });
  const area = await host.admin.post('/admin/tax-areas', { name: 'Hosts', countries: ['US'] });
  await addRate(host.admin, { taxClass: 'books', areaId: area.id, rate: '9' });
  const namesIn = async (store, list) => (await store.root.get(`/admin/${list}`)).items.map(({ name }) => name);

  await changeSharing(joiner, { shareCustomersWith: host.slug });
  expect((await cartTo(joiner, joiner.book)).body.totals).toMatchObject({ shipping: 700, tax: 90 });
  expect(await namesIn(host, 'tax-areas')).toEqual(['Hosts']);
  expect((await namesIn(host, 'tax-classes')).slice(3)).toEqual(['Books', 'Food']);

  await changeSharing(joiner, { shareCustomersWith: null });
  await host.root.patch(`/admin/tax-areas/${area.id}`, { countries: ['DE'] });
  expect(await taxAt(joiner, joiner.book)).toBe(90);
  expect((await joiner.admin.get('/admin/payment-methods/stripe')).isReady).toBe(true);
});
