import { mallUrl, openStore, superUserCredentials } from '../support/browser';
import { newPassword, unique } from '../support/client';
import { field, openAdmin, press, signInAt } from './admin-support';
import { expect, test } from './fixtures';

test("a visitor must sign in, and another store's administrator cannot", async ({ page }) => {
  const [store, neighbour] = [await openStore(), await openStore()];
  await openAdmin(page, neighbour, '/orders?q=tea');
  await expect(page).toHaveURL(`${neighbour.url}/admin/orders?q=tea`);

  await page.goto(`${store.url}/admin/orders`);
  await field(page, 'Email').fill(neighbour.credentials.email);
  await field(page, 'Password').fill(neighbour.credentials.password);
  await press(page, 'Sign in');
  await expect(page.getByText('do not match an account')).toBeVisible();

  expect((await page.goto(`${neighbour.url}/admin/stores`)).status()).toBe(404);
  await press(page, 'Sign out');
  await expect(page).toHaveURL(/sign-in/);
  await page.goto(`${neighbour.url}/admin/orders`);
  await expect(page).toHaveURL(/sign-in\?next=%2Fadmin%2Forders/);
});

test("on the mall's hostname a store's administrator finds their own store and nothing else", async ({ page }) => {
  const store = await openStore();
  await signInAt(page, `${mallUrl}/admin`, store.credentials);
  await expect(page.getByRole('button', { name: 'Admin of' })).toHaveAccessibleName(`Admin of ${store.name}`);
  expect((await page.goto(`${mallUrl}/admin/products`)).status()).toBe(404);
  await page.goto(`${mallUrl}/admin/stores/new`);
  await expect(page.getByRole('heading', { name: 'You have no access' })).toBeVisible();
});

test('a store is opened once its slug is neither reserved nor taken', async ({ page }) => {
  const rival = await openStore();
  const slug = unique('shop');
  await signInAt(page, `${mallUrl}/admin/stores/new`, superUserCredentials);
  await field(page, 'Store name').fill('Second Shop');
  await field(page, 'Share customers with').selectOption(rival.slug);
  await field(page, "Administrator's email").fill(rival.credentials.email);
  await field(page, "Administrator's password").fill(newPassword());
  for (const [refused, reason] of [
    ['admin', /reserved/],
    [rival.slug, /already taken/],
  ]) {
    await field(page, 'Slug').fill(refused);
    await press(page, 'Open store');
    await expect(field(page, 'Slug')).toHaveAccessibleDescription(reason);
  }

  await field(page, 'Slug').fill(slug);
  await press(page, 'Open store');
  await expect(page.getByText('already had an account')).toBeVisible();
  await signInAt(page, await page.getByRole('link', { name: /\/admin$/ }).getAttribute('href'), rival.credentials);
  await expect(page.getByRole('heading', { name: 'First steps' })).toBeVisible();
  await page.goto(`${mallUrl}/admin/stores?q=${slug}`);
  await expect(page.getByRole('row', { name: 'Second Shop' })).toContainText(`Customers with ${rival.name}`);
});
