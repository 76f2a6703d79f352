import { openStore } from '../support/browser';
import { addCustomer, addProduct, anAddress, lineOf } from '../support/client';
import { expectConfirmation, field, openAdmin, press } from './admin-support';
import { expect, test } from './fixtures';
import { aGuest, aName, fill, submitSignIn, summary, thanks } from './shop-support';

test('without JavaScript, a guest saves a wish through sign-in and moves it to the cart', async ({ browser }) => {
  const store = await openStore();
  const variants = ['Red', 'Blue'].map((Colour) => ({ options: { Colour }, price: 1200 }));
  const [mug, customer] = await Promise.all([addProduct(store, { name: 'Mug', variants }), addCustomer(store)]);
  const url = `${store.url}/products/${mug.slug}`;
  const page = await (await browser.newContext({ javaScriptEnabled: false })).newPage();

  await page.goto(url);
  await page.getByText('Blue', { exact: true }).click();
  await press(page, 'Save to wish list');
  await submitSignIn(page, customer);
  await fill(page, { 'Name of the list': '<b>Kitchen</b>' });
  await press(page, 'Save to this list');
  await page.goto(url);
  await press(page, 'Save to wish list');
  await expect(page.getByText('Saved to “<b>Kitchen</b>”.')).toBeVisible();
  expect(await (await page.goto(url)).text()).not.toContain('Kitchen');

  await page.getByRole('link', { name: 'Wish lists' }).click();
  await press(page, 'Move to cart: Mug, Blue');
  await expect(page.getByRole('button', { name: 'Remove Mug, Blue' })).toBeVisible();
  await page.getByRole('link', { name: 'Wish lists' }).click();
  await expect(page.getByRole('link', { name: '<b>Kitchen</b> (1)' })).toBeVisible();

  await store.admin.patch('/admin/settings', { offersWishLists: false, offersRegistries: false });
  await expect(async () => {
    await page.goto(url);
    expect(await page.locator('body').innerText()).not.toMatch(/wish list|registry/i);
  }).toPass();
  for (const path of ['/account/wish-lists', '/account/registries', '/registries'])
    expect((await page.goto(store.url + path)).status()).toBe(404);
  await page.context().close();
});

test("a guest finds a registry and gives a gift, without ever being sent its owner's street", async ({
  browser,
  page: owner,
}) => {
  const store = await openStore();
  const [teapot, customer] = await Promise.all([
    addProduct(store, { name: 'Teapot' }),
    addCustomer(store, { firstName: 'Olive', lastName: 'Owner' }),
    store.admin.post('/admin/payment-methods', { module: 'bank-transfer', settings: { bankDetails: 'IBAN 123' } }),
    store.admin.post('/admin/tax-rates', { taxClass: 'standard', country: 'US', region: 'NY', rate: '10' }),
  ]);
  await owner.goto(`${store.url}/products/${teapot.slug}`);
  await press(owner, 'Add to a registry');
  await submitSignIn(owner, customer);
  await owner.getByRole('link', { name: 'Start a registry' }).click();
  await owner.getByRole('radio', { name: 'Public' }).check();
  const home = { 'Street address': '77 Hidden Hollow', City: 'Brooklyn', State: 'New York', 'ZIP code': '11216' };
  await fill(owner, { Title: 'Our wedding', ...home });
  await press(owner, 'Save registry');
  await fill(owner, { Wanted: '2', Priority: 'Most wanted' });
  await press(owner, 'Add to this registry');
  await expect(owner.getByText('0 of 2 received')).toBeVisible();

  const page = await (await browser.newContext()).newPage();
  const sent = [];
  page.on('response', (response) => sent.push(response.text().catch(() => '')));
  await page.goto(store.url);
  await page.getByRole('link', { name: 'Find a gift registry' }).click();
  await fill(page, { Name: 'owner' });
  await press(page, 'Find registries');
  await page.getByRole('link', { name: 'Our wedding' }).click();
  await press(page, 'Give this: Teapot');
  await page.getByRole('link', { name: 'Go to checkout' }).click();
  await fill(page, aGuest);
  await expect(page.getByRole('radio', { name: 'Straight to Olive Owner' })).toBeChecked();
  await page.getByRole('radio', { name: 'To me' }).check();
  await expect(page.getByRole('radio', { name: 'Cash on delivery' })).toBeVisible();
  await expect(summary(page)).not.toContainText('$11.00');
  await page.getByRole('radio', { name: 'Straight to Olive Owner' }).check();
  await expect(summary(page)).toContainText('$11.00');
  await press(page, 'Place order');
  await expect(page.getByText('street address kept private')).toBeVisible();
  await expect(thanks(page)).toBeVisible();
  const everything = (await Promise.all(sent)).join();
  expect(everything).toContain('Brooklyn');
  expect(everything).not.toContain('Hidden Hollow');
  await page.context().close();

  await store.admin.post('/admin/orders/1001/payments');
  await owner.reload();
  await expect(owner.getByText('1 of 2 received')).toBeVisible();
  await expect(owner.getByText(`From ${Object.values(aName).join(' ')}`)).toBeVisible();

  await openAdmin(owner, store, '/orders/1001');
  await expect(owner.getByText('77 Hidden Hollow')).toBeVisible();
  await owner.getByRole('link', { name: 'Gift registries' }).click();
  await owner.getByRole('checkbox', { name: 'Select Our wedding' }).check();
  await press(owner, 'Hide');
  await press(owner.getByRole('dialog').or(owner.getByRole('alertdialog')), 'Hide');
  await expectConfirmation(owner, '1 registry hidden');
});

test('without JavaScript, a gift that is given up at the gateway can be ordered again', async ({ browser }) => {
  const store = await openStore();
  await store.admin.post('/admin/payment-methods', { module: 'test-gateway' });
  const [product, { client }] = await Promise.all([addProduct(store), addCustomer(store)]);
  const address = { ...anAddress, firstName: 'Olive', street: '77 Hidden Hollow' };
  const { id, key } = await client.post('/me/registries', { title: 'Baby', names: 'Olive', occasion: 'baby', address });
  await client.post(`/me/registries/${id}/items`, lineOf(product));
  const page = await (await browser.newContext({ javaScriptEnabled: false })).newPage();

  await page.goto(`${store.url}/registries/${key}`);
  await press(page, 'Give this: Test Item');
  await page.getByRole('link', { name: 'Go to checkout' }).click();
  await fill(page, aGuest);
  await press(page, 'Place order and pay');
  await expect(page.getByRole('heading', { name: 'Test payment' })).toBeVisible();
  await page.goto(`${store.url}/cart`);
  await page.getByRole('link', { name: 'Go to the order' }).click();
  await page.getByRole('button', { name: /^Cancel this order/ }).click();
  await page.getByRole('link', { name: 'Go to checkout' }).click();

  await expect(page.getByRole('radio', { name: 'Straight to Olive' })).toBeChecked();
  await expect(field(page, 'Street address')).toHaveValue(anAddress.street);
  await page.context().close();
});
