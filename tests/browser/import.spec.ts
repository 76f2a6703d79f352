import { openStore } from '../support/browser';
import { expect, test } from './fixtures';

test('a merchant names the columns of a file, leaves out its bad row, and imports what was checked', async ({
  page,
}) => {
  const store = await openStore();
  const products = async () => (await store.admin.get('/admin/products?sort=name')).items;
  const press = (name) => page.getByRole('button', { name }).click();
  await page.goto(`${store.url}/admin/sign-in?next=/admin/import`);
  await page.getByLabel('Email').fill(store.credentials.email);
  await page.getByLabel('Password').fill(store.credentials.password);
  await press('Sign in');

  const buffer = Buffer.from('Name;Hinta;Image\nMug;9,50;mug.jpg\nJug;<b>abc</b>;\n');
  await page.getByLabel('File to import').setInputFiles({ name: 'list.csv', mimeType: 'text/csv', buffer });
  await press('Check the file');
  await expect(page.getByText('ready to import: 2 products')).toBeVisible();
  await expect(page.getByRole('table', { name: /warning/ })).toContainText('not imported: Hinta');

  await page.getByLabel('“Hinta” is taken for').selectOption('Price');
  await expect(page.getByRole('button', { name: 'Import this file' })).toBeHidden();
  await press('Check again');
  await expect(page.getByRole('table', { name: '1 error' }).getByRole('cell')).toHaveText([
    '3',
    '“Hinta” is “<b>abc</b>”, which is not an amount.',
  ]);

  await page.getByLabel('Leave out the rows that have errors').check();
  await press('Check again');
  await expect(page.getByText('ready to import: 1 product with 1 variant')).toBeVisible();
  await expect(page.getByRole('listitem').getByText('$9.50')).toBeVisible();
  expect(await products()).toEqual([]);

  await press('Import this file');
  await expect(page.getByText('Imported 1 product with 1 variant.')).toBeVisible();
  await expect(page.getByRole('heading', { name: '1 picture is missing' })).toBeVisible();
  expect(await products()).toMatchObject([{ name: 'Mug', variants: [{ price: 950 }] }]);

  await page.getByRole('link', { name: 'Choose another file' }).click();
  await expect(page.getByRole('link', { name: /\.csv/ })).toHaveText([
    /Imported$/,
    /Checked only$/,
    /Not imported$/,
    /Checked only$/,
  ]);
});
