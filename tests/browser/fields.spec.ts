import { define } from '../fields/support';
import { openStore } from '../support/browser';
import { addProduct, newPassword } from '../support/client';
import { expectConfirmation, field, openAdmin, press } from './admin-support';
import { expect, test } from './fixtures';
import { aGuest, aName, checkOut, fill, thanks } from './shop-support';

test('staff define a field and a rule, and a shopper without scripts is held to them', async ({ page, browser }) => {
  const store = await openStore();
  const product = await addProduct(store);
  await define(store.admin, 'address', 'Floor', 'integer', { audience: 'asked', limits: { min: '0', max: '40' } });
  await define(store.admin, 'customer', 'I am 18 or older', 'boolean', { audience: 'asked', isRequired: true });
  await define(store.admin, 'product', 'Width in cm', 'decimal', { audience: 'shown' });

  await openAdmin(page, store, '/custom-fields');
  await page.getByRole('link', { name: 'Add field' }).click();
  await fill(page, { Label: 'Delivery slot', 'Belongs to': 'Orders', Type: 'One of a list' });
  await fill(page, { 'Choice 1': 'Morning', 'Choice 2': 'Evening', 'Who sees it': 'Shoppers see it and fill it in' });
  await field(page, 'Required').check();
  await press(page, 'Save');
  await expectConfirmation(page, 'Field added');
  await page.getByRole('link', { name: 'Standard fields' }).click();
  await page.getByRole('group', { name: 'Phone' }).getByLabel('Required').check();
  await press(page, 'Save');
  await expectConfirmation(page, 'Changes saved');
  await page.goto(`${store.url}/admin/products/${product.slug}/edit`);
  await field(page, 'Width in cm').fill('12.5');
  await press(page, 'Save');
  await expectConfirmation(page, 'Changes saved');

  const shop = await (await browser.newContext({ javaScriptEnabled: false })).newPage();
  await shop.goto(`${store.url}/account/register`);
  await fill(shop, { ...aName, Email: 'adult@example.com', Password: newPassword() });
  await press(shop, 'Create account');
  await expect(field(shop, 'I am 18 or older')).toHaveAccessibleDescription('This is required.');
  await shop.goto(`${store.url}/products/${product.slug}`);
  await expect(shop.getByRole('row', { name: 'Width in cm 12.5' })).toBeVisible();
  await checkOut(shop, store, product);
  await fill(shop, { ...aGuest, 'Floor (optional)': '41' });
  await press(shop, 'Place order');
  const floor = field(shop, 'Floor (optional)').first();
  await expect(floor).toHaveValue('41');
  await expect(floor).toHaveAccessibleDescription('Enter 40 or less.');
  await expect(field(shop, 'Phone').first()).toHaveAccessibleDescription('This is required.');
  await expect(field(shop, 'Delivery slot')).toHaveAccessibleDescription('This is required.');
  await fill(shop, { 'Floor (optional)': '4', Phone: '555 0100', 'Delivery slot': 'Evening' });
  await press(shop, 'Place order');
  await expect(thanks(shop)).toBeVisible();
  await expect(shop.getByText('Floor: 4')).toBeVisible();

  const [order] = (await store.admin.get('/admin/orders')).items;
  await page.goto(`${store.url}/admin/orders/${order.id}`);
  const references = page.locator('section', { has: page.getByRole('heading', { name: 'References' }) });
  await expect(references.getByText('Evening')).toBeVisible();
  await press(references, 'Edit the references');
  await fill(page.getByRole('dialog'), { 'Delivery slot (required)': 'Morning' });
  await press(page.getByRole('dialog'), 'Save');
  await expect(references.getByRole('definition').getByText('Morning')).toBeVisible();
});
