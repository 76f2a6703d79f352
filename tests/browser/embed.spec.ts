import { once } from 'node:events';
import { createServer } from 'node:http';
import { openStore, superUser } from '../support/browser';
import { addProduct } from '../support/client';
import { field, openAdmin, press } from './admin-support';
import { test as base, expect } from './fixtures';
import { addToCart, aGuest, fill, thanks } from './shop-support';

// It would hide and recolour anything that it could reach.
const HOSTILE_CSS = `html { font-size: 4px } * { color: red !important; text-transform: uppercase !important }
  button, div, :not(:defined) { display: none !important }`;

const test = base.extend({
  /** Serves some HTML from another site than the mall, and gives its address. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  async blog({}, use) {
    let html = '';
    const server = createServer((_, response) =>
      response.setHeader('content-type', 'text/html; charset=utf-8').end(html),
    );
    await once(server.listen(0, '127.0.0.1'), 'listening');
    await use((body) => {
      html = `<!doctype html><style>${HOSTILE_CSS}</style><h2 id="own">A blog</h2>${body}`;
      return `http://blog.test:${server.address().port}/`;
    });
    server.closeAllConnections();
    server.close();
  },
});

const tag = (store, show, more = '') =>
  `<script async src="${store.url}/embed.js" data-show="${show}" ${more}></script>`;
const shown = (page, show) => page.locator(`galleria-embed[data-show=${show}]`);
const link = (within, name) => within.getByRole('link', { name, exact: true });

const shirt = {
  name: 'Shirt <img src=x onerror=alert(1)>',
  variants: [
    { options: { Size: 'S' }, price: 2000 },
    { options: { Size: 'M' }, price: 2200, stock: 0 },
    { options: { Size: 'L' }, price: 2450, stock: 2 },
  ],
};

test('a guest buys through the embed from a page on another origin', async ({ page, blog }) => {
  const store = await openStore();
  const { slug } = await addProduct(store, shirt);
  await addProduct(store, { name: 'Mug', price: 900 });
  const requests = [];
  page.on('request', (request) => request.url().includes('/api/embed') && requests.push(request));
  const address = blog(tag(store, 'cart') + tag(store, 'product', `data-slug="${slug}"`) + tag(store, 'new'));
  await page.goto(address);

  const product = shown(page, 'product');
  const add = product.getByRole('button', { name: 'Add to cart' });
  await expect(product.getByRole('heading')).toHaveText(shirt.name);
  await expect(product.getByRole('heading')).toHaveCSS('text-transform', 'none');
  await expect(add).toHaveCSS('background-color', 'rgb(35, 70, 60)');
  await expect(page.locator('#own')).toHaveCSS('font-size', '6px');
  await product.getByLabel('Size').selectOption('M');
  await expect(product.getByRole('button', { name: 'Sold out' })).toBeDisabled();
  await product.getByLabel('Size').selectOption('L');
  await add.click();

  const cart = page.getByRole('dialog', { name: 'Your cart' });
  const more = cart.getByRole('button', { name: /^One more of Shirt/ });
  await more.click();
  await more.click();
  await expect(cart).toContainText('Only 2 left');
  await expect(more).toBeFocused();
  await cart.getByRole('button', { name: /^One fewer of Shirt/ }).click();
  await page.keyboard.press('Escape');
  await expect(add).toBeFocused();
  await press(shown(page, 'new'), 'Add to cart: Mug');
  await expect(cart.getByRole('status')).toHaveText('Subtotal$58.00');

  await page.reload();
  await press(shown(page, 'cart'), 'Cart (3)');
  await link(cart, 'Go to checkout').click();
  await expect(page).toHaveURL(`${store.url}/checkout`);
  await fill(page, aGuest);
  await press(page, 'Place order');
  await expect(thanks(page)).toBeVisible();
  expect((await store.admin.get('/admin/orders')).items).toMatchObject([
    { totals: { total: 5800 }, lines: [{ options: { Size: 'L' }, quantity: 2 }, { name: 'Mug' }] },
  ]);

  await page.goto(address);
  await expect(shown(page, 'cart')).toHaveText('Cart (0)');
  for (const request of requests.slice(-3)) expect(await request.allHeaders()).not.toHaveProperty('cookie');
});

test('a buy button adds to what the shopper has at the store, once', async ({ page, blog }) => {
  const store = await openStore();
  const [mug, bowl] = [await addProduct(store, { name: 'Mug' }), await addProduct(store, { name: 'Bowl' })];
  await addToCart(page, `${store.url}/products/${bowl.slug}`, 2);
  await store.admin.patch(`/admin/products/${mug.slug}`, { slug: 'renamed' });
  const address = blog(tag(store, 'buy', `data-slug="${mug.slug}"`));
  await page.goto(address);
  for (const _ of [1, 2]) {
    await link(page, 'Buy now').click();
    await expect(page).toHaveURL(`${store.url}/cart`);
    await expect(field(page, 'Quantity of Bowl')).toHaveValue('2');
    await expect(field(page, 'Quantity of Mug')).toHaveValue('1');
    await page.goBack();
    await expect(page).toHaveURL(address);
  }
});

test('the embed says what is wrong', async ({ page, blog }) => {
  const store = await openStore();
  const draft = await addProduct(store, { published: false });
  await page.goto(blog(tag(store, 'product', `data-slug="${draft.slug}"`) + tag(store, 'new', 'data-limit="99"')));
  await expect(shown(page, 'product')).toHaveText('This is not on sale at the moment.');
  await expect(shown(page, 'new')).toContainText('data-limit');

  await (await superUser()).patch(`/admin/stores/${store.slug}`, { status: 'maintenance' });
  await page.reload();
  await expect(shown(page, 'product')).toContainText('maintenance');
  await page.route('**/api/embed?*', (route) => route.abort());
  await page.reload();
  await expect(shown(page, 'product')).toContainText('cannot be reached');
});

test('staff build a snippet, and see it work', async ({ page }) => {
  const store = await openStore();
  const mug = await addProduct(store, { name: 'Mug' });
  await addProduct(store, { name: 'Bowl' });
  await openAdmin(page, store, '/embed');
  await field(page, 'What to show').selectOption({ label: 'A buy button' });
  await page.getByRole('combobox', { name: 'Product' }).fill('mu');
  await page.getByRole('option', { name: 'Mug' }).click();
  await expect(field(page, 'Snippet')).toHaveText(tag(store, 'buy', `data-slug="${mug.slug}"`));
  await expect(shown(page.frameLocator('iframe'), 'buy')).toContainText('Mug$10.00Buy now');
});
