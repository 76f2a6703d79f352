import { expect, test } from 'vitest';
import { addProduct, addStaff, statusOf } from '../support/client';
import { addRole, changeSharing, cloneStore, openStore } from '../support/mall';

const specify = (client, { slug }, values, more = {}) =>
  client.request('PATCH', `/admin/products/${slug}/specifications`, { values, ...more });
const shownOf = async (store, { slug }) =>
  (await store.guest.get(`/products/${slug}/specifications`)).items.map(
    ({ name, value, unit }) => `${name} ${value}${unit}`,
  );

async function definedStore(unit = 'kg') {
  const store = await openStore();
  await store.admin.post('/admin/attributes', { name: 'Weight', type: 'number', unit });
  await store.admin.post('/admin/attributes', { name: 'Wireless', type: 'boolean', heading: 'Connections' });
  await store.admin.post('/admin/attributes', { name: 'Finish', type: 'text' });
  return store;
}

test("values are checked by type, and shown in the attributes' order", async () => {
  const store = await definedStore();
  const product = await addProduct(store);

  const { body } = await specify(store.admin, product, {
    weight: '2 kg',
    wireless: 'maybe',
    colour: 'red',
    finish: 'Oak',
  });
  expect(body.errors.map(({ field }) => field)).toEqual(['values.weight', 'values.wireless', 'values.colour']);
  expect(await shownOf(store, product)).toEqual([]);

  const { versionId } = (await specify(store.admin, product, { finish: 'Oak', wireless: false, weight: '02.50' })).body;
  await store.admin.post('/admin/attribute-order', { attributes: ['finish'] });
  expect(await shownOf(store, product)).toEqual(['Finish Oak', 'Weight 2.5kg', 'Wireless false']);

  expect(
    (await specify(store.admin, product, { finish: null, weight: 100 }, { expectedVersionId: versionId })).status,
  ).toBe(200);
  expect((await specify(store.admin, product, { weight: 3 }, { expectedVersionId: versionId })).status).toBe(409);
  expect(await statusOf(store.admin, 'PATCH', '/admin/attributes/weight', { type: 'text' })).toBe(409);
  await store.admin.delete('/admin/attributes/wireless');
  expect(await shownOf(store, product)).toEqual(['Weight 100kg']);
});

test('a comparison marks differences, and holds no draft and nothing of another store', async () => {
  const store = await definedStore();
  const [a, b, draft] = [
    await addProduct(store),
    await addProduct(store),
    await addProduct(store, { published: false }),
  ];
  const foreign = await addProduct(await openStore());
  await specify(store.admin, a, { weight: 2, wireless: true });
  await specify(store.admin, b, { weight: '2.0' });
  await specify(store.admin, draft, { finish: 'Secret' });

  const { products, specifications } = await store.guest.get(
    `/comparison?products=${b.slug},${draft.slug},${a.id},${foreign.id}`,
  );
  expect(products.map(({ slug }) => slug)).toEqual([b.slug, a.slug]);
  expect(specifications).toMatchObject([
    { name: 'Weight', values: ['2', '2'], differs: false },
    { name: 'Wireless', heading: 'Connections', values: [null, true], differs: true },
  ]);
  expect(await statusOf(store.guest, 'GET', `/products/${draft.slug}/specifications`)).toBe(404);
  expect(await statusOf(store.guest, 'GET', '/comparison?products=a,b,c,d,e')).toBe(422);
});

test('what a sibling shows too needs the privilege', async () => {
  const home = await definedStore();
  const sibling = await openStore({ shareProductsWith: home.slug });
  const [shared, own] = [await addProduct(home), await addProduct(home)];
  await specify(home.admin, shared, { weight: 1 });
  await sibling.admin.post('/admin/listings', { products: [shared.slug] });
  const { client } = await addStaff(home, [await addRole({ rights: ['products:edit', 'products:delete'] })]);

  expect([
    (await specify(client, shared, { weight: 2 })).status,
    await statusOf(client, 'PATCH', '/admin/attributes/weight', { unit: 'lb' }),
    await statusOf(client, 'DELETE', '/admin/attributes/weight'),
    (await specify(sibling.admin, own, { weight: 2 })).status,
    (await specify(client, own, { weight: 2 })).status,
    await statusOf(client, 'DELETE', '/admin/attributes/finish'),
  ]).toEqual([403, 403, 403, 404, 200, 200]);
});

test('cloning, joining and leaving keep the values, and kilograms apart from pounds', async () => {
  const [metric, imperial] = [await definedStore('kg'), await definedStore('lb')];
  const product = await addProduct(metric);
  await specify(metric.admin, product, { weight: 2, wireless: true });
  const shown = ['Weight 2kg', 'Wireless true'];

  expect(await shownOf(await cloneStore(metric), product)).toEqual(shown);
  await changeSharing(metric, { shareProductsWith: imperial.slug });
  expect(await shownOf(metric, product)).toEqual(shown);
  expect((await imperial.admin.get('/admin/attributes')).total).toBe(4);

  await imperial.admin.post('/admin/listings', { products: 'all' });
  await changeSharing(metric, { shareProductsWith: null });
  await specify(metric.admin, product, { wireless: false });
  await changeSharing(metric, { shareProductsWith: imperial.slug });
  const [returned] = (await metric.admin.get('/admin/products')).items;
  expect([await shownOf(metric, returned), await shownOf(imperial, product)]).toEqual([
    ['Weight 2kg', 'Wireless false'],
    shown,
  ]);
});
