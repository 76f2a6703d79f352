import { get } from 'node:http';
import { text } from 'node:stream/consumers';
import { openStore } from '../support/browser';
import { addCustomer, addProduct } from '../support/client';
import { expectConfirmation, field, openAdmin, press } from './admin-support';
import { expect, test } from './fixtures';
import { addToCart, fill, submitSignIn, summary } from './shop-support';

/** As a guest, and with the path as it is written: `fetch` would resolve its dots. */
function visit(store, path) {
  const { hostname, port } = new URL(store.guest.origin);
  return new Promise((resolve, reject) => {
    const request = { hostname, port, path, headers: { 'x-forwarded-host': store.host } };
    get(request, (response) => resolve(text(response))).on('error', reject);
  });
}

test("a shopper applies without JavaScript, staff approve, and the group's prices are theirs alone", async ({
  page,
  browser,
}) => {
  const store = await openStore({ pricesIncludeTax: true });
  await store.admin.post('/admin/tax-rates', { taxClass: 'standard', country: 'US', rate: '25' });
  const { slug, variants } = await addProduct(store, { name: 'Anvil', price: 9000 });
  const list = await store.admin.post('/admin/price-lists', { name: 'Trade prices' });
  await store.admin.patch(`/admin/price-lists/${list.id}/prices`, {
    prices: [{ variantId: variants[0].id, price: 5555 }],
  });
  const group = await store.admin.post('/admin/customer-groups', { name: 'Wholesale' });
  await openAdmin(page, store, `/groups/${group.id}/edit`);
  await fill(page, { 'Price list': 'Trade prices', 'Reason for the exemption': 'For resale' });
  await field(page, 'Exempt from tax').check();
  await field(page, 'Shoppers may apply').check();
  await press(page, 'Save');
  await expectConfirmation(page, 'Changes saved');

  const shop = await (await browser.newContext({ javaScriptEnabled: false })).newPage();
  const main = shop.getByRole('main');
  await shop.goto(`${store.url}/account/membership`);
  await submitSignIn(shop, await addCustomer(store));
  await fill(shop, { Company: 'Forge & Co', 'Tax number': ' ' });
  await press(shop, 'Send application');
  await expect(field(shop, 'Tax number')).toHaveAttribute('aria-invalid', 'true');
  await fill(shop, { 'Tax number': 'X-42' });
  await press(shop, 'Send application');
  await expect(main).toContainText('We are looking at your application');

  await page.goto(`${store.url}/admin/group-applications`);
  await page.getByRole('link', { name: /Forge & Co/ }).click();
  await press(page, 'Approve');
  await press(page.getByRole('dialog'), 'Approve');
  await expectConfirmation(page, 'Application approved');

  const product = `/products/${slug}`;
  const pages = ['/', '/products', '/products?sort=price-asc', '/search?q=anvil', product];
  for (const path of pages) {
    expect((await shop.goto(store.url + path)).headers()['cache-control']).toContain('no-store');
    await expect(main).toContainText('$44.44');
    expect(await visit(store, path), path).toContain('$90.00');
  }
  await addToCart(shop, store.url + product);
  await expect(main).toContainText('Total$44.44For resale (tax number X-42)');
  await shop.getByRole('link', { name: 'Go to checkout' }).click();
  await expect(summary(shop)).toContainText('Total$44.44For resale (tax number X-42)');
  const feed = await shop.goto(`${store.url}/feeds/google.xml`);
  expect(await feed.text()).toContain('90.00 USD');

  const view = `en~USD~${list.id}~net`;
  const inner = `/s/${store.slug}/${view}${product}`;
  const guesses = [
    ...['', '/api/..', '/_next/..', '/media/%2e%2e', '/admin/..', '/../../..'].map((start) => start + inner),
    ...['..', '%2e%2e', '%252e%252e'].map((up) => `/${up}/${view}${product}`),
    ...['view', 'nxtPview'].flatMap((name) =>
      pages.map((path) => `${path}${path.includes('?') ? '&' : '?'}${name}=${view}`),
    ),
    inner.replace('/s/', '/%73/'),
    `${inner}.rsc`,
  ];
  for (const path of [...guesses, ...pages]) expect(await visit(store, path), path).not.toMatch(/\$(44\.44|55\.55)/);

  await shop.goto(`${store.url}/account`);
  await press(main, 'Sign out');
  await shop.goto(`${store.url}/cart`);
  await expect(main).not.toContainText('Anvil');
  await shop.goto(store.url + product);
  await expect(main).toContainText('$90.00');
});
