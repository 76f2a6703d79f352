import { sql } from 'drizzle-orm';
import { beforeAll, describe, expect, test } from 'vitest';
import { getMyBanners } from '@/lib/engine/content/banners/shop-banners';
import { limits } from '@/lib/engine/segments/grammar';
import { countSegment } from '@/lib/engine/segments/members';
import { guest } from '@/lib/platform/operations/access';
import { visiting } from '../marketing/support';
import { addPromotion, discountsOn } from '../promotions/support';
import { addCustomer, addProduct, addStaff, buy, lineOf, statusOf } from '../support/client';
import { addRole, changeSharing, cloneStore, openStore } from '../support/mall';
import { fieldsAtFault } from '../support/selling';
import {
  addSegment,
  addTag,
  all,
  any,
  asVisitor,
  countOf,
  execute,
  runAt,
  setTags,
  switchOn,
  where,
} from './segmenting';

async function openShop(fields = {}) {
  const store = await openStore(fields);
  await switchOn(store);
  await store.admin.post('/admin/categories', { name: 'Lamps' });
  const lamp = await addProduct(store, { name: 'Lamp', price: 3000, manufacturer: 'Ash', categories: ['lamps'] });
  return { store, lamp, rug: await addProduct(store, { name: 'Rug', price: 500 }), customer: await addCustomer(store) };
}

const addBanner = (store, title, fields = {}) => store.admin.post('/admin/banners', { title, place: 'top', ...fields });
const titlesFor = async (client, query = '') =>
  (await client.get(`/banners${query}`)).banners.map(({ title }) => title);
const preview = (client, expression) =>
  client.request('GET', `/admin/segment-preview?expression=${encodeURIComponent(JSON.stringify(expression))}`);

describe('an expression', () => {
  let store;
  let customer;
  let rug;
  beforeAll(async () => ({ store, customer, rug } = await openShop({ timeZone: 'America/New_York' })));

  const countsAt = async (segment, instants) =>
    Promise.all(instants.map(async (instant) => (await runAt(store, instant, countSegment, segment)).count));

  test("counts days from midnight in the store's time zone", async () => {
    await buy(customer.client, [lineOf(rug)]);
    await execute(store, sql`update orders set created_at = '2030-01-11T04:00:00Z'`);
    const lapsed = await addSegment(store, all(where('lastOrder', 'notWithinDays', 60)));

    // Ordered late on 10 January. The sixtieth day after it is 11 March, by when the clocks have gone forward.
    expect(await countsAt(lapsed, ['2030-03-12T03:59:00Z', '2030-03-12T04:00:00Z'])).toEqual([0, 1]);
  });

  test('takes in an age from its first birthday to the eve of the one after its last', async () => {
    await setTags(store, customer, { birthDate: '2012-06-15' });
    const young = await addSegment(store, all(where('birthDate', 'yearsAgo', [18, 25])));
    const noons = ['2030-06-14', '2030-06-15', '2038-06-14', '2038-06-15'].map((day) => `${day}T16:00:00Z`);

    expect(await countsAt(young, noons)).toEqual([0, 1, 1, 0]);
  });

  test('that is wrong is refused at each condition that is at fault', async () => {
    const refusal = async (expression) =>
      fieldsAtFault(await store.admin.request('POST', '/admin/segments', { name: 'Wrong', expression }));
    const fine = where('orderCount', 'is', 0);
    const wrong = any(where('cartTotal', 'contains', 5), where('productsViewed', 'includesAny', ['nothing']));
    const deep = Array.from({ length: limits.depth + 1 }).reduce((inner) => all(inner), fine);

    expect(await refusal(all(where('shoeSize', 'is', 1), wrong, where('birthDate', 'yearsAgo', [25, 18])))).toEqual([
      'expression.conditions.0.tag',
      'expression.conditions.1.conditions.0.operator',
      'expression.conditions.1.conditions.1.value',
      'expression.conditions.2.value',
    ]);
    expect(await refusal(all(fine, all()))).toEqual(['expression.conditions.1.conditions']);
    expect(await refusal(deep)).toEqual([`expression${'.conditions.0'.repeat(limits.depth)}.conditions`]);
    expect(await refusal(all(fine, all(...Array(limits.conditions).fill(fine))))).toEqual(['expression']);
    expect((await preview(store.admin, deep.conditions[0])).status).toBe(200);
  });

  test('is previewed with names only for those who may read customers, and picked with the right to promotions', async () => {
    const everybody = all(where('orderCount', 'atLeast', 0));
    const { id, name } = await addSegment(store, everybody);
    const marketer = await addStaff(store, [await addRole({ rights: ['segments:read', 'promotions:read'] })]);

    expect((await preview(store.admin, everybody)).body).toMatchObject({ count: 1, sample: [{ id: customer.id }] });
    expect((await preview(marketer.client, everybody)).body).toEqual({ count: 1, customers: 1, sample: [] });
    expect((await marketer.client.get('/admin/promotion-segments')).items).toContainEqual({ id, name });
  });
});

describe('an audience never widens', () => {
  test('when a product that it names is deleted', async () => {
    const { store, lamp, rug, customer } = await openShop();
    await customer.client.post('/browsing', { product: lamp.slug });
    await (await addCustomer(store)).client.post('/browsing', { product: rug.slug });
    const both = [lamp.slug, rug.slug];
    const segments = [];
    for (const operator of ['includesAny', 'includesAll', 'includesNone'])
      segments.push(await addSegment(store, all(where('productsViewed', operator, both))));
    const counts = () => Promise.all(segments.map((segment) => countOf(store, segment)));
    expect(await counts()).toEqual([2, 0, 0]);

    await store.admin.delete(`/admin/products/${lamp.slug}`);
    expect(await counts()).toEqual([1, 0, 0]);
    expect((await store.admin.get(`/admin/segments/${segments[2].id}`)).expression.conditions).toMatchObject([
      { value: [rug.slug], names: ['Rug'], lost: 1 },
    ]);
  });

  test('when a promotion excludes a segment that can no longer be told', async () => {
    const { store, lamp, rug, customer } = await openShop();
    const { id } = await addSegment(store, all(where('productsViewed', 'includesAny', [lamp.slug])));
    await addPromotion(store, { name: 'Newcomers', rules: { segments: { exclude: [id] } } });
    const discount = async () => (await discountsOn(customer.client, [lineOf(rug)]))[0];

    expect(await discount()).toBe(50);
    await customer.client.post('/browsing', { product: lamp.slug });
    expect(await discount()).toBe(0);
    await switchOn(store, { usesCustomerTags: false });
    expect(await discount()).toBe(0);
    await switchOn(store, { usesCustomerTags: true });
    await store.admin.delete(`/admin/products/${lamp.slug}`);
    expect(await discount()).toBe(0);
    expect((await store.admin.request('DELETE', `/admin/segments/${id}`)).body.detail).toContain(
      'promotion “Newcomers”',
    );
  });

  test('when a tag is switched off, and a tag or a segment that is in use cannot be deleted', async () => {
    const { store, lamp, customer } = await openShop();
    await addTag(store, 'trade', 'boolean');
    const segment = await addSegment(
      store,
      all(where('trade', 'isEmpty'), where('productsViewed', 'includesNone', [lamp.slug])),
      'Strangers',
    );
    const banner = await addBanner(store, 'Have a look', { segmentId: segment.id });
    const draft = { subject: 'Hello', body: '<p>Hello</p>', audience: 'segment', target: segment.id };
    const mailing = await store.admin.post('/admin/mailings', draft);
    const reach = async () => [await countOf(store, segment), await titlesFor(customer.client)];
    const refusalOf = async (path) => (await store.admin.request('DELETE', path)).body;

    expect(await reach()).toEqual([1, ['Have a look']]);
    await switchOn(store, { recordsBrowsing: false });
    expect(await reach()).toEqual([0, []]);
    await switchOn(store, { usesCustomerTags: false });
    expect(await reach()).toEqual([0, []]);

    expect(JSON.stringify(await refusalOf('/admin/customer-tags/trade'))).toMatch(/^(?=.*in_use).*Strangers/);
    expect(JSON.stringify(await refusalOf(`/admin/segments/${segment.id}`))).toMatch(
      /^(?=.*in_use).*banner “Have a look” and mailing “Hello”/,
    );
    await store.admin.delete(`/admin/banners/${banner.id}`);
    await store.admin.delete(`/admin/mailings/${mailing.id}`);
    await store.admin.delete(`/admin/segments/${segment.id}`);
    await store.admin.delete('/admin/customer-tags/trade');
  });
});

test("a store that leaves takes along none of its sibling's customers for having tagged them", async () => {
  const { store, customer } = await openShop();
  const leaver = await openStore({ shareCustomersWith: store.slug, shareProductsWith: store.slug });
  const own = await addCustomer(leaver);
  await switchOn(leaver);
  await addTag(leaver, 'fair', 'boolean');
  for (const tagged of [customer, own]) await setTags(leaver, tagged, { fair: true, gender: 'other' });
  await own.client.post('/browsing', { manufacturer: 'ash' });
  const segment = await addSegment(leaver, all(where('fair', 'isTrue'), where('gender', 'isSet')));

  await changeSharing(leaver, { shareCustomersWith: null, shareProductsWith: null });
  expect((await leaver.admin.get('/admin/customers')).items.map(({ email }) => email)).toEqual([own.email]);
  expect((await leaver.admin.get('/admin/manufacturers')).items).toEqual([]);
  expect(await countOf(leaver, segment)).toBe(1);
});

test("segments, views and promotions follow a manufacturer that is merged, a sibling's too", async () => {
  const { store, lamp, customer } = await openShop();
  const vase = await addProduct(store, { price: 1000, manufacturer: 'Birch' });
  const sibling = await openStore({ shareCustomersWith: store.slug, shareProductsWith: store.slug });
  await switchOn(sibling);
  await sibling.admin.post('/admin/listings', { products: 'all' });
  const segment = await addSegment(sibling, all(where('manufacturersViewed', 'includesAll', ['ash'])));
  await visiting(customer, sibling).client.post('/browsing', { manufacturer: 'ash' });
  for (const manufacturer of ['ash', 'birch']) await customer.client.post('/browsing', { manufacturer });
  await addPromotion(sibling, { rules: { manufacturers: { exclude: ['ash'] } } });
  await addPromotion(store, { rules: { manufacturers: { include: ['birch'], exclude: ['ash'] } } });

  await store.admin.post('/admin/manufacturers/ash/merge', { into: 'birch' });
  for (const { guest } of [store, sibling])
    expect(await discountsOn(guest, [lineOf(lamp), lineOf(vase)])).toEqual([0, 0]);
  expect(await countOf(sibling, segment)).toBe(1);
});

test('a segment names the same things in a clone, and after a change of sharing', async () => {
  const { store, lamp, customer } = await openShop();
  await addTag(store, 'trade', 'boolean');
  const { expression, id } = await addSegment(
    store,
    all(
      where('trade', 'isTrue'),
      where('productsViewed', 'includesAll', [lamp.slug]),
      where('categoriesViewed', 'includesAll', ['lamps']),
      where('manufacturersViewed', 'includesAll', ['ash']),
    ),
  );
  await addBanner(store, 'For the trade', { segmentId: id, button: { kind: 'product', target: lamp.slug } });
  async function qualify(at, shopper) {
    expect(await titlesFor(shopper.client)).toEqual([]);
    await setTags(at, shopper, { trade: true });
    await shopper.client.post('/browsing', { product: lamp.slug });
    expect(await titlesFor(shopper.client)).toEqual(['For the trade']);
  }
  await qualify(store, customer);

  const copy = await cloneStore(store);
  expect((await copy.admin.get('/admin/segments')).items).toMatchObject([{ expression }]);
  await qualify(copy, await addCustomer(copy));

  // There the manufacturer merges with its namesake, and so changes its id.
  await changeSharing(store, { shareProductsWith: copy.slug, shareCustomersWith: copy.slug });
  expect(await countOf(store, { id })).toBe(1);
  await changeSharing(store, { shareProductsWith: null, shareCustomersWith: null });
  expect(await countOf(store, { id })).toBe(1);
});

describe('banners', () => {
  test('a guest is known by cart and browsing, and matches nothing that needs an account', async () => {
    const { store, lamp, customer } = await openShop();
    const keen = all(where('cartTotal', 'atLeast', 5000), where('productsViewed', 'includesAny', [lamp.slug]));
    await addBanner(store, 'Keen', { segmentId: (await addSegment(store, keen)).id });
    const lapsed = await addSegment(store, all(where('lastOrder', 'notWithinDays', 60)));
    await addBanner(store, 'Come back', { place: 'cart', segmentId: lapsed.id });
    const browser = asVisitor(store.guest, (await store.guest.post('/browsing', { product: lamp.slug })).visitor);
    const cartOf = async (client, quantity) =>
      `?cartId=${(await client.post('/carts', { lines: [lineOf(lamp, quantity)] })).id}`;

    expect(await titlesFor(browser, await cartOf(store.guest, 2))).toEqual(['Keen']);
    expect(await titlesFor(browser, await cartOf(store.guest, 1))).toEqual([]);
    expect(await titlesFor(browser, await cartOf(customer.client, 2))).toEqual([]);
    expect(await titlesFor(store.guest, await cartOf(store.guest, 2))).toEqual([]);
    expect(await titlesFor(customer.client)).toEqual(['Come back']);
  });

  test("a place shows the first that runs on the store's days and matches", async () => {
    const { store, lamp, customer } = await openShop({ timeZone: 'Asia/Tokyo' });
    const members = await addSegment(store, all(where('orderCount', 'atLeast', 0)));
    await addBanner(store, 'Members', { segmentId: members.id });
    await addBanner(store, 'Everybody', { button: { kind: 'product', target: lamp.slug } });
    await addBanner(store, 'Off', { priority: 9, active: false });
    await addBanner(store, 'May', { priority: 1, startsAt: '2040-05-01', endsAt: '2040-05-31' });
    const titleAt = async (instant) => (await runAt(store, instant, getMyBanners, {}, guest)).banners[0].title;
    const edges = ['2040-04-30T14:59:59Z', '2040-04-30T15:00:00Z', '2040-05-31T14:59:59Z', '2040-05-31T15:00:00Z'];

    expect(await titlesFor(customer.client)).toEqual(['Members']);
    expect((await store.guest.get('/banners')).banners).toEqual([
      { place: 'top', title: 'Everybody', body: '', button: { label: 'Lamp', href: `/products/${lamp.slug}` } },
    ]);
    expect(await Promise.all(edges.map(titleAt))).toEqual(['Everybody', 'May', 'May', 'Everybody']);

    const refusal = (fields) =>
      statusOf(store.admin, 'POST', '/admin/banners', { title: 'A', place: 'top', ...fields });
    expect(await refusal({ startsAt: '2040-05-02', endsAt: '2040-05-01' })).toBe(422);
    expect(await refusal({ button: { kind: 'url', target: 'javascript:alert(1)', label: 'Go' } })).toBe(422);
    expect(await refusal({ segmentId: lamp.id })).toBe(404);
  });
});
