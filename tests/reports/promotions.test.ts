import { expect, test } from 'vitest';
import { issueSoldCoupons } from '@/lib/engine/pricing/promotions/sold-coupons';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { storeTransaction } from '@/lib/platform/db/handles';
import { addPromotion } from '../promotions/support';
import { addProduct, lineOf } from '../support/client';
import { openStore } from '../support/mall';
import { buyAt, reportOf, totalsOf, valuesOf } from './reporting';

test("promotions and coupons are counted as the orders keep them, in the store's own currency", async () => {
  const store = await openStore();
  await store.admin.patch('/admin/shipping-methods/standard', { settings: { price: 500 } });
  await store.admin.post('/admin/currencies', { code: 'JPY', rate: '150' });
  const product = await addProduct(store, { price: 2000 });
  const tenth = await addPromotion(store, { name: 'Tenth' });
  const post = await addPromotion(store, {
    ...{ name: 'Free post', module: 'free-shipping', settings: {} },
    coupons: [{ code: 'post' }, { code: 'mail' }, { code: 'unused' }],
  });
  const buyWith = (coupons, view) => buyAt(store, Date.now(), [lineOf(product)], { change: { coupons }, ...view });
  const [sold] = await storeTransaction(await storeById(store.id), (db) => issueSoldCoupons(db, post.id, 1));

  await buyWith([]);
  await buyWith(['post']);
  await buyWith(['post'], { currency: 'JPY' });
  const refunded = await buyWith([sold.code]);
  await store.admin.post(`/admin/orders/${refunded.number}/payments`);
  await store.admin.post(`/admin/orders/${refunded.number}/refunds`, { amount: 300 });
  await store.admin.post(`/admin/orders/${(await buyWith(['mail'])).number}/cancel`, {});
  await store.admin.patch(`/admin/promotions/${post.id}`, { name: 'No postage' });
  await store.admin.delete(`/admin/promotions/${tenth.id}`);

  const promotions = await reportOf(store, 'promotions');
  expect(valuesOf(promotions, 'promotion', 'uses', 'discount', 'net')).toEqual([
    ['No postage', 3, 1500, 5100],
    ['Tenth', 4, 800, (await reportOf(store, 'sales')).figure.total],
  ]);
  expect(totalsOf(promotions)).toEqual({ uses: 7, discount: 2300 });
  expect(promotions.items.map(({ href }) => href)).toEqual([`/admin/promotions/${post.id}/edit`, null]);
  const coupons = await reportOf(store, 'coupons');
  expect(valuesOf(coupons, 'coupon', 'promotion', 'uses', 'discount', 'net')).toEqual([
    ['POST', 'No postage', 2, 1000, 3600],
    [`…${sold.code.slice(-4)}`, 'No postage', 1, 500, 1500],
  ]);
  expect(JSON.stringify(coupons)).not.toContain(sold.code);
});
