import { parse } from 'csv-parse/sync';
import { beforeAll, expect, test } from 'vitest';
import { WRONG_CODES } from '@/lib/platform/operations/rate-limit';
import { addCustomer, addProduct, lineOf, statusOf, submitCart, unique } from '../support/client';
import { openStore } from '../support/mall';
import { addPromotion, cartWith } from './support';

let store;
let product;
beforeAll(async () => {
  store = await openStore();
  product = await addProduct(store);
});

async function addCoupon(terms = {}, fields = {}) {
  const code = unique('code');
  const { id } = await addPromotion(store, { ...fields, coupons: [{ code, ...terms }] });
  const path = `/admin/promotions/${id}/coupons`;
  const read = async () => (await store.admin.get(path)).items[0];
  return { code, promotionId: id, read };
}

const cartFor = async (code, fields = {}) => (await cartWith(store.guest, product, [code], fields)).body;
const orderWith = async (code) => (await submitCart(store.guest, await cartFor(code))).body;
const onOrder = ({ number }, step) => store.admin.request('POST', `/admin/orders/${number}/${step}`, {});

test('neither case nor surrounding spaces matter, and two codes of one promotion count once', async () => {
  await addPromotion(store, { coupons: [{ code: ' Spring ' }, { code: 'BLOSSOM' }] });
  const { body: cart } = await cartWith(store.guest, product, ['  sPRING\u00a0', 'spring', 'blossom']);

  expect(cart.totals.discount).toBe(100);
  expect(cart.coupons.map(({ code, reason }) => [code, reason])).toEqual([
    ['SPRING', null],
    ['BLOSSOM', 'sameOffer'],
  ]);
  expect((await store.guest.patch(`/carts/${cart.id}`, { coupons: [] })).totals.discount).toBe(0);
});

test.for([
  [{ endsAt: '2020-01-01' }, {}, 'This code has expired.'],
  [{ active: false }, {}, 'This code is no longer valid.'],
  [{}, { endsAt: '2020-01-01' }, 'This offer has expired.'],
  [{}, { active: false }, 'This offer is not running at the moment.'],
  [{}, { startsAt: '2090-03-01' }, 'This offer starts on Mar 1, 2090'],
  [{}, { minimumOrder: 2200 }, 'Your cart is $12.00 short of the minimum for this code.'],
  [{}, { minimumQuantity: 3 }, 'Add 2 more items from this offer to use the code.'],
])('a coupon with %j of a promotion with %j is refused with its reason', async ([terms, fields, message]) => {
  const { status, body } = await cartWith(store.guest, product, [(await addCoupon(terms, fields)).code]);

  expect(status).toBe(422);
  expect(body.errors).toEqual([{ field: 'coupons', message: expect.stringContaining(message) }]);
});

test('of 20 buyers who race for a coupon with one use, one gets it', async () => {
  const { code, read } = await addCoupon({ maxUses: 1 });
  const carts = await Promise.all(Array.from({ length: 20 }, () => cartFor(code)));
  const answers = await Promise.all(carts.map((cart) => submitCart(store.guest, cart)));

  expect(answers.filter(({ status }) => status === 201)).toHaveLength(1);
  expect(answers.filter(({ status, body }) => status === 409 && body.code === 'coupon_unavailable')).toHaveLength(19);
  expect(await read()).toMatchObject({ uses: 1, state: 'used-up' });
});

test('one shopper with ten carts at once stays within the limit per customer', async () => {
  const { code, read } = await addCoupon({}, { usesPerCustomer: 2 });
  const carts = await Promise.all(Array.from({ length: 10 }, () => cartFor(code)));
  const answers = await Promise.all(carts.map((cart) => submitCart(store.guest, cart)));

  expect(answers.map(({ status }) => status).sort()).toEqual([201, 201, ...Array(8).fill(409)]);
  expect((await read()).uses).toBe(2);
});

test('a coupon is checked again at checkout, and the shopper can then order without it', async () => {
  const { code, read } = await addCoupon();
  const cart = await cartFor(code);
  await store.admin.patch(`/admin/coupons/${(await read()).id}`, { endsAt: '2020-01-01' });

  const { status, body } = await submitCart(store.guest, cart);
  expect([status, body.code, body.reason]).toEqual([409, 'coupon_unavailable', 'couponExpired']);
  const { body: order } = await submitCart(store.guest, await store.guest.get(`/carts/${cart.id}`));
  expect([order.totals.total, (await read()).uses]).toEqual([1000, 0]);
});

test('submitting a cart again, or running out of stock, spends no use', async () => {
  const { code, read } = await addCoupon({ maxUses: 5 });
  const last = await addProduct(store, { stock: 1 });
  const [first, second] = [await cartWith(store.guest, last, [code]), await cartWith(store.guest, last, [code])];
  await Promise.all([submitCart(store.guest, first.body), submitCart(store.guest, first.body)]);

  expect((await submitCart(store.guest, second.body)).body.code).toBe('out_of_stock');
  expect((await read()).uses).toBe(1);
});

test('a cancelled order gives its use back if it was unpaid, and cannot be reinstated once another has it', async () => {
  const { code, read } = await addCoupon({ maxUses: 1 }, { usesPerCustomer: 1 });
  await store.admin.post('/admin/payment-methods', { module: 'test-gateway' });
  async function cancelledUnpaid() {
    const { body: order } = await submitCart(store.guest, await cartFor(code), 'test-gateway');
    await onOrder(order, 'cancel');
    return order;
  }
  const [first, second] = [await cancelledUnpaid(), await cancelledUnpaid()];
  expect((await read()).uses).toBe(0);

  await onOrder(first, 'reinstate');
  expect((await read()).uses).toBe(1);
  expect((await onOrder(second, 'reinstate')).body.code).toBe('coupon_unavailable');

  await onOrder(first, 'payments');
  expect((await onOrder(first, 'cancel')).status).toBe(200);
  expect((await read()).uses).toBe(1);
});

test('a coupon that loses to a better offer says so, and is not spent', async () => {
  const own = await addProduct(store);
  const rules = { products: { include: [own.slug] } };
  await addPromotion(store, { name: 'Clearance', settings: { percent: '40' }, exclusive: true, rules });
  const { code, read } = await addCoupon({ maxUses: 1 });
  const { body: cart } = await cartWith(store.guest, own, [code]);

  expect(cart.coupons[0]).toMatchObject({ applies: false, message: expect.stringContaining('Clearance') });
  expect((await submitCart(store.guest, cart)).body.totals.discount).toBe(400);
  expect((await read()).uses).toBe(0);
});

test('a guest’s coupon comes along into the cart of the account that they sign in to', async () => {
  const { id } = await cartFor((await addCoupon()).code);
  const { client } = await addCustomer(store);

  expect((await client.post('/me/cart/merge', { guestCartId: id })).totals.discount).toBe(100);
});

test('deleting its last coupon does not open a promotion to everyone', async () => {
  await store.admin.delete(`/admin/coupons/${(await (await addCoupon()).read()).id}`);

  expect((await cartWith(store.guest, product, [])).body.totals.discount).toBe(0);
});

test('thousands of generated codes are distinct, good once, and exported with a formula as text', async () => {
  const { id } = await addPromotion(store, { name: '=1+1', needsCoupon: true });
  const batch = await store.admin.post(`/admin/promotions/${id}/coupon-batches`, { count: 3000, prefix: 'fair' });
  const [, ...rows] = parse(await store.admin.get(`/admin/promotions/${id}/coupons.csv`), { bom: true });

  expect([batch.count, new Set(rows.map(([code]) => code)).size]).toEqual([3000, 3000]);
  expect(rows[0].slice(0, 2)).toEqual([expect.stringMatching(/^FAIR(-\w{4}){3}$/), "'=1+1"]);
  expect((await orderWith(rows[0][0])).totals.discount).toBe(100);
  expect((await cartFor(rows[0][0])).reason).toBe('usedUp');
});

test('after too many wrong codes an address learns nothing more, even of a right one', async () => {
  const { code } = await addCoupon();
  const { id } = await store.guest.post('/carts', { lines: [lineOf(product)] });
  const guess = (address, given) =>
    statusOf(store.guest, 'PATCH', `/carts/${id}`, { coupons: [given] }, { 'x-forwarded-for': address });

  for (let tries = 0; tries < WRONG_CODES; tries += 1) expect(await guess('127.0.6.1', unique('wrong'))).toBe(422);
  expect(await guess('127.0.6.1', unique('wrong'))).toBe(429);
  expect(await guess('127.0.6.1', code)).toBe(429);
  expect(await guess('127.0.6.2', code)).toBe(200);
});

test('a code for certain customers asks a guest to sign in, and tells others that it is not theirs', async () => {
  const [named, other] = [await addCustomer(store), await addCustomer(store)];
  const { code } = await addCoupon({}, { rules: { customers: { include: [named.email] } } });

  expect((await cartFor(code)).reason).toBe('signIn');
  expect((await cartWith(other.client, product, [code])).body.reason).toBe('notForShopper');
  expect((await cartWith(named.client, product, [code])).body.totals.discount).toBe(100);
});

test('a batch is exported and taken back by its prefix, less the codes that were used', async () => {
  const store = await openStore();
  const path = `/admin/promotions/${(await addPromotion(store, { coupons: [{ code: 'KEPT' }, { code: 'MAY-1' }] })).id}`;
  await store.admin.post(`${path}/coupon-batches`, { count: 5, prefix: 'may' });
  await submitCart(store.guest, (await cartWith(store.guest, await addProduct(store), ['may-1'])).body);

  expect(parse(await store.admin.get(`${path}/coupons.csv?q=may-`), { bom: true, from: 2 })).toHaveLength(6);
  expect(await store.admin.post(`${path}/coupon-removals`, { prefix: 'may' })).toEqual({ count: 5 });
  expect(await store.admin.get(path)).toMatchObject({ couponCount: 2, code: null });
  expect(await store.admin.post(`${path}/coupon-removals`, {})).toEqual({ count: 1 });
  expect(await store.admin.get(path)).toMatchObject({ couponCount: 1, code: 'MAY-1' });
});
