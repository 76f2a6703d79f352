import { openStore } from '../support/browser';
import { addProduct } from '../support/client';
import { aPicture } from './admin-support';
import { expect, test } from './fixtures';

const cards = (page) => page.getByRole('main').getByRole('heading', { level: 3 });
const link = (scope, name) => scope.getByRole('link', { name, exact: true });

/** Answers the gallery's large picture. */
async function openProductInTwoColours(page) {
  const store = await openStore();
  const [images, variants] = [[], []];
  for (const colour of ['red', 'blue']) {
    const { key } = await store.admin.post('/admin/images', (await aPicture(colour)).buffer);
    images.push({ key, alt: `In ${colour}` });
    variants.push({ price: 100, options: { Colour: colour }, image: key });
  }
  await page.goto(`${store.url}/products/${(await addProduct(store, { images, variants })).slug}`);
  const shown = page.getByRole('img', { name: /^In / });
  await expect(shown).toHaveAccessibleName('In red');
  return shown;
}

test.describe('on a phone without JavaScript', () => {
  test.use({ javaScriptEnabled: false, viewport: { width: 375, height: 700 } });

  test('a category takes in those below it, and keeps its sort from page to page', async ({ page }) => {
    const store = await openStore();
    await store.admin.post('/admin/categories', { name: 'Kitchen' });
    await store.admin.post('/admin/categories', { name: 'Mugs', parent: 'kitchen' });
    await addProduct(store, { name: 'Elsewhere' });
    for (let number = 1; number <= 25; number += 1) {
      await addProduct(store, { name: `Mug ${number}`, price: 5000 - number, categories: ['mugs'] });
    }

    await page.goto(store.url);
    await page.getByRole('button', { name: 'Menu', exact: true }).click();
    await link(page.getByRole('navigation', { name: 'Menu' }), 'Kitchen').click();
    await expect(cards(page)).toHaveCount(24);
    await page.getByText('Sort by').click();
    await link(page, 'Price, high to low').click();
    await expect(cards(page).first()).toHaveText('Mug 1');
    await link(page, 'Next page').click();
    await expect(cards(page)).toHaveText(['Mug 25']);

    await link(page.getByRole('main'), 'Mugs').click();
    await expect(page.getByRole('navigation', { name: 'Breadcrumbs' }).getByRole('link')).toHaveText([
      'Home',
      'Kitchen',
    ]);
    expect((await page.goto(`${store.url}/categories/mugs?page=3`)).status()).toBe(404);

    await page.goto(`${store.url}/search?q=mug`);
    await link(page, 'Page 2').click();
    await expect(cards(page)).toHaveCount(1);
  });

  test('a thumbnail shows its picture', async ({ page }) => {
    const shown = await openProductInTwoColours(page);

    await page.getByRole('radio', { name: 'Picture 2 of 2' }).check();

    await expect(shown).toHaveAccessibleName('In blue');
  });
});

test('choosing a variant shows its picture', async ({ page }) => {
  const shown = await openProductInTwoColours(page);
  await page.waitForLoadState('networkidle');

  await page.getByRole('radio', { name: 'blue' }).check();

  await expect(shown).toHaveAccessibleName('In blue');
});

test('search finds products, and says why when it cannot', async ({ page }) => {
  const store = await openStore();
  await addProduct(store, { name: 'Copper Kettle' });
  await addProduct(store, { name: 'Linen Towel' });
  const box = page.getByRole('combobox', { name: 'Search products' });

  await page.goto(store.url);
  await box.fill('kettles');
  await box.press('Enter');
  await expect(cards(page)).toHaveText(['Copper Kettle']);
  await page.goto(`${store.url}/search?q=linen&q=copper&page=x`);
  await expect(cards(page)).toHaveText(['Linen Towel']);
  await page.goto(`${store.url}/search?q=sofa`);
  await expect(page.getByRole('heading', { name: 'Nothing matches “sofa”' })).toBeVisible();

  for (const [q, message] of [
    ['a%00b', /cannot be stored/],
    ['a'.repeat(201), /at most 200 characters/],
  ]) {
    expect((await page.goto(`${store.url}/search?q=${q}`)).status()).toBe(200);
    await expect(box).toHaveAccessibleDescription(message);
  }
});

test("an unknown address gets the store's own 404", async ({ page }) => {
  const store = await openStore({ name: 'Corner Shop' });
  for (const path of ['/no/such/page', '/products/none', '/categories/none', '/orders/none']) {
    expect((await page.goto(store.url + path)).status()).toBe(404);
    await expect(page.getByRole('heading', { name: 'We could not find that page' })).toBeVisible();
    await expect(page.getByRole('banner')).toContainText('Corner Shop');
  }
});

test('a script in a name or a description never runs', async ({ page }) => {
  const markup = '</title></noscript></script><script>window.ran=1</script><img src=x onerror="window.ran=1">';
  const store = await openStore({ name: markup });
  const { slug } = await addProduct(store, {
    name: markup,
    description: `<p><strong>Sturdy</strong></p>${markup}`,
    variants: [
      { options: { Kind: markup }, price: 100 },
      { options: { Kind: 'Plain' }, price: 200 },
    ],
  });

  for (const path of ['/', `/search?q=${encodeURIComponent(markup)}`, `/products/${slug}`]) {
    await page.goto(store.url + path);
    await expect(page.getByRole('main')).toContainText(markup);
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
  }
  await expect(page.locator('.rich-text strong')).toHaveText('Sturdy');
});
