import { openStore } from '../support/browser';
import { addProduct, buy, finishedJob, lineOf } from '../support/client';
import { expect, test } from './fixtures';

async function visit(store, path) {
  const response = await fetch(store.guest.origin + path, { headers: { 'x-forwarded-host': store.host } });
  return { status: response.status, headers: response.headers, html: await response.text() };
}

/** Visits until the page comes from the cache. */
async function cached(store, path) {
  await expect.poll(async () => (await visit(store, path)).headers.get('x-cache')).toBe('HIT');
  return visit(store, path);
}

test('catalogue pages are cached whole, and the first visit after an edit shows it', async () => {
  const store = await openStore();
  await store.admin.post('/admin/categories', { name: 'Mugs' });
  const { slug } = await addProduct(store, { name: 'Old Name', categories: ['mugs'] });
  const paths = ['/', '/products', '/categories/mugs?sort=name', `/products/${slug}`];
  for (const path of paths) expect((await cached(store, path)).html).toContain('Old Name');

  await store.admin.patch(`/admin/products/${slug}`, { name: 'New Name' });

  for (const path of paths) expect((await visit(store, path)).html).toContain('New Name');
});

test("an edit or a last sale reaches a sibling's pages, and leaves a stranger's in the cache", async () => {
  const store = await openStore();
  const [sibling, stranger] = [await openStore({ shareProductsWith: store.slug }), await openStore()];
  const product = await addProduct(store, { stock: 1 });
  await sibling.admin.post('/admin/listings', { products: 'all' });
  const path = `/products/${product.slug}`;
  await Promise.all([cached(sibling, path), cached(stranger, '/')]);

  await store.admin.patch(path.replace('/', '/admin/'), { name: 'Renamed Next Door' });
  expect((await visit(sibling, path)).html).toContain('Renamed Next Door');
  expect((await cached(sibling, '/products')).html).not.toMatch(/>Sold out</);

  await buy(store.guest, [lineOf(product)]);
  expect((await visit(sibling, '/products')).html).toMatch(/>Sold out</);
  expect((await visit(stranger, '/')).headers.get('x-cache')).toBe('HIT');
});

test('a change made by the worker reaches the pages too, one that was a 404 included', async () => {
  const store = await openStore();
  expect((await cached(store, '/products/peg')).status).toBe(404);

  await finishedJob(store.admin, await store.admin.post('/admin/imports', 'Handle,Title,Variant Price\npeg,Peg,1.50'));

  await expect.poll(async () => (await visit(store, '/products/peg')).status).toBe(200);
});

test("no address leads to another store's page, and no proxy may keep one", async () => {
  const [store, other] = [await openStore(), await openStore()];
  const { slug } = await addProduct(other);
  const inner = `/s/${other.slug}/en/products/${slug}`;

  expect((await cached(other, `/products/${slug}`)).headers.get('cache-control')).toBe('private, no-cache');
  for (const host of [store.host, 'localhost', 'nowhere.localhost']) {
    for (const path of [`/products/${slug}`, inner, '/products/%E0%A4%A']) {
      expect([host, path, (await visit({ ...store, host }, path)).status]).toEqual([host, path, 404]);
    }
  }
});

test('a stray percent sign in an address is no fault of the server', async () => {
  const store = await openStore();
  for (const start of ['/products/', '/categories/', '/orders/', '/media/a/', '/api/v1/products/']) {
    for (const path of [`${start}50%`, `${start}50%25`]) {
      expect([path, (await visit(store, path)).status]).toEqual([path, 404]);
    }
  }
  expect((await visit(store, '/admin/orders/50%')).html).toContain('Sign in');
});

test('where sold-out products are hidden, cached lists follow the last sale and its cancellation', async () => {
  const store = await openStore();
  const product = await addProduct(store, { name: 'Last One', stock: 2 });
  await store.admin.patch('/admin/settings', { showsSoldOut: false });
  await cached(store, '/products');

  await buy(store.guest, [lineOf(product)]);
  expect((await visit(store, '/products')).headers.get('x-cache')).toBe('HIT');
  const last = await buy(store.guest, [lineOf(product)]);
  expect((await visit(store, '/products')).html).not.toContain('Last One');

  await cached(store, '/products');
  await store.admin.post(`/admin/orders/${last.number}/cancel`, {});
  expect((await visit(store, '/products')).html).toContain('Last One');
});

test("nothing of a page's first visitor reaches the next, and a browser's own copy is confirmed", async () => {
  const store = await openStore();
  await addProduct(store, { name: 'Shared Mug' });
  const ask = (path, headers) =>
    fetch(store.guest.origin + path, { headers: { 'x-forwarded-host': store.host, ...headers } });
  const telltale = 'only-the-first-visitor';

  const first = await ask(`/products?sort=name&email=${telltale}`, {
    cookie: `a=${telltale}`,
    referer: `http://${telltale}/`,
  });
  const next = await ask('/products?sort=name', { 'accept-encoding': 'identity' });

  const facts = ({ headers }) => [headers.get('x-cache'), headers.get('content-encoding')];
  expect([facts(first), facts(next)]).toEqual([
    ['MISS', 'gzip'],
    ['HIT', null],
  ]);
  const html = await next.text();
  expect(html).toBe(await first.text());
  expect(html).toContain('Shared Mug');
  expect(html).not.toContain(telltale);

  const own = { 'if-none-match': next.headers.get('etag') };
  expect((await ask('/products?sort=name', own)).status).toBe(304);
  await addProduct(store);
  expect((await ask('/products?sort=name', own)).status).toBe(200);
});
