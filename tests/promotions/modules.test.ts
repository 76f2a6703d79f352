import { expect, test } from 'vitest';
import { paying } from '../prices/pricing';
import { addProduct, buy, lineOf, readyCart } from '../support/client';
import { openStore } from '../support/mall';
import { addRate, fieldsAtFault } from '../support/selling';
import { addPromotion, discountsOn } from './support';

const appliedTo = async (store, lines) => (await readyCart(store.guest, lines)).promotions.map(({ name }) => name);

test('3 for 2 gives away the cheapest item of every three', async () => {
  const store = await openStore();
  const [dear, cheap] = [await addProduct(store, { price: 3000 }), await addProduct(store, { price: 500 })];
  const { id } = await addPromotion(store, { module: 'buy-x-get-y', settings: { buy: 2, get: 1 } });
  const off = (dearOnes, cheapOnes) => discountsOn(store.guest, [lineOf(dear, dearOnes), lineOf(cheap, cheapOnes)]);

  expect(await off(1, 1)).toEqual([0, 0]);
  expect(await off(2, 1)).toEqual([0, 500]);
  expect(await off(2, 3)).toEqual([0, 500]);
  expect(await off(5, 1)).toEqual([3000, 500]);

  await store.admin.patch(`/admin/promotions/${id}`, { settings: { buy: 1, get: 1, percent: '50' } });
  expect(await off(1, 1)).toEqual([0, 250]);
});

test('free shipping takes off the price of shipping and its tax, or only as much as it is told', async () => {
  const store = await openStore();
  await addRate(store.admin, { country: 'US', rate: '10' });
  await store.admin.patch('/admin/shipping-methods/standard', { taxClass: 'standard', settings: { price: 800 } });
  const lines = [lineOf(await addProduct(store))];
  const { id } = await addPromotion(store, { module: 'free-shipping', settings: {} });

  expect((await buy(store.guest, lines)).totals).toMatchObject({ discount: 0, shipping: 0, tax: 100, total: 1100 });
  await store.admin.patch(`/admin/promotions/${id}`, { settings: { amount: 500 } });
  expect((await buy(store.guest, lines)).totals).toMatchObject({ discount: 0, shipping: 300, tax: 130, total: 1430 });
});

test('shipping is not free while an excluded product travels in the parcel', async () => {
  const store = await openStore();
  await store.admin.patch('/admin/shipping-methods/standard', { settings: { price: 800 } });
  const [cup, piano] = [await addProduct(store), await addProduct(store)];
  await addPromotion(store, { module: 'free-shipping', settings: {}, rules: { products: { exclude: [piano.slug] } } });

  expect((await readyCart(store.guest, [lineOf(cup)])).totals.shipping).toBe(0);
  expect((await readyCart(store.guest, [lineOf(cup), lineOf(piano)])).totals.shipping).toBe(800);
});

test.for([
  { pricesIncludeTax: false, taxBasis: 'before-tax', discount: 1200, total: 10_560 },
  { pricesIncludeTax: false, taxBasis: 'after-tax', discount: 1000, total: 10_800 },
  { pricesIncludeTax: true, taxBasis: 'before-tax', discount: 1440, total: 8560 },
  { pricesIncludeTax: true, taxBasis: 'after-tax', discount: 1200, total: 8800 },
])('12.00 off $taxBasis takes $discount where prices include tax: $pricesIncludeTax', async (worked) => {
  const { pricesIncludeTax, taxBasis, ...totals } = worked;
  const store = await openStore({ pricesIncludeTax });
  await addRate(store.admin, { country: 'US', rate: '20' });
  await addPromotion(store, { settings: { amount: 1200, taxBasis } });

  expect((await buy(store.guest, [lineOf(await addProduct(store, { price: 10_000 }))])).totals).toMatchObject(totals);
});

test('a tie goes to the cumulative promotions, and then to the older exclusive one', async () => {
  const store = await openStore();
  const lines = [lineOf(await addProduct(store, { price: 5000 }))];
  await addPromotion(store, { name: 'Older', exclusive: true, settings: { amount: 500 } });
  await addPromotion(store, { name: 'Newer', exclusive: true, settings: { percent: '10' } });
  await addPromotion(store, { name: 'First', settings: { amount: 300 } });
  expect(await appliedTo(store, lines)).toEqual(['Older']);

  await addPromotion(store, { name: 'Second', module: 'product-discount', settings: { amount: 200 } });
  expect(await appliedTo(store, lines)).toEqual(['Second', 'First']);
});

test('amounts and minimums are converted into the currency of the cart', async () => {
  const store = await openStore();
  await store.admin.post('/admin/currencies', { code: 'JPY', rate: '150' });
  const product = await addProduct(store);
  await addPromotion(store, { settings: { amount: 500 }, minimumOrder: 2000 });
  const inYen = async (quantity) =>
    (await paying(store.guest, 'JPY').post('/carts', { lines: [lineOf(product, quantity)] })).totals;

  expect(await inYen(1)).toMatchObject({ subtotal: 1500, discount: 0 });
  expect(await inYen(2)).toMatchObject({ subtotal: 3000, discount: 750 });
});

test('an amount too small for the cart’s currency does not make the extra item free', async () => {
  const store = await openStore({ currency: 'JPY', country: 'JP' });
  await store.admin.post('/admin/currencies', { code: 'GBP', rate: '0.004' });
  await addPromotion(store, { module: 'buy-x-get-y', settings: { buy: 1, get: 1, amount: 1 } });

  expect(await discountsOn(paying(store.guest, 'GBP'), [lineOf(await addProduct(store), 2)])).toEqual([1]);
});

test('an order keeps its discount when the promotion is changed or deleted, and a return refunds what was paid', async () => {
  const store = await openStore();
  const { id } = await addPromotion(store, { name: 'Spring', settings: { amount: 100 } });
  const order = await buy(store.guest, [lineOf(await addProduct(store), 3)]);
  await store.admin.patch(`/admin/promotions/${id}`, { name: 'Autumn', settings: { amount: 900 } });
  await store.admin.delete(`/admin/promotions/${id}`);

  const kept = await store.admin.get(`/admin/orders/${order.number}`);
  expect(kept).toMatchObject({ totals: { discount: 100, total: 2900 }, promotions: [{ name: 'Spring' }] });
  expect(kept.totalRows).toContainEqual(expect.objectContaining({ label: 'Spring', amount: -100 }));
  const oneUnit = { lines: [{ lineId: order.lines[0].id, quantity: 1 }] };
  expect((await store.admin.post(`/admin/orders/${order.number}/returns`, oneUnit)).refund).toBe(967);
});

test('a promotion that makes no sense is refused at the field, and nothing of it is kept', async () => {
  const store = await openStore();
  const slips = [
    [{ settings: {} }, 'settings.percent'],
    [{ settings: { percent: '101' } }, 'settings.percent'],
    [{ settings: { percent: '5', amount: 5 } }, 'settings.amount'],
    [{ settings: { amount: -5 } }, 'settings.amount'],
    [{ module: 'buy-x-get-y', settings: { buy: 0, get: 1 } }, 'settings.buy'],
    [{ module: 'lottery' }, 'module'],
    [{ startsAt: '2030-02-02', endsAt: '2030-02-01' }, 'endsAt'],
    [{ rules: { products: { include: ['no-such-thing'] } } }, 'rules.products.include'],
    [{ coupons: [{ code: 'same' }, { code: ' SAME' }] }, 'coupons.1.code'],
  ];
  for (const [fields, field] of slips) {
    const given = { name: 'Offer', module: 'order-discount', settings: { percent: '10' }, ...fields };
    expect(fieldsAtFault(await store.admin.request('POST', '/admin/promotions', given))).toEqual([field]);
  }
  expect((await store.admin.get('/admin/promotions')).total).toBe(0);
});
