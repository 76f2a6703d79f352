import path from 'node:path';
import { mallUrl, superUser, superUserCredentials } from '../support/browser';
import { anAddress, newPassword, unique } from '../support/client';
import { field, press, signInAt } from './admin-support';
import { expect, test } from './fixtures';
import { aGuest, fill } from './shop-support';

const samples = process.env.SAMPLE_DATA_DIR;

const exports = [
  {
    source: 'a real Shopify export',
    file: samples && path.join(samples, 'shopify/home-and-garden.csv'),
    holds: { products: 20, variants: 21, prices: 234_584 },
    purchase: { category: 'Outdoor', product: 'Gardening Gloves', options: [/^Yellow/], total: '$31.98' },
  },
  {
    source: "the project's own file",
    file: 'tests/samples/shopify-products.csv',
    holds: { products: 4, variants: 6, prices: 27_550 },
    purchase: { category: 'Kitchen', product: 'Linen Apron', options: [/^Oat/, /^Long/], total: '$84.00' },
  },
];

for (const { source, file, holds, purchase } of exports) {
  test(`a store is opened, stocked from ${source}, and makes its first sale`, async ({ browser }) => {
    test.skip(!file, 'SAMPLE_DATA_DIR is not set');
    const [owner, shopper, merchant] = await Promise.all([1, 2, 3].map(() => browser.newPage()));
    const slug = unique('first');
    const url = mallUrl.replace('//', `//${slug}.`);
    const administrator = { email: `${slug}@example.com`, password: newPassword() };

    await test.step('the super user opens a store', async () => {
      await signInAt(owner, `${mallUrl}/admin`, superUserCredentials);
      await owner.getByRole('link', { name: 'Open a store' }).first().click();
      await fill(owner, {
        'Store name': 'First Store',
        Slug: slug,
        "Administrator's email": administrator.email,
        "Administrator's password": administrator.password,
      });
      await field(owner, 'Currency').selectOption('USD');
      await field(owner, 'Country').selectOption('US');
      await press(owner, 'Open store');
      await expect(owner.getByRole('heading', { name: 'First Store is open' })).toBeVisible();
    });

    await test.step('and imports the file into it', async () => {
      await signInAt(owner, `${url}/admin`, superUserCredentials);
      await owner.getByRole('link', { name: 'Import', exact: true }).click();
      await owner.getByLabel('File to import').setInputFiles(file);
      await press(owner, 'Check the file');
      await press(owner, 'Import this file');
      await expect(
        owner.getByText(`Imported ${holds.products} products with ${holds.variants} variants.`),
      ).toBeVisible();

      const { items } = await (await superUser()).at(`${slug}.localhost`).get('/admin/products');
      const prices = items.flatMap(({ variants }) => variants.map(({ price }) => price));
      expect({ products: items.length, variants: prices.length, prices: prices.reduce((a, b) => a + b) }).toEqual(
        holds,
      );
    });

    await test.step("a shopper buys on the store's hostname", async () => {
      await shopper.goto(url);
      await shopper.getByRole('link', { name: purchase.category }).first().click();
      await shopper.getByRole('link', { name: purchase.product }).click();
      for (const name of purchase.options) await shopper.getByRole('radio', { name }).check();
      await field(shopper, 'Quantity').fill('2');
      await press(shopper, 'Add to cart');
      await shopper.getByRole('link', { name: 'Go to checkout' }).click();
      await fill(shopper, aGuest);
      await press(shopper, 'Place order');
      await expect(shopper.getByText('Order 1001 was placed')).toBeVisible();
      await expect(shopper.getByRole('main')).toContainText(`Total${purchase.total}`);
    });

    await test.step('its administrator sees the order', async () => {
      await signInAt(merchant, `${url}/admin/orders`, administrator);
      await merchant.getByRole('link', { name: '#1001' }).click();
      await expect(merchant.getByRole('heading', { name: 'Order #1001' })).toBeVisible();
      for (const text of [purchase.product, `Total${purchase.total}`, 'buyer@example.com', anAddress.street]) {
        await expect(merchant.getByRole('main')).toContainText(text);
      }
    });
    await Promise.all([owner, shopper, merchant].map((page) => page.close()));
  });
}
