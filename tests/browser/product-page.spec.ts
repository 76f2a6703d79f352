import sharp from 'sharp';
import { loadPage } from '../../benchmarks/support/page-load';
import { openStore } from '../support/browser';
import { addCustomer, addProduct, lineOf } from '../support/client';
import { expect, test } from './fixtures';
import { submitSignIn } from './shop-support';

const phone = { width: 375, height: 812 };
const desktop = { width: 1280, height: 800 };

async function upload(store, width, height) {
  const picture = sharp({ create: { width, height, channels: 3, background: 'teal' } });
  return (await store.admin.post('/admin/images', await picture.png().toBuffer())).key;
}

test('a product page is light, fetches pictures that fit the screen, and holds still', async ({ browser }) => {
  const store = await openStore();
  await store.admin.patch('/admin/settings', { recordsBrowsing: true });
  await store.admin.patch('/admin/look', { logo: await upload(store, 300, 200) });
  const images = [{ key: await upload(store, 1600, 1600) }, { key: await upload(store, 1600, 1200) }];
  const product = await addProduct(store, { images, description: `<p>${'Turned by hand from oak. '.repeat(20)}</p>` });
  const url = `${store.url}/products/${product.slug}`;
  const expression = { match: 'all', conditions: [{ tag: 'cartTotal', operator: 'atLeast', value: 1 }] };
  const { id: segmentId } = await store.admin.post('/admin/segments', { name: 'Buyers', expression });
  const addBanner = (fields) => store.admin.post('/admin/banners', fields);
  await addBanner({ place: 'top', title: 'Free delivery' });
  await addBanner({ place: 'top', segmentId, title: 'Welcome back', body: 'Your cart is as you left it. '.repeat(4) });
  const waiting = await addBanner({
    place: 'product',
    segmentId,
    title: 'Nearly yours',
    button: { kind: 'product', target: product.slug },
  });

  const customer = await addCustomer(store);
  await customer.client.post('/carts', { lines: [lineOf(product)] });
  const entrance = await browser.newPage();
  await entrance.goto(`${store.url}/account`);
  await submitSignIn(entrance, customer);
  await expect(entrance.getByRole('region', { name: 'Welcome back' })).toBeVisible();
  const signedIn = await entrance.context().storageState();
  await entrance.close();

  async function expectStill(viewport, storageState, banners) {
    const page = await browser.newPage({ viewport, storageState });
    const { scriptBytes, mainPicture, fontFiles, shift, moved } = await loadPage(page, url);
    expect({ shift, moved }).toEqual({ shift: 0, moved: [] });
    expect(scriptBytes).toBeGreaterThan(50_000);
    expect(scriptBytes).toBeLessThanOrEqual(185_000);
    expect(mainPicture.chosen).toBe(viewport === phone ? 400 : 800);
    expect(fontFiles).toBe(2);
    await expect(page.getByRole('region', { name: /Free delivery|Welcome back|Nearly yours/ })).toContainText(banners);
    await expect(page.getByRole('region', { name: 'Privacy choices' })).toBeVisible();
    await page.close();
  }
  for (const layout of ['market', 'atelier', 'studio']) {
    await store.admin.patch('/admin/look', { layout });
    await expectStill(phone, undefined, ['Free delivery']);
    await expectStill(desktop, signedIn, ['Welcome back', 'Nearly yours']);
  }

  // Banners that the browser does not know of yet, and one that it remembers wrongly.
  await expectStill(phone, { ...signedIn, origins: [] }, []);
  await store.admin.delete(`/admin/banners/${waiting.id}`);
  await expectStill(phone, signedIn, ['Welcome back']);
});

test('a cached page and the feed follow an edit, and a banner ends on time without JavaScript', async ({ browser }) => {
  const store = await openStore();
  const { slug } = await addProduct(store, { name: 'Stool' });
  const page = await browser.newPage({ javaScriptEnabled: false });
  const textOf = async (path) => (await page.goto(store.url + path)).text();
  const shown = async () => (await page.goto(`${store.url}/products/${slug}`)) && page.locator('body').innerText();
  expect(await textOf('/feeds/google.xml')).toContain('Stool');
  await store.admin.patch(`/admin/products/${slug}`, { name: 'Bench' });
  expect(await textOf('/feeds/google.xml')).toContain('Bench');
  expect(await textOf('/feeds/google.xml')).toMatch(/Bench.*<\/rss>$/s);

  expect(await shown()).toContain('Bench');
  const { id } = await store.admin.post('/admin/banners', { place: 'top', title: 'Last day' });
  expect(await shown()).toContain('Last day');
  await store.admin.patch(`/admin/banners/${id}`, { endsAt: new Date(Date.now() + 1500).toISOString() });
  await expect.poll(shown).not.toContain('Last day');
  await page.close();
});
