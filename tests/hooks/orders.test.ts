import { expect, test, vi } from 'vitest';
import { configure } from '@/lib/configure';
import { addProduct, anAddress, buy, lineOf, readyCart, stockOf, submitCart } from '../support/client';
import { openStore } from '../support/mall';
import { addRate } from '../support/selling';
import { never, withHooks } from './support';

async function checkout(quantity = 2) {
  const store = await openStore();
  const product = await addProduct(store, { name: 'Mug', price: 1250, stock: 5 });
  return { store, product, cart: await readyCart(store.guest, [lineOf(product, quantity)]) };
}

async function expectNothingTaken({ store, product, cart }) {
  expect(await stockOf(store, product)).toBe(5);
  expect((await store.admin.get('/admin/orders')).total).toBe(0);
  expect((await store.guest.get(`/carts/${cart.id}`)).ordered).toBe(false);
}

test('a hook changes an order before it is saved, and is asked once', async () => {
  const { store, product, cart } = await checkout();
  const review = await store.admin.post('/admin/order-statuses', { name: 'Review', stage: 'open' });
  const asked = [];
  const failures = withHooks({
    async beforeOrderSaved({ order }, { store, call }) {
      asked.push({ ...structuredClone(order), store: store.slug });
      order.totals.total = 1;
      const { variants } = await call('getStaffProduct', { product: order.lines[0].slug });
      return {
        note: `${variants[0].stock} in stock`,
        shippingAddress: { ...order.shippingAddress, street: '1 SAMPLE ST' },
        status: review.code,
        shippingName: 'Courier, Tuesday',
        trackingNumber: 'T 1',
        trackingUrl: 'https://carrier.example/{number}',
        customFields: { risk: 'low' },
        staffComment: 'Scored 12',
      };
    },
  });
  const order = await store.guest.post(`/carts/${cart.id}/checkout`, { paymentMethod: 'cod', expectedTotal: 2500 });
  expect(failures).toEqual([]);
  expect((await submitCart(store.guest, cart)).body.id).toBe(order.id);
  expect(asked).toMatchObject([
    { store: store.slug, cartId: cart.id, totals: cart.totals, lines: [{ ...lineOf(product, 2), total: 2500 }] },
  ]);
  expect(await store.admin.get(`/admin/orders/${order.number}`)).toMatchObject({
    totals: cart.totals,
    note: '5 in stock',
    status: review.code,
    shippingAddress: { street: '1 SAMPLE ST' },
    billingAddress: { street: anAddress.street },
    shippingName: 'Courier, Tuesday',
    trackingUrl: 'https://carrier.example/T%201',
    customFields: { risk: 'low' },
    history: [{ kind: 'placed' }, { kind: 'comment', comment: 'Scored 12' }],
  });
  expect(JSON.stringify(await store.guest.get(`/orders/${order.key}`))).not.toContain('Scored');
});

test('a refusal reaches the shopper in their language, and takes nothing', async () => {
  const sale = await checkout();
  withHooks({ beforeOrderSaved: () => ({ refuse: { de: 'Nein', en: 'No <b>boxes</b> {please}' } }) });
  expect(await submitCart(sale.store.guest, sale.cart)).toMatchObject({
    status: 422,
    body: { code: 'refused', detail: 'No <b>boxes</b> {please}' },
  });
  await expectNothingTaken(sale);
});

test('a hook that throws, hangs or answers badly stops the checkout, and the log names it', async () => {
  const sale = await checkout();
  const { store, cart } = sale;
  const faults = [
    ['beforeOrderSaved', () => Promise.reject(new Error('secret-token is wrong')), 'secret-token'],
    ['beforeOrderSaved', never, 'no answer within'],
    ['beforeOrderSaved', () => ({ total: 1 }), 'total'],
    ['beforeOrderSaved', () => ({ note: 'a\0b' }), 'unprintable'],
    ['beforeOrderSaved', () => ({ status: 'shipped' }), 'not one of placed, processing'],
    ['beforeOrderSaved', () => ({ trackingUrl: 'javascript:alert(1)' }), 'trackingUrl'],
    ['beforeOrderSaved', (_, { call }) => call('noSuchThing'), 'No operation is called noSuchThing'],
    ['orderNumber', () => 'a/b', 'not valid'],
  ];
  for (const [hook, handler, why] of faults) {
    const failures = withHooks({ [hook]: handler }, { before: handler === never ? 0.05 : 5 });
    const { status, body } = await submitCart(store.guest, cart);
    expect({ status, ...body }).toMatchObject({ status: 502, code: 'hook_failed', hook });
    expect(JSON.stringify(body)).not.toContain(why);
    expect(failures).toEqual([{ hook, store: store.slug, why: expect.stringContaining(why) }]);
  }
  await expectNothingTaken(sale);

  const agreed = { paymentMethod: 'cod', expectedTotal: cart.totals.total };
  const keyed = () => store.guest.request('POST', `/carts/${cart.id}/checkout`, agreed, { 'idempotency-key': cart.id });
  expect((await keyed()).status).toBe(502);
  configure({});
  expect((await keyed()).status).toBe(201);
});

test('a hook that has run out of time can call nothing more', async () => {
  const { store, cart } = await checkout();
  const beforeOrderSaved = vi.fn(never);
  withHooks({ beforeOrderSaved }, { before: 0.05 });
  await submitCart(store.guest, cart);
  await expect(beforeOrderSaved.mock.calls[0][1].call('getStore')).rejects.toThrow('no answer within');
});

test('an address that would cost otherwise is put to the shopper', async () => {
  const sale = await checkout();
  await addRate(sale.store.admin, { country: 'US', region: 'NY', rate: '8' });
  const cart = await sale.store.guest.patch(`/carts/${sale.cart.id}`, {
    shippingAddress: { ...anAddress, region: 'FL' },
  });
  const corrected = { ...anAddress, city: 'Albany', region: 'NY', postcode: '12207' };
  withHooks({ beforeOrderSaved: () => ({ shippingAddress: corrected }) });
  const { body } = await submitCart(sale.store.guest, cart);
  expect(body).toMatchObject({ code: 'refused', detail: expect.stringContaining('Albany') });
  await expectNothingTaken(sale);
});

test('nothing is locked while a hook thinks, and what changes meanwhile is checked again', async () => {
  const { store, product, cart } = await checkout();
  const notes = [];
  const meanwhile = [
    () => store.guest.patch(`/carts/${cart.id}`, { note: 'Changed' }),
    () =>
      store.admin.patch(`/admin/products/${product.slug}`, { variants: [{ id: product.variants[0].id, price: 9 }] }),
  ];
  withHooks({
    async beforeOrderSaved({ order }) {
      notes.push(order.note);
      await meanwhile.shift()();
    },
  });
  expect((await submitCart(store.guest, cart)).body.code).toBe('price_changed');
  expect(notes).toEqual(['', 'Changed']);
});

test('orders take their numbers from the hook, at once, and never one that is in use', async () => {
  const store = await openStore();
  const lines = [lineOf(await addProduct(store))];
  const waiting = [];
  // No answer comes until all three have asked, which they could not if one held the counter.
  const together = ({ order, suggested }) =>
    new Promise((resolve) => {
      if (waiting.push(() => resolve(`${order.billingAddress.country}-${suggested}`)) === 3)
        for (const go of waiting) go();
    });
  withHooks({ orderNumber: together }, { before: 30 });
  const placed = await Promise.all([1, 2, 3].map(() => buy(store.guest, lines)));
  expect(placed.map(({ number }) => number).sort()).toEqual(['US-1001', 'US-1002', 'US-1003']);

  withHooks({ orderNumber: () => undefined });
  expect((await buy(store.guest, lines)).number).toBe('1004');
  const failures = withHooks({ orderNumber: () => 'US-1002' });
  await expect(buy(store.guest, lines)).rejects.toThrow('hook_failed');
  expect(failures[0].why).toBe('Another order has the number US-1002');
});

test('a parcel that leaves without a tracking number gets one from the hook', async () => {
  const store = await openStore();
  const lines = [lineOf(await addProduct(store))];
  const [first, second] = [await buy(store.guest, lines), await buy(store.guest, lines)];
  const move = (order, change) => store.admin.request('POST', `/admin/orders/${order.number}/status`, change);

  withHooks({ trackingNumber: () => ({ refuse: 'Too heavy' }) });
  expect((await move(first, { status: 'processing' })).status).toBe(200);
  expect((await move(first, { status: 'shipped' })).body.detail).toBe('Too heavy');
  expect((await store.admin.get(`/admin/orders/${first.number}`)).status).toBe('processing');

  withHooks({ trackingNumber: ({ order }) => `Z${order.number}` });
  expect((await move(first, { status: 'shipped' })).body.trackingNumber).toBe(`Z${first.number}`);
  expect((await move(second, { status: 'shipped', trackingNumber: 'OWN' })).body.trackingNumber).toBe('OWN');
});

test('a misspelt hook stops the start', () => {
  withHooks({});
  expect(() => configure({ hooks: { afterOrderSave() {} } })).toThrow(/afterOrderSave".*afterOrderSaved/);
  expect(() => configure({ hookTimeouts: { before: 5000 } })).toThrow('seconds');
});
