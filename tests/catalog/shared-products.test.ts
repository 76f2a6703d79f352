import { beforeAll, expect, test } from 'vitest';
import { addProduct, addStaff, buy, finishedJob, lineOf, statusOf } from '../support/client';
import { addRole, openStore, superUser } from '../support/mall';

let origin;
let sibling;
beforeAll(async () => {
  origin = await openStore({ name: 'Origin' });
  sibling = await openStore({ name: 'Sibling', shareProductsWith: origin.slug });
});

const list = (store, { slug }, terms = {}) =>
  store.admin.request('POST', '/admin/listings', { products: [slug], ...terms });
const seenAt = (store, { slug }) => store.admin.get(`/admin/products/${slug}`);
const priceAt = async (store, product) => (await seenAt(store, product)).variants[0].price;
const reprice = (client, { slug, variants }, price) =>
  client.patch(`/admin/products/${slug}`, { variants: [{ id: variants[0].id, price }] });

test('each store has its own price and categories, and the stock and text are common', async () => {
  const product = await addProduct(origin, { stock: 5 });
  await sibling.admin.post('/admin/categories', { name: 'Borrowed' });
  await list(sibling, product, { category: 'borrowed', percent: '12.5' });
  await reprice(origin.admin, product, 900);
  await origin.admin.patch(`/admin/products/${product.slug}`, { name: 'Renamed' });
  await buy(sibling.guest, [lineOf(product, 2)]);

  expect(await seenAt(sibling, product)).toMatchObject({
    name: 'Renamed',
    categories: ['borrowed'],
    variants: [{ price: 1125, stock: 3 }],
    alsoListedIn: [{ name: 'Origin' }],
  });
  expect(await seenAt(origin, product)).toMatchObject({
    categories: [],
    variants: [{ price: 900, stock: 3 }],
    alsoListedIn: [{ name: 'Sibling' }],
  });
});

test('the base price follows a correction until a second store lists the product', async () => {
  const third = await openStore({ shareProductsWith: origin.slug });
  const product = await addProduct(origin, { price: 10 });
  await reprice(origin.admin, product, 1000);
  await list(sibling, product);
  await reprice(sibling.admin, product, 1);
  await list(third, product);

  expect(await priceAt(third, product)).toBe(1000);
});

test('removing a product in one store leaves it in the other', async () => {
  const product = await addProduct(origin);
  await list(sibling, product);
  await origin.admin.delete(`/admin/products/${product.slug}`);

  expect(await statusOf(origin.guest, 'GET', `/products/${product.slug}`)).toBe(404);
  expect((await buy(sibling.guest, [lineOf(product)])).totals.total).toBe(1000);
});

test("a sibling's draft is listed as a draft, and listing again prices only new variants", async () => {
  const product = await addProduct(origin, { published: false, variants: [{ options: { Size: 'S' }, price: 100 }] });
  await list(sibling, product);
  await origin.admin.patch(`/admin/products/${product.slug}`, { variants: [{ options: { Size: 'L' }, price: 200 }] });

  expect((await list(sibling, product, { percent: '100' })).body).toEqual({ listed: 0 });
  expect(await seenAt(sibling, product)).toMatchObject({
    published: false,
    variants: [{ price: 100 }, { price: 400 }],
  });
});

test('an amount is never reused across currencies', async () => {
  const [yen, dinar] = await Promise.all(
    ['JPY', 'KWD'].map((currency) => openStore({ currency, shareProductsWith: origin.slug })),
  );
  const [product, unpriced] = [await addProduct(origin, { price: 1999 }), await addProduct(origin)];

  expect((await list(yen, product)).body.errors).toMatchObject([{ field: 'conversionRates.USD' }]);
  for (const USD of ['0', '-1', 'abc', '0.00000001'])
    expect((await list(yen, product, { conversionRates: { USD } })).status).toBe(422);
  await list(yen, product, { conversionRates: { USD: '150.5' } });
  await list(dinar, product, { conversionRates: { USD: '0.3075' } });
  await list(yen, unpriced, { withoutPrices: true });

  expect([await priceAt(yen, product), await priceAt(dinar, product)]).toEqual([3008, 6147]);
  expect(await seenAt(yen, unpriced)).toMatchObject({ published: false, variants: [{ price: null }] });
  expect(await statusOf(yen.admin, 'PATCH', `/admin/products/${unpriced.slug}`, { published: true })).toBe(422);
});

test('a product is listed in all stores at once, where the caller may list, or in none', async () => {
  const first = await openStore();
  const [dollars, euros, closed] = await Promise.all(
    ['USD', 'EUR', 'USD'].map((currency) => openStore({ currency, shareProductsWith: first.slug })),
  );
  for (const { root } of [dollars, euros])
    await root.post('/admin/staff', { email: first.credentials.email, roles: ['catalogue'] });
  const product = await addProduct(first);
  const everywhere = (terms) =>
    first.admin.request('POST', '/admin/listings/everywhere', { products: 'all', ...terms });
  const conversionRates = { EUR: '0.9' };

  expect((await everywhere()).status).toBe(422);
  expect((await dollars.admin.get('/admin/products')).total).toBe(0);
  expect((await everywhere({ conversionRates })).body.skipped).toMatchObject([{ slug: closed.slug }]);
  expect((await closed.admin.get('/admin/products')).total).toBe(0);
  await reprice(first.admin, product, 2000);
  await everywhere({ conversionRates });
  expect([await priceAt(dollars, product), await priceAt(euros, product)]).toEqual([1000, 900]);
  await everywhere({ conversionRates, replacePrices: true });
  expect([await priceAt(dollars, product), await priceAt(euros, product)]).toEqual([2000, 1800]);
  expect((await euros.admin.get('/admin/audit?operation=listEverywhere')).total).toBe(3);
});

test('an edit that reaches a sibling takes a privilege, and one that does not takes none', async () => {
  const { client } = await addStaff(sibling, ['catalogue']);
  const product = await addProduct(origin, {
    variants: [
      { options: { Size: 'S' }, price: 100, stock: 5 },
      { options: { Size: 'L' }, price: 100 },
    ],
  });
  await list(sibling, product);
  const [{ id }] = product.variants;
  const status = ({ slug }, change) => statusOf(client, 'PATCH', `/admin/products/${slug}`, change);

  for (const change of [
    { name: 'X' },
    { slug: 'x' },
    { taxClass: 'zero' },
    { manufacturer: 'X' },
    { removeVariants: [id] },
    { variants: [{ id, stock: 0 }] },
    { variants: [{ options: { Size: 'M' }, price: 1 }] },
    { images: [{ sourceUrl: 'https://images.example/x.jpg' }] },
  ]) {
    expect([change, await status(product, change)]).toEqual([change, 403]);
  }
  expect(await seenAt(origin, product)).toMatchObject({ ...product, alsoListedIn: [{ name: 'Sibling' }] });
  expect(
    await status(product, { name: product.name, published: false, variants: [{ id, price: 150, stock: 5 }] }),
  ).toBe(200);
  expect(await status(await addProduct(sibling), { name: 'Ours alone' })).toBe(200);
});

test('an import is held to the same privilege', async () => {
  const { client } = await addStaff(sibling, ['catalogue']);
  const product = await addProduct(origin);
  await list(sibling, product);
  const importing = async (by, title) =>
    finishedJob(by, await by.post('/admin/imports', `Handle,Title,Variant Price\n${product.slug},${title},12`));

  expect((await importing(client, 'Hijacked')).result.errors[0].message).toContain('privilege');
  expect((await importing(client, product.name)).status).toBe('done');
  expect([await priceAt(sibling, product), await priceAt(origin, product)]).toEqual([1200, 1000]);
  expect((await importing(sibling.admin, 'Agreed')).status).toBe('done');
});

test('a tax table takes a privilege once it is shared', async () => {
  const store = await openStore();
  const role = await addRole({ rights: ['tax:insert', 'tax:edit', 'tax:delete'] });
  const { client } = await addStaff(store, [role]);
  const rate = { taxClass: 'standard', country: 'US', rate: '5' };
  const path = `/admin/tax-rates/${(await client.post('/admin/tax-rates', rate)).id}`;
  const statuses = async () => [
    await statusOf(client, 'POST', '/admin/tax-rates', rate),
    await statusOf(client, 'PATCH', path, rate),
    await statusOf(client, 'DELETE', path),
  ];

  await openStore({ shareCustomersWith: store.slug });
  expect(await statuses()).toEqual([403, 403, 403]);
  await superUser.patch(`/admin/roles/${role}`, { privileges: ['editSharedTax'] });
  expect(await statuses()).toEqual([201, 200, 200]);
});
