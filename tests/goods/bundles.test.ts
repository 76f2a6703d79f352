import { beforeAll, expect, test } from 'vitest';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { onInvalidation } from '@/lib/platform/cache/invalidation';
import { adjust, checkedLedger, editVariant, storyOf } from '../catalog/stocking';
import { textOf } from '../documents/read-pdf';
import { addProduct, buy, lineOf, readyCart, resultOf, stockOf, submitCart } from '../support/client';
import { anonymous, openStore } from '../support/mall';
import { addBundle, bundlePath, setParts } from './goods';

let store;
beforeAll(async () => {
  store = await openStore();
});

/** A pot and two cups. */
async function teaSet({ pots = 5, cups = 7, at = store } = {}) {
  const pot = await addProduct(at, {
    name: 'Pot',
    variants: [{ price: 4000, stock: pots, weightGrams: 900, sku: 'POT-1' }],
  });
  const cup = await addProduct(at, {
    name: 'Cup',
    variants: [{ price: 1255, stock: cups, weightGrams: 200, options: { Colour: 'Blue' } }],
  });
  const set = await addBundle(at, [lineOf(pot), lineOf(cup, 2)], { price: 5500 });
  return { pot, cup, set, stocks: () => Promise.all([stockOf(at, pot), stockOf(at, cup)]) };
}

const isInStock = async (product) => (await store.guest.get(`/products/${product.slug}`)).variants[0].inStock;

test('a bundle is available as long as its scarcest part is, on pages and in lists', async () => {
  const own = await openStore();
  await own.admin.patch('/admin/settings', { showsSoldOut: false });
  const { cup, set } = await teaSet({ at: own });
  const isListed = async () => [
    (await own.guest.get('/products')).items.some(({ id }) => id === set.id),
    (await anonymous.get(`/products?q=tea&stores=${own.slug}`)).items.some(({ id }) => id === set.id),
  ];
  expect((await own.admin.get(bundlePath(set))).available).toBe(3);
  expect(await isListed()).toEqual([true, true]);

  const heard = [];
  const pages = `catalog:${(await storeById(own.id)).catalogId}`;
  onInvalidation((tag) => tag === pages && heard.push(tag));
  await adjust(own, cup, -5);
  expect(heard).toEqual([]);
  // One cup is left, so only the bundle's page changes.
  await adjust(own, cup, -1);
  expect(heard).toContain(pages);
  expect((await own.guest.get(`/products/${set.slug}`)).variants[0].inStock).toBe(false);
  expect(await isListed()).toEqual([false, false]);
});

test('a sale takes the parts, added up with those bought alone and in another bundle', async () => {
  const { pot, cup, set, stocks } = await teaSet({ cups: 9 });
  const pair = await addBundle(store, [lineOf(cup, 2)], { name: 'Pair' });
  const order = await buy(store.guest, [lineOf(set, 2), lineOf(cup, 3), lineOf(pair)]);

  expect(await stocks()).toEqual([3, 0]);
  expect([await storyOf(store, pot), await storyOf(store, cup)]).toEqual([
    ['opening 5', 'sale -2'],
    ['opening 9', 'sale -9'],
  ]);
  expect(order.lines.map(({ parts }) => parts)).toEqual([
    [
      { name: 'Pot', quantity: 1 },
      { name: 'Cup (Blue)', quantity: 2 },
    ],
    [],
    [{ name: 'Cup (Blue)', quantity: 2 }],
  ]);
  expect(await isInStock(set)).toBe(false);
  const packingList = await textOf(await store.admin.get(`/admin/orders/${order.number}/packing-list`));
  expect(packingList).toContain('Tea Set 2 Pot POT-1 2 Cup (Blue) 4');
  expect(packingList).toContain('11 items');
});

test('a cart says how much is left beside its other lines, and is not sold more', async () => {
  const { cup, set, stocks } = await teaSet();
  const cart = await readyCart(store.guest, [lineOf(cup, 4), lineOf(set, 3)]);
  expect(cart.lines).toMatchObject([
    { available: 4, sharesStock: false },
    { available: 1, sharesStock: true },
  ]);
  expect((await submitCart(store.guest, cart)).body).toMatchObject({
    code: 'out_of_stock',
    available: 1,
    detail: 'Only 1 of Tea Set is available together with the rest of your cart.',
  });
  expect(await stocks()).toEqual([5, 7]);

  const change = (at, quantity) =>
    store.guest.request('PATCH', `/carts/${cart.id}/lines/${cart.lines[at].id}`, { quantity });
  expect((await change(1, 1)).status).toBe(200);
  expect((await change(0, 6)).body).toMatchObject({ code: 'out_of_stock', available: 5 });
  expect((await store.guest.request('POST', `/carts/${cart.id}/lines`, lineOf(set))).status).toBe(409);
  expect((await submitCart(store.guest, (await change(0, 5)).body)).status).toBe(201);
  expect(await stocks()).toEqual([4, 0]);
});

test('buyers racing for bundles and for their parts never oversell', async () => {
  const { pot, cup, set, stocks } = await teaSet({ pots: 6, cups: 11 });
  const backwards = await addBundle(store, [lineOf(cup, 3), lineOf(pot)], { name: 'Large Set' });
  const baskets = [[lineOf(set)], [lineOf(cup)], [lineOf(backwards)], [lineOf(pot), lineOf(set)], [lineOf(pot)]];
  const needs = [
    [1, 2],
    [0, 1],
    [1, 3],
    [2, 2],
    [1, 0],
  ];
  const carts = await Promise.all(Array.from({ length: 25 }, (_, at) => readyCart(store.guest, baskets[at % 5])));

  const answers = await Promise.all(carts.map((cart) => submitCart(store.guest, cart)));

  const left = await stocks();
  const sold = (part) => answers.reduce((sum, { status }, at) => sum + (status === 201 ? needs[at % 5][part] : 0), 0);
  expect([sold(0) + left[0], sold(1) + left[1]]).toEqual([6, 11]);
  expect(Math.min(...left)).toBeGreaterThanOrEqual(0);
  for (const [at, { status, body }] of answers.entries()) {
    if (status === 201) continue;
    expect(body.code).toBe('out_of_stock');
    expect(needs[at % 5].some((units, part) => units > left[part])).toBe(true);
  }
  await Promise.all([checkedLedger(store, pot), checkedLedger(store, cup)]);
});

test('a return and a cancellation put back what was taken, though the bundle has changed', async () => {
  const { pot, set, stocks } = await teaSet();
  const order = await buy(store.guest, [lineOf(set, 3)]);
  const tray = await addProduct(store, { name: 'Tray', stock: 4 });
  await setParts(store, set, [lineOf(pot, 2), lineOf(tray)]);
  const path = `/admin/orders/${order.number}`;

  await store.admin.post(`${path}/returns`, {
    lines: [{ lineId: order.lines[0].id, quantity: 1 }],
    status: 'received',
    restock: true,
  });
  expect(await stocks()).toEqual([3, 3]);
  const cancelled = await store.admin.post(`${path}/cancel`, {});
  expect([...(await stocks()), await stockOf(store, tray)]).toEqual([5, 7, 4]);
  expect(cancelled.lines[0].parts).toEqual(order.lines[0].parts);
});

test('a part that was not tracked when it was sold is not put back', async () => {
  const card = await addProduct(store, { name: 'Card' });
  const set = await addBundle(store, [lineOf(card)]);
  const order = await buy(store.guest, [lineOf(set, 50)]);
  await editVariant(store, card, { stock: 2 });
  await store.admin.post(`/admin/orders/${order.number}/cancel`, {});
  expect(await stockOf(store, card)).toBe(2);
});

test('an order that is reinstated takes its parts again', async () => {
  const own = await openStore();
  await own.admin.post('/admin/payment-methods', { module: 'test-gateway' });
  const { set, stocks } = await teaSet({ at: own });
  const path = `/admin/orders/${(await buy(own.guest, [lineOf(set, 2)], 'test-gateway')).number}`;
  await own.admin.post(`${path}/cancel`, {});
  await own.admin.post(`${path}/reinstate`, {});
  expect(await stocks()).toEqual([3, 3]);
  await own.admin.post(`${path}/cancel`, {});
  expect(await stocks()).toEqual([5, 7]);
});

test('with back-orders, a bundle takes its parts below zero', async () => {
  const own = await openStore();
  await own.admin.patch('/admin/settings', { allowsBackOrders: true });
  const { cup, set } = await teaSet({ at: own });
  const order = await buy(own.guest, [lineOf(cup, 4), lineOf(set, 2)]);
  expect(order.lines.map(({ onBackOrder }) => onBackOrder)).toEqual([false, true]);
  expect(await storyOf(own, cup)).toEqual(['opening 7', 'back-order -8']);
});

test('a checkout is stopped if the bundle has changed since the shopper saw it', async () => {
  const { pot, set } = await teaSet();
  const { id, totals, contents } = await readyCart(store.guest, [lineOf(set)]);
  await setParts(store, set, [lineOf(pot)]);
  const seen = { paymentMethod: 'cod', expectedTotal: totals.total, expectedContents: contents };
  expect((await store.guest.request('POST', `/carts/${id}/checkout`, seen)).body.code).toBe('cart_changed');
});

test("a bundle holds no bundle, not itself, nothing twice and nothing of another store's", async () => {
  const { pot, cup, set } = await teaSet();
  const other = await addProduct(store);
  const foreign = await addProduct(await openStore());
  for (const parts of [[lineOf(set)], [lineOf(other)], [lineOf(cup), lineOf(cup)], [lineOf(foreign)], [lineOf(cup, 0)]])
    expect((await setParts(store, other, parts)).status).toBe(422);
  expect((await setParts(store, pot, [lineOf(other)])).body.detail).toContain('“Tea Set”');

  const another = await addProduct(store);
  const crossed = await Promise.all([
    setParts(store, other, [lineOf(another)]),
    setParts(store, another, [lineOf(other)]),
  ]);
  expect(crossed.filter(({ status }) => status === 200)).toHaveLength(1);
});

test('a bundle has no stock of its own, and starts sold out when it is taken apart', async () => {
  const { pot } = await teaSet();
  const set = await addBundle(store, [lineOf(pot)], { stock: 9 });
  const stocking = { variants: [{ id: set.variants[0].id, stock: 3 }] };
  expect(await stockOf(store, set)).toBeNull();
  expect((await store.admin.request('PATCH', `/admin/products/${set.slug}`, stocking)).status).toBe(422);
  expect((await adjust(store, set, 1)).status).toBe(404);

  const file = `Handle,Title,Variant Price,Variant Inventory Tracker,Variant Inventory Qty\n${set.slug},Tea Set,9,shopify,4`;
  const { warnings } = await resultOf(store.admin, await store.admin.post('/admin/imports', file));
  expect(warnings).toMatchObject([{ message: expect.stringContaining('is a bundle') }]);

  await setParts(store, set, []);
  expect(await storyOf(store, set)).toEqual(['opening 9', 'count -9']);
  expect(await isInStock(set)).toBe(false);
});

test("deleting a part is refused with the bundle's name, until the bundle has gone", async () => {
  const tea = await addProduct(store, {
    name: 'Tea',
    variants: ['Tin', 'Three tins'].map((Pack) => ({ price: 900, options: { Pack } })),
  });
  await setParts(store, tea, [lineOf(tea, 3)], 1);
  const hamper = await addBundle(store, [lineOf(tea)], { name: 'Hamper' });
  const path = `/admin/products/${tea.slug}`;

  expect((await store.admin.request('DELETE', path)).body).toMatchObject({
    code: 'in_use',
    detail: expect.stringContaining('“Hamper”'),
  });
  await store.admin.delete(`/admin/products/${hamper.slug}`);
  const { body } = await store.admin.request('PATCH', path, { removeVariants: [tea.variants[0].id] });
  expect(body.detail).toContain('“Tea (Three tins)”');
  await store.admin.delete(path);
  expect((await addProduct(store, { slug: tea.slug })).slug).toBe(tea.slug);
});

test('a price and a weight are proposed from the parts', async () => {
  const { set } = await teaSet();
  const proposal = (query) => store.admin.request('GET', `${bundlePath(set)}/price?${query}`);
  expect(await store.admin.get(bundlePath(set))).toMatchObject({ partsPrice: 6510, partsWeightGrams: 1300 });
  expect((await proposal('lessPercent=15')).body.price).toBe(5533);
  expect((await proposal('lessAmount=1010')).body.price).toBe(5500);
  for (const query of ['lessPercent=101', 'lessAmount=6511', 'lessAmount=-1', 'lessAmount=1&lessPercent=1'])
    expect((await proposal(query)).status).toBe(422);
});

test('its page lists the parts and their price apart, and of a draft only the name', async () => {
  const { pot, cup, set } = await teaSet();
  const page = () => store.guest.request('GET', `/products/${set.slug}/bundles`);
  expect((await page()).body.items).toMatchObject([
    { priceApart: 6510, parts: [{ slug: pot.slug }, { slug: cup.slug }] },
  ]);

  await store.admin.patch(`/admin/products/${cup.slug}`, { published: false });
  const [{ parts, priceApart }] = (await page()).body.items;
  expect([parts[1], priceApart]).toEqual([
    { name: 'Cup (Blue)', quantity: 2, slug: null, image: null, price: null },
    null,
  ]);
  await buy(store.guest, [lineOf(set)]);
  expect(await stockOf(store, cup)).toBe(5);

  await store.admin.patch(`/admin/products/${set.slug}`, { published: false });
  expect((await page()).status).toBe(404);
});
