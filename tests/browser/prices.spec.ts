import { openStore } from '../support/browser';
import { addCustomer, addProduct } from '../support/client';
import { expectConfirmation, field, openAdmin, press } from './admin-support';
import { expect, test } from './fixtures';
import { addToCart, fill, placeOrder, submitSignIn, summary } from './shop-support';

test('staff add a currency and a special, and a shopper switches to that currency and buys in it', async ({ page }) => {
  const store = await openStore();
  const { slug } = await addProduct(store, { price: 2000 });
  await openAdmin(page, store, '/currencies/new');
  await fill(page, { Currency: 'JPY – Japanese Yen', 'Exchange rate': '151.37' });
  await press(page, 'Save');
  await expect(page.getByText('100.00 USD = 15137 JPY')).toBeVisible();
  await page.goto(`${store.url}/admin/products/${slug}/prices`);
  await field(page, 'Or a percentage off').fill('25');
  await field(page, 'Ends').pressSequentially('05');
  await press(page, 'Add special');
  await expect(field(page, 'Ends')).toHaveAccessibleDescription(/^Enter a date/);
  await field(page, 'Ends').fill('2090-05-01');
  await press(page, 'Add special');
  await expect(page.getByRole('row', { name: /Running/ })).toContainText('$15.00');

  const main = page.getByRole('main');
  await page.goto(`${store.url}/products/${slug}`);
  await expect(main).toContainText('Offer valid through May 1, 2090');
  await page.locator('summary', { hasText: 'Currency' }).filter({ visible: true }).first().click();
  await page.getByRole('link', { name: 'JPY · Japanese Yen' }).click();
  await expect(main).toContainText(/¥2,271Was ¥3,027/);
  await addToCart(page, `${store.url}/products/${slug}`, 2);
  await expect(main).toContainText(/¥4,542Was ¥6,054/);
  await placeOrder(page, { email: 'buyer@example.com' });
  await expect(summary(page)).toContainText('Total¥4,542');

  await page.goto(`${store.url}/admin/orders/1001`);
  await expect(main).toContainText('In USD, at 1 USD = 151.37 JPY$30.01');
});

test("prices typed into a group's grid reach its members' pages, and nobody else's", async ({ page }) => {
  const store = await openStore();
  const { slug } = await addProduct(store, { name: 'Anvil' });
  await addProduct(store, { name: 'Bolt' });
  const group = await store.admin.post('/admin/customer-groups', { name: 'Trade' });
  const member = await addCustomer(store);
  await store.admin.patch(`/admin/customers/${member.id}`, { groupId: group.id });
  const list = await store.admin.post('/admin/price-lists', { name: 'Trade', groups: [group.id] });

  await openAdmin(page, store, `/price-lists/${list.id}/prices`);
  await field(page, 'Quantity').fill('10');
  await press(page, 'Add column');
  await field(page, 'Anvil, from 1').fill('7.77');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.type('6.66\nfive');
  await page.getByRole('searchbox', { name: 'Search by product or SKU' }).fill('anvil');
  await expect(field(page, 'Bolt, from 10')).toBeHidden();
  await press(page, 'Save');
  await expect(field(page, 'Bolt, from 10')).toHaveAccessibleDescription('Enter an amount, such as 12.50.');
  await expect(field(page, 'Bolt, from 10')).toBeFocused();
  await page.keyboard.type('5');
  await page.keyboard.press('Control+Enter');
  await expectConfirmation(page, 'Changes saved');
  await expect(field(page, 'Bolt, from 10')).toHaveValue('5.00');

  const [main, address] = [page.getByRole('main'), `${store.url}/products/${slug}`];
  await page.goto(`${store.url}/account`);
  await submitSignIn(page, member);
  await expect(main.getByRole('button', { name: 'Sign out' })).toBeVisible();
  expect((await page.goto(address)).headers()['cache-control']).toBe('private, no-store');
  await expect(main).toContainText('$7.77');
  await expect(page.getByRole('region', { name: 'Quantity prices' })).toContainText('10 or more$6.66 each');

  const view = `en~USD~${list.id}`;
  const guesses = [`/products/${slug}`, `/s/${store.slug}/${view}/products/${slug}`, `/${view}/products/${slug}`];
  for (const path of guesses) {
    const answer = await fetch(store.guest.origin + path, { headers: { 'x-forwarded-host': store.host } });
    expect([answer.status, (await answer.text()).includes('$7.77')]).toEqual([path === guesses[0] ? 200 : 404, false]);
  }
  await page.goto(`${store.url}/account`);
  await press(main, 'Sign out');
  await expect(main.getByRole('button', { name: 'Sign out' })).toBeHidden();
  await page.goto(address);
  await expect(main).toContainText('$10.00');
});
