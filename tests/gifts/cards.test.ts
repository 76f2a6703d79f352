import { expect, test } from 'vitest';
import { WRONG_CODES } from '@/lib/platform/operations/rate-limit';
import { textOf } from '../documents/read-pdf';
import { followUp, storeWith } from '../payments/paying';
import { addProduct, lineOf, statusOf, unique } from '../support/client';
import { openStore } from '../support/mall';
import {
  balanceOf,
  buyAndPay,
  cartPaidBy,
  checkOut,
  giftProduct,
  giftsOn,
  issueCard,
  place,
  refund,
  spend,
} from './support';

const store = await openStore();
const goods = async (price, shop = store) => [lineOf(await addProduct(shop, { price }))];
const read = (order, shop = store) => shop.admin.get(`/admin/orders/${order.id}`);

test('a card is sold untaxed and undiscounted, and then pays over several orders, leaving tax alone', async () => {
  const shop = await openStore();
  await shop.admin.post('/admin/tax-rates', { taxClass: 'standard', country: 'US', rate: '10' });
  const sale = await shop.admin.post('/admin/promotions', {
    name: 'Sale',
    module: 'order-discount',
    settings: { percent: '50' },
  });
  const {
    order,
    gifts: [card],
  } = await buyAndPay(shop, [lineOf(await giftProduct(shop, 5000))]);
  expect(await read(order, shop)).toMatchObject({
    status: 'delivered',
    shippingAddress: null,
    totals: { discount: 0, tax: 0, total: 5000 },
  });
  await shop.admin.delete(`/admin/promotions/${sale.id}`);

  const first = await spend(shop, { giftCode: ` ${card.giftCode.toLowerCase().replaceAll('-', ' ')} ` }, 3000);
  expect(await read(first, shop)).toMatchObject({
    status: 'placed',
    paymentStatus: 'paid',
    paymentName: 'Gift card',
    totals: { discount: 0, tax: 300, total: 3300 },
  });
  expect(await shop.guest.post('/gift-card-balance', { giftCode: card.giftCode })).toMatchObject({ balance: 1700 });

  const second = await read(
    await place(shop, await cartPaidBy(shop, await goods(3000, shop), card, await issueCard(shop, 600))),
    shop,
  );
  expect(second).toMatchObject({
    balance: { paid: 2300, due: 1000 },
    payments: [{ received: 1700 }, { received: 600 }],
  });
  expect(await textOf(await shop.admin.get(`/admin/documents/${second.documents[0].id}`))).toContain(
    'Remainder $10.00',
  );
  expect(await balanceOf(shop, card)).toBe(0);
  expect(await statusOf(store.guest, 'POST', '/gift-card-balance', { giftCode: card.giftCode })).toBe(422);
});

test('20 buyers racing for one balance cannot overspend it, and none is charged more than they saw', async () => {
  const [card, lines] = [await issueCard(store, 5500), await goods(1000)];
  const carts = await Promise.all(Array.from({ length: 20 }, () => cartPaidBy(store, lines, card)));

  const answers = await Promise.all(carts.map((cart) => checkOut(store, cart, { paymentMethod: 'cod' })));

  const outcomes = answers.map(({ status, body }) => (status === 201 ? body.paymentStatus : body.code));
  expect(outcomes.toSorted()).toEqual([...Array(15).fill('gift_card_changed'), ...Array(5).fill('paid')]);
  expect(await balanceOf(store, card)).toBe(500);

  const loser = await store.guest.get(`/carts/${carts[outcomes.indexOf('gift_card_changed')].id}`);
  expect((await checkOut(store, loser, { expectedDue: undefined })).status).toBe(422);
  expect(await read(await place(store, loser))).toMatchObject({ balance: { paid: 500, due: 500 } });
});

test('a gateway is asked for the remainder only, and a refund goes back to the card first', async () => {
  const { store: shop, gateway, notify } = await storeWith('stripe');
  const card = await issueCard(shop, 1500);
  const order = await place(shop, await cartPaidBy(shop, await goods(4000, shop), card), { paymentMethod: 'stripe' });
  await notify(await gateway.shopperPays((await shop.guest.post(`/orders/${order.key}/payments`, {})).redirectUrl));
  expect((await gateway.books()).taken).toEqual(['2500 usd']);

  expect((await refund(shop, order, { amount: 1000 })).status).toBe(201);
  expect(await balanceOf(shop, card)).toBe(1000);
  expect((await refund(shop, order, { amount: 600 })).status).toBe(422);

  await shop.admin.post(`/admin/orders/${order.id}/cancel`, {});
  expect(await balanceOf(shop, card)).toBe(1500);
  expect(await read(order, shop)).toMatchObject({ refundable: 2500, balance: { due: -2500 } });
});

test('an order that lapses or is given up returns what it took, and takes it again if it is reinstated', async () => {
  const { store: shop } = await storeWith('stripe');
  const [card, lines] = [await issueCard(shop, 1500), await goods(4000, shop)];
  const begin = async () => place(shop, await cartPaidBy(shop, lines, card), { paymentMethod: 'stripe' });

  const lapsed = await begin();
  expect(await balanceOf(shop, card)).toBe(0);
  await followUp(shop, lapsed, 25 * 60);
  await followUp(shop, lapsed, 26 * 60);
  expect(await read(lapsed, shop)).toMatchObject({ status: 'cancelled', refunds: [], balance: { paid: 0, due: 0 } });
  expect(await balanceOf(shop, card)).toBe(1500);

  const givenUp = await begin();
  expect(await statusOf(shop.admin, 'POST', `/admin/orders/${lapsed.id}/reinstate`, {})).toBe(409);
  await shop.guest.post(`/orders/${givenUp.key}/cancel`);
  await shop.admin.post(`/admin/orders/${lapsed.id}/reinstate`, {});
  expect([await balanceOf(shop, card), (await read(lapsed, shop)).balance.due]).toEqual([0, 2500]);
});

test('refunding a purchase voids what is unused, and what was spent only if staff say so', async () => {
  const {
    order,
    gifts: [card],
  } = await buyAndPay(store, [lineOf(await giftProduct(store, 5000))]);
  const spent = await spend(store, card, 2000);

  expect((await refund(store, order, { amount: 5000 })).body.detail).toContain('$20.00 of this refund');
  expect(await balanceOf(store, card)).toBe(3000);
  await refund(store, order, { amount: 3000 });
  expect(await balanceOf(store, card)).toBe(0);
  expect(await giftsOn(store, order)).toMatchObject([{ state: 'refunded', giftCode: null }]);

  // The buyer has all their money back, so returning the goods must not fill the card again.
  expect((await refund(store, order, { amount: 2000, coversSpentGifts: true })).status).toBe(201);
  expect((await refund(store, spent, { amount: 2000 })).status).toBe(201);
  expect(await balanceOf(store, card)).toBe(0);
});

test('a refund of goods leaves the gifts of the same order alone, and no card pays for a gift', async () => {
  const old = await issueCard(store, 9000);
  const cart = await cartPaidBy(store, [lineOf(await giftProduct(store, 2500), 2), ...(await goods(1000))], old);
  expect(cart).toMatchObject({ due: 5000, giftCards: [{ amount: 1000 }] });
  const order = await place(store, cart);
  expect(await giftsOn(store, order)).toMatchObject(Array(2).fill({ state: 'unpaid', giftCode: null }));
  await store.admin.post(`/admin/orders/${order.id}/payments`, {});
  const [first, second] = await giftsOn(store, order);
  const balances = () => Promise.all([old, first, second].map((card) => balanceOf(store, card)));

  await spend(store, second, 100);
  await refund(store, order, { amount: 2500, giftLines: [first.lineId] });
  expect(await balances()).toEqual([8000, 0, 2400]);
  await refund(store, order, { amount: 1000 });
  expect(await balances()).toEqual([9000, 0, 2400]);
});

test('a card cannot be spent while its refund is at the gateway, and is whole again if that fails', async () => {
  const { store: shop, gateway, notify } = await storeWith('stripe');
  const order = await place(shop, await cartPaidBy(shop, [lineOf(await giftProduct(shop, 5000))]), {
    paymentMethod: 'stripe',
  });
  const paid = await gateway.shopperPays((await shop.guest.post(`/orders/${order.key}/payments`, {})).redirectUrl);
  await Promise.all([notify(paid), notify(paid)]);
  const [card] = await giftsOn(shop, order);
  await gateway.behave({ refunds: 'pending' });

  await refund(shop, order, { amount: 2000 });
  expect(await balanceOf(shop, card)).toBe(3000);
  await notify(await gateway.endRefund('failed'));
  expect(await balanceOf(shop, card)).toBe(5000);
  await refund(shop, order, { amount: 5000 });
  await notify(await gateway.endRefund('done'));
  expect(await balanceOf(shop, card)).toBe(0);
});

test('a card is either spent or refunded when both happen at once', async () => {
  const [product, lines] = [await giftProduct(store, 1000), await goods(1000)];
  for (let round = 0; round < 4; round += 1) {
    const { order, gifts } = await buyAndPay(store, [lineOf(product)]);
    const cart = await cartPaidBy(store, lines, gifts[0]);
    const answers = await Promise.all([checkOut(store, cart), refund(store, order, { amount: 1000 })]);
    expect(answers.map(({ status }) => status).toSorted()).toEqual([201, 409]);
  }
});

test('a returned card is taken back, as are the rest when their order is cancelled', async () => {
  const { order, gifts } = await buyAndPay(store, [lineOf(await giftProduct(store, 1000), 2)]);
  const balances = () => Promise.all(gifts.map((card) => balanceOf(store, card)));
  const { rma } = await store.admin.post(`/admin/orders/${order.id}/returns`, {
    lines: [{ lineId: gifts[0].lineId, quantity: 1 }],
  });
  await store.admin.patch(`/admin/returns/${rma}`, { status: 'received' });
  await refund(store, order, { amount: 1000 });
  expect(await balances()).toEqual([1000, 0]);
  await store.admin.post(`/admin/orders/${order.id}/cancel`, {});
  expect(await balances()).toEqual([0, 0]);
});

test('a card earns no free shipping, and pays only in its own currency', async () => {
  const shop = await openStore();
  await shop.admin.post('/admin/shipping-methods', { module: 'free', settings: { threshold: 5000 } });
  const offered = async (lines) => (await cartPaidBy(shop, lines)).shippingMethods.length;
  const lines = await goods(3000, shop);
  expect(await offered([...lines, lineOf(await giftProduct(shop, 3000))])).toBe(1);
  expect(await offered([...lines, ...(await goods(3000, shop))])).toBe(2);

  await shop.admin.post('/admin/currencies', { code: 'EUR', rate: '0.9' });
  await expect(cartPaidBy(shop, lines, await issueCard(shop, 500, { currency: 'EUR' }))).rejects.toThrow(
    'orders in EUR',
  );
});

test('a payment that was marked by mistake takes the card back, and paying restores the same card', async () => {
  const {
    order,
    gifts: [card],
  } = await buyAndPay(store, [lineOf(await giftProduct(store, 5000))]);
  await store.admin.post(`/admin/orders/${order.id}/payments/${(await read(order)).payments[0].id}/undo`, {});
  expect(await balanceOf(store, card)).toBe(0);
  await store.admin.post(`/admin/orders/${order.id}/payments`, {});
  expect(await giftsOn(store, order)).toMatchObject([{ giftCode: card.giftCode }]);
  expect(await balanceOf(store, card)).toBe(5000);
});

test('staff adjust and void a card, and a void one takes neither a cart nor a refund', async () => {
  const card = await issueCard(store, 3000);
  const adjust = (fields) => statusOf(store.admin, 'POST', `/admin/gifts/${card.id}/adjustments`, fields);
  const more = { change: 500, expectedBalance: 3000 };
  expect([await adjust(more), await adjust(more), await adjust({ change: -3501 })]).toEqual([200, 409, 422]);
  const order = await spend(store, card, 1000);
  const cart = await cartPaidBy(store, await goods(1000), card);

  await store.admin.post(`/admin/gifts/${card.id}/void`, {});

  expect((await checkOut(store, cart)).body.code).toBe('gift_card_changed');
  expect((await refund(store, order, { amount: 1000 })).status).toBe(409);
  expect((await refund(store, order, { amount: 1000, byHand: true })).status).toBe(201);
  expect([await adjust({ change: 1 }), await balanceOf(store, card)]).toEqual([409, 0]);
});

test('after too many wrong codes an address learns nothing more, even of a right one', async () => {
  const card = await issueCard(store, 100);
  const guess = (address, giftCode) =>
    statusOf(store.guest, 'POST', '/gift-card-balance', { giftCode }, { 'x-forwarded-for': address });
  for (let tries = 0; tries < WRONG_CODES; tries += 1) expect(await guess('127.0.7.1', unique('wrong'))).toBe(422);
  expect(await guess('127.0.7.1', unique('wrong'))).toBe(429);
  expect([await guess('127.0.7.1', card.giftCode), await guess('127.0.7.2', card.giftCode)]).toEqual([429, 200]);
});
