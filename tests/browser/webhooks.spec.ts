import { once } from 'node:events';
import { createServer } from 'node:http';
import { createLocalJWKSet, jwtVerify } from 'jose';
import { openStore } from '../support/browser';
import { addProduct } from '../support/client';
import { field, openAdmin, press } from './admin-support';
import { expect, test } from './fixtures';

test('an endpoint shows its secret once, and its events wait in the log while the mall sends nothing', async ({
  page,
}) => {
  const store = await openStore();
  await openAdmin(page, store, '/webhooks');
  await expect(page.getByText('Nothing is being sent')).toBeVisible();
  await page.getByRole('link', { name: 'Add endpoint' }).click();
  await field(page, 'Name').fill('Warehouse');
  await field(page, 'Address').fill('https://warehouse.test/events');
  await press(page, 'Add endpoint');
  await expect(page.getByText('Choose at least one event.')).toBeVisible();
  await field(page, 'Product added').check();
  await press(page, 'Add endpoint');
  const secret = await page.getByText(/^whsec_/).textContent();
  await page.getByRole('link', { name: 'I have copied it' }).click();
  await expect(field(page, 'Product added')).toBeChecked();
  await expect(page.getByText(/whsec_/)).toHaveCount(0);
  await press(page, 'Replace secret');
  await expect(page.getByText('The former secret signs too')).toBeVisible();
  await expect(page.getByText(/^whsec_/)).not.toHaveText(secret);

  await addProduct(store, { name: '<b>Mug</b>' });
  await expect.poll(async () => (await store.admin.get('/admin/webhook-deliveries')).total).toBe(1);
  await page.goto(`${store.url}/admin/webhook-deliveries`);
  await page.getByRole('link', { name: 'Product added' }).click();
  await expect(page.getByText('It has not been tried yet.')).toBeVisible();
  await expect(page.getByText('"name": "<b>Mug</b>"')).toBeVisible();
});

test('a row button and a sidebar entry open an outside app with a token made at the click', async ({ page }) => {
  const store = await openStore();
  const product = await addProduct(store);
  const keys = createLocalJWKSet(await store.guest.get('/panel-keys'));
  const app = createServer((_request, response) => response.end('The app'));
  await once(app.listen(0, '127.0.0.1'), 'listening');
  const url = `http://app.test:${app.address().port}/labels`;
  async function claimsBehind(within, name) {
    const [tab] = await Promise.all([page.context().waitForEvent('page'), press(within, name)]);
    await expect(tab.getByText('The app')).toBeVisible();
    expect(await tab.evaluate(() => [window.opener, document.referrer])).toEqual([null, '']);
    const token = new URL(tab.url()).searchParams.get('galleria_token');
    await tab.close();
    return (await jwtVerify(token, keys, { issuer: store.url, audience: url })).payload;
  }

  try {
    await store.admin.post('/admin/custom-panels', {
      name: 'Depot',
      place: 'sidebar',
      url,
      roles: ['store-administrator'],
    });
    await openAdmin(page, store, '/custom-panels/new');
    await field(page, 'Name').fill('Print label');
    await field(page, 'Shown as').selectOption('A button on products');
    await field(page, 'Address').fill(url);
    await press(page, 'Save');
    await expect(page.getByText(`${store.url}/api/v1/panel-keys`)).toBeVisible();
    expect(await claimsBehind(page.getByRole('navigation'), 'Depot')).toMatchObject({ email: store.credentials.email });

    await page.goto(`${store.url}/admin/products`);
    const row = { type: 'product', id: product.id, slug: product.slug };
    expect((await claimsBehind(page.getByRole('table'), 'Print label')).row).toEqual(row);
    await page.goto(`${store.url}/admin/products/${product.slug}/edit`);
    expect((await claimsBehind(page, 'Print label')).row).toEqual(row);
  } finally {
    app.closeAllConnections();
    app.close();
  }
});
