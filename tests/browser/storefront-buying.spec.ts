import { openStore } from '../support/browser';
import { addCustomer, addProduct, anAddress, buy, lineOf, newPassword } from '../support/client';
import { field } from './admin-support';
import { expect, test } from './fixtures';
import { addToCart, aGuest, alert, aName, aPlace, checkOut, fill, submitSignIn, summary, thanks } from './shop-support';

/** Typing an address asks for a quote, which would otherwise bring news of the change that a test makes next. */
const quoteArrived = (page) => expect(page.locator('[aria-busy=true]')).toHaveCount(0);

const button = (page, name) => page.getByRole('button', { name, exact: true });

const shirt = {
  name: 'Shirt',
  variants: [
    { sku: 'RED-S', options: { Colour: 'Red', Size: 'S' }, price: 2000 },
    { sku: 'RED-L', options: { Colour: 'Red', Size: 'L' }, price: 2200, stock: 0 },
    { sku: 'BLUE-L', options: { Colour: 'Blue', Size: 'L' }, price: 2450 },
  ],
};

for (const javaScriptEnabled of [true, false]) {
  test.describe(`with JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, () => {
    test.use({ javaScriptEnabled });

    test('a guest buys a variant, and each mistake on the way keeps what was typed', async ({ page }) => {
      const store = await openStore();
      await store.admin.patch('/admin/shipping-methods/standard', { settings: { price: 495 } });
      await page.goto(`${store.url}/products/${(await addProduct(store, shirt)).slug}`);

      await page.getByRole('radio', { name: 'Blue' }).check();
      await page.getByRole('radio', { name: /^L\b/ }).check();
      for (const [typed, message] of [
        ['-1', 'Enter 1 or more.'],
        ['1.5', 'Enter a whole number.'],
      ]) {
        await field(page, 'Quantity').fill(typed);
        await button(page, 'Add to cart').click();
        await expect(field(page, 'Quantity')).toHaveAccessibleDescription(message);
        await expect(field(page, 'Quantity')).toHaveValue(typed);
      }
      await field(page, 'Quantity').fill('1');
      await button(page, 'Add to cart').click();

      const quantity = field(page, 'Quantity of Shirt, Blue / L');
      await quantity.fill('2.5');
      await quantity.press('Enter');
      await expect(quantity).toHaveAccessibleDescription('Enter a whole number.');
      await expect(quantity).toHaveValue('2.5');
      await button(page, 'One more of Shirt, Blue / L').click();
      await expect(quantity).toHaveValue('2');

      await page.getByRole('link', { name: 'Go to checkout' }).click();
      const address = page.getByRole('group', { name: 'Shipping address' });
      await expect(field(address, 'Country').first()).toHaveValue('US');
      await fill(page, { ...aGuest, Email: 'not an address', City: '', 'ZIP code': 'm5v2t6', Country: 'Canada' });
      await button(page, 'Place order').click();
      await expect(field(page, 'Email')).toHaveAccessibleDescription(/Enter an email address/);
      await expect(field(page, 'Email')).toHaveValue('not an address');
      await expect(field(address, 'City').first()).toHaveAccessibleDescription('This is required.');
      await expect(field(page, 'Province or territory')).toHaveAccessibleDescription('This is required.');

      await fill(page, { Email: aGuest.Email, City: aGuest.City, 'Province or territory': 'Ontario' });
      await button(page, 'Place order').click();

      await expect(thanks(page)).toBeVisible();
      await expect(summary(page)).toContainText('Total$53.95');
      expect(await store.admin.get('/admin/orders/1001')).toMatchObject({
        email: aGuest.Email,
        shippingAddress: { ...anAddress, country: 'CA', region: 'ON', postcode: 'M5V 2T6' },
        lines: [{ sku: 'BLUE-L', quantity: 2 }],
      });
    });

    test('a shopper whose only item sells out during checkout is told that nothing was ordered', async ({ page }) => {
      const store = await openStore();
      const product = await addProduct(store, { stock: 1 });
      await checkOut(page, store, product);
      await fill(page, aGuest);
      await quoteArrived(page);
      await buy(store.guest, [lineOf(product)]);

      await button(page, 'Place order').click();
      await button(page, 'Continue with what is available').click();

      await expect(page.getByRole('main')).toContainText('Nothing was ordered');
    });

    test('a price or stock that changes during checkout is shown, and confirmed again', async ({ page }) => {
      const store = await openStore();
      const product = await addProduct(store, { price: 1000, stock: 5 });
      const change = (fields) =>
        store.admin.patch(`/admin/products/${product.slug}`, { variants: [{ id: product.variants[0].id, ...fields }] });
      await checkOut(page, store, product, 3);
      await fill(page, aGuest);
      await quoteArrived(page);

      await change({ price: 1200 });
      await button(page, 'Place order').click();
      await expect(alert(page)).toContainText('Test Item now costs $12.00, not $10.00.');
      await expect(alert(page)).toContainText('Total is now $36.00, not $30.00.');
      await expect(summary(page)).toContainText('3 × $12.00');

      await change({ stock: 2 });
      await button(page, 'Place order').click();
      await expect(alert(page)).toContainText('Only 2 of Test Item are left');
      await button(page, 'Continue with what is available').click();
      await button(page, 'Place order').click();

      await expect(thanks(page)).toBeVisible();
      expect((await store.admin.get('/admin/orders')).items).toMatchObject([{ totals: { total: 2400 } }]);
    });

    test('a shopper registers at checkout, and finds the order after signing in again', async ({ page }) => {
      const store = await openStore();
      const password = newPassword();
      await checkOut(page, store, await addProduct(store));
      await page.getByRole('link', { name: 'Sign in' }).click();
      await page.getByRole('link', { name: 'Create an account' }).click();
      await fill(page, { ...aName, Email: 'Robin@Example.com', Password: password });
      await button(page, 'Create account').click();

      await expect(field(page, 'Email')).toHaveValue('robin@example.com');
      await fill(page, aPlace);
      await button(page, 'Place order').click();
      await expect(thanks(page)).toBeVisible();
      const orderUrl = page.url();

      await page.getByRole('link', { name: 'All your orders' }).click();
      await button(page, 'Sign out').click();
      await expect(button(page, 'Sign in')).toBeVisible();
      await page.goto(orderUrl);
      await expect(page.getByText('Sign in to see your order.')).toBeVisible();

      await page.goto(`${store.url}/account?next=//elsewhere.localhost`);
      await submitSignIn(page, { email: 'robin@example.com', password: newPassword() });
      await expect(alert(page)).toContainText('do not match');
      await submitSignIn(page, { email: ' ROBIN@example.COM ', password });
      await page.getByRole('link', { name: 'Order 1001' }).click();
      await expect(page.getByRole('main')).toContainText(anAddress.street);
    });
  });
}

test('price, SKU and availability follow the chosen options', async ({ page }) => {
  const store = await openStore();
  await page.goto(`${store.url}/products/${(await addProduct(store, shirt)).slug}`);
  const terms = page.getByRole('main').locator('[aria-live]');

  await page.getByRole('radio', { name: 'Blue' }).check();
  await expect(terms).toContainText('Not available');
  await expect(button(page, 'Add to cart')).toBeDisabled();
  await page.getByRole('radio', { name: /^L\b/ }).check();
  await expect(terms).toHaveText('$24.50In stockSKU BLUE-L');
  await expect(button(page, 'Add to cart')).toBeEnabled();
  await page.getByRole('radio', { name: 'Red , Sold out' }).check();
  await expect(terms).toHaveText('$22.00Sold outSKU RED-L');
});

test('variants that no option tells apart can still be chosen', async ({ page }) => {
  const store = await openStore();
  const { slug } = await addProduct(store, { variants: [{ price: 100 }, { price: 250 }] });
  await page.goto(`${store.url}/products/${slug}`);

  await page.getByRole('radio', { name: 'Version 2' }).check();
  await button(page, 'Add to cart').click();

  await expect(page.getByRole('main')).toContainText('Total$2.50');
});

test('a checkout that is submitted twice leads to one order, and says so if its details differ', async ({
  page,
  context,
}) => {
  const store = await openStore();
  await addToCart(page, `${store.url}/products/${(await addProduct(store)).slug}`);
  const tabs = [page, await context.newPage()];
  const corrected = await context.newPage();
  for (const tab of [...tabs, corrected]) {
    await tab.goto(`${store.url}/checkout`);
    await fill(tab, aGuest);
  }

  for (const tab of tabs) {
    await button(tab, 'Place order').click();
    await expect(thanks(tab)).toBeVisible();
  }

  await fill(corrected, { City: 'Miami' });
  await button(corrected, 'Place order').click();

  await expect(alert(corrected)).toContainText('had already been placed');
  expect(tabs[1].url()).toBe(tabs[0].url());
  expect((await store.admin.get('/admin/orders')).total).toBe(1);
});

test('goods swapped in another tab are confirmed again, though the total is the same', async ({ page, context }) => {
  const store = await openStore();
  await checkOut(page, store, await addProduct(store, { name: 'Small' }));
  await fill(page, aGuest);
  const other = await context.newPage();
  await addToCart(other, `${store.url}/products/${(await addProduct(store, { name: 'Large' })).slug}`);
  await button(other, 'Remove Small').click();
  await expect(other.getByRole('main')).not.toContainText('Small');

  await button(page, 'Place order').click();

  await expect(alert(page)).toContainText('Your cart has changed');
  await expect(summary(page)).toContainText('Large');
  expect((await store.admin.get('/admin/orders')).total).toBe(0);
});

test("a guest's cart outlives the browser, and joins the account's without exceeding stock", async ({
  page,
  context,
}) => {
  const store = await openStore();
  const product = await addProduct(store, { stock: 5 });
  const customer = await addCustomer(store);
  await customer.client.post('/carts', { lines: [{ variantId: product.variants[0].id, quantity: 4 }] });
  await addToCart(page, `${store.url}/products/${product.slug}`, 3);
  const cartLink = page.getByRole('banner').getByRole('link', { name: /^Cart/ });

  // Closing a browser drops the cookies that have no expiry date.
  const lasting = (await context.cookies()).filter(({ expires }) => expires > 0);
  await context.clearCookies();
  await context.addCookies(lasting);
  await page.goto(`${store.url}/account`);
  await expect(cartLink).toHaveText('Cart3');

  await submitSignIn(page, customer);
  await expect(cartLink).toHaveText('Cart5');
  await cartLink.click();
  await button(page, 'Remove Test Item').click();
  await expect(page.getByRole('heading', { name: 'Your cart is empty' })).toBeVisible();
  await expect(cartLink).toHaveText('Cart');
});
