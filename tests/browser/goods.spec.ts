import { readFile } from 'node:fs/promises';
import { openStore } from '../support/browser';
import { addProduct, stockOf } from '../support/client';
import { chooseFiles, expectConfirmation, field, openAdmin, press } from './admin-support';
import { expect, test } from './fixtures';
import { addToCart, aGuest, alert, checkOut, fill, placeOrder, summary, thanks } from './shop-support';

test('staff upload a file, and a guest buys it, downloads it and meets its limit', async ({ page }) => {
  const store = await openStore();
  const product = await addProduct(store, { name: 'Tea Guide' });
  await store.admin.post('/admin/payment-methods', { module: 'test-gateway' });
  await openAdmin(page, store, `/products/${product.slug}/files`);
  await chooseFiles(field(page, 'Add files'), {
    name: 'お茶.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from('Steep.'),
  });
  await press(page, 'Edit');
  await field(page, 'Number of downloads').fill('1');
  await press(page.getByRole('dialog'), 'Save');
  await expect(page.getByText('No time limit · 1 download')).toBeVisible();
  await press(page, 'Ship nothing');
  await expect(page.getByText('Nothing is shipped for this product.')).toBeVisible();

  await checkOut(page, store, product);
  await fill(page, aGuest);
  await page.getByRole('radio', { name: /Test/ }).check();
  await press(page, 'Place order and pay');
  await page.getByRole('button', { name: /Approve/ }).click();
  await expect(thanks(page)).toBeVisible();

  const link = page.getByRole('link', { name: 'Download お茶.txt' });
  const url = new URL(await link.getAttribute('href'), store.url).href;
  const policy = await page.evaluate(
    async (to) => (await fetch(to, { method: 'HEAD' })).headers.get('content-security-policy'),
    url,
  );
  expect(policy).toContain('sandbox');
  const [download] = await Promise.all([page.waitForEvent('download'), link.click()]);
  expect([download.suggestedFilename(), await readFile(await download.path(), 'utf8')]).toEqual(['お茶.txt', 'Steep.']);
  await link.click();
  await expect(alert(page)).toContainText('That download did not start');
  await expect(page.getByText('All downloads have been used')).toBeVisible();

  await page.goto(`${store.url}/admin/orders/1001`);
  await expect(page.getByText('1 of 1 used')).toBeVisible();
  await press(page, 'Reset');
  await expect(page.getByText('0 of 1 used')).toBeVisible();
});

test('staff make a bundle at the proposed price, and a sale takes its parts', async ({ page }) => {
  const store = await openStore();
  const cup = await addProduct(store, { name: 'Cup', variants: [{ price: 1200, stock: 5, weightGrams: 150 }] });
  const set = await addProduct(store, { name: 'Pair', price: 9900 });
  await openAdmin(page, store, `/products/${set.slug}/bundle`);
  await page.waitForLoadState('networkidle');
  await field(page, 'Add a part').first().fill('cup');
  await page.getByRole('option', { name: 'Cup' }).click();
  await field(page, 'Quantity of Cup').fill('2');
  await press(page, 'Save parts');
  await expect(page.getByText('2 available')).toBeVisible();
  await field(page, 'Take off').fill('12.5');
  await expect(page.getByText('Proposed: $21.00')).toBeVisible();
  await press(page, 'Use this price');
  await expectConfirmation(page, 'The bundle now costs $21.00');
  await press(page, 'Use the parts’ weight');
  await expect(page.getByText('300 g')).toHaveCount(2);

  await page.goto(`${store.url}/products/${set.slug}`);
  await expect(page.getByRole('region', { name: 'In this bundle' })).toContainText('You save $3.00');
  await addToCart(page, page.url(), 2);
  await placeOrder(page, { email: 'buyer@example.com' });
  await expect(summary(page)).toContainText('2 × Cup');
  expect(await stockOf(store, cup)).toBe(1);
});
