import { openStore, superUser } from '../support/browser';
import { addCustomer, addProduct, addStaff, buy, lineOf, readyCart, stockOf, unique } from '../support/client';
import { expectConfirmation, field, openAdmin, press, signInAt } from './admin-support';
import { expect, test } from './fixtures';
import {
  downloadDocument,
  finishDialog,
  markAsPaid,
  nextStep,
  openDialog,
  receiveReturn,
  refund,
  returnItems,
  shipOrder,
} from './order-support';

async function buyOnline(store, lines) {
  await store.admin.post('/admin/payment-methods', { module: 'test-gateway', enabled: true });
  const { id, totals } = await readyCart(store.guest, lines);
  const order = await store.guest.post(`/carts/${id}/checkout`, {
    paymentMethod: 'test-gateway',
    expectedTotal: totals.total,
  });
  await store.guest.post(`/orders/${order.key}/payments`, { token: 'approve' });
  return order;
}

test('staff correct an address, take cash and ship, and the shopper sees only the comments sent to them', async ({
  page,
}) => {
  const store = await openStore();
  const order = await buy(store.guest, [lineOf(await addProduct(store))]);
  await openAdmin(page, store, '/orders/1001');

  const address = await openDialog(page, 'Edit the shipping address');
  await field(address, 'ZIP code').fill('336');
  await field(address, 'State').selectOption('Florida');
  await press(address, 'Save');
  await expect(field(address, 'ZIP code')).toHaveAttribute('aria-invalid', 'true');
  await field(address, 'ZIP code').fill('33603');
  await field(address, 'Street address').fill('2 Other Road');
  await finishDialog(address, 'Save');
  await expect(page.getByText('2 Other Road Tampa, FL 33603')).toBeVisible();

  const comment = await openDialog(page, 'Add a comment');
  await field(comment, 'Comment').fill('Rang <b>twice</b>');
  await finishDialog(comment, 'Add comment');
  await expect(page.getByText('Rang <b>twice</b>')).toBeVisible();

  await shipOrder(page, { trackingNumber: 'TRACK-7', comment: 'On its way' });
  await expect(page.getByRole('button', { name: 'Edit the shipping address' })).toBeHidden();
  await expect(nextStep(page)).toContainText('Waiting for $10.00');
  await markAsPaid(page);
  await expect(nextStep(page)).toBeHidden();

  const seen = await store.guest.get(`/orders/${order.key}`);
  expect(seen).toMatchObject({ status: 'shipped', paymentStatus: 'paid', trackingNumber: 'TRACK-7' });
  expect(seen.history.map((entry) => entry.comment).filter(Boolean)).toEqual(['On its way']);
});

test("a shopper's return leads from the dashboard to a refund with shipping, and into the accountant's file", async ({
  page,
}) => {
  const store = await openStore();
  await store.admin.patch('/admin/shipping-methods/standard', { settings: { price: 450 } });
  const mug = await addProduct(store, { name: 'Mug', stock: 5 });
  const order = await buyOnline(store, [lineOf(mug, 3)]);
  await store.admin.post('/admin/orders/1001/status', { status: 'shipped' });
  await store.guest.post(`/orders/${order.key}/returns`, { lines: [{ lineId: order.lines[0].id, quantity: 2 }] });

  await openAdmin(page, store, '');
  await page.getByRole('link', { name: '1 return request to answer' }).click();
  await page.getByRole('link', { name: 'RMA-1001' }).click();
  await finishDialog(await openDialog(page, 'Approve'), 'Approve');
  await receiveReturn(page);
  await expect(nextStep(page)).toContainText('You owe the customer $20.00');
  expect(await stockOf(store, mug)).toBe(4);

  const another = await openDialog(page, 'Return items');
  await field(another, 'Quantity of Mug').fill('2');
  await press(another, 'Make return');
  await expect(field(another, 'Quantity of Mug')).toHaveAccessibleDescription('Only 1 of “Mug” can still be returned.');
  await press(another, 'Close');

  await refund(page, { choice: 'What you owe, and shipping' });
  await expectConfirmation(page, '$24.50 refunded');
  await page.getByRole('link', { name: 'Test refund' }).click();
  await expect(page.getByText('"amount": 2450')).toBeVisible();

  await page.goto(`${store.url}/admin/documents?kind=credit-note`);
  const rows = String(await downloadDocument(page, 'Download CSV'))
    .trim()
    .split('\r\n')
    .slice(1);
  expect(rows.map((row) => row.split(',').slice(-3).join())).toEqual(['-20.00,USD,1', '-4.50,USD,1']);
});

test('cancelling asks first, and a refund from a page that is out of date is refused', async ({ page }) => {
  const store = await openStore();
  const lamp = await addProduct(store, { stock: 5 });
  await buy(store.guest, [lineOf(lamp, 2)]);
  await store.admin.post('/admin/orders/1001/payments', {});
  await openAdmin(page, store, '/orders/1001');

  const question = await openDialog(page, 'Cancel order');
  await expect(question).toContainText('refund the $20.00 that was paid');
  expect(await stockOf(store, lamp)).toBe(3);
  await finishDialog(question, 'Cancel order');
  await expect(nextStep(page)).toContainText('You owe the customer $20.00');
  expect(await stockOf(store, lamp)).toBe(5);

  const stale = await openDialog(page, 'Refund');
  await store.admin.post('/admin/orders/1001/refunds', { amount: 500 });
  await press(stale, 'Record refund');
  await expect(stale.getByRole('alert')).toContainText('have changed since this page was opened');
  await press(stale, 'Close');
  await expect(nextStep(page)).toContainText('You owe the customer $15.00');

  const fresh = await openDialog(page, 'Refund');
  await field(fresh, 'Amount (USD)').fill('15.01');
  await press(fresh, 'Record refund');
  await expect(fresh.getByText('Only $15.00 is left to refund.')).toBeVisible();
  await field(fresh, 'Amount (USD)').fill('15');
  await finishDialog(fresh, 'Record refund');
  expect(await store.admin.get('/admin/orders/1001')).toMatchObject({ paymentStatus: 'refunded', balance: { due: 0 } });
});

test("a store's own status can be given to an order, and found by a filter that stays in the address", async ({
  page,
}) => {
  const store = await openStore();
  const lines = [lineOf(await addProduct(store))];
  for (const _ of [1, 2]) await buy(store.guest, lines);
  await openAdmin(page, store, '/order-statuses/new');
  await field(page, 'Name').fill('On hold');
  await field(page.getByRole('group', { name: 'Can come from' }), 'Placed').check();
  await press(page, 'Save');
  await expectConfirmation(page, 'Status added');

  await page.goto(`${store.url}/admin/orders/1002`);
  const dialog = await openDialog(page, 'Change status');
  await field(dialog, 'New status').selectOption('On hold');
  await finishDialog(dialog, 'Change status');
  await expect(page.getByRole('button', { name: 'Change status' })).toBeHidden();

  await page.goto(`${store.url}/admin/orders`);
  await field(page, 'Status').selectOption('On hold');
  await expect(page).toHaveURL(/status=on-hold/);
  await expect(page.getByRole('link', { name: /^#/ })).toHaveText([/#1002/]);
});

test("staff edit an order's references, which a detailed audit shows", async ({ page }) => {
  const store = await openStore();
  await buy(store.guest, [lineOf(await addProduct(store))]);
  await openAdmin(page, store, '/audit-settings');
  await field(page, 'Edits').selectOption('detailed');
  await press(page, 'Save');
  await expectConfirmation(page, 'Changes saved');

  await page.goto(`${store.url}/admin/orders/1001`);
  const dialog = await openDialog(page, 'Edit the references');
  await press(dialog, 'Add a field');
  await field(dialog, 'Name').fill('Ticket');
  await field(dialog, 'Value').fill('<b>77</b>');
  await field(dialog, 'Order number').fill('A-7');
  await finishDialog(dialog, 'Save');
  await expect(page.getByRole('heading', { name: 'Order #A-7' })).toBeVisible();

  await page.goto(`${store.url}/admin/audit?kind=edit`);
  await page.getByRole('link', { name: /Change an order/ }).click();
  await expect(page.getByRole('row', { name: 'Number 1001 A-7' })).toBeVisible();
  await expect(page.getByRole('cell', { name: '<b>77</b>' }).first()).toBeVisible();
});

test("someone who may only read orders is offered nothing to do, and still sees a deleted account's order", async ({
  page,
}) => {
  const store = await openStore();
  const customer = await addCustomer(store);
  const order = await buy(customer.client, [lineOf(await addProduct(store))]);
  await store.admin.post('/admin/orders/1001/payments', { amount: 400 });
  await customer.client.post('/me/deletion', { password: customer.password });
  const role = await (await superUser()).post('/admin/roles', { name: unique('Reader'), rights: ['orders:read'] });

  await signInAt(page, `${store.url}/admin/orders/${order.id}`, await addStaff(store, [role.code]));
  const main = page.getByRole('main');
  await expect(main).toContainText('No account');
  await expect(main).toContainText('Left to pay$6.00');
  await expect(main).not.toContainText('1001');
  await expect(main.getByRole('button')).toHaveCount(0);
  await expect(main.getByRole('link')).toHaveText(['Orders']);
});

test('staff take an item back over the counter, and it is in stock and owed at once', async ({ page }) => {
  const store = await openStore();
  const product = await addProduct(store, { name: 'Teapot', stock: 5 });
  await buyOnline(store, [lineOf(product, 2)]);
  await openAdmin(page, store, '/orders/1001');

  await returnItems(page, { Teapot: 1 });

  await expect(nextStep(page)).toContainText('You owe the customer $10.00');
  expect(await stockOf(store, product)).toBe(4);
});
