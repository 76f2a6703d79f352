import { expect, test } from 'vitest';
import { addProduct, statusOf } from '../support/client';
import { openStore } from '../support/mall';

const sectionsOf = async (store) => (await store.guest.get('/home')).sections;
const kindsOf = async (store) => (await sectionsOf(store)).map(({ kind }) => kind);

test("a new store's home page shows a section once it has something in it", async () => {
  const store = await openStore({ name: 'Lamp Shop' });
  await store.admin.post('/admin/home-sections', { kind: 'manufacturers' });
  await store.admin.post('/admin/home-sections', { kind: 'story' });
  await addProduct(store, { published: false, manufacturer: 'Secret' });
  expect(await sectionsOf(store)).toMatchObject([{ kind: 'banner', title: 'Welcome to Lamp Shop', button: null }]);

  await store.admin.post('/admin/categories', { name: 'Lamps' });
  const { slug } = await addProduct(store, { manufacturer: 'Acme' });
  expect(await kindsOf(store)).toEqual(['banner', 'categories', 'new', 'manufacturers']);

  await store.admin.post('/admin/specials', { product: slug, percentOff: 10 });
  expect(await kindsOf(store)).toEqual(['banner', 'categories', 'specials', 'new', 'manufacturers']);
});

test('sections are moved, hidden and deleted', async () => {
  const store = await openStore();
  const add = (title, fields) => store.admin.post('/admin/home-sections', { kind: 'story', title, ...fields });
  const titles = async () => (await sectionsOf(store)).map(({ title }) => title.split(' ')[0]);
  const [last, first] = [await add('Last'), await add('First', { position: 0 })];
  expect(await titles()).toEqual(['First', 'Welcome', 'Last']);

  await store.admin.patch(`/admin/home-sections/${first.id}`, { position: 99 });
  expect(await titles()).toEqual(['Welcome', 'Last', 'First']);

  await store.admin.patch(`/admin/home-sections/${first.id}`, { visible: false });
  await store.admin.delete(`/admin/home-sections/${last.id}`);
  expect(await titles()).toEqual(['Welcome']);
  expect(await statusOf((await openStore()).admin, 'DELETE', `/admin/home-sections/${first.id}`)).toBe(404);
});

test('chosen products keep their order, and neither they nor a button show a draft', async () => {
  const store = await openStore();
  for (const slug of ['a', 'b', 'c']) await addProduct(store, { slug, published: slug !== 'b' });
  const button = { kind: 'product', target: 'b' };
  await store.admin.post('/admin/home-sections', { kind: 'story', title: 'Soon', button });
  await store.admin.post('/admin/home-sections', { kind: 'chosen', products: ['c', 'b', 'a'] });
  const shown = async () => {
    const [story, chosen] = (await sectionsOf(store)).slice(-2);
    return [story.button?.href, ...chosen.products.map(({ slug }) => slug)];
  };
  expect(await shown()).toEqual([undefined, 'c', 'a']);

  await store.admin.patch('/admin/products/b', { published: true });
  await store.admin.delete('/admin/products/c');

  expect(await shown()).toEqual(['/products/b', 'b', 'a']);
  expect(await statusOf(store.admin, 'POST', '/admin/home-sections', { kind: 'chosen', products: ['c'] })).toBe(422);
});
