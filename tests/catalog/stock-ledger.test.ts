import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addProduct, addStaff, buy, lineOf, readyCart, statusOf, submitCart } from '../support/client';
import { addRole, changeSharing, cloneStore, openStore } from '../support/mall';
import { csv, importFile } from '../transfer/importing';
import { adjust, checkedLedger, editVariant, stockOf, storyOf, variantOf } from './stocking';

const cancel = (store, order) => store.admin.request('POST', `/admin/orders/${order.number}/cancel`, {});
const importStock = (store, { slug }, stock) => importFile(store, csv('Handle,Inventory quantity', `${slug},${stock}`));

async function siblings(stock) {
  const store = await openStore();
  const sibling = await openStore({ shareProductsWith: store.slug });
  const product = await addProduct(store, { stock });
  await sibling.admin.post('/admin/listings', { products: 'all' });
  return { store, sibling, product };
}

test('every change of stock is in the ledger, with its reason, its order and who made it', async () => {
  const store = await openStore();
  const product = await addProduct(store, { stock: 10 });
  const kept = await buy(store.guest, [lineOf(product, 3)]);
  const dropped = await buy(store.guest, [lineOf(product, 2)]);
  await cancel(store, dropped);
  await cancel(store, dropped);
  const lines = [{ lineId: kept.lines[0].id, quantity: 1 }];
  await store.admin.post(`/admin/orders/${kept.number}/returns`, { lines, status: 'received', restock: true });
  await store.admin.post(`/admin/orders/${kept.number}/returns`, { lines, status: 'received' });
  await adjust(store, product, -1, 'damage', 'Dropped');
  await editVariant(store, product, { stock: 20 });
  await editVariant(store, product, { stock: 20, price: 500 });
  await importStock(store, product, 4);
  await importStock(store, product, 4);

  const staff = store.credentials.email;
  expect(await checkedLedger(store, product)).toMatchObject([
    { reason: 'opening', change: 10, staff },
    { reason: 'sale', change: -3, orderId: kept.id, orderNumber: kept.number, staff: null },
    { reason: 'sale', change: -2, orderNumber: dropped.number },
    { reason: 'cancellation', change: 2, orderNumber: dropped.number, staff },
    { reason: 'return', change: 1, orderNumber: kept.number },
    { reason: 'damage', change: -1, note: 'Dropped', staff, orderId: null },
    { reason: 'count', change: 13 },
    { reason: 'import', change: -16 },
  ]);
});

test('an imported product opens its ledger, and a dry run writes none', async () => {
  const store = await openStore();
  await importFile(store, csv('Handle,Title,Price,Inventory quantity', 'peg,Peg,1,7'));
  await importFile(store, csv('Handle,Inventory quantity', 'peg,9'), '?dryRun=1');

  expect(await storyOf(store, { slug: 'peg' })).toEqual(['opening 7']);
});

test('the ledger adds up after any mix of edits, sales and cancellations, counted or not', async () => {
  const store = await openStore();
  const steps = {
    count: (product, units) => editVariant(store, product, { stock: units }),
    stale: (product, units) => editVariant(store, product, { stock: units, stockWas: 4 }),
    untrack: (product) => editVariant(store, product, { stock: null }),
    adjust: (product, units) => adjust(store, product, units - 3),
    backOrders: (_, units) => store.admin.patch('/admin/settings', { allowsBackOrders: units % 2 === 0 }),
    async sell(product, units, orders) {
      const { status, body } = await submitCart(
        store.guest,
        await readyCart(store.guest, [lineOf(product, units + 1)]),
      );
      if (status === 201) orders.push(body);
    },
    cancel: (_, units, orders) => orders.length > 0 && cancel(store, orders[units % orders.length]),
  };
  const step = fc.tuple(fc.constantFrom(...Object.keys(steps), 'sell', 'cancel'), fc.nat(6));
  const reasons = new Set();

  const property = fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 10 }), async (plan) => {
    const [product, orders] = [await addProduct(store, { stock: 6 }), []];
    for (const [name, units] of plan) await steps[name](product, units, orders);
    await editVariant(store, product, { stock: 2 });
    for (const { reason } of await checkedLedger(store, product)) reasons.add(reason);
  });
  await fc.assert(property, { seed: 4, numRuns: 8 });
  expect([...reasons]).toEqual(expect.arrayContaining(['sale', 'cancellation', 'count', 'correction']));
});

test('sales, adjustments and edits made at the same moment all count', async () => {
  const store = await openStore();
  const product = await addProduct(store, { stock: 20 });
  const carts = await Promise.all([1, 2, 3].map((units) => readyCart(store.guest, [lineOf(product, units)])));

  await Promise.all([
    ...carts.map((cart) => submitCart(store.guest, cart)),
    adjust(store, product, 5, 'delivery'),
    adjust(store, product, -4, 'damage'),
    editVariant(store, product, { stock: 30, stockWas: 20 }),
    editVariant(store, product, { sku: 'NEW' }),
  ]);

  expect(await checkedLedger(store, product)).toHaveLength(7);
  expect(await stockOf(store, product)).toBe(20 - 6 + 5 - 4 + 10);
});

test('an edit of a form that was opened before a sale keeps the sale', async () => {
  const store = await openStore();
  const product = await addProduct(store, { stock: 5 });
  await buy(store.guest, [lineOf(product, 2)]);

  await editVariant(store, product, { stock: 5, stockWas: 5, price: 900 });
  expect(await stockOf(store, product)).toBe(3);
  await editVariant(store, product, { stock: 15, stockWas: 5 });
  expect(await stockOf(store, product)).toBe(13);
  await editVariant(store, product, { stock: 0, stockWas: 15 });
  expect(await storyOf(store, product)).toEqual(['opening 5', 'sale -2', 'count 10', 'count -13']);
});

test.each([
  [-6, 'correction', /5/],
  [0, 'correction', /./],
  [2, 'damage', /./],
  [1.5, 'delivery', /./],
])('an adjustment of %s for %s is refused beside its field', async (change, reason, message) => {
  const store = await openStore();
  const product = await addProduct(store, { stock: 5 });

  expect(await adjust(store, product, change, reason)).toMatchObject({
    status: 422,
    body: { errors: [{ field: 'change', message: expect.stringMatching(message) }] },
  });
  expect(await storyOf(store, product)).toEqual(['opening 5']);
});

test("a sibling sees that stock moved, and nothing of the other store's order, staff or note", async () => {
  const { store, sibling, product } = await siblings(10);
  const order = await buy(store.guest, [lineOf(product, 2)]);
  await adjust(store, product, 1, 'delivery', 'From our own supplier');
  const own = await buy(sibling.guest, [lineOf(product)]);

  const untold = { isElsewhere: true, orderId: null, orderNumber: null, staff: null, note: null };
  expect(await checkedLedger(sibling, product)).toMatchObject([
    { reason: 'opening', ...untold },
    { reason: 'sale', ...untold },
    { reason: 'delivery', ...untold },
    { reason: 'sale', isElsewhere: false, orderId: own.id },
  ]);
  expect((await checkedLedger(store, product)).map(({ orderId }) => orderId)).toEqual([null, order.id, null, null]);
});

test('a store cannot read or move the stock of what it does not list', async () => {
  const store = await openStore();
  const product = await addProduct(store, { stock: 5 });
  const path = `/admin/stock/${variantOf(product)}`;

  for (const other of [await openStore({ shareProductsWith: store.slug }), await openStore()]) {
    expect((await other.admin.get('/admin/stock')).total).toBe(0);
    expect(await statusOf(other.admin, 'GET', `${path}/movements`)).toBe(404);
    expect(await statusOf(other.admin, 'PATCH', path, { reorderLevel: 1 })).toBe(404);
    expect((await adjust(other, product, 1)).status).toBe(404);
  }
});

test('shared stock and order numbers each take their privilege', async () => {
  const { store, product } = await siblings(10);
  const unshared = await addProduct(store, { stock: 1 });
  await buy(store.guest, [lineOf(product)]);
  const { client } = await addStaff(store, [await addRole({ rights: ['stock:read', 'stock:edit'] })]);

  expect((await adjust({ admin: client }, product, 1)).status).toBe(403);
  expect((await adjust({ admin: client }, unshared, 1)).status).toBe(201);
  expect((await client.get(`/admin/stock/${variantOf(product)}/movements`)).items[0]).toMatchObject({
    reason: 'sale',
    orderNumber: null,
  });
});

test("a clone's ledger opens with the stock that it copied, and goes its own way", async () => {
  const store = await openStore();
  const product = await addProduct(store, { stock: 10 });
  await buy(store.guest, [lineOf(product, 3)]);
  const clone = await cloneStore(store);
  await buy(clone.guest, [lineOf(await clone.admin.get(`/admin/products/${product.slug}`))]);

  expect(await storyOf(clone, product)).toEqual(['opening 7', 'sale -1']);
  expect(await storyOf(store, product)).toEqual(['opening 10', 'sale -3']);
});

test('the ledger goes with a store that leaves a catalogue, and adds up when it comes back', async () => {
  const { store, sibling, product } = await siblings(10);
  await buy(store.guest, [lineOf(product, 1)]);
  const order = await buy(sibling.guest, [lineOf(product, 2)]);

  await changeSharing(sibling, { shareProductsWith: null });
  await cancel(sibling, order);
  expect(await storyOf(sibling, product)).toEqual(['opening 10', 'sale -1', 'sale -2', 'cancellation 2']);
  expect((await checkedLedger(sibling, product)).map(({ orderId }) => orderId)).toEqual([
    null,
    null,
    order.id,
    order.id,
  ]);
  expect(await storyOf(store, product)).toEqual(['opening 10', 'sale -1', 'sale -2']);

  const brought = await addProduct(sibling, { stock: 4 });
  await buy(sibling.guest, [lineOf(brought)]);
  await changeSharing(sibling, { shareProductsWith: store.slug });
  expect(await storyOf(sibling, product)).toEqual(['opening 10', 'sale -1', 'sale -2']);
  expect(await storyOf(sibling, brought)).toEqual(['opening 4', 'sale -1']);
});

test('a cancelled order gives shared stock back although its store has stopped selling the product', async () => {
  const home = await openStore();
  const sibling = await openStore({ shareProductsWith: home.slug });
  const product = await addProduct(home, { stock: 5 });
  await sibling.admin.post('/admin/listings', { products: 'all' });
  const order = await buy(sibling.guest, [lineOf(product, 2)]);
  await sibling.admin.delete(`/admin/products/${product.slug}`);

  await cancel(sibling, order);

  expect(await storyOf(home, product)).toEqual(['opening 5', 'sale -2', 'cancellation 2']);
});
