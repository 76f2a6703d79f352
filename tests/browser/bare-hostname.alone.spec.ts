import { mallUrl, openStore, superUserCredentials } from '../support/browser';
import { addCustomer, addProduct } from '../support/client';
import { press, signInAt } from './admin-support';
import { expect, test } from './fixtures';
import { addToCart, placeOrder, submitSignIn } from './shop-support';

test("a store takes over the bare hostname, and the mall's admin stays", async ({ page, browser }) => {
  const store = await openStore({ name: 'Front Door' });
  const sibling = await openStore({ shareCustomersWith: store.slug });
  await addProduct(store, { slug: 'mat' });
  await signInAt(page, `${mallUrl}/admin/stores/${store.slug}/edit`, superUserCredentials);
  await press(page, 'Take over');
  await press(page.getByRole('dialog'), 'Take over');
  await expect(page.getByRole('button', { name: 'Give back' })).toBeVisible();

  const shopper = await browser.newPage();
  await addToCart(shopper, `${store.url}/products/mat`);
  await expect(shopper).toHaveURL(`${mallUrl}/cart`);
  await placeOrder(shopper, { email: 'buyer@example.com' });
  await shopper.goto(`${mallUrl}/account`);
  await submitSignIn(shopper, await addCustomer(store));
  await expect(shopper.getByRole('heading', { name: 'Hello, Test' })).toBeVisible();
  await shopper.goto(`${sibling.url}/account`);
  await expect(shopper.getByRole('heading', { name: 'Hello, Test' })).toBeVisible();

  await page.goto(`${store.url}/admin/orders`);
  await expect(page.getByRole('link', { name: '#1001' })).toBeVisible();
  await page.goto(`${mallUrl}/admin/stores/${store.slug}/edit`);
  await press(page, 'Give back');
  await expect(page.getByRole('button', { name: 'Take over' })).toBeVisible();
  await shopper.goto(mallUrl);
  await expect(shopper.getByRole('heading', { name: 'One mall, many stores' })).toBeVisible();
});
