import { openStore } from '../support/browser';
import { addCustomer, addProduct, anAddress, newPassword } from '../support/client';
import { field, press } from './admin-support';
import { expect, test } from './fixtures';
import { aGuest, alert, aName, checkOut, fill, submitSignIn, summary, thanks } from './shop-support';

async function storeWithChoices() {
  const store = await openStore();
  const { admin } = store;
  await admin.post('/admin/tax-rates', {
    taxClass: 'standard',
    country: 'US',
    region: 'FL',
    rate: '7',
    name: 'Sales tax',
  });
  const { code: area } = await admin.post('/admin/delivery-areas', {
    name: 'Tampa',
    countries: ['US'],
    postcodes: ['336*'],
  });
  await admin.patch('/admin/shipping-methods/standard', { settings: { price: 500 } });
  await admin.post('/admin/shipping-methods', { module: 'flat', name: 'Courier', area, settings: { price: 900 } });
  await admin.post('/admin/payment-methods', {
    module: 'bank-transfer',
    position: 0,
    settings: { bankDetails: 'Account 12345' },
  });
  await admin.patch('/admin/payment-methods/cod', { settings: { fee: 200 } });
  return store;
}

test('the total, the methods and the address form follow what the shopper enters', async ({ page }) => {
  const store = await storeWithChoices();
  await checkOut(page, store, await addProduct(store, { price: 10_000 }));
  await expect(summary(page)).toContainText('Total$105.00');
  await expect(page.getByRole('radio', { name: /^Courier/ })).toBeHidden();

  await fill(page, aGuest);
  await expect(summary(page)).toContainText('Total$112.00');
  await page.getByRole('radio', { name: /^Courier/ }).check();
  await expect(summary(page)).toContainText('Total$116.00');
  await page.getByRole('radio', { name: 'Cash on delivery' }).check();
  await expect(summary(page)).toContainText('Total$118.00');

  await fill(page, { Country: 'United Kingdom' });
  await expect(summary(page)).toContainText('Total$107.00');
  await expect(field(page, 'State').filter({ visible: true })).toHaveCount(0);
  await fill(page, { City: 'London', Postcode: ' sw1a1aa' });
  await press(page, 'Place order');

  await expect(thanks(page)).toBeVisible();
  await expect(page.getByRole('main')).toContainText('SW1A 1AA');
  const order = await store.admin.get('/admin/orders/1001');
  expect(order).toMatchObject({ shippingMethod: 'standard', paymentMethod: 'cod', totals: { total: 10_700 } });
  expect(order.shippingAddress.region).toBeFalsy();
});

test('shipping that costs nothing is called free, at checkout and on the order', async ({ page }) => {
  const store = await openStore();
  await checkOut(page, store, await addProduct(store));
  await expect(summary(page)).toContainText('ShippingFree');

  await fill(page, aGuest);
  await press(page, 'Place order');

  await expect(thanks(page)).toBeVisible();
  await expect(summary(page)).toContainText('ShippingFree');
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('a button brings the total up to date, and a total that was not seen is never charged', async ({ page }) => {
    const store = await storeWithChoices();
    await checkOut(page, store, await addProduct(store, { price: 10_000 }));
    await fill(page, aGuest);
    await page.getByRole('button', { name: /^Update/ }).click();
    await expect(summary(page)).toContainText('Total$112.00');

    await page.getByRole('radio', { name: /^Courier/ }).check();
    await press(page, 'Place order');
    await expect(alert(page)).toContainText('Shipping is now $9.00, not $5.00.');
    await press(page, 'Place order');

    await expect(page.getByRole('main')).toContainText('Account 12345');
    await expect(summary(page)).toContainText('Total$116.00');
  });
});

test('a guest gives a billing address and a note, accepts the terms, and opens an account afterwards', async ({
  page,
}) => {
  const store = await openStore();
  await store.admin.patch('/admin/settings', { requiresTerms: true, terms: 'No <b>haggling</b>.' });
  await checkOut(page, store, await addProduct(store));
  await fill(page, { ...aGuest, 'Note for the store (optional)': 'Ring twice' });
  await field(page, 'My billing address is different').check();
  const billing = page.getByRole('group', { name: 'Billing address' });
  await fill(billing, {
    Country: 'Germany',
    ...aName,
    'Street address': 'Musterweg 1',
    Postcode: '1011',
    City: 'Berlin',
  });

  await press(page, 'Place order');
  await expect(field(billing, 'Postcode')).toHaveAccessibleDescription(/does not look like a postcode/);
  await fill(billing, { Postcode: '10115' });
  await press(page, 'Place order');
  await expect(field(page, 'I accept the terms of sale')).toHaveAccessibleDescription(/Accept the terms/);
  await page.getByText('Read the terms').click();
  await expect(page.getByText('No <b>haggling</b>.')).toBeVisible();
  await field(page, 'I accept the terms of sale').check();
  await press(page, 'Place order');

  await expect(thanks(page)).toBeVisible();
  expect(await store.admin.get('/admin/orders/1001')).toMatchObject({
    note: 'Ring twice',
    acceptedTerms: 'No <b>haggling</b>.',
    shippingAddress: { city: 'Tampa', region: 'FL' },
    billingAddress: { city: 'Berlin', country: 'DE' },
  });
  await fill(page, { Password: newPassword() });
  await press(page, 'Create account');
  await expect(page.getByRole('link', { name: 'Order 1001' })).toBeVisible();
});

test('an order with nothing to ship asks for a billing address alone', async ({ page }) => {
  const store = await storeWithChoices();
  await checkOut(page, store, await addProduct(store, { price: 10_000, shipping: 'none' }));
  await expect(page.getByRole('group', { name: /^Shipping/ })).toHaveCount(0);
  await fill(page, aGuest);
  await expect(summary(page)).toContainText('Total$107.00');
  await press(page, 'Place order');

  await expect(thanks(page)).toBeVisible();
  expect(await store.admin.get('/admin/orders/1001')).toMatchObject({
    shippingAddress: null,
    billingAddress: anAddress,
  });
});

test('a store without guests has the shopper sign in, and offers their saved addresses', async ({ page }) => {
  const store = await openStore();
  await store.admin.patch('/admin/settings', { guestCheckout: false });
  const customer = await addCustomer(store);
  const abroad = { ...anAddress, city: 'Toronto', region: 'ON', postcode: 'M5V 2T6', country: 'CA' };
  for (const address of [abroad, { ...anAddress, region: 'FL' }])
    await customer.client.post('/me/addresses', { address });

  await checkOut(page, store, await addProduct(store));
  await expect(page.getByText('Sign in or create an account to place your order.')).toBeVisible();
  await submitSignIn(page, customer);
  await page.getByRole('button', { name: 'Toronto' }).click();
  await expect(field(page, 'Province or territory')).toHaveValue('ON');
  await fill(page, { 'Street address': '2 Sample Street' });
  await field(page, 'Save this address in my address book').check();
  await field(page, 'Postal code').press('Enter');

  await expect(thanks(page)).toBeVisible();
  const moved = { ...abroad, street: '2 Sample Street' };
  expect((await store.admin.get('/admin/orders/1001')).shippingAddress).toMatchObject(moved);
  expect((await customer.client.get('/me/addresses')).items).toMatchObject([moved, { city: 'Tampa' }, abroad]);
});

test('a shopper who leaves the gateway finds the order from the cart, and gets its goods back by giving it up', async ({
  page,
}) => {
  const store = await openStore();
  await store.admin.post('/admin/payment-methods', { module: 'test-gateway', position: 0 });
  const product = await addProduct(store, { stock: 2 });
  await checkOut(page, store, product, 2);
  await fill(page, aGuest);
  await press(page, 'Place order and pay');
  await expect(page.getByRole('heading', { name: 'Test payment' })).toBeVisible();

  await page.goto(`${store.url}/checkout`);
  await page.getByRole('link', { name: 'Go to the order' }).click();
  await page.getByRole('button', { name: /^Cancel this order/ }).click();
  await expect(field(page, 'Quantity of Test Item')).toHaveValue('2');
  await page.getByRole('link', { name: 'Go to checkout' }).click();

  await expect(field(page, 'Email')).toHaveValue(aGuest.Email);
  expect((await store.admin.get('/admin/orders/1001')).stage).toBe('cancelled');
});

test('what was typed survives a reload, and a refusal goes once the address is put right', async ({ page }) => {
  const store = await storeWithChoices();
  await store.admin.patch('/admin/shipping-methods/standard', { enabled: false });
  await checkOut(page, store, await addProduct(store, { price: 10_000 }));
  await fill(page, { ...aGuest, 'ZIP code': '33101' });
  await press(page, 'Place order');
  await expect(alert(page)).toBeVisible();

  await fill(page, { 'ZIP code': '33602' });
  await expect(summary(page)).toContainText('Total$116.00');
  await expect(page.getByRole('main')).not.toContainText(/cannot|needs correcting/);
  await fill(page, { 'Note for the store (optional)': 'Side door' });
  await page.reload();

  await expect(field(page, 'Note for the store (optional)')).toHaveValue('Side door');
  await press(page, 'Place order');
  await expect(thanks(page)).toBeVisible();
  expect((await store.admin.get('/admin/orders/1001')).shippingAddress).toMatchObject({ ...anAddress, region: 'FL' });
});
