import { openStore } from '../support/browser';
import { addCustomer, addProduct } from '../support/client';
import { expectConfirmation, field, openAdmin, press } from './admin-support';
import { expect, test } from './fixtures';
import { addToCart, alert, fill, submitSignIn } from './shop-support';

test('without JavaScript, a guest waits for stock and a customer writes a review, which staff approve', async ({
  browser,
  page: admin,
}) => {
  const store = await openStore();
  const [product, customer] = await Promise.all([addProduct(store, { stock: 0 }), addCustomer(store)]);
  const url = `${store.url}/products/${product.slug}`;
  const page = await (await browser.newContext({ javaScriptEnabled: false })).newPage();

  await page.goto(url);
  await press(page, 'Tell me when it is back');
  await field(page, 'Your email').fill('waiting@example.com');
  await press(page, 'Tell me when it is back');
  await expect(page.getByText('We will write to waiting@example.com')).toBeVisible();

  await page.getByRole('link', { name: 'Write a review' }).click();
  await submitSignIn(page, customer);
  await fill(page, { Title: '<b>Sturdy</b>', 'Your review': 'Still standing.' });
  await press(page, 'Send review');
  await expect(page.getByText('Choose from 1 to 5 stars.')).toBeVisible();
  await field(page, '4 stars').check();
  await press(page, 'Send review');
  await expect(page.getByText('will show once we have checked it')).toBeVisible();

  await openAdmin(admin, store, '');
  await admin.getByRole('link', { name: '1 review to moderate' }).click();
  await field(admin, 'Select <b>Sturdy</b>').check();
  await press(admin, 'Approve');
  await expectConfirmation(admin, '1 review approved');

  await page.goto(url);
  await expect(page.getByRole('link', { name: '4 out of 5 stars 1 review' })).toBeVisible();
  await expect(page.getByRole('heading', { name: '<b>Sturdy</b>' })).toBeVisible();
  await page.context().close();
});

test('a warranty that staff tie to a product comes and goes with it', async ({ page }) => {
  const store = await openStore();
  const [radio, warranty] = await Promise.all(['Radio', 'Warranty'].map((name) => addProduct(store, { name })));
  await openAdmin(page, store, `/products/${radio.slug}/related`);
  await page.getByRole('group', { name: 'Add a dependent product' }).getByRole('combobox').fill('Warr');
  await page.getByRole('option', { name: 'Warranty' }).click();
  await press(page, 'Save');
  await expectConfirmation(page, 'Changes saved');

  await page.goto(`${store.url}/products/${warranty.slug}`);
  await press(page, 'Add to cart');
  await expect(alert(page)).toContainText('Warranty is sold only together with Radio');

  await addToCart(page, `${store.url}/products/${radio.slug}`);
  await press(page, 'Add Warranty');
  await expect(page.getByText('It is removed with that product.')).toBeVisible();
  await press(page, 'Remove Radio');
  await expect(page.getByRole('heading', { name: 'Your cart is empty' })).toBeVisible();
});
