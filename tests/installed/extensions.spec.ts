import { expectConfirmation, field, openAdmin, press, signInAt } from '../browser/admin-support';
import { expect, test } from '../browser/fixtures';
import { aGuest, checkOut, fill, thanks } from '../browser/shop-support';
import { mallUrl, openStore, superUserCredentials } from '../support/browser';
import { addProduct } from '../support/client';

test('staff keep stockists in their own panel, and shoppers find and suggest them on its page', async ({
  page,
  browser,
}) => {
  const store = await openStore();
  await openAdmin(page, store, '');
  await page.getByRole('link', { name: 'Stockists' }).click();
  await page.getByRole('link', { name: 'Add an entry' }).click();
  await fill(page, { Name: 'Corner <b>Shop', 'Opening hours': 'Tue–Sat' });
  await press(page, 'Save');
  await expect(field(page, 'City')).toHaveAttribute('aria-invalid', 'true');
  await fill(page, { City: 'Leith' });
  await press(page, 'Save');
  await expect(page.getByRole('row', { name: /Corner <b>Shop Leith Tue–Sat Yes/ })).toBeVisible();

  const shopper = await (await browser.newContext({ javaScriptEnabled: false })).newPage();
  await shopper.goto(`${store.url}/stockists`);
  await expect(shopper).toHaveTitle('Where to find us · Test Store');
  await expect(shopper.getByRole('banner')).toContainText('Test Store');
  await expect(shopper.getByRole('heading', { name: 'Corner <b>Shop' })).toBeVisible();
  await fill(shopper, { 'Its name': 'Harbour Stores', City: 'Oban' });
  await press(shopper, 'Suggest');
  await expect(shopper.getByText('Thank you. We will have a look.')).toBeVisible();
  await expect(shopper.getByText('Harbour Stores')).toBeHidden();
  expect((await shopper.goto(`${store.url}/stockists/none`)).status()).toBe(404);

  await page.reload();
  await page.getByRole('link', { name: 'Harbour Stores' }).click();
  await field(page, 'Shown to shoppers').check();
  await press(page, 'Save');
  await expectConfirmation(page, 'Saved');
  await shopper.goto(`${store.url}/stockists`);
  await expect(shopper.getByRole('heading', { name: 'Harbour Stores' })).toBeVisible();

  await signInAt(page, `${mallUrl}/admin/roles/new`, superUserCredentials);
  await expect(page.getByRole('row', { name: /^Stockists/ }).getByRole('checkbox')).toHaveCount(4);
});

test('a store chooses the theme, and its product page and checkout have the blocks', async ({ page, context }) => {
  const store = await openStore();
  const product = await addProduct(store, { name: 'Iron Pan', price: 3000 });
  const productUrl = `${store.url}/products/${product.slug}`;
  await store.admin.post('/admin/shipping-methods', { module: 'bike-courier', settings: { ride: 500 } });
  await openAdmin(page, store, '/look');
  await page.getByRole('radio', { name: /Gazette/ }).check();
  await press(page, 'Save');
  await expectConfirmation(page, 'Saved');

  // The care guide throws, since the store has no such page yet.
  expect((await page.goto(productUrl)).status()).toBe(200);
  expect((await page.reload()).headers()['x-cache']).toBe('HIT');
  await expect(page.locator('.masthead')).toHaveCSS('border-top-style', 'double');
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await expect(async () => {
    await press(page, 'Copy the link');
    await expect(page.getByRole('button', { name: 'Copied' })).toBeVisible({ timeout: 1000 });
  }).toPass({ timeout: 15_000 });
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(productUrl);

  await store.admin.post('/admin/pages', {
    slug: 'care',
    title: 'Caring for it',
    body: '<p>Oil it.</p>',
    published: true,
  });
  await page.reload();
  // Only the example uses this Tailwind class.
  await expect(page.locator('details', { hasText: 'Caring for it' })).toHaveCSS('padding-left', '18px');

  await checkOut(page, store, product, 2);
  await expect(page.getByText('Your goods come to $60.00.')).toBeVisible();
  await fill(page, aGuest);
  await page.getByRole('radio', { name: /Bike courier/ }).check();
  await expect(page.getByText('$65.00')).toBeVisible();
  await press(page, 'Place order');
  await expect(thanks(page)).toBeVisible();
});
