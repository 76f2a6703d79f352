import { sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { kindCodes } from '@/lib/engine/transfer/archive/kinds';
import { storeReader } from '@/lib/platform/db/handles';
import { balanceOf, buyAndPay, giftProduct, issueCard, spend } from '../gifts/support';
import { addPromotion, cartWith } from '../promotions/support';
import { addCustomer, addProduct, buy, lineOf, statusOf, stockOf } from '../support/client';
import { cloneStore, openStore } from '../support/mall';
import { addRate, taxAt } from '../support/selling';
import { catalogueOf, importFile, productOf } from '../transfer/importing';
import { archiveOf, countOf, messagesOf } from './archiving';

async function publish(from, to, kinds = kindCodes) {
  const report = await importFile(to, await archiveOf(from.root, kinds));
  expect(report.errors).toEqual([]);
  return report;
}

const query = async (store, statement) => [...(await storeReader(await storeById(store.id)).execute(statement))];
const offLedger = sql`select id from variants
  where coalesce(stock, 0) <> (select coalesce(sum(change), 0) from stock_movements where variant_id = variants.id)`;

test('what two stores both have is updated, and is found again under a new slug', async () => {
  const [staging, live] = [await openStore(), await openStore({ name: 'Live' })];
  for (const [store, price, rate] of [
    [staging, 1200, '6'],
    [live, 1000, '5'],
  ]) {
    await store.admin.post('/admin/categories', { name: `Only at ${price}` });
    await addProduct(store, { slug: 'mug', price, stock: price / 100, categories: [`only-at-${price}`] });
    await addRate(store.admin, { country: 'US', rate, name: `Tax of ${rate}` });
  }
  const [mug, jug] = [await productOf(live, 'mug'), await addProduct(live, { slug: 'jug' })];
  await buy(live.guest, [lineOf(mug, 3)]);

  const report = await publish(
    staging,
    live,
    kindCodes.filter((kind) => kind !== 'stock'),
  );
  expect(countOf(report, 'products')).toMatchObject({ created: 0, changed: 1 });
  expect(report.samples.find(({ kind }) => kind === 'prices').changes).toEqual([
    { field: 'price', from: '$10.00', to: '$12.00' },
  ]);
  expect(await productOf(live, 'mug')).toMatchObject({
    ...{ id: mug.id, categories: ['only-at-1200'] },
    variants: [{ id: mug.variants[0].id, price: 1200, stock: 7 }],
  });
  expect(await taxAt(live, jug)).toBe(60);
  expect((await live.guest.get('/store')).name).toBe('Live');

  await staging.admin.patch('/admin/products/mug', { slug: 'beaker' });
  await publish(staging, live);
  expect((await catalogueOf(live)).map(({ slug }) => slug).sort()).toEqual(['beaker', 'jug']);
  expect(await stockOf(live, { slug: 'beaker' })).toBe(12);
  expect(await query(live, offLedger)).toEqual([]);
  expect(await query(live, sql`select from home_sections`)).toHaveLength(5);
});

test('a store that was cloned for staging updates its original, whatever it has renamed', async () => {
  const live = await openStore();
  const mug = await addProduct(live, { slug: 'mug' });
  const staging = await cloneStore(live);
  await staging.admin.patch('/admin/products/mug', { slug: 'beaker' });
  await addProduct(staging, { slug: 'mug' });
  await publish(staging, live);

  expect((await productOf(live, 'beaker')).id).toBe(mug.id);
  expect(await catalogueOf(live)).toHaveLength(2);
});

test('no order, counter, password or refusal of mail that is live gives way', async () => {
  const [staging, live] = [await openStore(), await openStore()];
  const [theirs, ours] = [await addProduct(staging, { price: 111 }), await addProduct(live, { price: 222 })];
  const tester = await addCustomer(staging, { firstName: 'Renamed' });
  const customer = await addCustomer(live, { email: tester.email });
  for (let count = 0; count < 3; count += 1) await buy(tester.client, [lineOf(theirs)]);
  await buy(customer.client, [lineOf(ours)]);
  await tester.client.post('/newsletter', { email: tester.email });
  await customer.client.post('/newsletter', { email: tester.email });
  const consents = await query(live, sql`select * from mail_consents`);

  const report = await publish(staging, live);
  expect(countOf(report, 'orders')).toMatchObject({ created: 2, skipped: 1 });
  expect(messagesOf(report.warnings)).toMatch(/Order 1001 is left out/);
  expect((await live.admin.get('/admin/orders/1001')).totals.total).toBe(222);
  expect(await customer.client.get('/me')).toMatchObject({ firstName: 'Renamed', email: tester.email });
  expect(await statusOf(live.guest, 'POST', '/sessions', { email: tester.email, password: customer.password })).toBe(
    201,
  );
  expect(await statusOf(live.guest, 'POST', '/sessions', { email: tester.email, password: tester.password })).toBe(401);
  expect(await query(live, sql`select * from mail_consents`)).toEqual(consents);

  await staging.admin.post('/admin/orders/1002/payments', {});
  expect((await buy(live.guest, [lineOf(ours)])).number).toBe('1004');
  expect(messagesOf((await publish(staging, live)).warnings)).toMatch(/Order 1002 has another status or payment/);
  expect((await live.admin.get('/admin/orders/1002')).paymentStatus).toBe('unpaid');
  expect((await buy(live.guest, [lineOf(ours)])).number).toBe('1005');
  expect(await query(live, sql`select array_agg(counted order by counted) as counted from documents`)).toEqual([
    { counted: [1, 2, 3, 4, 5] },
  ]);
});

test('gift cards and certificates stay good, and a second import refills none', async () => {
  const [old, next] = [await openStore(), await openStore()];
  const card = await issueCard(old, 1000);
  const { id: promotionId } = await addPromotion(old, { needsCoupon: true });
  const { gifts } = await buyAndPay(old, [lineOf(await giftProduct(old, 500, { kind: 'certificate', promotionId }))]);
  await spend(old, card, 300);
  expect(messagesOf((await publish(old, next)).warnings)).toMatch(/A gift card can be spent here/);

  await spend(next, card, 200);
  await publish(old, next);
  const [moved] = await query(next, sql`select id from gifts where kind = 'card'`);
  expect(await balanceOf(next, moved)).toBe(500);
  expect((await next.admin.request('GET', `/admin/gifts/${moved.id}/pdf`)).body.detail).toMatch(/only its holder/);
  const cart = await cartWith(next.guest, await addProduct(next), [gifts[0].giftCode]);
  expect(cart.body.totals.discount).toBeGreaterThan(0);
});

test('amounts in another currency, and a tax class that is not here, are refused and not misread', async () => {
  const [source, store] = [await openStore({ currency: 'JPY' }), await openStore()];
  const { code: taxClass } = await source.admin.post('/admin/tax-classes', { name: 'Books' });
  await addProduct(source, { slug: 'atlas', taxClass });
  const archive = await archiveOf(source.admin);

  expect(messagesOf((await importFile(store, archive)).errors)).toMatch(
    /“Prices” has amounts in JPY, and this store sells in USD/,
  );
  expect(messagesOf((await importFile(store, archive, '?kinds=products')).errors)).toMatch(/“Products” needs “Tax”/);
  expect(messagesOf((await importFile(store, archive, '?kinds=products,tax,settings')).warnings)).toMatch(
    /“atlas” has no price/,
  );
  expect((await store.guest.get('/store')).currency).toBe('USD');
});
