import { expect, test } from 'vitest';
import { addProduct, buy, lineOf, partLike, statusOf, unique } from '../support/client';
import { anonymous, openStore, superUser } from '../support/mall';

const setStatus = ({ slug }, status) => superUser.patch(`/admin/stores/${slug}`, { status });

test.for([
  { status: 'maintenance', shoppers: 503, staff: 200 },
  { status: 'disabled', shoppers: 404, staff: 404 },
  { status: 'deleted', shoppers: 404, staff: 404 },
])(
  'a store that is $status answers $shoppers to shoppers and $staff to staff, and opens again whole',
  async ({ status, shoppers, staff }) => {
    const store = await openStore();
    const order = await buy(store.guest, [lineOf(await addProduct(store))]);
    await setStatus(store, status);

    for (const client of [store.guest, store.admin]) expect(await statusOf(client, 'GET', '/products')).toBe(shoppers);
    expect(await statusOf(store.guest, 'POST', '/carts', {})).toBe(shoppers);
    for (const client of [store.admin, store.root]) expect(await statusOf(client, 'GET', '/admin/orders')).toBe(staff);
    expect(await statusOf(store.guest, 'POST', '/admin/sessions', store.credentials)).toBe(staff === 200 ? 201 : 404);
    expect((await anonymous.get(`/products?stores=${store.slug}`)).total).toBe(0);
    await expect(openStore({ slug: store.slug })).rejects.toThrow('slug_taken');

    await setStatus(store, 'active');
    expect(partLike(order, await store.guest.get(`/orders/${order.key}`))).toEqual(order);
  },
);

test('the store list searches by part of a name or slug, and filters by status', async () => {
  const mark = unique('m');
  const [byName, bySlug] = [
    await openStore({ name: `The ${mark.toUpperCase()} Shop` }),
    await openStore({ slug: `a-${mark}-z` }),
  ];
  await setStatus(bySlug, 'deleted');
  const found = async (query) => (await superUser.get(`/admin/stores?q=${mark}${query}`)).items.map(({ slug }) => slug);

  expect(await found('')).toEqual([bySlug.slug, byName.slug]);
  expect(await found('&status=deleted')).toEqual([bySlug.slug]);
  expect(await found('&status=maintenance')).toEqual([]);
  expect(await statusOf(superUser, 'PATCH', `/admin/stores/${byName.slug}`, { status: 'paused' })).toBe(422);
});
