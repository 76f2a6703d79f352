import { TOTP } from 'otpauth';
import { openStore, superUser } from '../support/browser';
import { addCustomer, addProduct, mailedLink, newPassword } from '../support/client';
import { field, press } from './admin-support';
import { expect, test } from './fixtures';
import { addToCart, fill, placeOrder, submitSignIn } from './shop-support';

const greeting = (page) => page.getByRole('heading', { name: 'Hello, Test' });
const signInForm = (page) => page.getByRole('heading', { name: 'Sign in' });

/** Two stores of one pool, the second on a domain of its own. */
async function twoStores() {
  const first = await openStore();
  const second = await openStore({ shareCustomersWith: first.slug });
  const { url } = await (await superUser()).post(`/admin/stores/${second.slug}/hostnames`, {
    hostname: `${second.slug}.test`,
    isCanonical: true,
  });
  return [first, { ...second, url }];
}

for (const javaScriptEnabled of [true, false]) {
  test.describe(`with JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, () => {
    test.use({ javaScriptEnabled });

    test('a shopper signs in once for two stores, and out once', async ({ page }) => {
      const [[first, second], stranger] = [await twoStores(), await openStore()];
      const customer = await addCustomer(first);
      await page.goto(`${second.url}/account`);
      await expect(signInForm(page)).toBeVisible();
      await expect(page).toHaveURL(`${second.url}/account`);

      for (const [here, there] of [
        [first, second],
        [second, first],
      ]) {
        await page.goto(`${here.url}/account`);
        await submitSignIn(page, customer);
        await expect(greeting(page)).toBeVisible();
        await page.goto(`${there.url}/account`);
        await expect(greeting(page)).toBeVisible();
        await page.goto(`${stranger.url}/account`);
        await expect(signInForm(page)).toBeVisible();

        await page.goto(`${there.url}/account`);
        await press(page, 'Sign out');
        await expect(signInForm(page)).toBeVisible();
        await page.goto(`${here.url}/account`);
        await expect(signInForm(page)).toBeVisible();
      }
    });
  });
}

test("an address saved at one store fills in the checkout of the other, with a guest's cart", async ({ page }) => {
  const [first, second] = await twoStores();
  const customer = await addCustomer(first);
  await addProduct(second, { slug: 'fern' });
  await page.goto(`${first.url}/account/addresses`);
  await submitSignIn(page, customer);
  await page.getByRole('link', { name: 'Add an address' }).click();
  await fill(page, { 'Street address': '9 Shared Lane', City: 'Salem', State: 'Oregon', 'ZIP code': '97301' });
  await press(page, 'Save address');
  await expect(page.getByText('Default')).toBeVisible();

  await addToCart(page, `${second.url}/products/fern`);
  await placeOrder(page);
  expect((await second.admin.get('/admin/orders')).items).toMatchObject([
    { customerId: customer.id, shippingAddress: { street: '9 Shared Lane' } },
  ]);
});

test("a link with someone else's ticket signs nobody in", async ({ page, browser }) => {
  const [first, second] = await twoStores();
  await page.goto(`${first.url}/account`);
  await submitSignIn(page, await addCustomer(first));
  await expect(greeting(page)).toBeVisible();
  const taking = page.waitForRequest(/hand-over\/take.*ticket=/);
  await page.goto(`${second.url}/account`);

  const other = await browser.newPage();
  await other.goto((await taking).url());
  await expect(signInForm(other)).toBeVisible();
});

test('a shopper resets a forgotten password, and turns on two-step sign-in', async ({ page }) => {
  const store = await openStore();
  const { email } = await addCustomer(store);
  const password = newPassword();
  await page.goto(`${store.url}/account`);
  await page.getByRole('link', { name: 'Forgot your password?' }).click();
  await field(page, 'Email').fill(email);
  await press(page, 'Send the link');
  await expect(page.getByText('a link is on its way')).toBeVisible();
  await page.goto((await mailedLink(store.root, '/admin/outbox', email)).href);
  await field(page, 'Password').fill(password);
  await press(page, 'Set password');
  await expect(page.getByText('Your new password is set')).toBeVisible();
  await submitSignIn(page, { email, password });

  await page.getByRole('link', { name: 'Security' }).click();
  const app = new TOTP({ secret: (await page.getByRole('code').innerText()).replaceAll(' ', '') });
  await field(page, 'Code from your app').fill(app.generate());
  await field(page, 'Password').fill(password);
  await press(page, 'Turn on');
  await expect(page.getByText('It is on')).toBeVisible();
  await press(page, 'Sign out');
  await expect(signInForm(page)).toBeVisible();
  await submitSignIn(page, { email, password });
  await field(page, 'Code from your app').fill(app.generate({ timestamp: Date.now() + 30_000 }));
  await press(page, 'Sign in');
  await expect(greeting(page)).toBeVisible();
});
