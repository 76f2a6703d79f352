import { openStore } from '../support/browser';
import { addProduct, buy, lineOf } from '../support/client';
import { aPicture, chooseFiles, expectConfirmation, field, openAdmin, press } from './admin-support';
import { expect, test } from './fixtures';

const group = (page, name) => page.getByRole('group', { name, exact: true });

test('a product with options, a description and pictures is added, edited and deleted', async ({ page }) => {
  const store = await openStore();
  await openAdmin(page, store, '/products/new');
  // Its slug is "new", which must not be taken for the page that adds a product.
  await field(page, 'Name').fill('New');
  await press(page, 'Bold');
  await field(page, 'Description').pressSequentially('Woven by hand');
  await chooseFiles(field(page, 'Add pictures'), [await aPicture('red'), await aPicture('blue')]);
  await field(group(page, 'Picture 2'), 'Alt text').fill('In blue');
  await press(group(page, 'Picture 2'), 'Move earlier');
  await field(page, 'Price (USD)').fill('12.50');
  await press(page, 'Add option');
  await field(page, 'Option name').fill('Size');
  await field(page, 'Values').fill('S, M, L');
  await field(page, 'Values').press('Enter');
  await field(group(page, 'L'), 'Price (USD)').fill('14');
  await field(group(page, 'L'), 'Stock').fill('3');
  await field(group(page, 'L'), 'Picture for this variant').selectOption('Picture 2');
  await press(page, 'Save');
  await expectConfirmation(page, 'Product added');

  const added = await store.admin.get('/admin/products/new');
  expect(added).toMatchObject({
    description: '<p><strong>Woven by hand</strong></p>',
    images: [{ alt: 'In blue' }, { alt: '' }],
    variants: [
      { options: { Size: 'S' }, price: 1250, stock: null },
      { options: { Size: 'M' }, price: 1250, stock: null },
      { options: { Size: 'L' }, price: 1400, stock: 3 },
    ],
  });
  expect(added.variants.map(({ image }) => image)).toEqual([null, null, added.images[1].key]);

  await field(page, 'Slug').fill('рубашка');
  await field(page, 'Option name').fill('Fit');
  await field(page, 'Value 1').fill('Slim');
  await press(page, 'Remove M');
  await press(page, 'Save');
  await press(page.getByRole('dialog', { name: 'Delete 1 variant?' }), 'Delete and save');
  await expectConfirmation(page, 'Changes saved');
  const { variants } = await store.admin.get('/admin/products/рубашка');
  expect(variants.map(({ id, options }) => [id, options])).toEqual([
    [added.variants[0].id, { Fit: 'Slim' }],
    [added.variants[2].id, { Fit: 'L' }],
  ]);

  await press(page, 'Delete');
  await press(page.getByRole('dialog'), 'Delete');
  await expect(page.getByText('No products yet')).toBeVisible();
});

test('a bad price and bad pictures are explained, and what was typed stays', async ({ page }) => {
  const store = await openStore();
  await openAdmin(page, store, '/products/new');
  await field(page, 'Name').fill('Lamp');
  await field(page, 'Published').uncheck();
  await field(page, 'Price (USD)').fill('abc');
  await chooseFiles(field(page, 'Add pictures'), [
    { name: 'huge.jpg', mimeType: 'image/jpeg', buffer: Buffer.alloc(16 * 1024 * 1024) },
    { name: 'notes.png', mimeType: 'image/png', buffer: Buffer.from('not a picture') },
  ]);
  await expect(page.getByText('huge.jpg: This is too large. The limit is 15 MB.')).toBeVisible();
  await expect(page.getByText('notes.png: This is not a picture')).toBeVisible();
  await press(page, 'Save');
  await expect(field(page, 'Price (USD)')).toHaveAccessibleDescription('Enter an amount, such as 12.50.');
  await expect(field(page, 'Price (USD)')).toHaveValue('abc');

  await field(page, 'Price (USD)').fill('30');
  await press(page, 'Save');
  await expectConfirmation(page, 'Product added');
  expect(await store.admin.get('/admin/products/lamp')).toMatchObject({ name: 'Lamp', published: false, images: [] });
});

test('saving keeps what was not touched: a sale or an edit made meanwhile, a table, an imported picture', async ({
  page,
}) => {
  const store = await openStore();
  const description = '<table><tbody><tr><td>Oak</td></tr></tbody></table>';
  const sourceUrl = 'https://pictures.example/oak.jpg';
  const product = await addProduct(store, { stock: 5, description, images: [{ sourceUrl }] });
  await openAdmin(page, store, `/products/${product.slug}/edit`);
  await expect(field(page, 'Stock')).toHaveValue('5');
  await expect(group(page, 'Picture 1').locator('img')).toHaveCount(0);

  await buy(store.guest, [lineOf(product, 2)]);
  await store.admin.patch(`/admin/products/${product.slug}`, { name: 'Renamed', published: false });
  await field(page, 'Description').click();
  await field(page, 'Alt text').fill('Oak');
  await field(page, 'Price (USD)').fill('11');
  await press(page, 'Save');
  await press(page.getByRole('dialog'), 'Save anyway');

  await expect(field(page, 'Stock')).toHaveValue('3');
  expect(await store.admin.get(`/admin/products/${product.slug}`)).toMatchObject({
    name: 'Renamed',
    published: false,
    description,
    images: [{ sourceUrl, alt: 'Oak' }],
    variants: [{ price: 1100, stock: 3 }],
  });
});

test('the list searches, sorts, filters and changes several products at once', async ({ page }) => {
  const store = await openStore();
  for (const [name, price] of Object.entries({ 'Oak shelf': 3000, 'Oak stool': 1000, Vase: 2000 })) {
    await addProduct(store, { name, price });
  }
  const names = page.locator('tbody').getByRole('link');
  await openAdmin(page, store, '/products?sort=nonsense&page=99&published=maybe');
  await expect(names).toHaveCount(3);

  await page.getByRole('link', { name: 'Price', exact: true }).click();
  await expect(names).toHaveText([/Oak stool/, /Vase/, /Oak shelf/]);
  await page.getByRole('searchbox').fill('oak');
  await expect(page).toHaveURL(/q=oak&sort=price&direction=asc/);
  await expect(names).toHaveText([/Oak stool/, /Oak shelf/]);

  await field(page, 'Select all on this page').check();
  await press(page, 'Unpublish');
  await expectConfirmation(page, '2 products unpublished');
  expect((await store.guest.get('/products')).items.map(({ name }) => name)).toEqual(['Vase']);

  await page.goto(`${store.url}/admin/products?q=%00`);
  await expect(page.getByRole('searchbox')).toHaveAccessibleDescription(/cannot be stored/);
  await page.getByRole('link', { name: 'Clear search and filters' }).click();
  await expect(names).toHaveCount(3);
  await field(page, 'Status').selectOption('Draft');
  await expect(names).toHaveCount(2);
  await field(page, 'Select Oak stool').check();
  await press(page, 'Delete');
  await press(page.getByRole('dialog', { name: 'Delete 1 product?' }), 'Delete');
  await expect(names).toHaveText([/Oak shelf/]);
});
