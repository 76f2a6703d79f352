import fc from 'fast-check';
import { expect, test } from 'vitest';
import { matchStatus } from '@/lib/engine/transfer/orders/match-status';
import { reconcile, shareOut } from '@/lib/engine/transfer/orders/reconcile';
import { sumOf } from '@/lib/platform/money/amounts';
import { addCustomer, addProduct, buy, lineOf, statusOf, stockOf } from '../support/client';
import { openStore } from '../support/mall';
import { anOrder, importPeople, saltedMd5, signIn, storeAdministrator, totalsOf } from './people';

const ida = { email: 'ida@example.com', firstName: 'Ida', lastName: 'Berg', passwordHash: saltedMd5('abc') };
const orderOf = (store, number) => store.admin.get(`/admin/orders/${number}`);
const rowsOf = ({ totalRows }) => totalRows.map(({ amount, isIncluded }) => (isIncluded ? `(${amount})` : amount));
const saying = (...parts) => parts.map((part) => expect.stringContaining(part));

test('a past order shows to staff and its customer as it was, counts as a sale, and sets nothing off', async () => {
  const store = await openStore();
  const variants = ['Red', 'Blue'].map((Colour) => ({ options: { Colour }, price: 1200, stock: 5 }));
  const mug = await addProduct(store, { variants });
  const drafts = { customers: [ida], orders: [anOrder({ lines: [{ ...anOrder().lines[0], productId: mug.id }] })] };
  const check = await importPeople(store, { ...drafts, dryRun: true });
  expect((await store.admin.get('/admin/orders')).total).toBe(0);
  expect(await importPeople(store, drafts)).toEqual({ ...check, errors: [], warnings: [] });

  expect(await orderOf(store, 17)).toMatchObject({
    ...{ status: 'delivered', paymentStatus: 'imported', createdAt: '2019-03-04T15:00:00.000Z', documents: [] },
    totals: { subtotal: 2000, discount: 0, shipping: 500, fees: 0, tax: 140, total: 2640 },
    balance: { paid: 0, due: 0 },
    taxes: [{ name: 'The tax', rate: '7', amount: 140 }],
    shippingAddress: { region: 'FL', country: 'US' },
    lines: [{ variantId: mug.variants[1].id, slug: mug.slug, options: { Colour: 'Blue' }, tax: 140, total: 2140 }],
  });
  const own = await signIn(store, ida.email, 'abc');
  const { key } = (await own.get('/me/orders')).items[0];
  const seen = await own.get(`/orders/${key}`);
  expect(seen).toMatchObject({ paymentMethods: [], canCancel: false, returnUntil: null });
  expect(seen.history.map(({ text, comment }) => [text, comment])).toEqual([
    ['Order placed', ''],
    ['Status changed to Pending', ''],
    ['Status changed to Delivered', 'On its way'],
  ]);
  expect((await own.post(`/orders/${key}/buy-again`, {})).cart.totals.subtotal).toBe(2400);

  expect(await store.admin.get(`/admin/customer-sales?customerId=${seen.customerId}`)).toEqual({
    orders: 1,
    sales: 2640,
  });
  const statuses = await store.admin.get('/admin/reports/statuses?from=2019-01-01&to=2019-12-31');
  expect(JSON.stringify(statuses.items)).toMatch(/"unpaid":0.*"net":2640/);
  expect((await store.admin.get(`/admin/products/${mug.slug}`)).variants.map(({ stock }) => stock)).toEqual([5, 5]);
  expect((await store.admin.get('/admin/outbox')).total).toBe(0);
});

test('staff can move one on or cancel it, without a document, stock or money, and nobody can pay it', async () => {
  const store = await openStore();
  const mug = await addProduct(store, { stock: 5 });
  const lines = [{ ...anOrder().lines[0], variantId: mug.variants[0].id }];
  const orders = ['Pending', 'Awaiting payment'].map((name, at) =>
    anOrder({ number: `${at + 1}`, status: { name }, lines }),
  );
  await importPeople(store, { customers: [ida], orders });
  expect((await store.admin.get('/admin/orders?needs=shipping')).total).toBe(0);

  const own = await signIn(store, ida.email, 'abc');
  const unpaid = (await own.get('/me/orders')).items.find(({ number }) => number === '2');
  expect(await own.get(`/orders/${unpaid.key}`)).toMatchObject({
    stage: 'awaiting-payment',
    holdUntil: null,
    paymentMethods: [],
  });
  expect(await statusOf(store.admin, 'POST', '/admin/orders/1/payments', { amount: 100 })).toBe(409);

  expect((await store.admin.post('/admin/orders/2/status', { status: 'placed' })).documents).toEqual([]);
  const { id: lineId } = (await orderOf(store, 1)).lines[0];
  await store.admin.post('/admin/orders/1/returns', { lines: [{ lineId, quantity: 1 }] });
  expect(await store.admin.post('/admin/orders/1/cancel', {})).toMatchObject({
    stage: 'cancelled',
    returns: [{ status: 'declined' }],
    documents: [],
    canReinstate: false,
  });
  expect(await stockOf(store, mug)).toBe(5);
});

test('staff can record a return at what was paid, without a credit note, and restock what is sold here', async () => {
  const store = await openStore();
  const mug = await addProduct(store, { stock: 5 });
  const lines = [
    { ...anOrder().lines[0], quantity: 3, variantId: mug.variants[0].id },
    { name: 'No longer sold', options: [], quantity: 1, unitPrice: 1000, taxRate: '7' },
  ];
  // The old shop has taken the discount off the subtotal already.
  const totals = totalsOf(['discount', 400], ['subtotal', 3600], ['tax', 252], ['total', 3852]);
  await importPeople(store, { orders: [anOrder({ lines, totals })] });
  const [sold, gone] = (await orderOf(store, 17)).lines.map(({ id }) => ({ lineId: id, quantity: 1 }));
  const sendBack = (body) => store.admin.post('/admin/orders/17/returns', body);

  const { rma, refund } = await sendBack({ lines: [sold, gone] });
  expect(refund).toBe(1926);
  await store.admin.patch(`/admin/returns/${rma}`, { status: 'received', restock: true });
  expect(await stockOf(store, mug)).toBe(6);
  expect(await orderOf(store, 17)).toMatchObject({ documents: [], refundable: 0, balance: { credited: 0, due: 0 } });

  expect((await sendBack({ lines: [{ ...sold, quantity: 2 }] })).refund).toBe(3852 - 1926);
  expect(await statusOf(store.admin, 'POST', '/admin/orders/17/returns', { lines: [sold] })).toBe(422);
});

test('numbers never collide, and a second import adds only what has happened since', async () => {
  const store = await openStore();
  const mug = await addProduct(store);
  expect((await buy(store.guest, [lineOf(mug)])).number).toBe('1001');
  const pending = { status: { name: 'Pending' }, history: anOrder().history.slice(0, 1) };
  const numbers = ['1001', '1002', '4000', '20190304150000'];
  const first = await importPeople(store, { orders: numbers.map((number) => anOrder({ number, ...pending })) });
  expect(first.warnings).toEqual(
    saying('this one gets “1001-old”', '4 orders, starting here, were not marked as shipped'),
  );
  expect((await buy(store.guest, [lineOf(mug)])).number).toBe('4001');

  await store.admin.post('/admin/orders/1002/cancel', {});
  const later = { customers: [ida], orders: numbers.map((number) => anOrder({ number })) };
  expect((await importPeople(store, later)).orders).toMatchObject({ created: 0, changed: 4 });
  expect((await importPeople(store, later)).orders).toMatchObject({ created: 0, changed: 0, unchanged: 4 });
  expect(await orderOf(store, '1001-old')).toMatchObject({
    status: 'delivered',
    history: { length: 3 },
    customerId: expect.any(String),
  });
  expect((await orderOf(store, 1002)).status).toBe('cancelled');

  const ofAnotherShop = anOrder({ number: '1001', placedAt: new Date('2021-01-01') });
  const orders = [ofAnotherShop, anOrder({ number: '5' }), anOrder({ number: '1001-old2' })];
  const { samples } = await importPeople(store, { orders });
  expect(samples.map(({ label }) => label)).toEqual(['1001-old2', '5', '1001-old2-old']);
});

test('odd totals are kept as they were, with a warning where they do not add up, and a bad order is a bad row', async () => {
  const store = await openStore();
  const voucher = { name: 'Voucher', options: [], quantity: 1, unitPrice: -300 };
  const orders = [
    { totals: totalsOf(['subtotal', 2000], ['tax', 140], ['total', 2141]) },
    {
      totals: totalsOf(
        ['subtotal', 2000],
        ['other', 250, 'Points'],
        ['other', 1750, 'Net'],
        ['fee', 99],
        ['total', 1849],
      ),
    },
    { totals: totalsOf(['subtotal', 2500], ['discount', 500], ['tax', 319], ['total', 2000]), pricesIncludeTax: true },
    { totals: totalsOf(['subtotal', 1700], ['total', 1700]), lines: [...anOrder().lines, voucher] },
    { currency: 'JPY', exchangeRate: '110.000000', billingAddress: { street: 'Trg 3', country: 'Yugoslavia' } },
    { currency: 'EUR' },
    { currency: 'DEM' },
    { totals: totalsOf(['total', -1]) },
    { number: '1' },
  ].map((fields, at) => anOrder({ number: `${at + 1}`, ...fields }));
  const report = await importPeople(store, { orders, skipBadRows: true });
  expect(report.orders).toMatchObject({ created: 5, skipped: 4 });
  expect(report.errors).toEqual(saying('no exchange rate', 'not a currency', 'below zero', 'in row 1 already'));
  expect(report.warnings).toEqual(
    saying('“1” $0.01 off', '“3” do not add up to its subtotal: they are $5.00 off', '“Voucher”'),
  );

  const stored = await Promise.all([1, 2, 3, 4, 5].map((number) => orderOf(store, number)));
  expect(stored.slice(0, 4).map((order) => [...rowsOf(order), order.totals.total])).toEqual([
    [2000, 140, 2141],
    [2000, -250, '(1750)', 99, 1849],
    [2500, -500, '(319)', 2000],
    [1700, '(-300)', 1700],
  ]);
  expect(stored[4]).toMatchObject({
    exchangeRate: '110.000000',
    billingAddress: { country: '', region: 'Yugoslavia' },
  });
});

test("in a shared pool, staff cannot put an order into the account of a sibling's customer", async () => {
  const sibling = await openStore();
  const store = await openStore({ shareCustomersWith: sibling.slug });
  const { email } = await addCustomer(sibling);
  const orders = [anOrder({ number: '1', email }), anOrder({ number: '2' })];
  await importPeople(store, { customers: [{ email }, ida], orders, starter: storeAdministrator });
  expect([(await orderOf(store, 1)).customerId, (await orderOf(store, 2)).customerId]).toEqual([
    null,
    expect.any(String),
  ]);
  const starter = { ...storeAdministrator, grants: ['orders:read', 'privilege:seeOrderNumber'] };
  await expect(importPeople(store, { orders, starter })).rejects.toThrow('mayNotImportOrders');
});

test("an old shop's statuses are matched by their meaning", async () => {
  const { items } = await (await openStore()).admin.get('/admin/order-statuses');
  const meanings = {
    placed: ['Pending', 'Offen', 'Pendiente', 'PayPal [Transactions]', 'Payment Received'],
    processing: ['In Bearbeitung', 'Proceso', 'Not shipped', 'Partially refunded', 'Ready to ship'],
    shipped: ['Versendet', 'Expédié'],
    delivered: ['Entregado', 'Complete'],
    cancelled: ['Storniert', 'Refunded', 'Preparing [PayPal Standard]'],
    'awaiting-payment': ['Warten auf Zahlungseingang', 'Pendiente de pago'],
    unknown: ['Green'],
  };
  for (const [code, names] of Object.entries(meanings)) {
    expect(names.map((name) => matchStatus({ name }, items)?.code ?? 'unknown')).toEqual(names.map(() => code));
  }
});

test('any rows give figures that add up to the stated total, and every row keeps its amount', () => {
  const kind = fc.constantFrom('subtotal', 'discount', 'shipping', 'fee', 'tax', 'other', 'total');
  const rows = fc.array(fc.record({ kind, name: fc.constant('Row'), amount: fc.integer({ min: -900, max: 3000 }) }));
  const line = fc.record({
    quantity: fc.integer({ min: 1, max: 9 }),
    unitPrice: fc.nat(900),
    taxRate: fc.constantFrom('0', '7.5', '19'),
  });
  const property = fc.property(rows, fc.nat(9000), fc.array(line), fc.boolean(), (given, stated, lines, isGross) => {
    const amount = sumOf(lines.map(({ quantity, unitPrice }) => quantity * unitPrice));
    const { totals, rows: kept } = reconcile([...given, ...totalsOf(['total', stated])], amount, isGross);
    const { subtotal, discount, shipping, fees, tax, total } = totals;
    expect([total, subtotal - discount + shipping + fees + (isGross ? 0 : tax)]).toEqual([stated, stated]);
    expect(Math.min(...Object.values(totals))).toBeGreaterThanOrEqual(0);
    expect(kept.map((row) => Math.abs(row.amount))).toEqual(given.map((row) => Math.abs(row.amount)));
    const shares = shareOut(lines, totals, isGross);
    expect(sumOf(shares.map((share) => share.tax))).toBeLessThanOrEqual(tax);
    expect(shares.every((share) => share.total >= 0)).toBe(true);
    if (!isGross) expect(sumOf(shares.map((share) => share.total))).toBeLessThanOrEqual(Math.max(total, tax));
  });
  fc.assert(property, { seed: 7, numRuns: 500 });
});
