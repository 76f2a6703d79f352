import { sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { sitemapFile } from '@/components/storefront/seo/sitemap-file';
import { fillTemplate } from '@/lib/engine/content/seo/fill-template';
import { asGtin } from '@/lib/engine/content/seo/gtin';
import { mallDb } from '@/lib/platform/db/handles';
import { plainText, shortened } from '@/lib/platform/text/plain-text';
import { addProduct, statusOf } from '../support/client';
import { changeSharing, cloneStore, openStore, superUser } from '../support/mall';

const presentSlug = async (store, kind, former) =>
  (await store.guest.request('GET', `/former-slugs/${kind}/${former}`)).body.slug;

test.for([
  ['$name | $model | $store', 'Mug | Shop'],
  ['$manufacturer - $name', 'Mug'],
  ['Buy $name, $model by $manufacturer, from $5', 'Buy Mug, from $5'],
  ['$name in $category', 'Mug in $name & $& cups'],
  ['$model', ''],
])('the template %s gives "%s"', ([template, filled]) => {
  const facts = { name: 'Mug', store: 'Shop', category: '$name & $& cups', model: null };
  expect(fillTemplate(template, facts)).toBe(filled);
});

test('a template is refused for a variable that its page lacks, and a blank one goes back to the default', async () => {
  const store = await openStore();
  const { productTitle } = await store.guest.get('/seo-templates');

  const refusal = await store.admin.request('PATCH', '/admin/seo-templates', { categoryTitle: '$category $model' });
  expect(refusal).toMatchObject({ status: 422, body: { errors: [{ field: 'categoryTitle' }] } });

  await store.admin.patch('/admin/seo-templates', { productTitle: '$model' });
  expect((await store.guest.get('/seo-templates')).productTitle).toBe('$model');
  await store.admin.patch('/admin/seo-templates', { productTitle: '' });
  expect((await store.guest.get('/seo-templates')).productTitle).toBe(productTitle);
});

test('a script is set by a super user alone, an id can carry none, and a clone gets neither', async () => {
  const store = await openStore();
  const script = '<script>measure()</script>';

  expect(await statusOf(store.admin, 'PATCH', '/admin/analytics/script', { script })).toBe(403);
  for (const measurementId of ['GTM-ABC123', 'G-1234"><script>'])
    expect(await statusOf(store.admin, 'PATCH', '/admin/analytics', { measurementId })).toBe(422);
  await superUser.at(store.host).patch('/admin/analytics/script', { script });
  await store.admin.patch('/admin/analytics', { measurementId: 'g-ab12cd34', script: '<script>other()</script>' });

  expect(await store.guest.get('/analytics')).toEqual({ measurementId: 'G-AB12CD34', script });
  expect(await (await cloneStore(store)).guest.get('/analytics')).toEqual({ measurementId: '', script: '' });
});

test("every former slug leads to the present one, at a sibling too, and never to a draft or a stranger's", async () => {
  const store = await openStore();
  const [sibling, stranger] = [await openStore({ shareProductsWith: store.slug }), await openStore()];
  await addProduct(store, { slug: 'first' });
  await addProduct(stranger, { slug: 'third' });
  await sibling.admin.post('/admin/listings', { products: 'all' });

  await store.admin.patch('/admin/products/first', { slug: 'second' });
  await store.admin.patch('/admin/products/second', { slug: 'third' });
  expect(await presentSlug(store, 'products', 'first')).toBe('third');
  expect(await presentSlug(sibling, 'products', 'second')).toBe('third');
  expect(await presentSlug(stranger, 'products', 'first')).toBeUndefined();

  await store.admin.patch('/admin/products/third', { slug: 'first' });
  expect(await presentSlug(store, 'products', 'first')).toBeUndefined();
  expect(await presentSlug(store, 'products', 'third')).toBe('first');

  await store.admin.patch('/admin/products/first', { published: false });
  expect(await presentSlug(store, 'products', 'third')).toBeUndefined();
});

test('a renamed category is found, and so is a product that a join renamed', async () => {
  const [store, joiner] = [await openStore(), await openStore()];
  await store.admin.post('/admin/categories', { name: 'Mugs' });
  await store.admin.patch('/admin/categories/mugs', { slug: 'cups' });
  await Promise.all([addProduct(store, { slug: 'mug' }), addProduct(joiner, { slug: 'mug' })]);

  await changeSharing(joiner, { shareProductsWith: store.slug });

  expect(await presentSlug(store, 'categories', 'mugs')).toBe('cups');
  expect(await presentSlug(joiner, 'products', 'mug')).toBe(`mug-${joiner.slug}`);
});

test('a manufacturer that is merged into another leads there', async () => {
  const store = await openStore();
  for (const manufacturer of ['Acme', 'Acme Ltd']) await addProduct(store, { manufacturer });

  await store.admin.post('/admin/manufacturers/acme-ltd/merge', { into: 'acme' });

  expect(await presentSlug(store, 'manufacturers', 'acme-ltd')).toBe('acme');
  expect(await presentSlug(store, 'manufacturers', 'acme')).toBeUndefined();
});

test('the sitemap and the feed hold what is on sale, and no draft', async () => {
  const store = await openStore();
  await addProduct(store, { slug: 'taß', manufacturer: 'Shown', stock: 0 });
  await addProduct(store, { slug: 'secret', manufacturer: 'Secret', published: false });

  const { parts, addresses } = await store.guest.get('/sitemap');

  expect(parts).toBe(1);
  expect(addresses).toEqual(
    expect.arrayContaining([`${store.url}/products/ta%C3%9F`, `${store.url}/manufacturers/shown`]),
  );
  expect(addresses.join()).not.toMatch(/secret|\/pages\//);
  expect(await store.guest.get('/feed')).toMatchObject({ items: [{ slug: 'taß' }], next: null });
});

test('past 50,000 addresses the sitemap is split, with each address once', async () => {
  const store = await openStore();
  for (const language of ['de', 'es', 'fr', 'it', 'nl', 'pl', 'pt'])
    await store.admin.post('/admin/languages', { language });
  const { addresses: before } = await store.guest.get('/sitemap');
  await mallDb().execute(
    sql`insert into categories (store_id, slug) select ${store.id}, n from generate_series(1, 6250) n`,
  );

  const [first, second] = [await store.guest.get('/sitemap'), await store.guest.get('/sitemap?part=2')];

  expect(first.parts).toBe(2);
  expect(first.addresses).toHaveLength(50_000);
  expect(new Set([...first.addresses, ...second.addresses]).size).toBe(50_000 + before.length);
  expect(await statusOf(store.guest, 'GET', '/sitemap?part=3')).toBe(404);

  const fileOf = async (part) => (await sitemapFile({ store: store.slug, view: 'en~USD' }, part)).text();
  expect(await fileOf()).toContain(`<sitemap><loc>${store.url}/sitemap-2.xml</loc></sitemap></sitemapindex>`);
  expect((await fileOf('2')).match(/<url>/g)).toHaveLength(before.length);
});

test('only a barcode with the right check digit counts as a GTIN', () => {
  const barcodes = ['4006381333931', '0 36000 29145 2', '4006381333932', 'SHELF-12', null];
  expect(barcodes.map(asGtin)).toEqual(['4006381333931', '036000291452', undefined, undefined, undefined]);
});

test('a description becomes plain words, cut between them', () => {
  expect(plainText('<h2>Fish &amp; chips</h2><ul><li>Hot</li><li><a href="/x">salty</a></li></ul>')).toBe(
    'Fish & chips Hot salty',
  );
  expect(shortened('Enamel camping mug', 16)).toBe('Enamel camping…');
  expect(shortened('😀😀😀', 4)).toBe('😀…');
});
