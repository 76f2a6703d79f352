import { eq } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { reviews } from '@/lib/engine/catalog/reviews/schema';
import { REVIEWS_PER_DAY } from '@/lib/engine/marketing/reviews/own-reviews';
import { countSales } from '@/lib/engine/marketing/sales/count-sales';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { catchUp, onInvalidation } from '@/lib/platform/cache/invalidation';
import { mallDb } from '@/lib/platform/db/handles';
import { addCustomer, addProduct, addStaff, buy, lineOf, statusOf } from '../support/client';
import { addRole, changeSharing, cloneStore, openStore } from '../support/mall';
import { review, runJob, visiting } from './support';

const store = await openStore({ name: 'Home' });
const next = await openStore({ name: 'Next', shareCustomersWith: store.slug, shareProductsWith: store.slug });
const [maya, tom] = await Promise.all([
  addCustomer(store, { firstName: 'Maya', lastName: 'Okafor' }),
  addCustomer(store),
]);

const shown = (at, product, query = '') => at.guest.get(`/products/${product.slug}/reviews${query}`);
const ratingOf = async (at, product) => (await at.guest.get(`/products/${product.slug}`)).rating;
const moderate = (at, { id }, change = { status: 'approved' }) => at.admin.patch(`/admin/reviews/${id}`, change);
const queueOf = async (at, product) => (await at.admin.get(`/admin/reviews?product=${product.slug}`)).items;

async function sharedProduct(...others) {
  const product = await addProduct(store);
  for (const other of others) await other.admin.post('/admin/listings', { products: [product.slug] });
  return product;
}

test('a review shows once it is approved, and a change is moderated again', async () => {
  const product = await addProduct(store);
  const first = await review(maya, product, { rating: 4 });
  expect([first.status, await ratingOf(store, product)]).toEqual(['pending', null]);

  await moderate(store, first, { status: 'approved', reply: 'Thank you' });
  await moderate(store, await review(tom, product, { rating: 1 }));
  expect(await ratingOf(store, product)).toEqual({ average: 2.5, count: 2 });
  const page = await shown(store, product, '?rating=4');
  expect(page).toMatchObject({
    total: 1,
    items: [{ authorName: 'Maya O.', reply: { text: 'Thank you', by: 'Home' } }],
  });
  expect(page.spread.map(({ count }) => count)).toEqual([0, 1, 0, 0, 1]);
  expect(JSON.stringify(page)).not.toMatch(new RegExp(`${maya.email}|${maya.id}|Okafor`));

  expect(await review(maya, product, { text: 'Second thoughts' })).toMatchObject({ id: first.id, status: 'pending' });
  expect(await ratingOf(store, product)).toEqual({ average: 1, count: 1 });
  const stale = { status: 'approved', writtenAt: first.writtenAt };
  expect(await statusOf(store.admin, 'PATCH', `/admin/reviews/${first.id}`, stale)).toBe(409);

  await tom.client.delete(`/me/reviews/${product.slug}`);
  expect(await queueOf(store, product)).toMatchObject([{ id: first.id, author: { email: maya.email } }]);
});

test('a review needs a customer, a product on sale and one to five stars, and is made once', async () => {
  const [product, draft] = [await addProduct(store), await addProduct(store, { published: false })];
  const send = (client, { slug }, fields) =>
    statusOf(client, 'POST', `/products/${slug}/reviews`, { rating: 3, title: 'A', text: 'B', ...fields });
  expect([await send(store.guest, product), await send(tom.client, draft)]).toEqual([401, 404]);
  for (const fields of [{ rating: 0 }, { rating: 6 }, { rating: 2.5 }, { title: ' ' }, { text: 'x'.repeat(5001) }])
    expect(await send(tom.client, product, fields)).toBe(422);
  await Promise.all([1, 2, 3].map((rating) => review(tom, product, { rating })));
  expect(await queueOf(store, product)).toHaveLength(1);
});

test('only a confirmed order of this store makes a verified buyer, for as long as it stands', async () => {
  const product = await sharedProduct(next);
  const isVerified = async () => {
    await runJob(store, countSales);
    return (await maya.client.get(`/me/reviews/${product.slug}`)).isVerified;
  };
  await buy(visiting(maya, next).client, [lineOf(product)]);
  await buy(tom.client, [lineOf(product)]);
  expect([(await review(maya, product)).isVerified, (await review(tom, product)).isVerified]).toEqual([false, true]);

  const order = await buy(maya.client, [lineOf(product)]);
  expect(await isVerified()).toBe(true);
  await store.admin.post(`/admin/orders/${order.number}/status`, { status: 'cancelled' });
  expect(await isVerified()).toBe(false);
});

test("a sibling sees only what is approved, never the author's email, and needs the privilege to change it", async () => {
  const product = await sharedProduct(next);
  const written = await review(maya, product);
  const path = `/admin/reviews/${written.id}`;
  expect(await queueOf(next, product)).toEqual([]);
  expect([
    await statusOf(next.admin, 'GET', path),
    await statusOf(next.admin, 'PATCH', path, { status: 'approved' }),
    await statusOf(next.admin, 'DELETE', path),
  ]).toEqual([404, 404, 404]);

  await moderate(store, written);
  expect(await ratingOf(next, product)).toEqual({ average: 5, count: 1 });
  expect(await queueOf(next, product)).toMatchObject([{ author: null }]);
  expect((await next.admin.get(`/admin/reviews?q=${maya.email}`)).total).toBe(0);
  const moderator = await addStaff(next, [
    await addRole({ rights: ['reviews:read', 'reviews:edit', 'reviews:delete'] }),
  ]);
  expect([
    await statusOf(moderator.client, 'PATCH', path, { reply: 'Ours is cheaper' }),
    await statusOf(moderator.client, 'DELETE', path),
  ]).toEqual([403, 403]);

  expect((await review(visiting(maya, next), product)).id).toBe(written.id);
  expect(await statusOf(moderator.client, 'PATCH', path, { status: 'rejected' })).toBe(200);
});

test('a store publishes at once, within a daily limit and not what it has rejected, or turns reviews off', async () => {
  const own = await openStore();
  const customer = await addCustomer(own);
  await own.admin.patch('/admin/review-settings', { mode: 'instant' });
  const [product, last, ...rest] = await Promise.all(
    Array.from({ length: REVIEWS_PER_DAY + 1 }, () => addProduct(own)),
  );
  const written = await review(customer, product);
  expect(written.status).toBe('approved');
  await moderate(own, written, { status: 'rejected' });
  expect([(await review(customer, product)).status, (await review(customer, product)).status]).toEqual([
    'pending',
    'pending',
  ]);
  for (const other of rest) await review(customer, other);
  await expect(review(customer, last)).rejects.toThrow(/429/);

  await own.admin.patch('/admin/review-settings', { mode: 'off' });
  expect([await ratingOf(own, rest[0]), (await shown(own, rest[0])).total]).toEqual([null, 0]);
  await expect(review(customer, product)).rejects.toThrow(/409/);
});

test('an export holds reviews and notifications, and deleting the account erases them at every store', async () => {
  const apart = await openStore({ shareCustomersWith: store.slug });
  const leaver = await addCustomer(store);
  const [here, there] = [await addProduct(store), await addProduct(apart)];
  await moderate(store, await review(leaver, here, { title: 'Mine' }));
  await moderate(store, await review(tom, here));
  const elsewhere = await review(visiting(leaver, apart), there);
  await leaver.client.post(`/products/${here.slug}/price-notifications`);
  expect(await leaver.client.get('/me/data')).toMatchObject({
    reviews: [{ title: 'Mine' }],
    notifications: [{ slug: here.slug }],
  });

  await leaver.client.post('/me/deletion', { password: leaver.password });
  expect((await shown(store, here)).total).toBe(1);
  expect(await mallDb().$count(reviews, eq(reviews.id, elsewhere.id))).toBe(0);
  expect((await store.admin.get(`/admin/notifications?q=${leaver.email}`)).total).toBe(0);
});

test('reviews leave a catalogue with a store and come back once each, and a clone starts without', async () => {
  const rover = await openStore({ shareCustomersWith: store.slug, shareProductsWith: store.slug });
  const [product, dropped] = [await sharedProduct(rover), await sharedProduct(rover)];
  await moderate(store, await review(maya, product));
  await review(visiting(maya, rover), dropped);
  await rover.admin.delete(`/admin/products/${dropped.slug}`);

  await changeSharing(rover, { shareProductsWith: null, shareCustomersWith: null });
  await moderate(rover, await review(await addCustomer(rover), product, { rating: 3 }));
  expect([(await ratingOf(rover, product)).count, (await ratingOf(store, product)).count]).toEqual([2, 1]);
  expect(await ratingOf(await cloneStore(rover), product)).toBeNull();

  await changeSharing(rover, { shareProductsWith: store.slug });
  expect(await ratingOf(store, product)).toEqual({ average: 4, count: 2 });
  expect((await queueOf(rover, product)).map(({ author }) => author !== null)).toEqual([true, false]);
});

test('deleting a rejected review and writing it anew does not publish it, here or at a sibling', async () => {
  const eager = await openStore({ shareCustomersWith: store.slug, shareProductsWith: store.slug });
  await eager.admin.patch('/admin/review-settings', { mode: 'instant' });
  const product = await sharedProduct(eager);
  const author = visiting(maya, eager);
  const writeAnew = async () => {
    await author.client.delete(`/me/reviews/${product.slug}`);
    return review(author, product);
  };
  await moderate(store, await review(maya, product), { status: 'rejected' });

  expect((await writeAnew()).status).toBe('pending');
  const waiting = await writeAnew();
  expect(waiting.status).toBe('pending');
  await moderate(eager, waiting);
  expect((await writeAnew()).status).toBe('approved');
});

test("rejoining brings no deleted review back, and drops the siblings' cached pages", async () => {
  const host = await openStore();
  const rover = await openStore({ shareProductsWith: host.slug });
  const product = await addProduct(host);
  await rover.admin.post('/admin/listings', { products: [product.slug] });
  const spam = await moderate(host, await review(await addCustomer(host), product, { title: 'Spam' }));
  await changeSharing(rover, { shareProductsWith: null });
  await host.admin.delete(`/admin/reviews/${spam.id}`);
  await moderate(rover, await review(await addCustomer(rover), product, { title: 'Written while away' }));

  await catchUp(null);
  const heard = new Set();
  onInvalidation((tag) => heard.add(tag));
  await changeSharing(rover, { shareProductsWith: host.slug });
  await catchUp(null);
  expect((await shown(host, product)).items).toMatchObject([{ title: 'Written while away' }]);
  expect(heard).toContain(`catalog:${(await storeById(host.id)).catalogId}`);
});

test('a store that stops listing a product takes the reviews in its queue away, and no others', async () => {
  const product = await sharedProduct(next);
  const waiting = await review(visiting(maya, next), product);
  await moderate(next, await review(await addCustomer(next), product));
  await review(tom, product);
  await next.admin.delete(`/admin/products/${product.slug}`);

  expect(await mallDb().$count(reviews, eq(reviews.id, waiting.id))).toBe(0);
  expect((await queueOf(store, product)).map(({ status }) => status)).toEqual(['pending', 'approved']);
});
