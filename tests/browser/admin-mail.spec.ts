import { readFile } from 'node:fs/promises';
import { textOf } from '../documents/read-pdf';
import { openStore } from '../support/browser';
import { addProduct, buy, lineOf } from '../support/client';
import { expectConfirmation, field, openAdmin, press } from './admin-support';
import { expect, test } from './fixtures';

test('staff reword a mail with a preview, find it in the outbox with its invoice, and reset it', async ({ page }) => {
  const store = await openStore();
  const letter = page.frameLocator('iframe');
  await openAdmin(page, store, '/mail-templates');
  await page.getByRole('link', { name: 'Order confirmation' }).click();
  await expect(letter.getByRole('heading', { name: 'Thank you for your order' })).toBeVisible();

  await field(page, 'Body').fill('{% if order %}');
  await press(page, 'Save');
  await expect(field(page, 'Body')).toHaveAccessibleDescription(/not closed/);
  await field(page, 'Body').fill('You paid ');
  await press(page, 'Insert order.total');
  await expect(letter.getByText('You paid $72.00')).toBeVisible();
  await press(page, 'Send test');
  await expect(page.getByText(`the test for ${store.credentials.email} is kept in the outbox`)).toBeVisible();
  await press(page, 'Save');
  await expectConfirmation(page, 'Changes saved');

  await buy(store.guest, [lineOf(await addProduct(store, { price: 1250 }))]);
  await expect.poll(async () => (await store.admin.get('/admin/outbox?q=buyer@')).total).toBe(1);
  await page.goto(`${store.url}/admin/outbox?q=buyer@`);
  await page.getByRole('link', { name: /Your order 1001/ }).click();
  await expect(letter.getByText('You paid $12.50')).toBeVisible();
  const [invoice] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Attached PDF' }).click(),
  ]);
  expect(await textOf(await readFile(await invoice.path()))).toContain('Total $12.50');

  await page.goto(`${store.url}/admin/mail-templates/confirmation/edit`);
  await press(page, 'Reset to standard');
  await press(page.getByRole('dialog'), 'Reset to standard');
  await expect(field(page, 'Body')).toHaveValue(/Thank you for your order/);
});
