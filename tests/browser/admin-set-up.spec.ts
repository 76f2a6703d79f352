import { openStore } from '../support/browser';
import { addProduct } from '../support/client';
import { cartTo, taxAt } from '../support/selling';
import { expectConfirmation, field, openAdmin, press } from './admin-support';
import { expect, test } from './fixtures';

const follow = (page, name) => page.getByRole('main').getByRole('link', { name, exact: true }).click();

async function save(page, confirmation) {
  await press(page, 'Save');
  await expectConfirmation(page, confirmation);
}

test('a zone rate is typed as rows, moved to the top and switched off', async ({ page }) => {
  const store = await openStore();
  const anvil = await addProduct(store, { variants: [{ price: 1000, weightGrams: 4000 }] });
  const shippingTo = async (country) => (await cartTo(store, anvil, { country })).body.totals.shipping;
  await openAdmin(page, store, '/delivery-areas/new');
  await field(page, 'Name').fill('Europe');
  await press(page, 'Add the EU');
  await press(page, 'Remove Malta');
  await save(page, 'Area added');

  await follow(page, 'Methods');
  await follow(page, 'Add “Zone rate”');
  await press(page, 'Add a row');
  await field(page, 'Area of zone 1').selectOption('Europe');
  const [limits, prices] = [field(page, 'Weight up to (kg)'), field(page, 'Price (USD)')];
  await limits.first().fill('7');
  await prices.first().fill('12.50');
  await limits.last().fill('3');
  await prices.last().fill('8,50');
  await press(page, 'Save');
  await expect(prices.last()).toHaveAccessibleDescription('Enter an amount, such as 12.50.');
  await prices.last().fill('8.5');
  await save(page, '“Zone rate” added');
  expect((await store.admin.get('/admin/shipping-methods/zones')).settings.zones).toEqual([
    { area: 'europe', table: '3:8.50,7:12.50' },
  ]);

  await press(page, 'Move Zone rate up');
  await expectConfirmation(page, '“Zone rate” moved');
  expect([await shippingTo('DE'), await shippingTo('MT')]).toEqual([1250, 0]);
  await page.getByRole('switch', { name: 'Zone rate' }).click();
  await expectConfirmation(page, '“Zone rate” is off');
  expect(await shippingTo('DE')).toBe(0);
});

test("a gateway's address is shown before its keys are asked for, and the keys never come back", async ({ page }) => {
  const store = await openStore();
  await openAdmin(page, store, '/payments');
  await expect(page.getByRole('listitem').filter({ hasText: 'Test payment' })).toContainText('no money moves');
  await follow(page, 'Add “Card (Stripe)”');
  const shownAddress = await field(page, 'Notification address').innerText();
  await field(page, 'Secret key').fill('pk_test_public');
  await field(page, 'Webhook signing secret').fill('whsec_notreal');
  await press(page, 'Save');
  await expect(field(page, 'Secret key')).toHaveAccessibleDescription(/begins with sk_test_/);
  await field(page, 'Secret key').fill('sk_test_notreal');
  await save(page, '“Card (Stripe)” added');

  const response = await page.goto(`${store.url}/admin/payments/stripe/edit`);
  expect(await response.text()).not.toContain('notreal');
  await field(page, 'Name').fill('Card');
  await save(page, 'Changes saved');
  expect(await store.admin.get('/admin/payment-methods/stripe')).toMatchObject({
    name: 'Card',
    isReady: true,
    notificationUrl: shownAddress,
  });
});

test("a state's rate and a city's are set up by name, and both reach a cart", async ({ page }) => {
  const store = await openStore();
  await openAdmin(page, store, '/tax-areas/new');
  await field(page, 'Show the regions of…').selectOption('United States');
  await field(page, 'Find a region').fill('flo');
  await field(page, 'Florida').check();
  await field(page, 'Name').fill('Tampa');
  await field(page, 'Postcodes').fill('33510\n33601-33694');
  await press(page, 'Save');
  await expect(field(page, 'Postcodes')).toHaveAccessibleDescription(/^33601-33694: Enter postcodes/);
  await field(page, 'Postcodes').fill('33510\n33601...33694');
  await save(page, 'Area added');

  await follow(page, 'Rates');
  await follow(page, 'Add a tax rate');
  await field(page, 'Rate (%)').fill('6');
  await field(page, 'State or region').selectOption('Florida');
  await save(page, 'Tax rate added');
  await expect(page.getByRole('row', { name: 'Florida, United States' })).toContainText('6%');
  await follow(page, 'Add a tax rate');
  await field(page, 'Rate (%)').fill('1.5');
  await field(page, 'Applies in').selectOption('Tampa');
  await expect(field(page, 'Country')).toBeHidden();
  await press(page, 'Save');
  await expect(page.getByRole('row', { name: 'Tampa' })).toContainText('1.5%');
  expect(await taxAt(store, await addProduct(store), { region: 'FL' })).toBe(75);
});

test('each page of the settings saves its own fields, and leaves the others alone', async ({ page }) => {
  const store = await openStore();
  await store.admin.patch('/admin/settings', { region: 'FL', reorderLevel: 3, closedRegions: ['US-HI'] });
  const before = await store.admin.get('/admin/settings');
  await openAdmin(page, store, '/country-settings');
  await press(page, 'Clear');
  await press(page, 'Save');
  await expect(page.getByText('Add at least 1.')).toBeVisible();
  await field(page, 'Canada').check();
  await save(page, 'Changes saved');

  await follow(page, 'Seller');
  await field(page, 'Tax number').fill('12-345');
  await press(page, 'Save');
  await expect
    .poll(() => store.admin.get('/admin/settings'))
    .toEqual({ ...before, countries: ['CA'], taxNumber: '12-345' });

  await page.goto(`${store.url}/admin/look`);
  await expect(page.getByTitle('Preview')).toBeVisible();
  await field(page, 'Accent').fill('#aa0000');
  await press(page, 'Save');
  await expect
    .poll(async () => (await store.guest.get('/store')).theme)
    .toEqual({ ...before.theme, accent: '#aa0000' });
});
