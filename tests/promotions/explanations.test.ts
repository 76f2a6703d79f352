import { expect, test } from 'vitest';
import { addCustomer, addProduct, addStaff, lineOf, readyCart, statusOf } from '../support/client';
import { addRole, openStore } from '../support/mall';
import { addPromotion } from './support';

const explain = (store, basket) => store.admin.post('/admin/price-explanations', basket);

test('says of every promotion what decided, and comes to the total that the customer gets', async () => {
  const store = await openStore();
  const [cup, jug] = [await addProduct(store, { name: 'Cup' }), await addProduct(store, { name: 'Jug' })];
  const customer = await addCustomer(store);
  const trade = await store.admin.post('/admin/customer-groups', { name: 'Trade' });
  const theirs = { customers: { include: [customer.email] }, products: { exclude: [jug.slug] } };
  await addPromotion(store, { name: 'Trade only', rules: { groups: { include: [trade.id] } } });
  await addPromotion(store, { name: 'Big baskets', minimumOrder: 3200 });
  await addPromotion(store, { name: 'Small change', exclusive: true, settings: { amount: 50 } });
  await addPromotion(store, { name: 'Theirs', rules: theirs });
  await addPromotion(store, { name: 'With a code', coupons: [{ code: 'SECRET' }] });
  await addPromotion(store, { name: 'Paused', active: false });
  const lines = [lineOf(cup), lineOf(jug)];

  const { promotions, totals } = await explain(store, { lines, email: customer.email });
  expect(totals).toEqual((await readyCart(customer.client, lines)).totals);
  expect(promotions.map(({ name, message }) => `${name}: ${message}`)).toEqual([
    'Theirs: All its conditions are met.',
    'Small change: It cannot be combined with Theirs. Choosing it would save $0.50, which is no better.',
    'Big baskets: The basket is $12.00 short of its minimum.',
    'Trade only: It is not for this shopper. Only for these groups: Trade.',
    'With a code: It needs a code, and none of its codes was entered.',
    'Paused: It is switched off.',
  ]);
  expect(promotions[0].lines).toEqual([
    { discount: 100, omission: null },
    { discount: 0, omission: 'Not for these products: Jug.' },
  ]);
});

test('a date without a time covers that whole day in the store’s zone, also when the clocks change', async () => {
  const store = await openStore({ timeZone: 'America/New_York' });
  const lines = [lineOf(await addProduct(store))];
  await addPromotion(store, { startsAt: '2031-03-09', endsAt: '2031-03-09' });
  const reasonAt = async (at) => (await explain(store, { lines, at })).promotions[0].reason;

  expect(await reasonAt('2031-03-09T04:59:59.999Z')).toBe('early');
  expect(await reasonAt('2031-03-09T05:00:00Z')).toBe(null);
  expect(await reasonAt('2031-03-10T03:59:59.999Z')).toBe(null);
  expect(await reasonAt('2031-03-10T04:00:00Z')).toBe('expired');
});

test('staff who may not read customers can try a guest’s basket, and no customer’s', async () => {
  const store = await openStore();
  const lines = [lineOf(await addProduct(store))];
  const { client } = await addStaff(store, [await addRole({ rights: ['promotions:read'] })]);
  const { email } = await addCustomer(store);

  expect(await statusOf(client, 'POST', '/admin/price-explanations', { lines })).toBe(200);
  expect(await statusOf(client, 'POST', '/admin/price-explanations', { lines, email })).toBe(403);
});
