import { mallUrl, openStore } from '../support/browser';
import { addProduct } from '../support/client';
import { expectConfirmation, field, openAdmin, press } from './admin-support';
import { expect, test } from './fixtures';

const link = (scope, name) => scope.getByRole('link', { name, exact: true });

test('a look is previewed by staff alone, and saved only once it is readable', async ({ page, browser }) => {
  const store = await openStore();
  await addProduct(store, { name: 'Copper Kettle' });
  const shopper = await browser.newPage();
  const preview = page.frameLocator('iframe');
  const button = (scope) => link(scope, 'Shop now');

  await openAdmin(page, store, '/look');
  await expect(link(preview, 'Copper Kettle')).toBeVisible();
  await page.getByRole('radio', { name: /^Studio/ }).check();
  await expect(preview.getByRole('heading', { level: 1 })).toHaveCSS('text-transform', 'uppercase');
  await field(page, 'Accent, as a code').fill('#8a8a8a');
  await expect(button(preview)).toHaveCSS('background-color', 'rgb(138, 138, 138)');

  expect((await shopper.goto(store.url + (await page.locator('iframe').getAttribute('src')))).status()).toBe(404);
  await shopper.goto(store.url);
  // In the default theme the banner has the accent colour, and its button the reverse.
  await expect(button(shopper)).toHaveCSS('color', 'rgb(35, 70, 60)');
  await expect(shopper.getByRole('heading', { level: 1 })).toHaveCSS('text-transform', 'none');

  await expect(page.getByRole('region', { name: 'Contrast' })).toContainText(
    'Text on the accent has a contrast of 3.45',
  );
  await press(page, 'Save');
  await expect(page.locator('form').getByRole('alert')).toHaveCount(2);
  await press(page, 'Make it readable');
  await press(page, 'Save');
  await expectConfirmation(page, 'Changes saved');

  await shopper.reload();
  await expect(button(shopper)).toHaveCSS('background-color', 'rgb(138, 138, 138)');
  await expect(shopper.getByRole('heading', { level: 1 })).toHaveCSS('text-transform', 'uppercase');
  await shopper.close();
});

test('a page reaches the menu, and a shopper without JavaScript writes to the store', async ({ page, browser }) => {
  const store = await openStore();
  await openAdmin(page, store, '/pages/new');
  await page.getByRole('textbox', { name: 'Text' }).fill('We ship on Mondays.');
  await field(page, 'Title').fill('Delivery');
  await field(page, 'Published').check();
  await press(page, 'Save');
  await expectConfirmation(page, 'Page added');

  await link(page, 'Menus').click();
  await press(page, 'Add entry');
  const entry = page.getByRole('group', { name: 'Entry 3' });
  await field(entry, 'Kind').selectOption('Page');
  await press(page, 'Save');
  await expect(field(entry, 'Leads to')).toHaveAttribute('aria-invalid', 'true');
  await field(entry, 'Leads to').selectOption('Delivery');
  await press(entry, 'Move up');
  await press(page, 'Save');
  await expectConfirmation(page, 'Changes saved');

  const shopper = await browser.newPage({ javaScriptEnabled: false });
  await shopper.goto(store.url);
  await link(shopper.getByRole('banner'), 'Delivery').click();
  await expect(shopper.getByRole('article')).toHaveText('DeliveryWe ship on Mondays.');
  await link(shopper, 'Contact us').click();
  await field(shopper, 'Your name').fill('A Shopper');
  await field(shopper, 'Message').fill('And on Tuesdays?');
  await press(shopper, 'Send message');
  await expect(field(shopper, 'Your email')).toHaveAttribute('aria-invalid', 'true');
  await field(shopper, 'Your email').fill('shopper@example.com');
  await press(shopper, 'Send message');
  await expect(shopper.getByText('We have your message')).toBeVisible();
  await shopper.close();

  await link(page, 'Messages').click();
  await link(page, 'A Shopper').click();
  await press(page, 'Mark as done');
  await expect(page.getByRole('button', { name: 'Open again' })).toBeVisible();
  await expect(page.getByText('And on Tuesdays?')).toBeVisible();
});

test("each demo store's theme draws its home page and a product on a phone", async ({ page }) => {
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  await page.setViewportSize({ width: 375, height: 700 });

  for (const slug of ['oakum', 'sprigwell', 'tonvarde']) {
    await page.goto(mallUrl.replace('//', `//${slug}.`));
    expect(await overflow(), slug).toBe(0);
    await page.goto(
      new URL(await page.locator('main h3 a[href^="/products/"]').first().getAttribute('href'), page.url()).href,
    );
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
    expect(await overflow(), slug).toBe(0);
  }
  expect(faults).toEqual([]);
});
