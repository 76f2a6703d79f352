import { readFile } from 'node:fs/promises';
import { openStore } from '../support/browser';
import { addCustomer, addProduct, buy, lineOf, newPassword, statusOf } from '../support/client';
import { field, press } from './admin-support';
import { expect, test } from './fixtures';
import { fill, submitSignIn } from './shop-support';

async function signedInAt(page, path) {
  const store = await openStore();
  const customer = await addCustomer(store);
  const product = await addProduct(store, { stock: 5 });
  await buy(customer.client, [lineOf(product, 3)]);
  await page.goto(store.url + path);
  await submitSignIn(page, customer);
  await expect(page.getByRole('heading', { name: 'Hello, Test' })).toBeVisible();
  return { store, customer };
}

test('a customer sees where an order is, and buys again what is left of it', async ({ page }) => {
  const { store } = await signedInAt(page, '/account');
  await store.admin.post('/admin/orders/1001/comments', { comment: 'For our eyes' });
  await store.admin.post('/admin/orders/1001/status', {
    status: 'shipped',
    trackingNumber: 'ZX 42',
    comment: 'On its way',
    notify: true,
  });

  await page.reload();
  await page.getByRole('link', { name: /Order 1001.*ZX 42.*Shipped/ }).click();
  await expect(page.getByRole('region', { name: 'History' })).toContainText('On its way');
  expect(await page.content()).not.toContain('For our eyes');
  await press(page, 'Buy again');

  await expect(field(page, 'Quantity of Test Item')).toHaveValue('2');
  await expect(page.getByRole('main')).toContainText('could not be added');
});

test('a customer changes their name, their email with the password, and then the password', async ({ page }) => {
  const { store, customer } = await signedInAt(page, '/account/details');
  const changed = { email: 'moved@example.com', password: newPassword() };

  await fill(page, { 'First name': 'Zoë', Email: changed.email });
  await press(page, 'Save details');
  await fill(page, { Password: customer.password });
  await press(page, 'Save details');
  await expect(page.getByRole('heading', { name: 'Hello, Zoë' })).toBeVisible();

  await page.getByRole('link', { name: 'Security' }).click();
  await fill(page, { 'Current password': customer.password, 'New password': changed.password });
  await press(page, 'Change password');
  await expect(page.getByText('Your password has been changed')).toBeVisible();
  expect(await statusOf(customer.client, 'GET', '/me')).toBe(401);
  expect(await statusOf(store.guest, 'POST', '/sessions', changed)).toBe(201);
});

test('a customer takes their data and deletes the account, and the store keeps the order', async ({ page }) => {
  const { store, customer } = await signedInAt(page, '/account/details');

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Download my data' }).click(),
  ]);
  expect(JSON.parse(await readFile(await download.path(), 'utf8'))).toMatchObject({
    account: { email: customer.email },
    orders: [{ number: '1001' }],
  });

  await page.getByText('Delete my account').click();
  await fill(page, { 'Your password, to confirm': customer.password });
  await press(page, 'Delete for good');
  await expect(page.getByText('Your account has been deleted.')).toBeVisible();
  expect(await statusOf(store.guest, 'POST', '/sessions', customer)).toBe(401);
  expect(await store.admin.get('/admin/orders/1001')).toMatchObject({ customerId: null, totals: { total: 3000 } });
});
