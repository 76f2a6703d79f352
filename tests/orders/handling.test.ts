import { expect, test } from 'vitest';
import { addStaff, anAddress, buy, lineOf, statusOf } from '../support/client';
import { addRole } from '../support/mall';
import { sell, statusesOf } from './selling';

test("an order moves only along the store's transitions", async () => {
  const { act, read } = await sell();
  const move = async (status) => (await act('status', { status })).status;

  expect([await move('awaiting-payment'), await move('nowhere'), await move('shipped')]).toEqual([409, 422, 200]);
  expect([await move('processing'), (await act('cancel')).status]).toEqual([409, 409]);
  expect(await read()).toMatchObject({ statusName: 'Shipped', nextStatuses: [{ code: 'delivered' }] });
});

test('a store adds a status between two others, and cannot delete one that is built in or in use', async () => {
  const { store, act } = await sell();
  const fields = { name: 'Being engraved', stage: 'open', previous: ['placed'], next: ['shipped'] };
  const { code } = await store.admin.post('/admin/order-statuses', fields);
  const remove = (status) => statusOf(store.admin, 'DELETE', `/admin/order-statuses/${status}`);

  expect((await act('status', { status: code })).body.statusName).toBe('Being engraved');
  expect([await remove(code), await remove('cancelled'), await remove('processing')]).toEqual([409, 409, 200]);
  expect((await store.admin.get('/admin/order-statuses/placed')).next.sort()).toEqual([
    code,
    'cancelled',
    'delivered',
    'shipped',
  ]);
});

test('no transition can lead out of a cancellation, or back to waiting for payment', async () => {
  const { store } = await sell();
  const link = (from, to) => statusOf(store.admin, 'PATCH', `/admin/order-statuses/${from}`, { next: [to] });

  expect([await link('cancelled', 'placed'), await link('placed', 'awaiting-payment')]).toEqual([422, 422]);
});

test('cancelling many times at once, by either route, puts stock back and credits the invoice once', async () => {
  const { store, act, read, stock } = await sell();
  await store.admin.post('/admin/order-statuses', { name: 'Fraud', stage: 'cancelled', previous: ['placed'] });

  const statuses = await statusesOf([1, 2, 3, 4].flatMap(() => [act('cancel'), act('status', { status: 'fraud' })]));

  expect(statuses).toEqual([200, ...Array(7).fill(409)]);
  expect([await stock(), (await act('reinstate')).status]).toEqual([10, 409]);
  expect(await read()).toMatchObject({
    balance: { credited: 1649, due: 0 },
    documents: [{ kind: 'invoice' }, { kind: 'credit-note', total: 1649, tax: 150 }],
  });
});

test('staff who are denied cancelling cannot cancel by a change of status', async () => {
  const { store, path } = await sell();
  const { client } = await addStaff(store, ['orders', await addRole({ deny: ['cancelOrder'] })]);
  const move = (status) => statusOf(client, 'POST', `${path}/status`, { status });

  expect([await move('cancelled'), await move('processing')]).toEqual([403, 200]);
});

test('a paid order that is cancelled waits for its refund, which credits nothing twice', async () => {
  const { store, act, read } = await sell();
  await act('payments');
  await act('cancel');
  expect((await store.admin.get('/admin/orders?needs=refund')).items).toMatchObject([{ balance: { due: -1649 } }]);

  await act('refunds', { amount: 1649 });

  expect(await read()).toMatchObject({ balance: { credited: 1649, due: 0 }, documents: { length: 2 } });
});

test('the shopper sees a comment only if they were notified of it, and never who wrote it', async () => {
  const { store, order, act, read } = await sell();
  await act('comments', { comment: 'Seems dubious' });
  await act('status', { status: 'processing', comment: 'Check the address' });
  await act('comments', { comment: 'Ships on Monday', notify: true });

  const { history } = await store.guest.get(`/orders/${order.key}`);

  expect(history.map(({ comment, staff }) => [comment, staff])).toEqual([
    ['', null],
    ['', null],
    ['Ships on Monday', null],
  ]);
  expect((await read()).history[1]).toMatchObject({ comment: 'Seems dubious', staff: store.credentials.email });
});

test("a tracking number becomes a link to the method's carrier", async () => {
  const { store, product } = await sell();
  const settings = { trackingUrl: 'https://carrier.example/?parcel={number}' };
  await store.admin.patch('/admin/shipping-methods/standard', { settings });
  const { id, key } = await buy(store.guest, [lineOf(product)]);

  await store.admin.post(`/admin/orders/${id}/status`, { status: 'shipped', trackingNumber: 'A 1&2' });

  expect((await store.guest.get(`/orders/${key}`)).trackingUrl).toBe('https://carrier.example/?parcel=A%201%262');
});

test('the address can be corrected until shipping, where the tax stays the same', async () => {
  const { store, path, act, read } = await sell();
  await store.admin.post('/admin/tax-rates', { taxClass: 'standard', country: 'US', region: 'NY', rate: '4' });
  const moveTo = (place) =>
    store.admin.request('PATCH', `${path}/address`, { shippingAddress: { ...anAddress, region: 'FL', ...place } });

  expect((await moveTo({ street: '2 Other Road' })).body.shippingAddress.street).toBe('2 Other Road');
  expect((await moveTo({ region: 'NY' })).body.errors[0].field).toBe('shippingAddress.region');
  expect((await moveTo({ country: 'DE' })).body.errors[0].field).toBe('shippingAddress.country');
  await act('status', { status: 'shipped' });
  expect((await moveTo({})).status).toBe(409);
  expect((await read()).history[1].text).toContain('1 Sample Street');
});

test("numbers follow the store's formats, and a format without the counter is refused", async () => {
  const { store, product } = await sell();
  const formats = { orderNumberFormat: 'W{year}-{number:6}', invoiceNumberFormat: '{month}/{number}' };
  await store.admin.patch('/admin/settings', formats);

  const { number, createdAt } = await buy(store.guest, [lineOf(product)]);

  expect(number).toBe(`W${createdAt.slice(0, 4)}-001002`);
  expect((await store.admin.get(`/admin/orders/${number}`)).documents[0].number).toBe(`${createdAt.slice(5, 7)}/2`);
  for (const orderNumberFormat of ['{year}', 'A/{number}', '{number}{nonsense}']) {
    expect(await statusOf(store.admin, 'PATCH', '/admin/settings', { orderNumberFormat })).toBe(422);
  }
});

test('orders are found by number, name, product and state', async () => {
  const { store, product, act } = await sell();
  await buy(store.guest, [lineOf(product)]);
  await act('payments');
  await act('status', { status: 'shipped' });
  const found = async (query) => (await store.admin.get(`/admin/orders?${query}`)).items.map(({ number }) => number);

  for (const query of ['q=%231001', 'status=shipped', 'paymentStatus=paid'])
    expect(await found(query)).toEqual(['1001']);
  for (const query of ['q=teacup', 'q=test shopper', 'from=2020-01-01'])
    expect(await found(query)).toEqual(['1002', '1001']);
  expect([await found('needs=shipping'), await found('q=%25'), await found('to=2020-01-01')]).toEqual([
    ['1002'],
    [],
    [],
  ]);
});

test('taking back a mistyped payment takes its flag along', async () => {
  const { act } = await sell();
  const { attention, payments } = (await act('payments', { amount: 99_999 })).body;

  const undone = (await act(`payments/${payments[0].id}/undo`)).body;

  expect([attention, undone.attention, undone.balance.due]).toEqual(['overpaid', null, 1649]);
});

test('a line that was back-ordered says so until the order is shipped', async () => {
  const { store, product, order } = await sell();
  await store.admin.patch('/admin/settings', { allowsBackOrders: true });
  const { number, lines } = await buy(store.guest, [lineOf(product, 8)]);

  const shipped = await store.admin.post(`/admin/orders/${number}/status`, { status: 'shipped' });

  expect([order.lines, lines, shipped.lines].map(([line]) => line.onBackOrder)).toEqual([false, true, false]);
});

test('invoices and credit notes cannot be given the same numbers', async () => {
  const { store } = await sell();
  await store.admin.patch('/admin/settings', { invoiceNumberFormat: 'R/{number}' });

  const { body } = await store.admin.request('PATCH', '/admin/settings', { creditNoteNumberFormat: 'R/{number}' });

  expect(body.errors).toMatchObject([{ field: 'creditNoteNumberFormat' }]);
});
