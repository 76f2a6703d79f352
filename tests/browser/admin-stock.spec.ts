import { openStore } from '../support/browser';
import { addProduct, buy, lineOf } from '../support/client';
import { expectConfirmation, field, openAdmin, press } from './admin-support';
import { expect, test } from './fixtures';

test('a stock edit in a form opened before a sale keeps the sale, and the ledger tells both', async ({ page }) => {
  const store = await openStore();
  const product = await addProduct(store, { name: 'Peg', stock: 5 });
  await addProduct(store, { name: 'Plenty', stock: 90 });
  await openAdmin(page, store, `/products/${product.slug}/edit`);
  await expect(field(page, 'Stock')).toHaveValue('5');

  const order = await buy(store.guest, [lineOf(product, 2)]);
  await field(page, 'Stock').fill('15');
  await field(page, 'Reorder level').fill('10');
  await field(page, 'Tax class').selectOption('reduced');
  await field(page, 'Shipping').selectOption('Ships free');
  await press(page, 'Save');
  await expectConfirmation(page, 'The stock moved while this form was open');
  await expect(field(page, 'Stock')).toHaveValue('13');
  expect(await store.admin.get(`/admin/products/${product.slug}`)).toMatchObject({
    taxClass: 'reduced',
    shipping: 'free',
    variants: [{ stock: 13, reorderLevel: 10 }],
  });

  await page.getByRole('link', { name: 'Stock movements' }).click();
  await field(page, 'Reason').selectOption('damage');
  await field(page, 'Quantity').fill('14');
  await field(page, 'Note (optional)').fill('Shelf fell');
  await press(page, 'Adjust stock');
  await expect(field(page, 'Quantity')).toHaveAccessibleDescription(/13/);
  await field(page, 'Quantity').fill('4');
  await press(page, 'Adjust stock');
  await expectConfirmation(page, 'Stock is now 9');
  await expect(page.locator('tbody tr')).toHaveText([
    /Damaged or lost.*Shelf fell.*-49$/,
    /Product edited.*\+1013$/,
    new RegExp(`Sale.*Order ${order.number}.*-23$`),
    /Opening stock.*\+55$/,
  ]);

  await page.goto(`${store.url}/admin/stock?level=low`);
  await expect(page.locator('tbody').getByRole('link')).toHaveText([/Peg/]);
});
