import { expect } from 'vitest';
import { addProduct, lineOf, readyCart } from '../support/client';

export const tie = (store, product, gift, variants = []) =>
  store.admin.patch(`/admin/products/${product.slug}/gift`, { gift, variants });

export async function giftProduct(store, price, gift = { kind: 'card' }) {
  const product = await addProduct(store, { price, name: 'A Gift' });
  await tie(store, product, gift);
  return product;
}

export const issueCard = (store, amount, fields = {}) => store.admin.post('/admin/gift-cards', { amount, ...fields });

export async function cartPaidBy(store, lines, ...cards) {
  let cart = await readyCart(store.guest, lines);
  for (const { giftCode } of cards) cart = await store.guest.post(`/carts/${cart.id}/gift-cards`, { giftCode });
  return cart;
}

export const checkOut = (store, cart, fields = {}) =>
  store.guest.request('POST', `/carts/${cart.id}/checkout`, {
    ...{ expectedTotal: cart.totals.total, expectedDue: cart.due, paymentMethod: cart.due > 0 ? 'cod' : undefined },
    ...fields,
  });

export async function place(store, cart, fields = {}) {
  const { status, body } = await checkOut(store, cart, fields);
  expect(status, JSON.stringify(body)).toBe(201);
  return body;
}

export const spend = async (store, card, price) =>
  place(store, await cartPaidBy(store, [lineOf(await addProduct(store, { price }))], card));

export const giftsOn = async (store, order) => (await store.guest.get(`/orders/${order.key}/gifts`)).items;

export async function buyAndPay(store, lines) {
  const order = await place(store, await cartPaidBy(store, lines));
  await store.admin.post(`/admin/orders/${order.id}/payments`, {});
  return { order, gifts: await giftsOn(store, order) };
}

export const refund = (store, order, fields) =>
  store.admin.request('POST', `/admin/orders/${order.id}/refunds`, fields);

/** The card's balance, once its ledger is seen to add up to it. */
export async function balanceOf(store, { id }) {
  const { balance } = await store.admin.get(`/admin/gifts/${id}`);
  const { items } = await store.admin.get(`/admin/gifts/${id}/ledger?limit=250`);
  expect([items.reduce((sum, { change }) => sum + change, 0), items[0].balance]).toEqual([balance, balance]);
  return balance;
}
