import { TOTP } from 'otpauth';
import { expectConfirmation, field, press, signInAt } from '../browser/admin-support';
import { expect, test } from '../browser/fixtures';
import { addToCart, alert, fill, summary } from '../browser/shop-support';
import { mallUrl, openStore, superUser, superUserCredentials } from '../support/browser';
import { addCustomer, addProduct, unique } from '../support/client';
import { startProvider } from './provider';

const redirectAddress = `${mallUrl}/api/sign-on/callback`;

let idp;
test.beforeAll(async () => {
  idp = await startProvider(redirectAddress);
});
test.afterAll(() => idp.stop());

async function storeOnOwnDomain() {
  const store = await openStore({ name: unique('Shop') });
  const hostname = { hostname: `${store.slug}.test`, isCanonical: true };
  return { ...store, url: (await (await superUser()).post(`/admin/stores/${store.slug}/hostnames`, hostname)).url };
}

const continueWithAcme = (page) => page.getByRole('link', { name: 'Continue with Acme' }).click();

async function signInAtProvider(page, { subject }) {
  await continueWithAcme(page);
  await page.getByLabel('User').fill(subject);
  await press(page, 'Allow');
}

test('a super user sets up a provider, and its people work at the stores that its rules name', async ({
  page,
  browser,
}) => {
  const [store, own] = [await openStore({ name: unique('Shop') }), await storeOnOwnDomain()];
  const { issuer, clientId, clientSecret } = idp.settings;
  await signInAt(page, `${mallUrl}/admin/single-sign-on/new`, superUserCredentials);
  await page.goto(`${mallUrl}/admin/single-sign-on/new`);
  await expect(page.getByText(redirectAddress)).toBeVisible();
  await fill(page, {
    Name: 'Acme',
    'Offered at': 'Chosen stores',
    Issuer: issuer,
    'Client ID': clientId,
    'Client secret': 'wrong',
  });
  for (const { name } of [store, own]) await page.getByRole('checkbox', { name }).check();
  await press(page, 'Save');
  await press(page, 'Check the connection');
  await expect(alert(page)).toHaveText('The provider does not take this client ID and secret.');
  await field(page, 'Client secret').fill(clientSecret);
  await press(page, 'Save');
  await expectConfirmation(page, 'Saved');
  await press(page, 'Check the connection');
  await expectConfirmation(page, 'Acme answers');
  for (const { name, slug } of [store, own]) {
    await fill(page, { 'Value in “groups”': 'sales', Role: 'Orders', Store: `${name} (${slug}, USD)` });
    await press(page, 'Add rule');
    await expect(page.getByText(`“sales” gives Orders at ${name}`)).toBeVisible();
  }

  const desk = await (await browser.newContext({ javaScriptEnabled: false })).newPage();
  const person = idp.addPerson({ groups: ['canteen'] });
  await desk.goto(`${store.url}/admin/sign-in?next=/admin/returns`);
  await signInAtProvider(desk, person);
  await expect(alert(desk)).toContainText('you have no role here');
  idp.change(person, { groups: ['sales'] });
  await continueWithAcme(desk);
  await expect(desk).toHaveURL(`${store.url}/admin/returns`);

  // The provider asks nothing by now, and the login still goes to a merchant's own domain only by a button.
  await desk.goto(`${own.url}/admin/sign-in?next=/admin/orders`);
  await continueWithAcme(desk);
  await press(desk, `Go to ${own.name}`);
  await expect(desk).toHaveURL(`${own.url}/admin/orders`);

  await page.goto(`${mallUrl}/admin/mall-audit?q=${person.email}`);
  await expect(page.getByText('Refused: no role')).toBeVisible();
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  async function shopWithProvider() {
    const store = await storeOnOwnDomain();
    const provider = { name: 'Acme', audience: 'customer', stores: [store.slug], ...idp.settings };
    await (await superUser()).post('/admin/identity-providers', provider);
    return store;
  }

  test('a shopper signs on at checkout, and comes back to it with their cart', async ({ page }) => {
    const store = await shopWithProvider();
    const product = await addProduct(store, { name: 'Walnut Bowl' });
    await addToCart(page, `${store.url}/products/${product.slug}`);
    await page.goto(`${store.url}/account?next=/checkout`);
    await continueWithAcme(page);
    await press(page, 'Cancel');
    await expect(alert(page)).toContainText('was cancelled');

    await signInAtProvider(page, idp.addPerson({ given_name: 'Ada' }));
    await expect(page).toHaveURL(`${store.url}/checkout`);
    await expect(summary(page)).toContainText('Walnut Bowl');
    await page.goto(`${store.url}/account/security`);
    await expect(page.getByRole('heading', { name: 'Hello, Ada' })).toBeVisible();
    await press(page, 'Email me a link to set one');
    await expect(page.getByText('A link is on its way')).toBeVisible();
  });

  test('a second step is asked for at the store, and an answer opens nothing in another browser', async ({ page }) => {
    const store = await shopWithProvider();
    const { client, email, password } = await addCustomer(store);
    const { secret } = await client.get('/me/two-step/secret');
    const totp = new TOTP({ secret });
    await client.post('/me/two-step', { secret, password, oneTimeCode: totp.generate() });
    const person = idp.addPerson({ email });

    const [{ id }] = (await store.guest.get('/sign-ons/providers?audience=customer')).providers;
    const { url } = await store.guest.post('/sign-ons', { providerId: id, audience: 'customer' });
    await page.goto(redirectAddress + (await idp.authorize(url, person)));
    await expect(alert(page)).toContainText('begun in another window');

    await signInAtProvider(page, person);
    await field(page, 'Code from your app').fill(totp.generate({ timestamp: Date.now() + 30_000 }));
    await press(page, 'Sign in');
    await expect(page.getByRole('heading', { name: 'Hello, Test' })).toBeVisible();
  });
});
