import { readFile } from 'node:fs/promises';
import { openStore } from '../support/browser';
import { addCustomer, addProduct } from '../support/client';
import { field, openAdmin, press } from './admin-support';
import { expect, test } from './fixtures';

test('a merchant takes chosen parts of one store into another', async ({ page }) => {
  const [staging, live] = [await openStore(), await openStore()];
  await addProduct(staging, { slug: 'mug', name: 'Stoneware Mug', price: 1250 });
  await addCustomer(staging);

  await openAdmin(page, staging, '/export');
  await press(page, 'Untick all');
  for (const kind of ['Products', 'Prices', 'Customers']) await field(page, kind).check();
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Download archive')]);
  const buffer = await readFile(await download.path());

  // A page that is cached before the import must not outlive it.
  await page.goto(`${live.url}/products`);
  await openAdmin(page, live, '/import');
  await page.getByLabel('File to import').setInputFiles({ name: 'staging.zip', mimeType: 'application/zip', buffer });
  await press(page, 'Check the file');
  await expect(page.getByRole('checkbox')).toHaveCount(3);
  await field(page, 'Customers').uncheck();
  await press(page, 'Check again');
  await press(page, 'Import this file');
  await expect(page.getByRole('link', { name: 'View products' })).toBeVisible();

  await page.goto(`${live.url}/products`);
  await expect(page.getByRole('main')).toContainText(/Stoneware Mug.*\$12\.50/s);
  expect((await live.admin.get('/admin/customers')).items).toEqual([]);
});
