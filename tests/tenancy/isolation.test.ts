import { beforeAll, describe, expect, test } from 'vitest';
import { addCustomer, addProduct, buy, lineOf, readyCart, unique } from '../support/client';
import { openStore, superUser } from '../support/mall';

const statusOf = async (client, method, path, body = undefined) => (await client.request(method, path, body)).status;

describe.each([
  { customers: false, products: false },
  { customers: true, products: false },
  { customers: false, products: true },
  { customers: true, products: true },
])('next door, sharing customers: $customers, products: $products', ({ customers, products }) => {
  let home;
  let next;
  let product;
  let customer;
  let cart;
  let order;

  beforeAll(async () => {
    home = await openStore();
    next = await openStore({
      shareCustomersWith: customers ? home.slug : undefined,
      shareProductsWith: products ? home.slug : undefined,
    });
    await home.admin.post('/admin/categories', { name: 'Private' });
    product = await addProduct(home, { name: 'Heirloom', stock: 10 });
    customer = await addCustomer(home);
    cart = await readyCart(home.guest, [lineOf(product)]);
    order = await buy(home.guest, [lineOf(product)]);
    await buy(customer.client, [lineOf(product)]);
  });

  test('a product that is not listed there cannot be read, changed or bought', async () => {
    const path = `/admin/products/${product.slug}`;
    expect([
      await statusOf(next.guest, 'GET', `/products/${product.slug}`),
      await statusOf(next.admin, 'GET', path),
      await statusOf(next.admin, 'PATCH', path, { name: 'Stolen' }),
      await statusOf(next.admin, 'DELETE', path),
      await statusOf(next.guest, 'POST', '/carts', { lines: [lineOf(product)] }),
    ]).toEqual([404, 404, 404, 404, 404]);
    expect((await next.guest.get('/products?q=heirloom')).total).toBe(0);
    expect((await home.admin.get(path)).name).toBe('Heirloom');
  });

  test("a variant cannot be changed through a product of one's own", async () => {
    const own = await addProduct(next);
    const { id } = product.variants[0];
    expect([
      await statusOf(next.admin, 'PATCH', `/admin/products/${own.slug}`, { variants: [{ id, stock: 0 }] }),
      await statusOf(next.admin, 'PATCH', `/admin/products/${own.slug}`, { removeVariants: [id] }),
    ]).toEqual([404, 404]);
    expect((await home.admin.get(`/admin/products/${product.slug}`)).variants[0].stock).toBe(8);
  });

  test('a category, cart or order is not found', async () => {
    expect([
      await statusOf(next.admin, 'PATCH', '/admin/categories/private', { name: 'Stolen' }),
      await statusOf(next.guest, 'GET', '/products?category=private'),
      await statusOf(next.guest, 'GET', `/carts/${cart.id}`),
      await statusOf(next.guest, 'PATCH', `/carts/${cart.id}`, { email: 'thief@example.com' }),
      await statusOf(next.guest, 'DELETE', `/carts/${cart.id}/lines/${cart.lines[0].id}`),
      await statusOf(next.guest, 'POST', `/carts/${cart.id}/checkout`, { paymentMethod: 'cod', expectedTotal: 1000 }),
      await statusOf(next.guest, 'GET', `/orders/${order.key}`),
      await statusOf(next.admin, 'GET', `/admin/orders/${order.number}`),
      await statusOf(superUser.at(next.host), 'GET', `/admin/orders/${order.number}`),
    ]).toEqual(Array(9).fill(404));
    expect((await next.admin.get(`/admin/orders?customerId=${customer.id}`)).total).toBe(0);
  });

  test('a member of staff is nobody', async () => {
    expect(await statusOf(home.admin.at(next.host), 'GET', '/admin/products')).toBe(403);
    expect(await statusOf(next.guest, 'POST', '/admin/sessions', home.credentials)).toBe(401);
  });

  test('a customer is known only if customers are shared', async () => {
    const visitor = customer.client.at(next.host);
    expect([
      await statusOf(visitor, 'GET', '/me'),
      await statusOf(next.guest, 'POST', '/sessions', customer),
      await statusOf(next.admin, 'GET', `/admin/customers/${customer.id}`),
      await statusOf(next.admin, 'PATCH', `/admin/customers/${customer.id}`, { firstName: 'Renamed' }),
      await statusOf(next.guest, 'POST', '/customers', customer),
    ]).toEqual(customers ? [200, 201, 200, 200, 409] : [401, 401, 404, 404, 201]);
    if (customers) expect((await visitor.get('/me/orders')).total).toBe(0);
  });

  test('a product can be listed, or its slug used again, according to the sharing', async () => {
    const { slug } = await addProduct(home, { slug: unique('twin') });
    const twin = { slug, name: 'Twin', variants: [{ price: 1 }] };
    expect([
      await statusOf(next.admin, 'POST', '/admin/listings', { products: [slug] }),
      await statusOf(next.admin, 'POST', '/admin/products', twin),
    ]).toEqual(products ? [201, 409] : [404, 201]);
  });
});
