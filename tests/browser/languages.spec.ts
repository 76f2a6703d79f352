import { offering, translate } from '../languages/speaking';
import { openStore } from '../support/browser';
import { addProduct } from '../support/client';
import { expectConfirmation, field, openAdmin, press } from './admin-support';
import { expect, test } from './fixtures';
import { fill } from './shop-support';

const heading = (page) => page.getByRole('heading', { level: 1 });

/** The page's own links and forms that would take its reader out of German. */
const strayLinks = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('a[href], form[action]')]
      .map((element) => new URL(element.getAttribute('href') ?? element.getAttribute('action'), location.href))
      .filter(({ origin, pathname }) => origin === location.origin && !/^\/(de|api)(\/|$)/.test(pathname))
      .map(({ pathname }) => pathname),
  );

test('a shopper switches to German and buys, and every link keeps its prefix', async ({ page }) => {
  const store = await offering(await openStore({ currency: 'EUR', country: 'DE' }), 'de', 'ar');
  const { slug: category } = await store.admin.post('/admin/categories', { name: 'Kitchen' });
  const product = await addProduct(store, { name: 'Mug', price: 129_950, categories: [category] });
  await translate(store.admin, 'products', product.id, 'de', [{ field: 'name', text: 'Becher' }]);
  await store.admin.post('/admin/payment-methods', { module: 'test-gateway' });
  await store.admin.delete('/admin/payment-methods/cod');
  const expectGerman = async (path, title) => {
    await expect(page).toHaveURL(new RegExp(`^${store.url}/de${path}`));
    if (title) await expect(heading(page)).toHaveText(title);
    expect(await strayLinks(page)).toEqual([]);
  };

  for (const path of ['', '/products', `/categories/${category}`, '/search?q=becher', '/account', '/nothing']) {
    await page.goto(`${store.url}/de${path}`);
    await expectGerman('');
  }
  await page.goto(`${store.url}/products/${product.slug}`);
  await page.getByText('Language: English').filter({ visible: true }).first().click();
  await page.getByRole('link', { name: 'Deutsch' }).click();
  await expectGerman('/products/', 'Becher');
  await expect(page.getByRole('main')).toContainText('1.299,50 €');

  await store.admin.patch('/admin/rewordings/de/storefront.product.add', { text: 'Her damit' });
  await page.reload();
  await press(page, 'Her damit');
  await expectGerman('/cart', 'Ihr Warenkorb');
  await page.getByRole('link', { name: 'Zur Kasse' }).click();
  await expectGerman('/checkout', 'Kasse');
  await fill(page, { 'E-Mail': 'buyer@example.com', Vorname: 'Test', Nachname: 'Shopper' });
  await fill(page, { 'Straße und Hausnummer': 'Weg 1', Postleitzahl: '04229', Ort: 'Leipzig' });
  await press(page, 'Zahlungspflichtig bestellen');
  await expectGerman('/orders/.*/test-gateway');
  await press(page, 'Zahlung bestätigen');
  await expectGerman('/orders/', 'Vielen Dank für Ihre Bestellung');

  await page.goto(`${store.url}/ar/products/${product.slug}`);
  await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');
  await store.admin.delete('/admin/languages/ar');
  await page.reload();
  await expect(page).toHaveURL(`${store.url}/products/${product.slug}`);
});

test('a German administrator types 12,50, adds a language and translates into it', async ({ page }) => {
  const store = await openStore({ currency: 'EUR' });
  const { slug } = await addProduct(store, { name: 'Mug', price: 990 });
  await openAdmin(page, store, '/account');
  await fill(page, { Language: 'Deutsch' });
  await press(page, 'Change language');
  await expectConfirmation(page, 'Änderungen gespeichert');

  await page.goto(`${store.url}/admin/products/${slug}/edit`);
  const price = field(page, 'Preis (EUR)');
  await expect(price).toHaveValue('9,90');
  await price.fill('1,250');
  await press(page, 'Speichern');
  await expect(page.getByText('Geben Sie einen Betrag ein, z. B. 12,50.')).toBeVisible();
  await price.fill('12,50');
  await press(page, 'Speichern');
  await expectConfirmation(page, 'Änderungen gespeichert');
  expect(await store.guest.get(`/products/${slug}`)).toMatchObject({ name: 'Mug', variants: [{ price: 1250 }] });

  await page.goto(`${store.url}/admin/tax-rates/new`);
  await page.locator('[name=rate]').fill('9.975');
  await press(page, 'Speichern');
  await expect(page.getByText('Geben Sie 9975 oder 9,975 ein.')).toBeVisible();
  await page.locator('[name=rate]').fill('9,975');
  await press(page, 'Speichern');
  await expect(page.getByRole('cell', { name: '9,975 %', exact: true })).toBeVisible();

  await page.goto(`${store.url}/admin/languages`);
  await fill(page, { Sprache: 'Französisch' });
  await page.getByRole('button', { name: 'Sprache hinzufügen' }).first().click();
  await page.getByRole('link', { name: 'Übersetzen' }).click();
  await fill(page, { 'Name (Französisch)': 'Tasse' });
  await press(page, 'Speichern');
  await expect(page.getByText('Vollständig')).toBeVisible();

  await page.goto(`${store.url}/admin/rewordings?language=fr&q=Add to cart`);
  await fill(page, { 'Ihre Formulierung für „Add to cart“': 'Ajouter au panier' });
  await press(page, 'Speichern');
  await expect(page.getByRole('button', { name: 'Zurücksetzen' })).toBeVisible();

  await page.goto(`${store.url}/fr/products/${slug}`);
  await expect(heading(page)).toHaveText('Tasse');
  await expect(page.getByRole('main')).toContainText('12,50 €');
  await expect(page.getByRole('button', { name: 'Ajouter au panier' })).toBeVisible();
});
