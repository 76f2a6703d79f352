import { openStore, superUser } from '../support/browser';
import { addProduct } from '../support/client';
import { expectConfirmation, field, openAdmin, press } from './admin-support';
import { expect, test } from './fixtures';

const READER = 'reader@example.com';

async function linkMailed(store, subject, path) {
  const [{ id }] = (await store.admin.get(`/admin/outbox?q=${subject}`)).items;
  return new RegExp(`http\\S+${path}/[\\w-]+`).exec((await store.admin.get(`/admin/outbox/${id}`)).body)[0];
}

test('without JavaScript a guest subscribes, gets a mailing, and unsubscribes while the store is closed', async ({
  browser,
  page: admin,
}) => {
  const store = await openStore();
  const product = await addProduct(store);
  const page = await (await browser.newContext({ javaScriptEnabled: false })).newPage();
  const footer = page.getByRole('contentinfo');

  await page.goto(`${store.url}/products/${product.slug}`);
  await footer.getByRole('textbox').fill('reader');
  await press(footer, 'Subscribe');
  await expect(footer.getByRole('alert')).toBeInViewport();
  await footer.getByRole('textbox').fill(READER);
  await press(footer, 'Subscribe');
  await expect(footer.getByRole('status')).toContainText(READER);
  await page.goto(`${store.url}/products/${product.slug}`);
  expect(await page.content()).not.toContain(READER);
  await page.goto(await linkMailed(store, 'Confirm', '/account/newsletter'));
  await press(page, 'Yes, subscribe me');
  await expect(page.getByRole('heading', { name: 'You are subscribed' })).toBeVisible();

  await openAdmin(admin, store, '/mailings');
  await admin.getByRole('link', { name: 'Write a mailing' }).first().click();
  await admin.getByRole('textbox', { name: 'Text', exact: true }).pressSequentially('Hello from {{ store.name }}!');
  await field(admin, 'Subject').fill('Spring');
  await press(admin, 'Save and preview');
  await expect(admin.getByText('1 recipient', { exact: true })).toBeVisible();
  await expect(admin.frameLocator('iframe').getByText('Hello from Test Store!')).toBeVisible();
  await press(admin, 'Send test');
  await expect(admin.getByText('is kept in the outbox')).toBeVisible();
  await press(admin, 'Send now');
  await press(admin.getByRole('dialog'), 'Send now');
  await expectConfirmation(admin, 'Sending has started');
  await expect(admin.getByRole('progressbar', { name: '1 of 1' })).toBeVisible();

  const stopLink = await linkMailed(store, READER, '/account/unsubscribe');
  await page.goto(stopLink);
  await expect(page.getByRole('heading', { name: 'Stop our emails?' })).toBeVisible();
  await (await superUser()).patch(`/admin/stores/${store.slug}`, { status: 'maintenance' });
  await expect.poll(async () => (await page.goto(stopLink)).status()).toBe(503);
  await press(page, 'Unsubscribe');
  await expect(page.getByText('We will send you no more of these emails.')).toBeVisible();
  await admin.goto(`${store.url}/admin/subscribers`);
  await expect(admin.getByRole('row', { name: READER })).toContainText('Unsubscribed');
  await page.context().close();
});
