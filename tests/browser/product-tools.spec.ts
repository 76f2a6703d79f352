import { openStore } from '../support/browser';
import { addProduct, finishedJob } from '../support/client';
import { expectConfirmation, field, openAdmin, press } from './admin-support';
import { expect, test } from './fixtures';

test('the second of two editors is told, and can save anyway or load the other version', async ({ page }) => {
  const store = await openStore();
  const { slug } = await addProduct(store, { name: 'Lamp' });
  const dialog = page.getByRole('dialog', { name: /changed while you were editing/ });
  await openAdmin(page, store, `/products/${slug}/edit`);
  await field(page, 'Name').fill('Desk lamp');

  await store.admin.patch(`/admin/products/${slug}`, { model: 'L1' });
  await press(page, 'Save');
  await expect(dialog).toContainText(`${store.credentials.email} changed it on`);
  await press(dialog, 'Keep editing');
  await expect(field(page, 'Name')).toHaveValue('Desk lamp');
  await press(page, 'Save');
  await press(dialog, 'Save anyway');
  await expect(field(page, 'Model')).toHaveValue('L1');
  await expect(page.getByRole('heading', { name: 'Desk lamp' })).toBeVisible();

  await field(page, 'Name').fill('Mine');
  await store.admin.patch(`/admin/products/${slug}`, { name: 'Theirs', slug: 'theirs' });
  await press(page, 'Save');
  await press(dialog, 'Load their version');
  await expect(field(page, 'Name')).toHaveValue('Theirs');
});

test('prices change for all that match after a preview, and categories are dragged into order', async ({ page }) => {
  const store = await openStore();
  const rows = Array.from({ length: 52 }, (_, at) => `Peg ${at},10,Pegs`);
  await finishedJob(
    store.admin,
    await store.admin.post(
      '/admin/imports',
      ['Name,Price,Category', ...rows, 'Vase,10,Vases', 'Urn,10,Urns\n'].join('\n'),
    ),
  );
  await openAdmin(page, store, '/products?q=peg');

  await field(page, 'Select all on this page').check();
  await press(page, 'Select all 52 that match');
  await page.getByRole('link', { name: 'Change prices' }).click();
  await field(page, 'Percentage').fill('12.5');
  await field(page, 'Rounding').selectOption('up');
  await field(page, 'Ending').fill('0.99');
  await press(page, 'Preview');
  await expect(page.getByRole('row').nth(1)).toHaveText(/Peg 0.*\$10\.00\$11\.99/);
  await press(page, 'Change 52 prices');
  await expectConfirmation(page, '52 prices changed');
  const { items } = await store.guest.get('/products?limit=60&sort=price-asc');
  expect(items.map(({ variants }) => variants[0].price)).toEqual([1000, 1000, ...Array(52).fill(1199)]);

  await page.goto(`${store.url}/admin/categories/order`);
  await press(page, 'Move Urns up');
  await page
    .getByRole('main')
    .getByText('Vases')
    .dragTo(page.getByRole('main').getByText('Urns', { exact: true }));
  await press(page, 'Save the order');
  await expectConfirmation(page, 'Order saved');
  expect((await store.guest.get('/categories')).items.map(({ name }) => name)).toEqual(['Vases', 'Urns', 'Pegs']);
});

test('a shopper compares products, with and without JavaScript', async ({ page, browser }) => {
  const store = await openStore();
  await store.admin.post('/admin/attributes', { name: 'Power', type: 'number', unit: 'W' });
  for (const slug of ['kettle', 'toaster']) await addProduct(store, { slug, name: slug });
  await store.admin.patch('/admin/products/toaster/specifications', { values: { power: 900 } });
  await openAdmin(page, store, '/products/kettle/specifications');
  await field(page, 'Power (W)').fill('2200');
  await press(page, 'Save');
  await expectConfirmation(page, 'Changes saved');

  await page.goto(`${store.url}/products`, { waitUntil: 'networkidle' });
  await press(page, 'Compare kettle');
  await press(page, 'Compare toaster');
  await page.getByRole('link', { name: 'View comparison' }).click();
  await expect(page).toHaveURL(/\/compare\?products=kettle,toaster$/);
  await page.getByLabel('Show only differences').check();
  await expect(page.locator('tbody').getByRole('row')).toHaveText([/Power \(Differs\)2,200\sW900\sW/]);

  const plain = await browser.newPage({ javaScriptEnabled: false });
  await plain.goto(page.url());
  await press(plain, 'Remove kettle');
  await expect(plain.getByRole('columnheader')).toHaveText(['toaster']);
  await plain.goto(`${store.url}/products/kettle`);
  await expect(plain.getByRole('row')).toHaveText([/Power2,200\sW/]);
  await press(plain, 'Compare');
  await expect(plain.getByRole('columnheader')).toHaveText(['toaster', 'kettle']);
  await plain.close();
});
