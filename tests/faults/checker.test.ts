import { afterAll, beforeAll, expect, test } from 'vitest';
import { lineOf } from '../support/client';
import { damageIn } from './support/checker';
import { Mall } from './support/malls';
import { eventually } from './support/patience';
import { buy, openShop, payAndRefund } from './support/shops';

const mall = new Mall();
afterAll(() => mall.stop());

beforeAll(async () => {
  await mall.startWhole();
  const shop = await openShop(mall);
  const lines = shop.products.map((product) => lineOf(product, 2));
  for (const extra of [{ coupon: shop.coupon }, { coupon: shop.coupon }, { giftCode: shop.giftCode }])
    await payAndRefund(shop.admin, (await buy(mall, shop, { lines, ...extra })).order);
  // Its jobs could deadlock with the changes to tables below.
  await eventually(async () => expect(await mall.sql`select from mails where sent_at is null`).toHaveLength(0));
});

const without = (table, constraint) => `alter table ${table} drop constraint ${constraint};`;
const isFirst = `number = '1001'`;

test('finds nothing in a sound mall', async () => {
  expect(await damageIn(mall)).toEqual({});
});

test.for([
  ['orders', 'a lost order', `delete from orders where ${isFirst}`],
  ['orders', 'an order under another number', `update orders set number = '7' where ${isFirst}`],
  [
    'orders',
    'two orders of one cart',
    `${without('orders', 'orders_one_per_cart')} update orders set cart_id = (select cart_id from orders where ${isFirst})`,
  ],
  ['totals', 'a lost line', 'delete from order_lines where position = 1'],
  ['totals', "a cent more of a line's tax", 'update order_lines set tax = tax + 1 where position = 0'],
  ['totals', 'shipping outside the total', `${without('orders', 'orders_add_up')} update orders set shipping = 1`],
  ['stock', 'stock that left without a movement', 'update variants set stock = stock - 1'],
  [
    'stock',
    'a sale that took no stock',
    `delete from stock_movements where reason = 'sale'; update variants set stock = stock + 6`,
  ],
  [
    'stock',
    'overselling',
    `update stock_movements set change = 5 where reason = 'opening'; update variants set stock = -1`,
  ],
  ['numbering', 'a gap among invoices', `update documents set counted = 4 where kind = 'invoice' and counted = 2`],
  ['numbering', 'a gap among credit notes', `delete from documents where kind = 'credit-note' and counted = 2`],
  ['numbering', 'a number that was drawn and not used', `update counters set last_number = 4 where kind = 'invoice'`],
  ['documents', 'an order without its invoice', `delete from documents where kind = 'invoice' and counted = 3`],
  ['documents', 'a credit without its note', 'update orders set credited = credited + 1'],
  [
    'coupons',
    'an overspent coupon',
    `${without('coupons', 'coupons_never_overspent')} update coupons set max_uses = 1`,
  ],
  ['coupons', 'a use that was not counted', 'update coupons set uses = 1'],
  ['giftCards', 'a balance beside its ledger', 'update gift_cards set balance = balance + 1'],
  ['giftCards', 'a payment that the card did not make', 'update payments set amount = amount + 1'],
  [
    'giftCards',
    'an overspent card',
    `${without('gift_cards', 'gift_cards_never_overspent')}
     update gift_card_entries set change = 0 where change = 250000; update gift_cards set balance = balance - 250000`,
  ],
  [
    'refunds',
    'more refunded than paid',
    `${without('orders', 'orders_refunds_within_payments')}
     update refunds set amount = 999999; update orders set refunded = 999999`,
  ],
  ['refunds', 'a refund that its order does not know', 'update orders set refunded = 0'],
  ['stores', 'a store without its settings', 'delete from store_settings'],
  ['stores', 'rows without their store', 'delete from stores'],
])('%s: finds %s', async ([rule, , damage]) => {
  const found = await mall.sql.begin(async (sql) => {
    // Switches foreign keys and triggers off.
    await sql`set local session_replication_role = replica`;
    await sql.unsafe(damage);
    const all = await damageIn(mall, sql);
    await sql.rollback();
    return all;
  });
  expect(found).toHaveProperty(rule);
});

test('orders: finds one that its shopper was refused, and a retry that was given another', async () => {
  const [first, ...rest] = mall.receipts;
  const withReceipts = (receipts) => damageIn(Object.assign(Object.create(mall), { receipts }));
  expect(await withReceipts([{ ...first, order: undefined }, ...rest])).toHaveProperty('orders');
  expect(await withReceipts([...mall.receipts, { ...first, order: rest[0].order }])).toHaveProperty('orders');
});

test('deadlocks: finds one in the statistics and in the log', async () => {
  const [one, other] = [await mall.sql.reserve(), await mall.sql.reserve()];
  const lock = (sql, key) => sql`select pg_advisory_xact_lock(${key}::int, 0)`;
  for (const [key, sql] of [one, other].entries()) await sql`begin`.then(() => lock(sql, key));
  await Promise.allSettled([lock(one, 1), lock(other, 0)]);
  for (const sql of [one, other]) await sql`rollback`.then(() => sql`select pg_stat_force_next_flush()`);

  await eventually(async () => expect((await damageIn(mall)).deadlocks).toHaveLength(2));
});
