import { buffer } from 'node:stream/consumers';
import { openStore } from '../support/browser';
import { addProduct } from '../support/client';
import { openAdmin, press } from './admin-support';
import { expect, test } from './fixtures';

test("a merchant exports a list's matches, and the whole catalogue as a workbook that imports again", async ({
  page,
}) => {
  const store = await openStore();
  await addProduct(store, { name: 'Mug' });
  await addProduct(store, { name: 'Jug', published: false });
  async function download(name) {
    const [file] = await Promise.all([page.waitForEvent('download'), page.getByRole('link', { name }).click()]);
    return { name: file.suggestedFilename(), buffer: await buffer(await file.createReadStream()) };
  }

  await openAdmin(page, store, '/products?published=false');
  const drafts = String((await download('Export as CSV')).buffer);
  expect([drafts.includes('Jug'), drafts.includes('Mug')]).toEqual([true, false]);

  await page.getByRole('link', { name: 'Export', exact: true }).click();
  await expect(page.getByRole('heading', { name: '2 products' })).toBeVisible();
  const workbook = await download('Products: Excel');
  expect(workbook.name).toMatch(/-products-[\d-]+\.xlsx$/);

  await page.goto(`${store.url}/admin/import`);
  await page.getByLabel('File to import').setInputFiles({ ...workbook, mimeType: 'application/octet-stream' });
  await press(page, 'Check the file');
  await expect(page.getByText("Galleria's product file ·")).toBeVisible();
  await expect(page.getByRole('row', { name: /^Products/ })).toContainText('2');
});
