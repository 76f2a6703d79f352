import { expect, test } from 'vitest';
import { textOf } from '../documents/read-pdf';
import { smtpFor } from '../mail/smtp';
import { storeWith } from '../payments/paying';
import { addPromotion, cartWith } from '../promotions/support';
import { addProduct, addStaff, lineOf, statusOf } from '../support/client';
import { addRole, cloneStore, openStore } from '../support/mall';
import { buyAndPay, cartPaidBy, giftProduct, giftsOn, issueCard, place, refund, tie } from './support';

const store = await openStore();
const lamp = await addProduct(store, { price: 4000 });

async function certificateAt(shop) {
  const promotion = await addPromotion(shop, { name: '$25 off', settings: { amount: 2500 } });
  return { promotion, product: await giftProduct(shop, 2000, { kind: 'certificate', promotionId: promotion.id }) };
}

const redeem = async ({ giftCode }) => (await cartWith(store.guest, lamp, [giftCode])).body;

test('each unit yields one code and one mail with its PDF, however often the payment is notified', async () => {
  const { store: shop, gateway, notify } = await storeWith('stripe');
  const smtp = await smtpFor(shop);
  const { product, promotion } = await certificateAt(shop);
  const cart = await cartPaidBy(shop, [lineOf(product, 2)]);
  const friend = { name: 'Żaneta', email: 'friend@example.com', message: '<b>Enjoy</b> {{ 6 | times: 7 }}' };
  const order = await place(shop, cart, { paymentMethod: 'stripe', recipients: { [cart.lines[0].id]: [friend] } });
  // The order has its own copy of what it sold.
  await tie(shop, product, null);
  expect(await statusOf(shop.admin, 'DELETE', `/admin/promotions/${promotion.id}`)).toBe(409);
  const paid = await gateway.shopperPays((await shop.guest.post(`/orders/${order.key}/payments`, {})).redirectUrl);

  await Promise.all([shop.guest.post(`/orders/${order.key}/payment-check`), notify(paid), notify(paid), notify(paid)]);
  await notify(paid);

  const [theirs, own] = await giftsOn(shop, order);
  expect((await shop.admin.get(`/admin/promotions/${promotion.id}`)).certificateCount).toBe(2);
  expect((await shop.admin.get(`/admin/orders/${order.id}`)).status).toBe('delivered');
  const mail = await smtp.mailTo(friend.email);
  for (const text of [mail.text, await textOf(mail.attachments[0].content)])
    for (const part of [theirs.giftCode, friend.name, friend.message, '$25 off']) expect(text).toContain(part);
  expect(mail.html).not.toContain('<b>');
  expect((await smtp.mailTo('buyer@example.com', /Gift certificate/)).text).toContain(own.giftCode);
  expect((await shop.admin.get('/admin/outbox?q=Gift certificate')).total).toBe(2);
  expect(await textOf(await shop.guest.get(`/orders/${order.key}/gifts/${own.id}`))).toContain(own.giftCode);
});

test('a certificate gives its promotion once, which nobody gets without it', async () => {
  const { product } = await certificateAt(store);
  const {
    order,
    gifts: [certificate],
  } = await buyAndPay(store, [lineOf(product)]);
  expect((await cartWith(store.guest, lamp, [])).body.totals.discount).toBe(0);
  expect((await cartWith(store.guest, product, [certificate.giftCode])).body.reason).toBe('noGoods');

  expect((await place(store, await redeem(certificate))).totals.total).toBe(1500);

  expect((await redeem(certificate)).reason).toBe('usedUp');
  expect(await giftsOn(store, order)).toMatchObject([{ state: 'used', giftCode: null }]);
});

test('a refund voids an unused certificate first, and a used one stays void when its use comes back', async () => {
  const { product, promotion } = await certificateAt(store);
  const {
    order,
    gifts: [unused, used],
  } = await buyAndPay(store, [lineOf(product, 2)]);
  const spentOn = await place(store, await redeem(used));

  expect((await refund(store, order, { amount: 2000 })).status).toBe(201);
  expect((await redeem(unused)).reason).toBe('couponOff');
  expect((await refund(store, order, { amount: 2000 })).status).toBe(409);
  expect((await refund(store, order, { amount: 2000, coversSpentGifts: true })).status).toBe(201);
  await store.admin.post(`/admin/orders/${spentOn.id}/cancel`, {});
  expect((await redeem(used)).reason).toBe('couponOff');

  expect(await statusOf(store.admin, 'DELETE', `/admin/promotions/${promotion.id}`)).toBe(409);
  await tie(store, product, null);
  await store.admin.delete(`/admin/promotions/${promotion.id}`);
  expect(await giftsOn(store, order)).toMatchObject(Array(2).fill({ offer: '$25 off', giftCode: null }));
});

test("each variant has a tie of its own, which a sibling does not share and a clone's copy does", async () => {
  const shop = await openStore();
  const sibling = await openStore({ shareProductsWith: shop.slug });
  const variants = ['S', 'M'].map((Size) => ({ options: { Size }, price: 1000 }));
  const [product, promotion] = [await addProduct(shop, { variants }), await addPromotion(shop)];
  const own = { variantId: product.variants[1].id, kind: 'certificate', promotionId: promotion.id };
  await tie(shop, product, { kind: 'card' }, [own]);
  await issueCard(shop, 500);
  await sibling.admin.post('/admin/listings', { products: 'all' });
  const clone = await cloneStore(shop);
  async function kindsAt({ guest }) {
    const lines = (await guest.get(`/products/${product.slug}`)).variants.map(({ id }) => ({
      variantId: id,
      quantity: 1,
    }));
    return (await guest.post('/carts', { lines })).lines.map(({ gift }) => gift);
  }

  expect(await Promise.all([shop, sibling, clone].map(kindsAt))).toEqual([
    ['card', 'certificate'],
    [null, null],
    ['card', 'certificate'],
  ]);
  expect((await clone.admin.get('/admin/gift-cards')).total).toBe(0);
  expect(
    await statusOf(sibling.admin, 'PATCH', `/admin/products/${product.slug}/gift`, { gift: null, variants: [own] }),
  ).toBe(404);
  expect(await statusOf(shop.admin, 'PATCH', `/admin/promotions/${promotion.id}`, { needsCoupon: false })).toBe(422);
});

test('no code reaches the audit log, or staff who may only read', async () => {
  const shop = await openStore();
  const smtp = await smtpFor(shop);
  const { product, promotion } = await certificateAt(shop);
  const {
    order,
    gifts: [certificate],
  } = await buyAndPay(shop, [lineOf(product)]);
  const card = await issueCard(shop, 500, { recipient: { email: 'friend@example.com' } });
  await shop.admin.post(`/admin/gifts/${card.id}/mail`, { email: 'other@example.com' });
  expect((await smtp.mailTo('other@example.com')).text).toContain(card.giftCode);
  await smtp.mailTo('buyer@example.com', /Gift certificate/);
  await smtp.mailTo('buyer@example.com', /Your order/);
  const rights = ['gifts', 'orders', 'promotions', 'outbox', 'audit'].map((panel) => `${panel}:read`);
  const { client } = await addStaff(shop, [await addRole({ rights })]);

  const paths = [
    'gift-cards',
    'gift-certificates',
    `gifts/${card.id}`,
    `orders/${order.id}`,
    `orders/${order.id}/gifts`,
    `promotions/${promotion.id}/coupons`,
  ];
  const seen = await Promise.all(paths.map((path) => client.get(`/admin/${path}`)));
  for (const list of ['outbox', 'audit']) {
    const { items } = await client.get(`/admin/${list}`);
    expect(items.length).toBeGreaterThan(2);
    seen.push(items, await Promise.all(items.map(({ id }) => client.request('GET', `/admin/${list}/${id}`))));
  }

  for (const secret of [card.giftCode, certificate.giftCode, order.key])
    expect(JSON.stringify(seen)).not.toContain(secret);
  expect(await statusOf(client, 'GET', `/admin/gifts/${card.id}/pdf`)).toBe(403);
  expect(await textOf(await shop.admin.get(`/admin/gifts/${card.id}/pdf`))).toContain(card.giftCode);
});
