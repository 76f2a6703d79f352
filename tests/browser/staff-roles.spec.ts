import { TOTP } from 'otpauth';
import { mallUrl, openStore, superUser, superUserCredentials } from '../support/browser';
import {
  addCustomer,
  addProduct,
  addStaff,
  anAddress,
  buy,
  lineOf,
  mailedLink,
  newPassword,
  unique,
} from '../support/client';
import { expectConfirmation, field, openAdmin, press, signInAt } from './admin-support';
import { expect, test } from './fixtures';
import { addToCart, placeOrder, submitSignIn } from './shop-support';

const CATALOGUE_PANELS = [
  'Products',
  'Stock',
  'Specials',
  'Price lists',
  'Categories',
  'Manufacturers',
  'Tags',
  'Attributes',
  'Reviews',
  'Translations',
  'Import',
  'Currencies',
  'Embed',
];
const PRODUCT_PANELS = ['Products', 'Manufacturers', 'Tags', 'Attributes', 'Embed'];
const menu = (page) => page.getByRole('navigation', { name: 'Admin' }).getByRole('link');

test('a catalogue-only user is refused orders, in the page and by a direct call', async ({ page }) => {
  const store = await openStore();
  const order = await buy(store.guest, [lineOf(await addProduct(store))]);
  const member = await addStaff(store, ['catalogue']);
  await signInAt(page, `${store.url}/admin`, member);
  await expect(page).toHaveURL(`${store.url}/admin/products`);
  await expect(menu(page)).toHaveText(CATALOGUE_PANELS);

  for (const path of ['/admin/orders', `/admin/orders/${order.number}`]) {
    const response = await page.goto(store.url + path);
    await expect(page.getByRole('heading', { name: 'You have no access to this page' })).toBeVisible();
    expect(await response.text()).not.toContain(order.email);
    expect(await page.evaluate(async (path) => (await fetch(`/api/browser${path}`)).status, path)).toBe(403);
    expect((await member.client.request('GET', path)).status).toBe(403);
  }
});

test('a role is drawn up, given by invitation, and changed under its holder', async ({ page, browser }) => {
  const store = await openStore();
  await addProduct(store, { slug: 'lamp' });
  const [name, email, password] = [unique('Viewer'), `${unique('new')}@example.com`, newPassword()];
  await signInAt(page, `${mallUrl}/admin/roles/new`, superUserCredentials);
  await field(page, 'Name').fill(name);
  await field(page, 'Products: Read').check();
  await press(page, 'Save');
  await expectConfirmation(page, 'Role added');

  const boss = await browser.newPage();
  await openAdmin(boss, store, '/staff/new');
  await field(boss, 'Email').fill(email);
  await field(boss, name).check();
  await press(boss, 'Send invitation');
  await expect(boss.getByRole('row', { name: email })).toContainText('Invited');

  const newcomer = await browser.newPage();
  await newcomer.goto((await mailedLink(await superUser(), '/admin/mall/outbox', email)).href);
  await field(newcomer, 'Password').fill(password);
  await press(newcomer, 'Set password');
  await expectConfirmation(newcomer, 'Password set');
  await submitSignIn(newcomer, { email, password });
  await press(newcomer, 'Admin of Test Store');
  await expect(menu(newcomer)).toHaveText(PRODUCT_PANELS);
  await expect(newcomer.getByRole('link', { name: 'Add product' })).toBeHidden();

  await page.getByRole('link', { name }).click();
  await field(page, 'Products: Add').check();
  await page.locator('summary', { hasText: 'Orders' }).click();
  await field(page, 'List orders').selectOption('allow');
  await press(page, 'Save');
  await expectConfirmation(page, 'Changes saved');
  await newcomer.reload();
  await expect(menu(newcomer)).toHaveText(['Orders', ...PRODUCT_PANELS]);
  await expect(newcomer.getByRole('link', { name: 'Add product' })).toBeVisible();
});

test('the picker moves staff between their stores without a password, and a bare link does not', async ({ page }) => {
  const [first, second] = [await openStore({ name: 'First' }), await openStore({ name: 'Second' })];
  await second.admin.post('/admin/staff', { email: first.credentials.email, roles: ['catalogue'] });
  await openAdmin(page, first, '');
  await page.goto(`${second.url}/api/hand-over/ask?kind=staff&from=${first.slug}&to=${second.slug}&next=/admin`);
  await expect(page).toHaveURL(`${second.url}/admin/sign-in`);

  await page.goto(`${first.url}/admin`);
  await page.getByRole('button', { name: 'Switch store' }).click();
  await press(page, 'Second');
  await expect(page).toHaveURL(`${second.url}/admin/products`);
  await expect(menu(page)).toHaveText(CATALOGUE_PANELS);
});

test('the call centre places an order for a customer under a banner, and the order and the audit say who did', async ({
  page,
}) => {
  const store = await openStore();
  const [agent, customer] = [await addStaff(store, ['call-centre']), await addCustomer(store)];
  await customer.client.post('/me/addresses', { address: { ...anAddress, region: 'FL' } });
  await addProduct(store, { slug: 'lamp' });
  const banner = page.getByText(`${agent.email} is shopping for ${customer.email}`);
  await signInAt(page, `${store.url}/admin/customers/${customer.id}/edit`, agent);
  await press(page, 'Send password reset');
  await expectConfirmation(page, 'is in the outbox');
  await press(page, 'Shop for this customer');
  await expect(banner).toBeVisible();
  await addToCart(page, `${store.url}/products/lamp`);
  await placeOrder(page);
  await expect(banner).toBeVisible();
  await press(page, 'Stop and return to the admin');
  await expect(page).toHaveURL(`${store.url}/admin/customers`);

  await page.goto(`${store.url}/admin/orders/1001`);
  await expect(page.getByRole('definition').filter({ hasText: agent.email })).toBeVisible();
  await press(page, 'Sign out');
  await expect(page).toHaveURL(/sign-in/);
  await openAdmin(page, store, '/audit?operation=placeOrder');
  await expect(page.getByRole('row', { name: /1001/ })).toContainText(`${agent.email}, for ${customer.email}`);
  await page.goto(`${store.url}/admin/outbox`);
  await page.getByRole('link', { name: /Set a new password/ }).click();
  await expect(page.getByRole('heading', { name: 'This mail is sealed' })).toBeVisible();
});

test('a member of staff turns on two-step sign-in, and is then asked for a code', async ({ page }) => {
  const store = await openStore();
  await openAdmin(page, store, '/account');
  const app = new TOTP({ secret: (await page.getByRole('code').innerText()).replaceAll(' ', '') });
  await field(page, 'Code from your app').fill(app.generate());
  await field(page, 'Current password').first().fill(store.credentials.password);
  await press(page, 'Turn on');
  await expect(page.getByText('It is on')).toBeVisible();
  await press(page, 'Sign out');
  await expect(page).toHaveURL(/sign-in/);

  await submitSignIn(page, store.credentials);
  await field(page, 'Code from your app').fill(app.generate({ timestamp: Date.now() + 30_000 }));
  await press(page, 'Sign in');
  await expect(page.getByRole('heading', { name: 'Dashboard' })).toBeVisible();
});
