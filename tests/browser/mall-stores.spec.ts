import { mallUrl, openStore, superUser, superUserCredentials } from '../support/browser';
import { addCustomer, addProduct, unique } from '../support/client';
import { expectConfirmation, field, openAdmin, press, signInAt } from './admin-support';
import { expect, test } from './fixtures';
import { addToCart, placeOrder } from './shop-support';

const manage = (page, { slug }) => signInAt(page, `${mallUrl}/admin/stores/${slug}/edit`, superUserCredentials);
const confirm = (page, name) => press(page.getByRole('dialog'), name);

test('a super user clones a store, and a shopper buys from the clone', async ({ page, browser }) => {
  const source = await openStore({ name: 'The Original' });
  await addProduct(source, { slug: 'teapot', name: 'Teapot', price: 2400, stock: 3 });
  const slug = unique('copy');
  await manage(page, source);
  await page.getByRole('link', { name: 'Clone' }).click();
  await field(page, 'Store name').fill('The Copy');
  await field(page, 'Slug').fill(source.slug);
  await press(page, 'Clone store');
  await expect(page.getByText('is already taken')).toBeVisible();
  await field(page, 'Slug').fill(slug);
  await press(page, 'Clone store');
  await expect(page.getByRole('heading', { name: 'The Copy is open' })).toBeVisible();

  const url = source.url.replace(source.slug, slug);
  const shop = await browser.newPage();
  await addToCart(shop, `${url}/products/teapot`);
  await placeOrder(shop, { email: 'buyer@example.com' });

  await press(page, 'Admin of The Copy');
  await expect(page).toHaveURL(`${url}/admin`);
  await expect(page.getByRole('row', { name: /#1001/ })).toContainText('$24.00');
  expect((await source.admin.get('/admin/orders')).total).toBe(0);
  expect((await source.admin.get('/admin/products/teapot')).variants[0].stock).toBe(3);
});

test('a store with a database of its own is opened from the form, and sells', async ({ page }) => {
  const slug = unique('apart');
  await signInAt(page, `${mallUrl}/admin/stores/new`, superUserCredentials);
  await field(page, 'Store name').fill('Apart');
  await field(page, 'Slug').fill(slug);
  await field(page, 'Keep it in a database of its own').check();
  await press(page, 'Open store');
  await expect(page.getByRole('heading', { name: 'Apart is open' })).toBeVisible();

  const admin = (await superUser()).at(`${slug}.localhost`);
  await addProduct({ admin }, { slug: 'vase', name: 'Vase' });
  const url = `${mallUrl.replace('//', `//${slug}.`)}/products/vase`;
  await page.goto(url);
  await admin.patch('/admin/products/vase', { name: 'Tall Vase' });
  await addToCart(page, url);
  await placeOrder(page, { email: 'buyer@example.com' });
  await expect(page.getByText('Tall Vase')).toBeVisible();
});

test('sharing is changed after a preview, and a shared product is then listed at its own price', async ({ page }) => {
  const [host, joiner] = [await openStore({ name: 'Host' }), await openStore({ name: 'Joiner' })];
  const { email } = await addCustomer(host);
  await addCustomer(joiner, { email });
  await addProduct(host, { slug: 'mug', name: 'Host Mug' });
  await addProduct(joiner, { slug: 'mug' });
  await manage(page, joiner);
  await page.getByRole('link', { name: 'Change' }).click();
  for (const what of ['Customers', 'Products']) await field(page, what).selectOption(host.slug);
  await press(page, 'Preview');
  await expect(page.getByText(email)).toBeVisible();
  await expect(page.getByText(`mug → mug-${joiner.slug}`)).toBeVisible();
  await press(page, 'Change sharing');
  await confirm(page, 'Change sharing');
  await expect(page.getByRole('heading', { name: 'The sharing of Joiner has changed' })).toBeVisible();

  await openAdmin(page, joiner, '/products');
  await page.getByRole('link', { name: 'Shared catalogue' }).click();
  await page.getByRole('link', { name: 'Host Mug' }).click();
  await field(page, 'Price change (%)').fill('25');
  await press(page, 'List here');
  await expectConfirmation(page, '1 product listed');
  await expect(page.getByText('Also sold in Host')).toBeVisible();
  await expect(field(page, 'Price (USD)')).toHaveValue('12.50');
});

test('maintenance shows a branded 503 and leaves the admin open, and a deleted store can be undeleted', async ({
  page,
  browser,
}) => {
  const store = await openStore({ name: 'Fixer Upper' });
  const visitor = await browser.newPage();
  const statusAt = async (path) => (await visitor.goto(store.url + path)).status();
  expect(await statusAt('/')).toBe(200);

  await manage(page, store);
  await press(page, 'Close');
  await confirm(page, 'Close');
  await expect.poll(() => statusAt('/')).toBe(503);
  await expect(visitor.getByRole('main')).toContainText('Fixer Upper');
  await openAdmin(visitor, store, '/products/new');
  await expect(visitor.getByText('This store is under maintenance')).toBeVisible();

  await press(page, 'Delete');
  await confirm(page, 'Delete');
  await expect.poll(() => statusAt('/admin')).toBe(404);
  await press(page, 'Undelete');
  await expect.poll(() => statusAt('/')).toBe(200);
});

test('every other hostname redirects to the canonical one, with its path and query', async ({ page, browser }) => {
  const store = await openStore();
  await manage(page, store);
  await field(page, 'Custom hostname').fill(`Bücher.${store.slug}.test`);
  await press(page, 'Add hostname');
  await expectConfirmation(page, 'Hostname added');
  const custom = store.url.replace(store.host, `xn--bcher-kva.${store.slug}.test`);
  const visitor = await browser.newPage();
  const landing = async (origin) => (await visitor.goto(`${origin}/search?q=tea`)).url();
  expect(await landing(custom)).toBe(`${store.url}/search?q=tea`);

  await press(page, 'Make canonical');
  await expect.poll(() => landing(store.url)).toBe(`${custom}/search?q=tea`);
});

test("the mall's site searches all stores, or the chosen ones", async ({ page }) => {
  await page.goto(mallUrl);
  await page.getByRole('searchbox').fill('moon vase');
  await press(page, 'Search');
  await expect(page.getByRole('listitem')).toHaveCount(2);
  await field(page, 'Sprigwell').check();
  await press(page, 'Search');
  await expect(page.getByRole('listitem')).toHaveText([/Sprigwell.*Moon Vase.*\$79\.00/]);
  await page.getByRole('link', { name: 'Moon Vase' }).click();
  await expect(page).toHaveURL(/sprigwell\.localhost.*moon-vase/);
});
