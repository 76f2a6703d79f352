import { openStore } from '../support/browser';
import { addProduct } from '../support/client';
import { openAdmin } from './admin-support';
import { expect, test } from './fixtures';

const field = (page) => page.getByRole('main').getByRole('combobox', { name: 'Search products' });
const cards = (page) => page.getByRole('main').getByRole('heading', { level: 3, name: /Kettle|Television/ });

test('a misspelt search suggests, says what it looked for, and leads to the product by keyboard', async ({ page }) => {
  const store = await openStore();
  await addProduct(store, { slug: 'kettle', name: 'Gooseneck Kettle' });
  await addProduct(store, { name: 'Television' });

  await page.goto(`${store.url}/search?q=goosneck+ketle`);
  await expect(page.getByRole('status').filter({ hasText: 'Showing results for “gooseneck kettle”' })).toBeVisible();
  await expect(cards(page)).toHaveText(['Gooseneck Kettle']);

  const options = page.getByRole('listbox', { name: 'Suggestions' }).getByRole('option');
  // What is typed before the script has arrived suggests nothing.
  await expect(async () => {
    await field(page).clear();
    await field(page).fill('kettel');
    await expect(options).toHaveText([/Gooseneck Kettle.*\$10\.00/], { timeout: 2000 });
  }).toPass();
  await page.keyboard.press('Escape');
  await expect(options).toHaveCount(0);
  await page.keyboard.press('ArrowDown');
  await expect(options).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(`${store.url}/products/kettle`);
});

test('a synonym added in the admin works at once, also without JavaScript', async ({ page, browser }) => {
  const store = await openStore();
  await addProduct(store, { name: 'Television' });
  await openAdmin(page, store, '/synonyms/new');
  await page.getByLabel('Words that mean the same').fill('TV, television');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('link', { name: 'TV, television' })).toBeVisible();

  const plain = await browser.newPage({ javaScriptEnabled: false });
  await plain.goto(`${store.url}/search`);
  await field(plain).fill('tv');
  await field(plain).press('Enter');
  await expect(cards(plain)).toHaveText(['Television']);
  await plain.close();
});
