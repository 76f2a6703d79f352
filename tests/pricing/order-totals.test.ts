import { expect, test } from 'vitest';
import { addProduct, buy, lineOf, statusOf } from '../support/client';
import { openStore } from '../support/mall';

async function storeWithFee(settings = {}, fields = {}) {
  const store = await openStore(fields);
  await store.admin.post('/admin/tax-rates', { taxClass: 'standard', country: 'US', rate: '10' });
  await store.admin.patch('/admin/shipping-methods/standard', { settings: { price: 500 } });
  await store.admin.post('/admin/order-totals', {
    module: 'low-order-fee',
    taxClass: 'standard',
    settings: { under: 2000, fee: 300, ...settings },
  });
  const product = await addProduct(store);
  return { store, buyUnits: (quantity) => buy(store.guest, [lineOf(product, quantity)]) };
}

const rowsOf = ({ totalRows }) => totalRows.map(({ code, amount }) => `${code} ${amount}`);

test('the low-order fee is charged below its limit only, and taxed by its class', async () => {
  const { buyUnits } = await storeWithFee();

  expect((await buyUnits(1)).totals).toMatchObject({ fees: 300, tax: 130, total: 1930 });
  expect((await buyUnits(2)).totals).toMatchObject({ fees: 0, tax: 200, total: 2700 });
});

test('it is not charged at home when it is for orders from abroad, when it is off, or on an empty cart', async () => {
  const { store, buyUnits } = await storeWithFee({ destinations: 'international' });
  expect((await buyUnits(1)).totals.fees).toBe(0);

  await store.admin.patch('/admin/order-totals/low-order-fee', { settings: { destinations: 'both' } });
  expect((await store.guest.post('/carts')).totals.total).toBe(0);

  await store.admin.patch('/admin/order-totals/low-order-fee', { enabled: false });
  expect((await buyUnits(1)).totals.fees).toBe(0);
});

test("rows follow the store's order, which changes no amount and no earlier order", async () => {
  const { store, buyUnits } = await storeWithFee();
  const earlier = await buyUnits(1);
  await store.admin.patch('/admin/order-totals/low-order-fee', { position: 1, name: 'Small parcel' });
  const later = await buyUnits(1);

  expect(rowsOf(later)).toEqual(['subtotal 1000', 'low-order-fee 300', 'shipping 500', 'tax 130']);
  expect([later.totalRows[1].label, later.totals]).toEqual(['Small parcel', earlier.totals]);
  expect(rowsOf(await store.guest.get(`/orders/${earlier.key}`)).at(-1)).toBe('low-order-fee 300');
});

test.for([
  { pricesIncludeTax: false, shown: ['shipping 500', 'tax 200'] },
  { pricesIncludeTax: true, shown: ['shipping 500'] },
])('switching rows off never hides what adds to the total (%j)', async ({ pricesIncludeTax, shown }) => {
  const { store, buyUnits } = await storeWithFee({}, { pricesIncludeTax });
  for (const code of ['subtotal', 'shipping', 'tax']) {
    await store.admin.patch(`/admin/order-totals/${code}`, { enabled: false });
    expect(await statusOf(store.admin, 'DELETE', `/admin/order-totals/${code}`)).toBe(409);
  }

  expect(rowsOf(await buyUnits(2))).toEqual(shown);
});

test('tax that prices include is shown as included, and the other rows make the total', async () => {
  const { totalRows, totals } = await (await storeWithFee({}, { pricesIncludeTax: true })).buyUnits(1);

  expect(totalRows.filter(({ isIncluded }) => isIncluded)).toMatchObject([{ code: 'tax', amount: 118 }]);
  expect(totalRows.reduce((sum, row) => sum + (row.isIncluded ? 0 : row.amount), 0)).toBe(totals.total);
});
