import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { openStore } from '../support/browser';
import { importFile, sample } from '../transfer/importing';
import { press } from './admin-support';
import { expect, test } from './fixtures';
import { aGuest, fill, submitSignIn, summary, thanks } from './shop-support';

/** Both have a product on special, and tax it at 7% in Florida. */
const shop = process.env.SAMPLE_DATA_DIR
  ? {
      file: path.join(process.env.SAMPLE_DATA_DIR, 'oscommerce/oscommerce-2.2rc2a.sql'),
      ...{ products: 27, oldId: '3', name: 'Microsoft IntelliMouse Pro', total: '$42.79' },
      ...{ categoryPath: '1_9', category: 'Mäuse' },
    }
  : {
      file: fileURLToPath(new URL('../samples/oscommerce-tea-shop.sql', import.meta.url)),
      ...{ products: 3, oldId: '1{1}1', name: 'Sencha', total: '$7.49' },
      ...{ categoryPath: '1_2', category: 'Grüner Tee' },
    };

test('a merchant imports an osCommerce dump, and a shopper follows an old link and buys', async ({ page }) => {
  const store = await openStore();
  await page.goto(`${store.url}/admin/sign-in?next=/admin/import`);
  await submitSignIn(page, store.credentials);
  await page.getByLabel('File to import').setInputFiles(shop.file);
  await press(page, 'Check the file');
  await expect(page.getByText(`ready to import: ${shop.products} products`)).toBeVisible();
  await page.getByLabel('The unit of weights').selectOption('Pounds');
  await press(page, 'Check again');
  await press(page, 'Import this file');
  await expect(page.getByText(`Imported ${shop.products} products`)).toBeVisible();

  const heading = page.getByRole('heading', { level: 1 });
  await expect(async () => {
    await page.goto(`${store.url}/index.php?cPath=${shop.categoryPath}&language=de`);
    await expect(heading).toHaveText(shop.category, { timeout: 1000 });
  }).toPass();
  expect((await page.goto(`${store.url}/product_info.php?products_id=999`)).status()).toBe(404);
  const arrival = await page.goto(`${store.url}/catalog/product_info.php?products_id=${shop.oldId}`);
  expect((await arrival.request().redirectedFrom().response()).status()).toBe(308);
  await expect(heading).toHaveText(shop.name);

  await press(page, 'Add to cart');
  await page.getByRole('link', { name: 'Go to checkout' }).click();
  await fill(page, aGuest);
  await expect(summary(page)).toContainText(`Total${shop.total}`);
  await press(page, 'Place order');
  await expect(thanks(page)).toBeVisible();
});

test('a customer signs in with their old password, and finds their old order', async ({ page }) => {
  const store = await openStore();
  await importFile(store, sample('oscommerce-tea-shop.sql'));
  await page.goto(`${store.url}/account`);
  await submitSignIn(page, { email: 'ines@example.com', password: 'oolong' });

  await page.getByRole('main').getByRole('link', { name: /41/ }).click();
  await expect(page.getByRole('main')).toContainText('Sencha');
  await expect(page.getByRole('main')).toContainText('Total$36.03');
});
