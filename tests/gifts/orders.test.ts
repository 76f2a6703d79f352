import { sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { mallDb, mallTransaction } from '@/lib/platform/db/handles';
import { followUp, storeWith } from '../payments/paying';
import { addPromotion } from '../promotions/support';
import { addProduct, lineOf } from '../support/client';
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
  tie,
} from './support';

const store = await openStore();
await store.admin.patch('/admin/shipping-methods/standard', { settings: { price: 500 } });
const lamp = await addProduct(store, { price: 1000, stock: 100 });

async function certificateAt(shop) {
  const promotion = await addPromotion(shop, { settings: { amount: 2500 } });
  return { promotion, product: await giftProduct(shop, 2000, { kind: 'certificate', promotionId: promotion.id }) };
}

test('a refund of goods with their shipping leaves a certificate of the same order whole', async () => {
  const { order } = await buyAndPay(store, [lineOf((await certificateAt(store)).product), lineOf(lamp)]);

  expect((await refund(store, order, { amount: 1500 })).status).toBe(201);
  expect(await giftsOn(store, order)).toMatchObject([{ state: 'active' }]);

  await refund(store, order, { amount: 2000 });
  expect(await giftsOn(store, order)).toMatchObject([{ state: 'refunded' }]);
});

test('a loss that staff have accepted does not stand in the way of the next refund, but a further one does', async () => {
  const { order, gifts } = await buyAndPay(store, [lineOf(await giftProduct(store, 5000)), lineOf(lamp)]);
  const giftLines = [gifts[0].lineId];
  await spend(store, gifts[0], 9000);
  await refund(store, order, { amount: 3000, giftLines, coversSpentGifts: true });

  expect((await refund(store, order, { amount: 1000 })).status).toBe(201);
  expect((await refund(store, order, { amount: 2000, giftLines })).body.detail).toContain('$20.00 of this refund');
});

test('money that was paid twice goes back as money, and not onto the card that paid a part', async () => {
  const card = await issueCard(store, 1200);
  const order = await spend(store, card, 1000);
  for (const amount of [300, 300]) await store.admin.post(`/admin/orders/${order.id}/payments`, { amount });

  expect((await refund(store, order, { amount: 300 })).status).toBe(201);
  expect(await balanceOf(store, card)).toBe(0);

  await refund(store, order, { amount: 300 });
  expect(await balanceOf(store, card)).toBe(300);
});

test('a certificate is not sold while its promotion is off or over, but is before it starts', async () => {
  const { promotion, product } = await certificateAt(store);
  const cart = await cartPaidBy(store, [lineOf(product)]);
  async function checkOutWith(change) {
    await store.admin.patch(`/admin/promotions/${promotion.id}`, change);
    const { status, body } = await checkOut(store, cart);
    return body.code ?? status;
  }

  expect(await checkOutWith({ active: false })).toBe('out_of_stock');
  expect(await checkOutWith({ active: true, endsAt: '2020-01-31' })).toBe('out_of_stock');
  expect(await checkOutWith({ startsAt: '2099-01-01', endsAt: null })).toBe(201);
});

test('a lapsed order is not reinstated once its certificate has nothing left to be good for', async () => {
  const { store: shop } = await storeWith('stripe');
  const { promotion, product } = await certificateAt(shop);
  const order = await place(shop, await cartPaidBy(shop, [lineOf(product)]), { paymentMethod: 'stripe' });
  await followUp(shop, order, 25 * 60);
  await tie(shop, product, null);
  await shop.admin.delete(`/admin/promotions/${promotion.id}`);

  const { status, body } = await shop.admin.request('POST', `/admin/orders/${order.id}/reinstate`, {});

  expect([status, body.detail]).toEqual([409, expect.stringContaining('promotion has been deleted')]);
});

test('a refund and a return wait for an order’s certificate before they lock what a checkout needs next', async () => {
  const card = await issueCard(store, 1500);
  const lines = [lineOf((await certificateAt(store)).product), lineOf(lamp)];
  const order = await place(store, await cartPaidBy(store, lines, card));
  await store.admin.post(`/admin/orders/${order.id}/payments`, {});
  await refund(store, order, { amount: 100, against: 'shipping' });
  const sendBack = { lines: [{ lineId: order.lines[1].id, quantity: 1 }], status: 'received', restock: true };
  const later = [
    sql`gift_cards where id = (select card_id from gifts where id = ${card.id})`,
    sql`variants where product_id = ${lamp.id}`,
    sql`counters where store_id = ${store.id} and kind = 'credit-note'`,
  ];

  for (const [path, input] of [
    ['refunds', { amount: 100, against: 'shipping' }],
    ['returns', sendBack],
  ]) {
    let answer;
    const free = await mallTransaction(async (db) => {
      const sold = sql`select coupon_id from gifts where order_id = ${order.id}`;
      await db.execute(sql`select from coupons where id in (${sold}) for no key update`);
      const [{ pid }] = await db.execute(sql`select pg_backend_pid() as pid`);
      answer = store.admin.request('POST', `/admin/orders/${order.id}/${path}`, input);
      const blocked = sql`select from pg_stat_activity where ${pid} = any(pg_blocking_pids(pid))`;
      await expect.poll(() => mallDb().execute(blocked), { timeout: 20_000 }).not.toHaveLength(0);
      return Promise.all(
        later.map(async (rows) => (await db.execute(sql`select from ${rows} for no key update skip locked`)).length),
      );
    });
    expect.soft([path, free, (await answer).status]).toEqual([path, [1, 1, 1], 201]);
  }
});
