import { beforeAll, describe, expect, test } from 'vitest';
import {
  addCustomer,
  addProduct,
  addStaff,
  anAddress,
  buy,
  finishedJob,
  lineOf,
  mailedLink,
  newPassword,
  readyCart,
  statusOf,
  submitCart,
  unique,
} from '../support/client';
import { cloneStore, openStore, superUser } from '../support/mall';

const modes = [
  { mode: 'sharing nothing', customers: false, products: false },
  { mode: 'sharing customers', customers: true, products: false },
  { mode: 'sharing products', customers: false, products: true },
  { mode: 'sharing both', customers: true, products: true },
  { mode: 'in a database of its own', customers: false, products: false, ownDatabase: true },
];

describe.for(modes)('a store $mode', ({ customers, products, ownDatabase }) => {
  let store;
  let other;
  beforeAll(async () => {
    other = await openStore();
    store = await openStore({
      shareCustomersWith: customers ? other.slug : null,
      shareProductsWith: products ? other.slug : null,
      ownDatabase,
    });
  });

  test('sells to a guest, takes the stock and shows its own staff the order', async () => {
    const product = await addProduct(store, { name: 'Walnut Board', price: 1250, stock: 3 });
    const order = await buy(store.guest, [lineOf(product, 2)]);

    expect((await store.guest.get('/products?q=walnut')).items.map(({ slug }) => slug)).toEqual([product.slug]);
    expect(await store.admin.get(`/admin/orders/${order.number}`)).toMatchObject({
      id: order.id,
      totals: { total: 2500 },
    });
    expect((await store.admin.get(`/admin/products/${product.slug}`)).variants[0].stock).toBe(1);
    expect(await statusOf(other.admin, 'GET', `/admin/orders/${order.id}`)).toBe(404);
    expect(await statusOf(other.guest, 'GET', `/orders/${order.key}`)).toBe(404);
  });

  test('refuses the third buyer of two units', async () => {
    const product = await addProduct(store, { stock: 2 });
    const carts = await Promise.all([1, 2, 3].map(() => readyCart(store.guest, [lineOf(product)])));
    const answers = await Promise.all(carts.map((cart) => submitCart(store.guest, cart)));

    expect(answers.map(({ status }) => status).sort()).toEqual([201, 201, 409]);
  });

  test('has the same accounts and address books as the other store only in one pool', async () => {
    const customer = await addCustomer(other);
    await customer.client.post('/me/addresses', { address: anAddress });
    const here = customer.client.at(store.host);

    expect(await statusOf(store.guest, 'POST', '/sessions', customer)).toBe(customers ? 201 : 401);
    expect((await here.request('GET', '/me/addresses')).body.items).toEqual(
      customers ? [expect.objectContaining(anAddress)] : undefined,
    );
    expect(await statusOf(store.admin, 'GET', `/admin/customers/${customer.id}`)).toBe(customers ? 200 : 404);
    expect(await statusOf(store.guest, 'POST', '/customers', { ...customer, password: newPassword() })).toBe(
      customers ? 409 : 201,
    );
    expect(await statusOf(other.guest, 'POST', '/sessions', customer)).toBe(201);
  });

  test("keeps a customer's carts and orders to itself", async () => {
    const customer = await addCustomer(store);
    const product = await addProduct(store);
    await buy(customer.client, [lineOf(product)]);
    const cart = await readyCart(customer.client, [lineOf(product)]);
    const there = customer.client.at(other.host);

    expect((await customer.client.get('/me/orders')).total).toBe(1);
    expect((await there.request('GET', '/me/orders')).body.total).toBe(customers ? 0 : undefined);
    expect(await statusOf(there, 'GET', `/carts/${cart.id}`)).toBe(customers ? 404 : 401);
    expect((await other.admin.get(`/admin/orders?customerId=${customer.id}`)).total).toBe(0);
  });

  test('has the groups and the tax table of its pool', async () => {
    const name = unique('Group');
    await other.admin.post('/admin/customer-groups', { name });
    await other.admin.post('/admin/tax-rates', { taxClass: 'reduced', country: 'US', rate: '10' });
    const order = await buy(store.guest, [lineOf(await addProduct(store, { taxClass: 'reduced' }))]);

    expect(order.totals.tax).toBe(customers ? 100 : 0);
    expect((await store.admin.get(`/admin/customer-groups?q=${name}`)).total).toBe(customers ? 1 : 0);
  });

  test("can list the other store's product only from one catalogue, and sells none unlisted", async () => {
    const product = await addProduct(other);
    const cart = { lines: [lineOf(product)] };

    expect(await statusOf(store.guest, 'GET', `/products/${product.slug}`)).toBe(404);
    expect(await statusOf(store.guest, 'POST', '/carts', cart)).toBe(404);
    expect(await statusOf(store.admin, 'POST', '/admin/listings', { products: [product.slug] })).toBe(
      products ? 201 : 404,
    );
    expect(await statusOf(store.guest, 'POST', '/carts', cart)).toBe(products ? 201 : 404);
  });

  test('runs an import, which can be watched from the mall too', async () => {
    const handle = unique('imported');
    const job = await store.admin.post('/admin/imports', `Handle,Title,Variant Price\n${handle},Imported,4.50`);

    expect((await finishedJob(store.admin, job)).status).toBe('done');
    expect((await superUser.get(`/admin/jobs/${job.id}`)).status).toBe('done');
    expect((await store.guest.get(`/products/${handle}`)).variants[0].price).toBe(450);
  });

  test('lets a customer reset their password', async () => {
    const { email } = await addCustomer(store);
    await store.guest.post('/password-resets', { email });
    const link = await mailedLink(store.root, '/admin/outbox', email);
    const password = newPassword();
    await store.guest.post('/password', { token: link.searchParams.get('token'), password });

    expect(link.origin).toBe(store.url);
    expect(await statusOf(store.guest, 'POST', '/sessions', { email, password })).toBe(201);
  });

  test('confines its staff, and records their work in its own log', async () => {
    const agent = await addStaff(store, ['call-centre']);
    const customer = await addCustomer(store);
    const assisted = store.guest.as((await agent.client.post(`/admin/customers/${customer.id}/sessions`)).token);
    const order = await buy(assisted, [lineOf(await addProduct(store))]);

    expect((await agent.client.get(`/admin/orders/${order.number}`)).placedBy).toBe(agent.email);
    expect((await store.admin.get(`/admin/audit?q=${agent.email}`)).items.map(({ operation }) => operation)).toEqual(
      expect.arrayContaining(['inviteStaff', 'shopAsCustomer', 'placeOrder']),
    );
    expect((await other.admin.get(`/admin/audit?q=${agent.email}`)).total).toBe(0);
    expect(await statusOf(agent.client.at(other.host), 'GET', '/admin/orders')).toBe(403);
    expect(await statusOf(assisted.at(other.host), 'GET', '/me')).toBe(401);
  });

  test("is in the mall's search, store list and sales", async () => {
    const word = unique('q').replace('-', '');
    await buy(store.guest, [lineOf(await addProduct(store, { name: word }))]);
    await store.admin.patch('/admin/settings', { name: word });
    const { currencies } = await superUser.get('/admin/sales');
    const orders = (await store.admin.get('/admin/orders?limit=250')).items;

    expect((await superUser.get(`/products?q=${word}`)).items).toMatchObject([{ store: store.slug, storeName: word }]);
    expect((await superUser.get(`/admin/stores?q=${word}`)).items).toMatchObject([{ slug: store.slug, country: 'US' }]);
    expect(currencies.flatMap(({ stores }) => stores).find(({ slug }) => slug === store.slug).figures).toEqual({
      orders: orders.length,
      sales: orders.reduce((sum, { totals }) => sum + totals.total, 0),
      refunds: 0,
    });
  });

  test('can be cloned', async () => {
    const clone = await cloneStore(store);
    const slugsAt = async ({ guest }) => (await guest.get('/products?limit=250')).items.map(({ slug }) => slug);

    expect(await slugsAt(clone)).toEqual(await slugsAt(store));
    expect((await buy(clone.guest, [lineOf((await clone.guest.get('/products?q=walnut')).items[0])])).number).toBe(
      '1001',
    );
  });
});
