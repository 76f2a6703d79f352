import { expect, test } from '@playwright/test';
import { openStore } from '../support/browser';

test('a merchant is shown the errors in a file, checks a sound one, and then imports it', async ({ page }) => {
  const store = await openStore();
  const productCount = async () => (await store.admin.get('/admin/products')).total;
  await page.goto(`${store.url}/admin/sign-in?next=/admin/import`);
  await page.getByLabel('Email').fill(store.credentials.email);
  await page.getByLabel('Password').fill(store.credentials.password);
  await page.getByRole('button', { name: 'Sign in' }).click();

  const buffer = Buffer.from('Handle,Title,Variant Price\nmug,Mug,9.00\njug,Jug,<b>abc</b>\n');
  await page.getByLabel('Product file').setInputFiles({ name: 'faulty.csv', mimeType: 'text/csv', buffer });
  await page.getByRole('button', { name: 'Start import' }).click();
  await expect(page.getByRole('table', { name: '1 error' }).getByRole('cell')).toHaveText([
    '3',
    '“Variant Price” is “<b>abc</b>”, which is not an amount.',
  ]);

  await page.getByRole('link', { name: 'Choose another file' }).click();
  await page.getByLabel('Product file').setInputFiles('tests/samples/shopify-guards.csv');
  await page.getByLabel('Check only').check();
  await page.getByRole('button', { name: 'Start import' }).click();
  await expect(page.getByText('ready to import: 3 products with 5 variants')).toBeVisible();
  await page.reload();
  await expect(page.getByRole('table', { name: '2 warnings' })).toContainText('The SKU “00417” is also in row 2');
  expect(await productCount()).toBe(0);

  await page.getByRole('button', { name: 'Import this file' }).click();
  await expect(page.getByText('Imported 3 products with 5 variants.')).toBeVisible();
  expect(await productCount()).toBe(3);

  await page.getByRole('link', { name: 'Choose another file' }).click();
  await expect(page.getByRole('link', { name: /\.csv/ })).toHaveText([/Imported$/, /Checked only$/, /Not imported$/]);
});
