import { readFileSync } from 'node:fs';
import { openStore } from '../support/browser';
import { resultOf } from '../support/client';
import { expectConfirmation, field, openAdmin, press } from './admin-support';
import { expect, test } from './fixtures';

test('an imported group sells its members, an external product links out, and a missing file is shown', async ({
  page,
}) => {
  const store = await openStore();
  const file = readFileSync(new URL('../samples/woocommerce-products.csv', import.meta.url));
  await resultOf(store.admin, await store.admin.post('/admin/imports', file));

  await openAdmin(page, store, '/products/tea-atlas/edit');
  await field(page, 'Button text').fill('Order the atlas');
  await press(page, 'Save');
  await expectConfirmation(page, 'Saved');
  await page.goto(`${store.url}/admin/products/brewing-guide/files`);
  await expect(page.getByText('The guide.txt')).toBeVisible();
  await press(page, 'Sell without them');
  await press(page.getByRole('alertdialog').or(page.getByRole('dialog')), 'Sell without them');
  await expect(page.getByText('Missing files')).toBeHidden();

  await page.goto(`${store.url}/products/tea-atlas`);
  await expect(page.getByRole('link', { name: 'Order the atlas' })).toHaveAttribute(
    'href',
    /^https:\/\/books\.example/,
  );
  await expect(page.getByRole('button', { name: 'Add to cart' })).toHaveCount(0);

  await page.goto(`${store.url}/products/tea-table`);
  await press(page, 'Add Salt & Smoke Tea');
  await expect(page).toHaveURL(/\/cart$/);
  await expect(page.getByRole('main')).toContainText('$7.50');
});
