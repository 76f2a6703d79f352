import { openStore } from '../support/browser';
import { addCustomer, addProduct, buy, lineOf, readyCart } from '../support/client';
import { aPicture, chooseFiles, expectConfirmation, field, openAdmin, press } from './admin-support';
import { expect, test } from './fixtures';

test('a category gets a parent and a picture, and keeps them through a refusal', async ({ page }) => {
  const store = await openStore();
  await store.admin.post('/admin/categories', { name: 'Kitchen' });
  await openAdmin(page, store, '/categories/new');
  await chooseFiles(field(page, 'Choose a picture'), await aPicture('green'));
  await expect(page.getByRole('img', { name: 'Picture' })).toBeVisible();
  await field(page, 'Name').fill('Cups');
  await field(page, 'Slug').fill('kitchen');
  await field(page, 'Parent category').selectOption('Kitchen');
  await press(page, 'Save');
  await expect(field(page, 'Slug')).toHaveAccessibleDescription(/already taken/);

  await field(page, 'Slug').fill('new');
  await press(page, 'Save');
  await page.getByRole('link', { name: 'Cups' }).click();
  await field(page, 'Slug').fill('茶碗');
  await press(page, 'Save');
  await expectConfirmation(page, 'Changes saved');
  expect(await store.admin.get('/admin/categories/茶碗')).toMatchObject({
    name: 'Cups',
    parent: 'kitchen',
    image: expect.any(String),
  });

  await press(page, 'Delete');
  await press(page.getByRole('dialog'), 'Delete');
  await expect(page.locator('tbody').getByRole('link')).toHaveText(['Kitchen']);
});

test('settings are saved together or not at all', async ({ page }) => {
  const store = await openStore();
  await openAdmin(page, store, '/settings');
  await field(page, 'Store name').fill('Corner Shop');
  await field(page, 'Time zone').selectOption('Asia/Tokyo');
  await field(page, 'Contact email').fill('shop@example');
  await press(page, 'Save');
  await expect(field(page, 'Contact email')).toHaveAccessibleDescription(/Enter an email address/);
  expect((await store.guest.get('/store')).name).toBe('Test Store');

  await field(page, 'Contact email').fill('shop@example.com');
  await press(page, 'Save');
  await expectConfirmation(page, 'Changes saved');
  expect(await store.guest.get('/store')).toMatchObject({ name: 'Corner Shop', timeZone: 'Asia/Tokyo' });
});

test('the shipping price reaches a cart', async ({ page }) => {
  const store = await openStore();
  await openAdmin(page, store, '/shipping/standard/edit');
  await field(page, 'Price (USD)').fill('99999999999');
  await press(page, 'Save');
  await expect(field(page, 'Price (USD)')).toHaveAccessibleDescription('This amount is too large.');

  await field(page, 'Price (USD)').fill('4.90');
  await press(page, 'Save');
  await expect(page.getByRole('listitem').filter({ hasText: 'Price $4.90' })).toContainText('Standard shipping');
  expect((await readyCart(store.guest, [lineOf(await addProduct(store))])).totals.shipping).toBe(490);
});

test('an order outlives its product, and leads to its customer, whose name can be corrected', async ({ page }) => {
  const store = await openStore();
  const customer = await addCustomer(store);
  const product = await addProduct(store, { name: 'Teapot', price: 1250 });
  const { number } = await buy(customer.client, [lineOf(product, 2)]);
  await store.admin.delete(`/admin/products/${product.slug}`);

  await openAdmin(page, store, '');
  await page.getByRole('link', { name: `#${number}` }).click();
  await expect(page.getByRole('listitem').filter({ hasText: 'Teapot' })).toContainText('2 × $12.50');
  await page.getByRole('link', { name: 'Test Shopper' }).click();
  await field(page, 'Last name').fill('Buyer');
  await press(page, 'Save');
  await expect(page.getByRole('heading', { name: 'Test Buyer' })).toBeVisible();
  await expect(page.getByRole('row', { name: `#${number}` })).toContainText('$25.00');
});

test('leaving a form asks first while it holds changes, and not once they are saved', async ({ page }) => {
  const store = await openStore();
  const goTo = (name) => page.getByRole('link', { name, exact: true }).first().click();
  const question = page.getByRole('dialog', { name: 'Leave without saving?' });
  await openAdmin(page, store, '/settings');
  await page.waitForLoadState('networkidle');

  await field(page, 'Headline').fill('Kept');
  await goTo('Orders');
  await press(question, 'Cancel');
  await press(page, 'Save');
  await expectConfirmation(page, 'Changes saved');
  await goTo('Orders');
  await expect(page).toHaveURL(/orders$/);

  await goTo('Settings');
  await field(page, 'Headline').fill('Dropped');
  await goTo('Orders');
  await press(question, 'Leave');
  await expect(page).toHaveURL(/orders$/);
  expect((await store.admin.get('/admin/settings')).headline).toBe('Kept');
});
