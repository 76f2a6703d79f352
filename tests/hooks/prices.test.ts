import { expect, test } from 'vitest';
import { addCustomer, addProduct, anAddress, buy, lineOf, readyCart, submitCart } from '../support/client';
import { openStore } from '../support/mall';
import { addRate, cartTo, fieldsAtFault } from '../support/selling';
import { withHooks } from './support';

const tampa = { ...anAddress, region: 'FL' };
const floridaRates = ({ taxClass, region, postcode }) => {
  if (taxClass !== 'standard') return undefined;
  const county = postcode === '33602' ? [{ name: 'County', rate: 1.5 }] : [];
  return region === 'FL' ? [{ name: 'Florida', rate: '6' }, ...county] : [];
};

test('an outside rate gives one figure in the quote, the cart, the order, its invoice and its refund', async () => {
  const store = await openStore();
  await addRate(store.admin, { country: 'US', rate: '50' });
  await addRate(store.admin, { country: 'US', rate: '2', taxClass: 'reduced', name: 'Own' });
  await store.admin.patch('/admin/shipping-methods/standard', { taxClass: 'standard', settings: { price: 400 } });
  const [mug, book] = [await addProduct(store, { price: 1999 }), await addProduct(store, { taxClass: 'reduced' })];
  const asked = [];
  withHooks({ taxRate: (question) => asked.push(JSON.stringify(question)) && floridaRates(question) });

  const { id } = await store.guest.post('/carts', { lines: [lineOf(mug, 2), lineOf(book)] });
  const quote = await store.guest.get(`/carts/${id}/quote?country=US&region=Florida&postcode=33602`);
  const cart = await store.guest.patch(`/carts/${id}`, { email: 'buyer@example.com', shippingAddress: tampa });
  const { body: order } = await submitCart(store.guest, cart);
  // 7.5% of 43.98 is 3.30, and 2% of 10.00 is 0.20.
  expect(quote.totals).toMatchObject({ tax: 350, total: 5748 });
  expect([cart.totals, order.totals]).toEqual([quote.totals, quote.totals]);
  expect(order.taxes).toEqual([
    { name: 'Florida', rate: '6', amount: 264 },
    { name: 'County', rate: '1.5', amount: 66 },
    { name: 'Own', rate: '2', amount: 20 },
  ]);
  expect(asked).toEqual([...new Set(asked)]);

  const path = `/admin/orders/${order.number}`;
  const moved = await store.admin.request('PATCH', `${path}/address`, {
    shippingAddress: { ...tampa, postcode: '32003' },
  });
  expect(fieldsAtFault(moved)).toEqual(['shippingAddress.postcode']);

  withHooks({ taxRate: () => Promise.reject(new Error('Down')) });
  expect((await store.admin.get('/admin/documents')).items).toMatchObject([{ tax: 350, total: 5748 }]);
  const sentBack = await store.admin.post(`${path}/returns`, { lines: [{ lineId: order.lines[0].id, quantity: 2 }] });
  expect(sentBack.refund).toBe(3998 + 300);
});

test('a blank postcode cannot slip past an outside rate', async () => {
  const store = await openStore();
  withHooks({ taxRate: floridaRates });
  const answer = await cartTo(store, await addProduct(store), { region: 'FL', postcode: '' });
  expect(fieldsAtFault(answer)).toEqual(['shippingAddress.postcode']);
});

test('where prices include tax, the hook also says how much they include', async () => {
  const store = await openStore({ country: 'DE', currency: 'EUR', pricesIncludeTax: true });
  const product = await addProduct(store, { price: 11900 });
  withHooks({ taxRate: ({ country }) => ({ name: 'VAT', rate: country === 'DE' ? '19' : '20' }) });
  const totalsAt = async (place) => (await cartTo(store, product, place)).body.totals;
  expect(await totalsAt({ country: 'DE', postcode: '10115' })).toMatchObject({ total: 11900, tax: 1900 });
  expect(await totalsAt({ country: 'FR', postcode: '75001' })).toMatchObject({ total: 12000, tax: 2000 });
});

test('a rate is awaited with the cart unlocked, and a failure changes nothing and is not remembered', async () => {
  const store = await openStore();
  const cart = await readyCart(store.guest, [lineOf(await addProduct(store))]);
  const move = () => store.guest.request('PATCH', `/carts/${cart.id}`, { shippingAddress: tampa });
  let rate = '6,5';
  const failures = withHooks({
    async taxRate({ region }) {
      if (!region) return undefined;
      await store.guest.patch(`/carts/${cart.id}`, { note: 'It is not locked' });
      return { name: 'Tax', rate };
    },
  });
  expect((await move()).body).toMatchObject({ code: 'hook_failed', hook: 'taxRate' });
  expect(failures).toMatchObject([{ hook: 'taxRate', why: expect.stringContaining('not valid') }]);
  expect((await store.guest.get(`/carts/${cart.id}`)).shippingAddress.region).toBeUndefined();
  rate = '6.5';
  expect((await move()).body).toMatchObject({ note: 'It is not locked', totals: { tax: 65 } });
});

test('the chosen price list holds in the catalogue, the cart, the order and the explanation', async () => {
  const store = await openStore();
  const product = await addProduct(store, { price: 1000 });
  const group = await store.admin.post('/admin/customer-groups', { name: 'Trade' });
  for (const [name, price, groups] of [
    ['Trade', 900, [group.id]],
    ['Contract', 700, []],
  ]) {
    const { id } = await store.admin.post('/admin/price-lists', { name, groups });
    await store.admin.patch(`/admin/price-lists/${id}/prices`, { prices: [{ ...lineOf(product), price }] });
  }
  const customer = await addCustomer(store);
  await store.admin.patch(`/admin/customers/${customer.id}`, { groupId: group.id });
  const priceFor = async (client) => (await client.get(`/products/${product.slug}`)).variants[0].price;

  const asked = [];
  withHooks({ priceList: (question) => asked.push(question) && 'contract' });
  const question = { lines: [lineOf(product)], email: customer.email };
  expect([
    await priceFor(customer.client),
    (await buy(customer.client, [lineOf(product)])).totals.total,
    (await store.admin.post('/admin/price-explanations', question)).totals.total,
    await priceFor(store.guest),
  ]).toEqual([700, 700, 700, 1000]);
  expect(asked).toEqual([
    { customer: { id: customer.id, email: customer.email, group: { id: group.id, name: 'Trade' } } },
  ]);

  withHooks({ priceList: () => undefined });
  expect(await priceFor(customer.client)).toBe(900);
  withHooks({ priceList: () => null });
  expect(await priceFor(customer.client)).toBe(1000);

  const failures = withHooks({ priceList: () => 'Misspelt' });
  await expect(priceFor(customer.client)).rejects.toThrow('hook_failed');
  await expect(buy(customer.client, [lineOf(product)])).rejects.toThrow('hook_failed');
  expect((await customer.client.get('/me/orders')).total).toBe(1);
  expect(failures[0]).toMatchObject({ hook: 'priceList', why: 'This store has no price list "Misspelt"' });
});
