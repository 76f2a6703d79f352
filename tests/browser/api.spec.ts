import { once } from 'node:events';
import { createServer } from 'node:http';
import { openStore } from '../support/browser';
import { statusOf } from '../support/client';
import { expectConfirmation, field, openAdmin, press } from './admin-support';
import { expect, test } from './fixtures';

test('a key is made, shown once, used and revoked, and its screen leads to the reference', async ({ page }) => {
  const store = await openStore();
  await openAdmin(page, store, '/api-keys');
  await page.getByRole('link', { name: 'New API key' }).click();
  await field(page, 'Name').fill('Warehouse');
  await press(page, 'Make key');
  await expect(field(page, 'Role')).toHaveAttribute('aria-invalid', 'true');
  await field(page, 'Role').selectOption('orders');
  await press(page, 'Make key');
  const token = await field(page, 'Key').textContent();
  expect(await statusOf(store.guest.as(token), 'GET', '/admin/orders')).toBe(200);

  await page.getByRole('link', { name: 'I have copied it' }).click();
  const row = page.getByRole('row', { name: 'Warehouse' });
  await expect(row).toContainText('Last used');
  expect(await page.getByRole('main').textContent()).not.toContain(token);
  await press(row, 'Revoke');
  await press(page.getByRole('dialog'), 'Revoke');
  await expectConfirmation(page, 'The key is revoked');
  expect(await statusOf(store.guest.as(token), 'GET', '/admin/orders')).toBe(401);

  await page.getByRole('link', { name: 'API reference' }).click();
  await page.getByRole('searchbox').fill('cart checkout post');
  await page.keyboard.press('Enter');
  await page.getByRole('link', { name: '/carts/{id}/checkout' }).click();
  await expect(page.locator('pre')).toContainText(`${store.url}/api/v1/carts/{id}/checkout`);
  await expect(page.getByText('subtotal', { exact: true })).toBeHidden();
  await page.getByText('Fields of totals').click();
  await expect(page.getByText('subtotal', { exact: true })).toBeVisible();
});

test("another site's script calls the API once it is allowed, and never with a cookie", async ({ page, context }) => {
  const store = await openStore();
  const site = createServer((_request, response) => response.end('<title>Elsewhere</title>'));
  await once(site.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://localhost:${site.address().port}`;
  const elsewhere = await context.newPage();
  await elsewhere.goto(origin).finally(() => site.close());
  const post = (path, credentials = 'omit') =>
    elsewhere.evaluate(
      ([url, credentials]) =>
        fetch(url, { method: 'POST', headers: { 'Idempotency-Key': 'once' }, credentials }).then(
          ({ status, headers }) => [status, headers.get('Idempotent-Replayed')],
          () => 'blocked',
        ),
      [store.url + path, credentials],
    );
  expect(await post('/api/v1/carts')).toBe('blocked');

  await openAdmin(page, store, '/allowed-origins');
  await field(page, 'Addresses').fill(`${origin}/shop`);
  await press(page, 'Save');
  await expect(page.getByText('without a path')).toBeVisible();
  await field(page, 'Addresses').fill(origin);
  await press(page, 'Save');
  await expectConfirmation(page, 'Saved');

  expect(await post('/api/v1/carts')).toEqual([201, null]);
  expect(await post('/api/v1/carts')).toEqual([201, 'true']);
  expect(await post('/api/v1/me/addresses')).toEqual([401, null]);
  expect([await post('/api/v1/carts', 'include'), await post('/api/browser/carts')]).toEqual(['blocked', 'blocked']);
  const { headers } = await store.guest.request('GET', '/store', undefined, { origin });
  expect(headers.get('vary')).toContain('Origin');
});
