import { openStore } from '../support/browser';
import { addProduct } from '../support/client';
import { expectConfirmation, field, openAdmin, press } from './admin-support';
import { expect, test } from './fixtures';

const cards = (page) => page.getByRole('main').getByRole('heading', { level: 3 });
const box = (page, name) => page.getByRole('checkbox', { name, exact: true });

async function openFurnitureStore(fields = {}) {
  const store = await openStore(fields);
  await store.admin.post('/admin/categories', { name: 'Seats' });
  await store.admin.post('/admin/tag-groups', { name: 'Material', newTags: ['Oak', 'Steel'] });
  for (const [name, price, manufacturer, tags] of [
    ['Oak Chair', 1250, 'Joiner', ['oak']],
    ['Oak Bench', 9000, 'Joiner', ['oak']],
    ['Steel Chair', 1000, 'Smith', ['steel']],
  ]) {
    const { slug } = await addProduct(store, { name, price, manufacturer, categories: ['seats'] });
    await store.admin.patch(`/admin/products/${slug}/tags`, { tags });
  }
  return store;
}

test('a group made in the admin filters a category and a misspelt search', async ({ page }) => {
  const store = await openFurnitureStore();
  await openAdmin(page, store, '/tag-groups/new');
  await field(page, 'Name').fill('Room');
  await field(page, 'New tags').fill('Garden, Hall');
  await press(page, 'Save');
  await expectConfirmation(page, 'Tag group added');
  await page.goto(`${store.url}/admin/products`);
  for (const name of ['Oak Bench', 'Steel Chair']) await box(page, `Select ${name}`).check();
  await page.getByRole('link', { name: 'Add or remove tags' }).click();
  await box(page.getByRole('group', { name: 'Tags to add' }), 'Garden (Room)').check();
  await press(page, 'Save');
  await expectConfirmation(page, 'Tags changed on 2 products');

  await page.goto(`${store.url}/categories/seats?sort=name`, { waitUntil: 'networkidle' });
  await box(page, 'Oak 2').click();
  await expect(page).toHaveURL(`${store.url}/categories/seats?sort=name&tag=material.oak`);
  await expect(cards(page)).toHaveText(['Oak Bench', 'Oak Chair']);
  await expect(box(page, 'Steel 1')).toBeVisible();
  await page.waitForLoadState('networkidle');
  await box(page, 'Garden 1').click();
  await expect(cards(page)).toHaveText(['Oak Bench']);
  await page.getByRole('link', { name: 'Remove the filter Oak' }).click();
  await expect(cards(page)).toHaveText(['Oak Bench', 'Steel Chair']);

  await page.goto(`${store.url}/search/advanced`);
  await field(page, 'Words').fill('chaair');
  await field(page, 'Manufacturer').selectOption('Smith');
  await press(page.getByRole('main'), 'Search');
  await expect(cards(page)).toHaveText(['Steel Chair']);
  await cards(page).getByRole('link').click();
  await page.getByRole('link', { name: 'Smith', exact: true }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Smith');
});

test.describe('on a phone without JavaScript', () => {
  test.use({ javaScriptEnabled: false, viewport: { width: 375, height: 700 } });

  test('the drawer takes a German price, and no odd address is cached or breaks the page', async ({ page }) => {
    const store = await openFurnitureStore({ language: 'de', currency: 'EUR', country: 'DE' });
    await page.goto(`${store.url}/products`);
    await expect(box(page, 'Oak 2')).toBeHidden();
    await press(page, 'Filter');
    await box(page, 'Oak 2').check();
    await field(page, 'Höchstpreis').fill('12,50');
    await press(page, 'Filter anwenden');
    await expect(cards(page)).toHaveText(['Oak Chair']);

    const visit = async (path) => {
      const response = await fetch(store.guest.origin + path, { headers: { 'x-forwarded-host': store.host } });
      await response.text();
      return [path, response.status, response.headers.get('x-cache')];
    };
    for (const path of [
      '/products?tag=no.such&tag=%00&tag=a.b.c&manufacturer=%27,&stock=maybe&sort=x&page=0',
      `/manufacturers/smith?min=${'9'.repeat(15)}&max=%00%ED%A0%80`,
      `/new?${Array.from({ length: 200 }, (_, at) => `tag=g${at}.t`).join('&')}`,
      '/search?category=none&from=2030-02-30&to=0000-01-01&min=-1',
    ])
      expect(await visit(path)).toEqual([path, 200, null]);
    await expect.poll(async () => (await visit('/products?min=&utm_source=mail'))[2]).toBe('HIT');
  });
});
