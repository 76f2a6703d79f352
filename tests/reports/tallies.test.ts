import { expect, test } from 'vitest';
import { sumTallies } from '@/lib/engine/reports/sum-tallies';
import { system } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';
import { addCustomer, addProduct, buy, lineOf } from '../support/client';
import { changeSharing, openStore } from '../support/mall';

const FILTERS = ['', 'status=placed', 'status=cancelled', 'paymentStatus=paid', 'paymentStatus=partly-refunded'].concat(
  ['needs=shipping', 'needs=refund', 'needs=attention', 'needs=shipping&paymentStatus=unpaid'],
);

const totalsOf = (store, more = '') =>
  Promise.all(FILTERS.map(async (filter) => (await store.admin.get(`/admin/orders?${filter}${more}`)).total));

const sumUp = () => runOperation(sumTallies, { store: null, actor: system }, {});

test('the tallies of orders are what counting them gives, also while they are being added up', async () => {
  const store = await openStore();
  const product = await addProduct(store);
  const [orders] = await Promise.all([
    Promise.all(Array.from({ length: 6 }, () => buy(store.guest, [lineOf(product)]))),
    sumUp(),
    sumUp(),
  ]);
  const change = (at, what, input = {}) => store.admin.post(`/admin/orders/${orders[at].number}/${what}`, input);
  for (const at of [0, 1, 2]) await change(at, 'payments');
  await change(0, 'status', { status: 'shipped' });
  await change(1, 'refunds', { amount: 100 });
  await change(2, 'cancel');
  await change(3, 'cancel');

  const expected = [6, 3, 2, 2, 1, 3, 1, 0, 2];
  // With a date, the orders themselves are counted.
  expect(await totalsOf(store, '&from=2000-01-01')).toEqual(expected);
  expect(await totalsOf(store)).toEqual(expected);
  await sumUp();
  expect(await totalsOf(store)).toEqual(expected);
});

test('the tally of customers follows them into and out of a shared pool', async () => {
  const [host, joiner] = [await openStore(), await openStore()];
  const counts = () =>
    Promise.all([host, joiner].map(async ({ admin }) => (await admin.get('/admin/customers')).total));
  const { email } = await addCustomer(host);
  await addCustomer(host);
  await addCustomer(joiner, { email });
  await addCustomer(joiner);

  await changeSharing(joiner, { shareCustomersWith: host.slug });
  expect(await counts()).toEqual([3, 3]);
  const leaver = await addCustomer(host);
  await leaver.client.post('/me/deletion', { password: leaver.password });
  await sumUp();
  await changeSharing(joiner, { shareCustomersWith: null });
  expect(await counts()).toEqual([3, 2]);
});
