import { beforeAll, expect, test } from 'vitest';
import { addCustomer, addProduct, buy, lineOf, readyCart, statusOf, unique } from '../support/client';
import { cloneStore, openStore, superUser } from '../support/mall';

let source;
let shirt;
let customer;
beforeAll(async () => {
  source = await openStore({ currency: 'EUR', country: 'DE', pricesIncludeTax: true, timeZone: 'Europe/Berlin' });
  const { admin } = source;
  await admin.patch('/admin/settings', { headline: 'Hallo', theme: { accent: '#aa0000' } });
  await admin.patch('/admin/shipping-methods/standard', { taxClass: 'standard', settings: { price: 490 } });
  await admin.post('/admin/tax-rates', { taxClass: 'standard', country: 'DE', rate: '19' });
  const { code: area } = await admin.post('/admin/delivery-areas', { name: 'Home', countries: ['DE'] });
  await admin.post('/admin/shipping-methods', { module: 'free', area });
  await admin.post('/admin/order-statuses', { name: 'Packed', stage: 'open', previous: ['placed'] });
  await admin.post('/admin/customer-groups', { name: 'Trade' });
  await admin.post('/admin/categories', { name: 'Clothes' });
  await admin.post('/admin/categories', { name: 'Shirts', parent: 'clothes' });
  shirt = await addProduct(source, {
    slug: 'shirt',
    manufacturer: 'Weber',
    categories: ['shirts'],
    images: [{ sourceUrl: 'https://images.example/shirt.jpg', alt: 'Front' }],
    variants: [
      { options: { Size: 'S' }, price: 1999, listPrice: 2500, stock: 50 },
      { options: { Size: 'L' }, price: 2199, sku: 'L-1' },
    ],
  });
  await addProduct(source, { slug: 'draft', published: false });
  customer = await addCustomer(source);
  await buy(customer.client, [lineOf(shirt)]);
  await superUser.post(`/admin/stores/${source.slug}/hostnames`, { hostname: `${source.slug}.example` });
});

// A version is a fingerprint that takes in the ids.
const OWN_KEYS = ['id', 'versionId', 'alsoListedIn'];
const withoutIds = (value) =>
  JSON.parse(JSON.stringify(value, (key, child) => (OWN_KEYS.includes(key) ? undefined : child)));

async function contentsOf({ admin }) {
  const { slug, url, name, alertEmails, ...settings } = await admin.get('/admin/settings');
  const lists = await Promise.all(
    [
      'products',
      'categories',
      'tax-rates',
      'customer-groups',
      'shipping-methods',
      'payment-methods/cod',
      'order-totals',
      'delivery-areas',
      'order-statuses',
    ].map((path) => admin.get(`/admin/${path}`)),
  );
  return withoutIds([settings, ...lists]);
}

test.for([{ ownDatabase: false }, { ownDatabase: true }])(
  'a clone has all that makes the store, and none of its trade (%j)',
  async (fields) => {
    const clone = await cloneStore(source, fields);

    expect(await contentsOf(clone)).toEqual(await contentsOf(source));
    expect(clone).toMatchObject({
      name: 'A Copy',
      status: 'active',
      ...fields,
      sharesProductsWith: [],
      administrators: [clone.credentials.email],
    });
    expect(clone.hostnames).toHaveLength(1);
    expect((await clone.admin.get('/admin/settings')).alertEmails).toEqual([clone.credentials.email]);
    for (const list of ['customers', 'orders', 'documents', 'outbox'])
      expect((await clone.admin.get(`/admin/${list}`)).total).toBe(0);
    expect((await clone.admin.get('/admin/audit')).items).toMatchObject([
      { kind: 'signIn', staff: clone.credentials.email },
    ]);
    expect(await statusOf(clone.guest, 'POST', '/sessions', customer)).toBe(401);
    expect(await statusOf(source.admin.at(clone.host), 'GET', '/admin/products')).toBe(403);
  },
);

test('a clone is independent, down to its ids', async () => {
  const before = await contentsOf(source);
  const cart = await readyCart(source.guest, [lineOf(shirt)]);
  const clone = await cloneStore(source);
  const copy = await clone.admin.patch('/admin/products/shirt', { name: 'Renamed' });
  await buy(clone.guest, [lineOf(copy, 5)]);
  await clone.admin.delete('/admin/categories/shirts');
  await clone.admin.post('/admin/tax-rates', { taxClass: 'reduced', country: 'DE', rate: '7' });

  expect(await contentsOf(source)).toEqual(before);
  expect(await statusOf(clone.guest, 'POST', '/carts', { lines: [lineOf(shirt)] })).toBe(404);
  expect(await statusOf(clone.guest, 'GET', `/carts/${cart.id}`)).toBe(404);
});

test('a clone that shares sells the very same products to the same customers', async () => {
  const clone = await cloneStore(source, { shareCustomersWith: source.slug, shareProductsWith: source.slug });
  const stock = async () => (await source.admin.get('/admin/products/shirt')).variants[0].stock;
  const before = await stock();
  await buy(customer.client.at(clone.host), [lineOf(shirt, 2)]);

  expect(await stock()).toBe(before - 2);
  expect(await contentsOf(clone)).toEqual(await contentsOf(source));
});

test("a clone that joins a third store's catalogue brings its products along", async () => {
  const third = await openStore();
  await addProduct(third, { slug: 'shirt', name: 'Their Shirt' });
  const clone = await cloneStore(source, { shareProductsWith: third.slug });

  expect((await clone.guest.get('/products')).items.map(({ slug }) => slug)).toEqual([`shirt-${clone.slug}`]);
  expect((await third.guest.get('/products')).items.map(({ name }) => name)).toEqual(['Their Shirt']);
});

test("a clone of a sibling takes what that store lists, at that store's prices", async () => {
  const first = await openStore();
  const second = await openStore({ shareProductsWith: first.slug });
  const [listed] = [
    await addProduct(first, { manufacturer: 'Kept' }),
    await addProduct(first, { manufacturer: 'Left' }),
  ];
  await second.admin.post('/admin/listings', { products: [listed.slug], percent: '50' });
  const clone = await cloneStore(second);
  const follower = await openStore({ shareProductsWith: clone.slug });

  expect((await clone.admin.get('/admin/manufacturers')).items.map(({ name }) => name)).toEqual(['Kept']);
  expect((await follower.admin.get('/admin/shared-products')).items).toMatchObject([
    { slug: listed.slug, basePrices: [{ lowest: 1500 }] },
  ]);
});

test('refuses a taken slug, an unknown source and a sibling for a database of its own, at once', async () => {
  const status = (from, fields) =>
    statusOf(superUser, 'POST', `/admin/stores/${from}/clone`, { slug: unique('copy'), name: 'Copy', ...fields });

  expect(await status(source.slug, { slug: source.slug })).toBe(409);
  expect(await status('nowhere')).toBe(404);
  expect(await status(source.slug, { ownDatabase: true, shareCustomersWith: source.slug })).toBe(422);
});

test('a new store can start from a template in its currency, and from no other store', async () => {
  const template = await cloneStore(source);
  const fields = { template: template.slug, name: 'From Template', currency: 'EUR', country: 'AT' };
  await expect(openStore(fields)).rejects.toThrow('There is no template');
  await superUser.patch(`/admin/stores/${template.slug}`, { isTemplate: true, status: 'disabled' });
  await expect(openStore({ ...fields, currency: 'USD' })).rejects.toThrow('must sell in that');
  await expect(openStore({ ...fields, pricesIncludeTax: false })).rejects.toThrow('prices include tax');
  const store = await openStore(fields);

  expect(store).toMatchObject({ status: 'active', isTemplate: false });
  expect(await store.guest.get('/store')).toMatchObject({
    name: 'From Template',
    country: 'AT',
    headline: 'Hallo',
    pricesIncludeTax: true,
    timeZone: 'Europe/Berlin',
  });
  expect((await store.guest.get('/products?category=clothes')).total).toBe(1);
});
