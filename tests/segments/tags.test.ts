import { sql } from 'drizzle-orm';
import { beforeAll, describe, expect, test } from 'vitest';
import { authenticate } from '@/lib/engine/authenticate';
import { BROWSING_DAYS, MOST_VIEWS, recordBrowsing } from '@/lib/engine/segments/profiles/browsing';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { housekeeping } from '@/lib/engine/upkeep/jobs/housekeeping';
import { guest } from '@/lib/platform/operations/access';
import { runScheduled } from '../schedules/support';
import { addCustomer, addProduct, buy, lineOf, resultOf, statusOf } from '../support/client';
import { openStore } from '../support/mall';
import { fieldsAtFault } from '../support/selling';
import {
  addSegment,
  addTag,
  all,
  asVisitor,
  execute,
  runAt,
  setTags,
  switchOn,
  tagsOf,
  where,
  wishFor,
} from './segmenting';

let store;
let lamp;
let rug;

beforeAll(async () => {
  store = await openStore();
  await switchOn(store);
  await store.admin.post('/admin/categories', { name: 'Home' });
  await store.admin.post('/admin/categories', { name: 'Lamps', parent: 'home' });
  lamp = await addProduct(store, { price: 3000, manufacturer: 'Ash', categories: ['lamps'] });
  rug = await addProduct(store, { price: 500 });
  for (const type of ['text', 'integer', 'decimal', 'date', 'boolean']) await addTag(store, type, type);
  await addTag(store, 'fairs', 'integers', { most: 3 });
});

const tryToSet = (customer, values) => store.admin.request('PATCH', `/admin/customers/${customer.id}/tags`, { values });
const append = (customer, items, code = 'fairs') =>
  store.admin.request('POST', `/admin/customers/${customer.id}/tags/${code}/items`, { items });

describe("a store's own tags", () => {
  test('keep a value of each type, and null takes one away', async () => {
    const customer = await addCustomer(store);
    const values = { text: '12', integer: -4, decimal: '2.50', date: '2030-02-28', boolean: false, fairs: [3, 1] };

    await setTags(store, customer, values);
    expect(await tagsOf(store, customer)).toMatchObject(values);
    await setTags(store, customer, { text: null });
    expect(await tagsOf(store, customer)).toMatchObject({ ...values, text: null });
  });

  test('refuse a value of another type, a derived tag and an unknown one, and then change nothing', async () => {
    const customer = await addCustomer(store);
    const wrong = {
      integer: 1.5,
      decimal: '1,5',
      date: '2030-02-30',
      text: 5,
      fairs: [1, 2, 3, 4],
      orderCount: 9,
      none: 1,
    };

    for (const [code, value] of Object.entries({ ...wrong, birthDate: '2999-01-01' }))
      expect(fieldsAtFault(await tryToSet(customer, { boolean: true, [code]: value }))).toEqual([`values.${code}`]);
    expect((await tagsOf(store, customer)).boolean).toBeNull();
  });

  test('a list keeps its newest numbers, each once, and loses none to appends at the same time', async () => {
    const [customer, other] = [await addCustomer(store), await addCustomer(store)];

    await append(customer, [1, 2, 3]);
    await append(customer, [1, 4]);
    await Promise.all([7, 8, 9].map((item) => append(other, [item])));

    expect((await tagsOf(store, customer)).fairs).toEqual([3, 1, 4]);
    expect((await tagsOf(store, other)).fairs.toSorted()).toEqual([7, 8, 9]);
    expect((await append(customer, [1], 'integer')).status).toBe(422);
  });

  test('a lower bound cuts the lists that there are', async () => {
    const customer = await addCustomer(store);
    await addTag(store, 'rooms', 'integers');
    await append(customer, [1, 2, 3], 'rooms');

    await store.admin.patch('/admin/customer-tags/rooms', { most: 2 });
    expect((await tagsOf(store, customer)).rooms).toEqual([2, 3]);
  });

  test("a job sets or appends to a tag for a segment's customers alone", async () => {
    const [inside, outside] = [await addCustomer(store), await addCustomer(store)];
    await setTags(store, inside, { text: 'chosen', fairs: [1] });
    const segmentId = (await addSegment(store, all(where('text', 'is', 'CHOSEN')))).id;
    const run = async (code, change) =>
      resultOf(store.admin, await store.admin.post(`/admin/customer-tags/${code}/values`, { segmentId, ...change }));

    expect(await run('fairs', { append: [2] })).toEqual({ customers: 1 });
    await run('boolean', { value: true });
    expect(await tagsOf(store, inside)).toMatchObject({ fairs: [1, 2], boolean: true });
    expect(await tagsOf(store, outside)).toMatchObject({ fairs: null, boolean: null });
  });

  test("a code is never a built-in tag's", async () => {
    const tag = { name: 'Country', type: 'text' };
    expect(await statusOf(store.admin, 'POST', '/admin/customer-tags', { ...tag, code: 'country' })).toBe(409);
    expect((await store.admin.post('/admin/customer-tags', tag)).code).toBe('country-2');
  });
});

test('built-in tags follow orders, the cart and wish lists', async () => {
  const customer = await addCustomer(store);
  const today = expect.stringMatching(/^\d{4}-\d\d-\d\d$/);
  expect(await tagsOf(store, customer)).toMatchObject({
    orderCount: 0,
    lastOrder: null,
    country: null,
    lastSignIn: today,
  });

  await buy(customer.client, [lineOf(rug)]);
  await store.admin.post(`/admin/orders/${(await buy(customer.client, [lineOf(rug)])).number}/cancel`, {});
  const cart = await customer.client.post('/carts', { lines: [lineOf(lamp, 2)] });
  await wishFor(store, customer, rug);

  expect(await tagsOf(store, customer)).toMatchObject({
    ...{ orderCount: 1, lastOrder: today, country: 'US' },
    ...{ cartTotal: cart.totals.subtotal, productsInCart: [lamp.slug], productsInWishList: [rug.slug] },
  });
});

test("the audit log, which cannot be erased, keeps none of a customer's browsing", async () => {
  const own = await openStore();
  await switchOn(own);
  await addTag(own, 'fairs', 'integers');
  await own.admin.patch('/admin/audit-settings', { edit: 'detailed' });
  const customer = await addCustomer(own);
  await customer.client.post('/browsing', { search: 'something private' });
  await setTags(own, customer, { fairs: [1] });
  await own.admin.post(`/admin/customers/${customer.id}/tags/fairs/items`, { items: [2] });

  const { items } = await own.admin.get(`/admin/audit?q=${customer.email}`);
  expect(items).toHaveLength(2);
  for (const { id } of items) {
    const detail = JSON.stringify((await own.admin.get(`/admin/audit/${id}`)).detail);
    expect(detail).toContain('fairs');
    expect(detail).not.toContain('something private');
  }
});

test('a sibling in the same pool knows nothing of the values', async () => {
  const sibling = await openStore({ shareCustomersWith: store.slug, shareProductsWith: store.slug });
  await switchOn(sibling);
  await addTag(sibling, 'text', 'text');
  const customer = await addCustomer(store);
  await setTags(store, customer, { text: 'ours' });
  await customer.client.patch('/me/profile', { birthDate: '1990-05-01', gender: 'other' });
  await customer.client.post('/browsing', { product: lamp.slug });
  await buy(customer.client, [lineOf(rug)]);

  expect(await tagsOf(store, customer)).toMatchObject({ birthDate: '1990-05-01', gender: 'other' });
  expect(await tagsOf(sibling, customer)).toMatchObject({
    ...{ text: null, birthDate: null, gender: null },
    ...{ manufacturersViewed: [], orderCount: 0, lastSignIn: null },
  });
});

describe('browsing', () => {
  const nothing = { productsViewed: [], categoriesViewed: [], manufacturersViewed: [], lastSearch: null };
  const guestsWith = async (visitor) =>
    (
      await execute(
        store,
        sql`select from shopper_profiles where token_hash = encode(sha256(${visitor}::text::bytea), 'hex')`,
      )
    ).length;

  test("a product counts for its categories and its manufacturer, and a guest's views are theirs on signing in", async () => {
    const customer = await addCustomer(store);
    const { visitor } = await store.guest.post('/browsing', { product: lamp.slug });
    const browser = asVisitor(store.guest, visitor);

    expect(await browser.post('/browsing', { product: lamp.slug })).toEqual({ visitor, isNew: false });
    expect(await browser.post('/browsing', { search: 'Brass Lamp' })).toEqual({ visitor, isNew: true });
    await browser.post('/sessions', customer);

    const tags = await tagsOf(store, customer);
    expect(tags).toMatchObject({ productsViewed: [lamp.slug], manufacturersViewed: ['ash'], lastSearch: 'brass lamp' });
    expect(tags.categoriesViewed.toSorted()).toEqual(['home', 'lamps']);
    expect(await guestsWith(visitor)).toBe(0);
  });

  test('only the newest views of a kind are kept', async () => {
    const customer = await addCustomer(store);
    await execute(
      store,
      sql`insert into categories (slug) select 'c' || n from generate_series(0, ${MOST_VIEWS}::int) n`,
    );
    await customer.client.post('/browsing', { product: rug.slug });
    for (let at = 0; at <= MOST_VIEWS; at += 1) await customer.client.post('/browsing', { category: `c${at}` });

    const { categoriesViewed, productsViewed } = await tagsOf(store, customer);
    expect([categoriesViewed.length, categoriesViewed.at(-1), productsViewed]).toEqual([MOST_VIEWS, 'c1', [rug.slug]]);
  });

  test("is among a customer's data, and is forgotten when they withdraw", async () => {
    const customer = await addCustomer(store);
    await customer.client.post('/browsing', { product: lamp.slug, search: 'lamp' });
    const { visitor } = await store.guest.post('/browsing', { product: lamp.slug });
    expect((await customer.client.get('/me/data')).tags).toContainEqual({ name: 'Last search', value: 'lamp' });
    expect(await guestsWith(visitor)).toBe(1);

    await asVisitor(customer.client, visitor).delete('/browsing');
    expect(await tagsOf(store, customer)).toMatchObject(nothing);
    expect(await guestsWith(visitor)).toBe(0);
  });

  test('is neither recorded nor erased while staff act for the customer', async () => {
    const customer = await addCustomer(store);
    await customer.client.post('/browsing', { product: rug.slug });
    const assistant = store.guest.as((await store.admin.post(`/admin/customers/${customer.id}/sessions`)).token);

    await assistant.post('/browsing', { product: lamp.slug, search: 'lamp' });
    await assistant.delete('/browsing');
    expect(await tagsOf(store, customer)).toMatchObject({ ...nothing, productsViewed: [rug.slug] });
  });

  test('expires', async () => {
    const customer = await addCustomer(store);
    const long = Date.now() - (BROWSING_DAYS + 1) * 86_400_000;
    const actor = await authenticate(await storeById(store.id), customer.client.token);
    await runAt(store, long, recordBrowsing, { product: lamp.slug, search: 'lamp' }, actor);
    await customer.client.post('/browsing', { product: rug.slug });
    const { visitor } = await runAt(store, long, recordBrowsing, { product: lamp.slug }, guest);

    await runScheduled(housekeeping, null);
    expect(await tagsOf(store, customer)).toMatchObject({ ...nothing, productsViewed: [rug.slug] });
    expect(await guestsWith(visitor)).toBe(0);
  });
});

test('a store records only what it has switched on', async () => {
  const own = await openStore();
  const { slug } = await addProduct(own);
  await addTag(own, 'points', 'integer');
  await switchOn(own, { usesCustomerTags: false });
  const customer = await addCustomer(own);
  const attempts = async () => [
    (await own.guest.post('/browsing', { product: slug })).visitor,
    (await customer.client.post('/browsing', { product: slug })).isNew,
    await statusOf(customer.client, 'PATCH', '/me/profile', { birthDate: '1990-05-01' }),
    await statusOf(own.admin, 'PATCH', `/admin/customers/${customer.id}/tags`, { values: { points: 1 } }),
  ];

  expect(await attempts()).toEqual([null, false, 422, 409]);
  await own.admin.patch('/admin/settings', { usesCustomerTags: true, recordsBrowsing: false, asksBirthDate: false });
  expect(await attempts()).toEqual([null, false, 422, 200]);
  await switchOn(own);
  expect(await tagsOf(own, customer)).toMatchObject({ productsViewed: [], lastSignIn: null, birthDate: null });
});

test('a customer can keep or take back a date of birth that the store no longer asks for', async () => {
  const own = await openStore();
  await switchOn(own);
  const { client } = await addCustomer(own);
  const give = (birthDate) => statusOf(client, 'PATCH', '/me/profile', { birthDate });
  await give('1990-05-01');
  await switchOn(own, { asksBirthDate: false });

  expect([await give('1990-05-01'), await give('1991-05-01'), await give(null)]).toEqual([200, 422, 200]);
  expect((await client.get('/me/profile')).birthDate).toBeNull();
});
