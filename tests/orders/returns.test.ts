import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addProduct, buy, lineOf, statusOf, stockOf } from '../support/client';
import { openStore } from '../support/mall';
import { sell, statusesOf } from './selling';

const answer = (store, { rma }, fields) => store.admin.request('PATCH', `/admin/returns/${rma}`, fields);

test('each return has its own code and its share of the line, and moves no money or stock', async () => {
  const { act, units, read, stock } = await sell();
  const made = [];
  for (const _ of [1, 2, 3]) made.push((await act('returns', units(1))).body);

  expect(made.map(({ rma, refund, tax }) => [rma, refund, tax])).toEqual([
    ['RMA-1001', 366, 33],
    ['RMA-1002', 367, 34],
    ['RMA-1003', 366, 33],
  ]);
  expect((await act('returns', units(1))).status).toBe(422);
  expect([(await read()).balance, await stock()]).toEqual([{ paid: 0, refunded: 0, credited: 0, due: 1649 }, 7]);
});

test('returns made at once, or naming a line twice, never exceed what was bought', async () => {
  const { act, units } = await sell();

  expect((await act('returns', { lines: [...units(2).lines, ...units(2).lines] })).status).toBe(422);
  expect(await statusesOf([1, 2, 3, 4].map(() => act('returns', units(2))))).toEqual([201, 422, 422, 422]);
});

test('receiving many times at once restocks and credits once, and only the rest goes back on cancelling', async () => {
  const { store, act, units, read, stock } = await sell();
  const { body: made } = await act('returns', units(2));

  const statuses = await statusesOf([1, 2, 3].map(() => answer(store, made, { status: 'received', restock: true })));

  expect([statuses, await stock()]).toEqual([[200, 409, 409], 9]);
  await act('cancel');
  expect([await stock(), (await read()).documents.map(({ total }) => total)]).toEqual([10, [1649, 733, 916]]);
  expect((await act('returns', units(1))).status).toBe(409);
});

test('goods that are not restocked stay out of stock, and those of an open return come back on cancelling', async () => {
  const { act, units, read, stock } = await sell();
  await act('returns', units(1, { status: 'received' }));
  await act('returns', units(1));
  await act('cancel');

  expect(await stock()).toBe(9);
  expect((await read()).returns).toMatchObject([{ status: 'received' }, { status: 'declined' }]);
});

test('a shopper can ask once the order has shipped, while the store takes returns, and again after a refusal', async () => {
  const { store, order, act, units } = await sell();
  const ask = () => store.guest.request('POST', `/orders/${order.key}/returns`, units(3, { reason: 'Chipped' }));
  expect((await ask()).status).toBe(409);

  await act('status', { status: 'shipped' });
  const { body: asked } = await ask();
  expect((await store.admin.get('/admin/returns?status=requested')).items).toMatchObject([
    { reason: 'Chipped', refund: 1099 },
  ]);
  await answer(store, asked, { status: 'declined' });
  await answer(store, (await ask()).body, { status: 'declined' });
  await store.admin.patch('/admin/settings', { returnDays: 0 });

  expect([(await ask()).status, (await answer(store, asked, { status: 'received' })).status]).toEqual([409, 409]);
});

test('refunding a return issues no second credit note, and shipping is refunded apart with its tax', async () => {
  const { store, act, units, read } = await sell();
  await act('payments');
  const { body: made } = await act('returns', units(1));
  expect((await act('refunds', { amount: 366 })).status).toBe(409);

  await answer(store, made, { status: 'received' });
  await act('refunds', { amount: 366 });
  await act('refunds', { amount: 550, against: 'shipping' });

  expect(await read()).toMatchObject({
    balance: { refunded: 916, credited: 916, due: 0 },
    uncredited: { items: 733, shipping: 0, fees: 0 },
    documents: [{ kind: 'invoice' }, { total: 366, tax: 33 }, { total: 550, tax: 50 }],
  });
});

test('a free order needs no payment, and can be returned', async () => {
  const { store } = await sell();
  const gift = await addProduct(store, { price: 0, stock: 1, shipping: 'free' });
  const order = await buy(store.guest, [lineOf(gift)]);
  const request = { lines: [{ lineId: order.lines[0].id, quantity: 1 }], status: 'received', restock: true };

  expect(order).toMatchObject({ paymentMethod: null, paymentStatus: 'nothing-due', status: 'placed' });
  expect((await store.admin.post(`/admin/orders/${order.id}/returns`, request)).refund).toBe(0);
  expect(await stockOf(store, gift)).toBe(1);
  expect(await statusOf(store.admin, 'POST', `/admin/orders/${order.id}/returns`, request)).toBe(422);
});

test.for([false, true])(
  'any returns and refunds, then a cancellation, credit exactly the invoice (gross: %s)',
  async (pricesIncludeTax) => {
    const { store, product } = await sell({ pricesIncludeTax });
    await store.admin.post('/admin/tax-rates', { taxClass: 'reduced', country: 'US', rate: '7.25' });
    const lines = [lineOf(product, 7), lineOf(await addProduct(store, { price: 3, taxClass: 'reduced' }), 7)];
    const step = fc.oneof(
      fc.record({ line: fc.nat(1), quantity: fc.integer({ min: 1, max: 2 }) }),
      fc.record({ amount: fc.integer({ min: 1, max: 900 }), against: fc.constantFrom('items', 'shipping') }),
    );

    async function run(steps) {
      const order = await buy(store.guest, lines);
      const act = (action, input) => store.admin.post(`/admin/orders/${order.id}/${action}`, input);
      let { refundable } = await act('payments');
      for (const { line, quantity, amount, against } of steps) {
        const lines = [{ lineId: order.lines[line]?.id, quantity }];
        if (quantity) await act('returns', { lines, status: 'received', restock: true });
        else if (amount <= refundable) ({ refundable } = await act('refunds', { amount, against }));
      }
      const { documents, balance } = await act('cancel');
      const credited = (key) => documents.slice(1).reduce((sum, note) => sum + note[key], 0);

      expect([credited('total'), credited('tax')]).toEqual([order.totals.total, order.totals.tax]);
      expect([balance.due + refundable, await stockOf(store, product)]).toEqual([0, 7]);
    }
    const fits = (steps) =>
      [0, 1].every((line) => steps.reduce((sum, s) => sum + (s.line === line ? s.quantity : 0), 0) <= 7);

    await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 6, maxLength: 9 }).filter(fits), run), {
      seed: 3,
      numRuns: 8,
      endOnFailure: true,
    });
  },
);

async function twoLinesWithARefund(amount) {
  const store = await openStore();
  await store.admin.post('/admin/tax-rates', { taxClass: 'standard', country: 'US', rate: '25' });
  const products = [await addProduct(store, { price: 4000 }), await addProduct(store, { price: 4000 })];
  const { number, lines } = await buy(
    store.guest,
    products.map((product) => lineOf(product)),
  );
  const path = `/admin/orders/${number}`;
  await store.admin.post(`${path}/payments`);
  await store.admin.post(`${path}/refunds`, { amount });
  async function receive(at, fields = {}) {
    await store.admin.post(`${path}/returns`, {
      lines: [{ lineId: lines[at].id, quantity: 1 }],
      status: 'received',
      ...fields,
    });
    return store.admin.get(path);
  }
  return { receive, before: await store.admin.get(path) };
}

test.each([5000, 1000])('a refund of %i that went ahead of its return is not owed a second time', async (amount) => {
  const { receive, before } = await twoLinesWithARefund(amount);
  expect(before.refundedAhead).toBe(amount);

  const afterOne = await receive(0, { countsEarlierRefund: true });
  const { balance, documents } = await receive(1);

  expect(afterOne).toMatchObject({ refundedAhead: 0, balance: { credited: 5000, due: amount - 5000 } });
  expect(balance.credited).toBe(10_000);
  expect(documents.slice(1).reduce((sum, { tax }) => sum + tax, 0)).toBe(documents[0].tax);
});

test('a goodwill refund lowers what a later return is worth by its share alone', async () => {
  const { receive } = await twoLinesWithARefund(1000);

  expect((await receive(0)).balance).toMatchObject({ credited: 5500, due: -4500 });
});

test("a refund that went ahead of its return ends up at the returned goods' tax rate", async () => {
  const store = await openStore({ currency: 'JPY' });
  await store.admin.post('/admin/tax-rates', { taxClass: 'standard', country: 'US', rate: '10' });
  await store.admin.post('/admin/tax-rates', { taxClass: 'reduced', country: 'US', rate: '8' });
  const [tea, bowl] = [
    await addProduct(store, { price: 1300, taxClass: 'reduced' }),
    await addProduct(store, { price: 3000 }),
  ];
  const { number, lines } = await buy(store.guest, [lineOf(tea, 3), lineOf(bowl)]);
  const act = (action, input) => store.admin.post(`/admin/orders/${number}/${action}`, input);
  const receive = (at, fields) =>
    act('returns', { lines: [{ lineId: lines[at].id, quantity: 1 }], status: 'received', ...fields });
  async function creditedAt(rate) {
    const bands = (await store.admin.get('/admin/documents?kind=credit-note')).items.flatMap(
      ({ taxBands }) => taxBands,
    );
    return ['net', 'tax'].map((figure) =>
      bands.filter(({ label }) => label.includes(rate)).reduce((sum, band) => sum + band[figure], 0),
    );
  }
  await act('payments');
  await act('refunds', { amount: 1404 });

  await receive(0, { countsEarlierRefund: true });
  expect([await creditedAt('8%'), await creditedAt('10%')]).toEqual([
    [1300, 104],
    [0, 0],
  ]);

  await receive(1);
  expect(await creditedAt('10%')).toEqual([3000, 300]);
});
