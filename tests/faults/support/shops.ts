import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import { addProduct, anAddress, lineOf, openStoreAs, unique } from '../../support/client';
import { PATIENCE_MS } from './patience';

export const PLENTY = 100_000;

export async function addCoupon(shop, maxUses) {
  const code = unique('save').toUpperCase();
  const promotion = { name: 'Saving', module: 'order-discount', settings: { percent: '7' } };
  await shop.admin.post('/admin/promotions', { ...promotion, coupons: [{ code, maxUses }] });
  return code;
}

export const addCard = async (shop, amount) => (await shop.admin.post('/admin/gift-cards', { amount })).giftCode;

/** A store with tax, a price for shipping, and a webhook for its orders. */
export async function openBareShop(mall, fields = {}) {
  const shop = await openStoreAs(mall.root, fields);
  if (!fields.shareCustomersWith)
    await shop.admin.post('/admin/tax-rates', { taxClass: 'standard', country: 'US', rate: '8.25' });
  await shop.admin.patch('/admin/shipping-methods/standard', { taxClass: 'standard', settings: { price: 495 } });
  await shop.root.post('/admin/webhooks', { name: 'Orders', url: mall.receivers.webhookUrl, events: ['order.placed'] });
  return shop;
}

/** The same with goods, a coupon and a gift card, of which the last two run out in time. */
export async function openShop(mall) {
  const shop = await openBareShop(mall);
  const products = [];
  for (const price of [199, 1250, 3333, 4999]) products.push(await addProduct(shop, { price, stock: PLENTY }));
  return { ...shop, products, coupon: await addCoupon(shop, 25), giftCode: await addCard(shop, 250_000) };
}

/** Two or more lines, in any order. */
export function anyWish({ products, coupon, giftCode }, chance) {
  const chosen = chance.shuffled(products).slice(0, 2 + chance.below(3));
  return {
    lines: chosen.map((product) => lineOf(product, 1 + chance.below(3))),
    coupon: chance.oneIn(3) ? coupon : undefined,
    giftCode: chance.oneIn(3) ? giftCode : undefined,
  };
}

const isBrokenConnection = ({ code }) => ['ECONNRESET', 'ECONNREFUSED', 'EPIPE'].includes(code);

/** Sends again after a 503 or a broken connection, as a shopper would. `tries` says how often it took. */
export async function insist(client, ...request) {
  const deadline = Date.now() + PATIENCE_MS;
  for (let tries = 1; Date.now() < deadline; tries += 1) {
    const answer = await client.request(...request).catch((error) => {
      if (!isBrokenConnection(error)) throw error;
    });
    if (answer && answer.status !== 503) return { ...answer, tries };
    await sleep(150);
  }
  throw new Error(`${request[0]} ${request[1]} was never answered`);
}

/** A cart that only needs submitting. A coupon or a card that is used up is left out. */
export async function fillCart(client, { lines, coupon, giftCode, email = `${unique('buyer')}@example.com` }) {
  let cart;
  async function change(method, path, body, mayBeRefused = false) {
    const answer = await insist(client, method, path, body);
    if (mayBeRefused && answer.status === 422) return;
    expect(answer.status, answer.text).toBeLessThan(300);
    cart = answer.body;
  }
  await change('POST', '/carts', { lines });
  await change('PATCH', `/carts/${cart.id}`, { email, shippingAddress: anAddress, shippingMethod: 'standard' });
  if (coupon) await change('PATCH', `/carts/${cart.id}`, { coupons: [coupon] }, true);
  if (giftCode) await change('POST', `/carts/${cart.id}/gift-cards`, { giftCode }, true);
  return cart;
}

const FAIR_REFUSALS = ['out_of_stock', 'coupon_unavailable', 'gift_card_changed', 'price_changed'];

/** Submits until there is an answer, and keeps that for the checker. */
export async function checkOut(mall, shop, client, cart) {
  const payment = { paymentMethod: 'cod', expectedTotal: cart.totals.total, expectedDue: cart.due };
  const { status, body, text, tries } = await insist(client, 'POST', `/carts/${cart.id}/checkout`, payment);
  if (status !== 201) expect(FAIR_REFUSALS, text).toContain(body.code);
  const outcome = status === 201 ? { order: body } : { refusal: body.code };
  const receipt = { storeId: shop.id, cartId: cart.id, email: cart.email, cart, tries, ...outcome };
  mall.receipts.push(receipt);
  return receipt;
}

export const buy = async (mall, shop, wish, client = shop.guest) =>
  checkOut(mall, shop, client, await fillCart(client, wish));

/** Pays what is due, and refunds a cent of it, which issues a credit note. */
export async function payAndRefund(admin, { id }) {
  const paid = await admin.request('POST', `/admin/orders/${id}/payments`, {});
  if (paid.status !== 201) expect(paid.body.code, paid.text).toBe('wrong_state');
  await admin.post(`/admin/orders/${id}/refunds`, { amount: 1 });
}
