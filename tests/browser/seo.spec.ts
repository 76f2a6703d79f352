import { openStore, superUser } from '../support/browser';
import { addProduct } from '../support/client';
import { expectConfirmation, field, openAdmin, press } from './admin-support';
import { expect, test } from './fixtures';

const fetchAt = (store, path) =>
  fetch(store.guest.origin + path, { headers: { 'x-forwarded-host': store.host }, redirect: 'manual' });

/** The texts of these elements, by the browser's own XML parser. */
async function inXml(page, response, names) {
  return page.evaluate(
    ([xml, names]) => {
      const tree = new DOMParser().parseFromString(xml, 'application/xml');
      if (tree.querySelector('parsererror')) throw new Error('The XML is malformed');
      return names.map((name) => [...tree.getElementsByTagName(name)].map((element) => element.textContent));
    },
    [await response.text(), names],
  );
}

test('a product is described to search engines by the templates, in every format, with its text as text', async ({
  page,
}) => {
  const store = await openStore();
  const name = 'Mug </script><b>& "co"';
  await store.admin.post('/admin/languages', { language: 'de' });
  await store.admin.post('/admin/categories', { name: 'Cups' });
  await addProduct(store, { name, slug: 'old', price: 1500, manufacturer: 'Acme', categories: ['cups'] });
  await addProduct(store, { slug: 'secret', published: false });
  await store.admin.patch('/admin/products/old', { slug: 'mug', description: '<p>Hot \u000b&amp; cold</p>' });
  await openAdmin(page, store, '/seo');
  await page.locator('[name=productTitle]').fill('$name | $model | $manufacturer | $category');
  await press(page, 'Save');
  await expectConfirmation(page, 'Saved');

  await page.goto(`${store.url}/de/products/old`);

  const url = `${store.url}/de/products/mug`;
  await expect(page).toHaveURL(url);
  await expect(page).toHaveTitle(`${name} | Acme | Cups`);
  await expect(page.locator('link[rel=canonical]')).toHaveAttribute('href', url);
  await expect(page.locator('link[hreflang=en]')).toHaveAttribute('href', `${store.url}/products/mug`);
  await expect(page.locator('meta[property="og:title"]')).toHaveAttribute('content', name);
  const things = (await page.locator('script[type="application/ld+json"]').allTextContents()).map((json) =>
    JSON.parse(json),
  );
  expect(things.find((thing) => thing['@type'] === 'Product')).toMatchObject({ name, offers: { price: '15.00' } });
  expect(things.find((thing) => thing['@type'] === 'BreadcrumbList').itemListElement[1]).toMatchObject({
    name: 'Cups',
    item: `${store.url}/de/categories/cups`,
  });
  for (let visit = 0; visit < 2; visit += 1) {
    const { status, headers } = await fetchAt(store, '/products/old');
    expect([status, headers.get('location')]).toEqual([308, '/products/mug']);
  }

  const feed = await inXml(page, await fetchAt(store, '/feeds/google.xml'), ['g:title', 'g:price', 'g:brand']);
  expect(feed).toEqual([[name], ['15.00 USD'], ['Acme']]);
  const [addresses] = await inXml(page, await fetchAt(store, '/sitemap.xml'), ['loc']);
  expect(addresses).toContain(url);
  expect(addresses.join()).not.toContain('secret');
  for (const address of addresses) expect((await fetchAt(store, new URL(address).pathname)).status, address).toBe(200);
  expect(await (await fetchAt(store, '/robots.txt')).text()).toContain(`Sitemap: ${store.url}/sitemap.xml`);
});

test('analytics load only after consent, never in the account, and no more once it is withdrawn', async ({ page }) => {
  const store = await openStore();
  await openAdmin(page, store, '/analytics');
  await field(page, 'Measurement id').fill('G-AB12CD34');
  await press(page, 'Save');
  await expectConfirmation(page, 'Saved');
  await expect(page.getByRole('link', { name: 'Script' })).toHaveCount(0);
  await (await superUser())
    .at(store.host)
    .patch('/admin/analytics/script', { script: '<script>window.measured = true</script>' });
  const loaded = () =>
    page.evaluate(() => [window.measured, document.querySelector('script[src*="G-AB12CD34"]')].map(Boolean));
  const choices = page.getByRole('button', { name: 'Privacy choices' });

  await page.goto(store.url);
  await expect(choices).toBeVisible();
  expect(await loaded()).toEqual([false, false]);
  await press(page, 'Allow');
  await expect.poll(loaded).toEqual([true, true]);

  await page.goto(`${store.url}/account`);
  await expect(choices).toBeVisible();
  expect(await loaded()).toEqual([false, false]);

  await page.goto(`${store.url}/products`);
  await expect.poll(loaded).toEqual([true, true]);
  await choices.click();
  await Promise.all([page.waitForEvent('load'), press(page, 'Decline')]);
  await expect(choices).toBeVisible();
  expect(await loaded()).toEqual([false, false]);
});
