import { beforeAll, describe, expect, test } from 'vitest';
import { cancelOrder } from '@/lib/engine/orders/handle-order';
import { markPaid } from '@/lib/engine/orders/payments/mark-paid';
import { refundOrder } from '@/lib/engine/orders/payments/refund-order';
import { createReturn } from '@/lib/engine/orders/returns/staff-returns';
import { getOverview } from '@/lib/engine/reports/overview';
import { getSalesByStore } from '@/lib/engine/reports/sales-by-store';
import { sumOf } from '@/lib/platform/money/amounts';
import { system } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';
import { issueCard, refund as refundOn, spend } from '../gifts/support';
import { addGroupWith } from '../groups/support';
import { addMember } from '../prices/pricing';
import { addCustomer, addProduct, buy, lineOf } from '../support/client';
import { openStore } from '../support/mall';
import { addRate } from '../support/selling';
import { buyAt, readCsv, reportOf, runAt, totalsOf, valuesOf } from './reporting';

test.for([
  // The last second of the day before, the first and the last of the day itself, and the first of the day after.
  ['America/New_York', '2026-03-08', '2026-03-08T05:00:00Z', '2026-03-09T04:00:00Z'],
  ['America/New_York', '2026-11-01', '2026-11-01T04:00:00Z', '2026-11-02T05:00:00Z'],
  ['America/Santiago', '2026-09-06', '2026-09-06T04:00:00Z', '2026-09-07T03:00:00Z'],
])(
  'in %s, as the clocks change on %s, each day has its own orders less their refunds',
  async ([timeZone, day, start, end]) => {
    const store = await openStore({ timeZone });
    const product = await addProduct(store, { price: 100 });
    const times = [start, end].flatMap((edge) => [Date.parse(edge) - 1000, Date.parse(edge)]);
    for (const [at, time] of times.entries()) {
      const { number } = await buyAt(store, time, [lineOf(product, 2 ** at)]);
      await store.admin.post(`/admin/orders/${number}/payments`);
      await runAt(store, time + 3 * 86_400_000, refundOrder, { number, amount: 2 ** at });
    }
    const [from, to] = [times[0] - 43_200_000, times[3] + 43_200_000].map((time) =>
      new Date(time).toISOString().slice(0, 10),
    );

    const around = await reportOf(store, 'sales', { from, to });
    expect(valuesOf(around, 'orders', 'sales', 'refunds', 'net')).toEqual([
      [1, 100, 1, 99],
      [2, 600, 6, 594],
      [1, 800, 8, 792],
    ]);
    for (const interval of ['week', 'month'])
      expect(sumOf(valuesOf(await reportOf(store, 'sales', { from, to, interval }), 'net').flat())).toBe(1485);
    for (const code of ['sales', 'statuses', 'products', 'customers']) {
      const { figures } = await reportOf(store, code, { from: day, to: day });
      expect(figures.find(({ key }) => key === 'net')).toMatchObject({ total: 594, previous: 99 });
    }
    const { sales } = await runAt(store, times[2], getOverview, { period: 'today' });
    expect(sales).toMatchObject({ period: { from: day, to: day }, figure: { total: 594 } });
  },
);

describe('a month of trade', () => {
  const may = { from: '2026-05-01', to: '2026-05-31' };
  const SHIPPING = 500;
  let store;
  let sold;

  beforeAll(async () => {
    store = await openStore({ timeZone: 'Europe/Berlin' });
    await addRate(store.admin, { country: 'US', rate: '9.975', name: 'Levy' });
    await addRate(store.admin, { country: 'US', rate: '5', name: 'Levy', taxClass: 'reduced' });
    await store.admin.patch('/admin/shipping-methods/standard', { settings: { price: SHIPPING } });
    await store.admin.post('/admin/currencies', { code: 'JPY', rate: '151.37' });
    await store.admin.post('/admin/payment-methods', { module: 'test-gateway', code: 'card' });
    const pot = await addProduct(store, { name: 'Pot', price: 1999 });
    const tea = await addProduct(store, { name: 'Tea', price: 333, taxClass: 'reduced' });
    const act = (time, operation, { number }, input = {}) => runAt(store, time, operation, { number, ...input });
    const oneBack = ({ lines }, status) => ({
      lines: [{ lineId: lines[0].id, quantity: 1 }],
      status,
      restock: status === 'received',
    });

    const april = await buyAt(store, '2026-04-28T10:00Z', [lineOf(pot, 2)]);
    await act('2026-05-03T10:00Z', createReturn, april, oneBack(april, 'received'));
    const unpaid = await buyAt(store, '2026-05-04T10:00Z', [lineOf(pot), lineOf(tea, 2)], { language: 'de' });
    const refunded = await buyAt(store, '2026-05-05T10:00Z', [lineOf(tea, 3), lineOf(pot)], {
      change: { email: 'other@example.com' },
    });
    await act('2026-05-05T11:00Z', markPaid, refunded);
    await act('2026-06-02T10:00Z', refundOrder, refunded, { amount: 700 });
    await act('2026-05-20T10:00Z', createReturn, refunded, oneBack(refunded, 'approved'));
    const yen = await buyAt(store, '2026-05-12T10:00Z', [lineOf(pot, 3), lineOf(tea)], { currency: 'JPY' });
    await act('2026-05-12T11:00Z', markPaid, yen);
    const { refund } = await act('2026-05-14T10:00Z', createReturn, yen, oneBack(yen, 'received'));
    await act('2026-05-14T11:00Z', refundOrder, yen, { amount: refund });
    await act('2026-05-19T10:00Z', cancelOrder, await buyAt(store, '2026-05-18T10:00Z', [lineOf(pot, 5)]));
    await buyAt(store, '2026-05-30T10:00Z', [lineOf(pot, 7)], { paymentMethod: 'card' });
    await store.admin.patch(`/admin/products/${pot.slug}`, { name: 'Teapot', slug: 'teapot' });
    await store.admin.delete(`/admin/products/${tea.slug}`);

    const inDollars = (amount) => Math.round((100 * amount) / 151.37);
    const sales = unpaid.totals.total + refunded.totals.total + inDollars(yen.totals.total);
    const refunds = 700 + inDollars(refund);
    sold = {
      sales,
      refunds,
      net: sales - refunds,
      unpaid: unpaid.totals.total,
      yenShipping: inDollars(yen.totals.total) - inDollars(yen.totals.total - yen.totals.shipping),
    };
  });

  test('sales are the invoiced orders less their refunds, without the cancelled one and the one at a gateway', async () => {
    const { sales, refunds, net } = sold;
    const report = await reportOf(store, 'sales', may);

    expect(totalsOf(report)).toEqual({ orders: 3, sales, refunds, net, average: Math.round(net / 3), cards: 0 });
    expect(sumOf(report.chart.map(({ values }) => values.net))).toBe(net);
    expect(totalsOf(report, 'previous').orders).toBe(1);
    expect(report.chart[27]).toMatchObject({ previousDays: { from: '2026-04-28' }, previous: report.figure.previous });
    expect(report.chart[30]).toMatchObject({ previousDays: null, previous: null });
  });

  test("every report comes to the same net sales, as do the dashboard and the mall's list", async () => {
    const total = async (code, query = {}) => totalsOf(await reportOf(store, code, { ...may, ...query }));
    const { currencies } = await runOperation(
      getSalesByStore,
      { store: null, actor: system, now: new Date('2026-05-31T21:59Z') },
      { days: 31 },
    );
    const { figures } = currencies.flatMap(({ stores }) => stores).find(({ slug }) => slug === store.slug);

    expect([
      (await total('statuses')).net,
      (await total('customers')).net,
      (await total('products')).net + 2 * SHIPPING + sold.yenShipping,
      (await total('tax', { view: 'orders' })).gross,
      (await store.admin.get(`/admin/overview?${new URLSearchParams(may)}`)).sales.figure.total,
      figures.sales - figures.refunds,
    ]).toEqual(Array(6).fill(sold.net));
  });

  test('tax has one row for a rate in any language, and equals the books of the same days', async () => {
    const report = await reportOf(store, 'tax', may);
    const [headings, ...books] = await readCsv(store.admin, `/admin/document-export?${new URLSearchParams(may)}`);
    const booked = (heading) => sumOf(books.map((row) => Number(row[headings.indexOf(heading)].replace('.', ''))));

    expect(valuesOf(report, 'rate').flat()).toEqual(['Levy 9.975%', 'Levy 5%', 'No tax']);
    expect(totalsOf(report)).toEqual({ taxable: booked('Net'), tax: booked('Tax'), gross: booked('Gross') });
    expect(totalsOf(report).gross).not.toBe(sold.net);
  });

  test('orders by status has every order, and what is left to pay', async () => {
    const report = await reportOf(store, 'statuses', { ...may, sort: 'status', direction: 'asc' });

    expect(valuesOf(report, 'status', 'orders', 'net', 'unpaid')).toEqual([
      ['Awaiting payment', 1, 0, 15_889],
      ['Cancelled', 1, 0, 0],
      ['Placed', 3, sold.net, sold.unpaid],
    ]);
  });

  test('a product goes by the name that it has now, and a deleted one by its name in the orders', async () => {
    const report = await reportOf(store, 'products', may);

    expect(valuesOf(report, 'product', 'units', 'rate')).toEqual([
      ['Teapot', 5, 20],
      ['Tea', 6, 16.7],
    ]);
    expect(report.items.map(({ href, previous }) => [href, previous])).toEqual([
      ['/admin/products/teapot/edit', 2198],
      [null, 0],
    ]);
    expect(
      valuesOf({ items: (await reportOf(store, 'products', { ...may, figure: 'units' })).chart }, 'product').flat(),
    ).toEqual(['Tea', 'Teapot']);
  });

  test('returns count when they were opened, whenever their order was', async () => {
    expect(valuesOf(await reportOf(store, 'returns', may), 'product', 'units', 'open', 'restocked', 'worth')).toEqual([
      ['Teapot', 2, 0, 2, 2199 + 2199],
      ['Tea', 1, 1, 0, 350],
    ]);
  });

  test('a page holds some rows and the totals of all, and the file holds all rows', async () => {
    const page = await reportOf(store, 'sales', { ...may, limit: 2, sort: 'net' });
    const [headings, ...rows] = await readCsv(store.admin, `/admin/reports/sales/csv?${new URLSearchParams(may)}`);

    expect(page).toMatchObject({ total: 31, nextCursor: 'o2', figure: { total: sold.net } });
    expect(page.items.map(({ key }) => key)).toEqual(['2026-05-12', '2026-05-04']);
    expect(headings).toEqual([
      'From',
      'To',
      'Orders',
      'Sales (USD)',
      'Refunds (USD)',
      'Average order (USD)',
      'Net sales (USD)',
      'Paid by gift card (USD)',
      'Net sales (USD), period before',
    ]);
    expect(rows).toHaveLength(31);
    expect(sumOf(rows.map((row) => Number(row[6].replace('.', ''))))).toBe(sold.net);
  });
});

test('a customer is one row under the name of their account, and a sibling store counts none of it', async () => {
  const store = await openStore();
  const sibling = await openStore({ shareCustomersWith: store.slug, shareProductsWith: store.slug });
  const product = await addProduct(store);
  const { client, id, email } = await addCustomer(store, { firstName: 'Ada', lastName: 'Byron' });
  for (const buyer of [client, client, store.guest]) await buy(buyer, [lineOf(product)]);

  const report = await reportOf(store, 'customers');
  expect(valuesOf(report, 'customer', 'email', 'orders', 'net')).toEqual([
    ['Ada Byron', email, 2, 2000],
    ['Test Shopper', 'buyer@example.com', 1, 1000],
  ]);
  expect(report.items.map(({ href }) => href)).toEqual([`/admin/customers/${id}/edit`, null]);
  for (const code of ['customers', 'products', 'statuses', 'tax'])
    expect((await reportOf(sibling, code)).total).toBe(0);
});

test('tax keeps sales to exempt buyers apart from goods that bear none', async () => {
  const store = await openStore();
  const product = await addProduct(store);
  const member = await addMember(store, await addGroupWith(store, { isTaxExempt: true }));
  await buy(member.client, [lineOf(product, 2)]);
  await buy(store.guest, [lineOf(product)]);

  expect(valuesOf(await reportOf(store, 'tax', { figure: 'taxable' }), 'rate', 'taxable')).toEqual([
    ['Exempt from tax', 2000],
    ['No tax', 1000],
  ]);
});

test('a gift card pays for a sale and takes nothing off it', async () => {
  const store = await openStore();
  const card = await issueCard(store, 3000);
  await refundOn(store, await spend(store, card, 1000), { amount: 400 });
  await store.admin.post(`/admin/orders/${(await spend(store, card, 700)).number}/cancel`, {});
  await spend(store, card, 5000);

  expect(totalsOf(await reportOf(store, 'sales'))).toMatchObject({ sales: 6000, refunds: 400, net: 5600, cards: 3000 });
  expect(totalsOf(await reportOf(store, 'statuses'))).toMatchObject({ net: 5600, unpaid: 2600 });
});
