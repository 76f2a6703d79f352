import { beforeEach, expect, test } from 'vitest';
import { addProduct } from '../support/client';
import { openStore } from '../support/mall';

let store;
beforeEach(async () => {
  store = await openStore();
  for (const [name, parent] of [['Kitchen'], ['Garden'], ['Cups', 'kitchen'], ['Mugs', 'cups']]) {
    await store.admin.post('/admin/categories', { name, parent });
  }
});

const tree = async () =>
  (await store.guest.get('/categories')).items.map(({ slug, ancestors }) =>
    [...ancestors.map((above) => above.slug), slug].join('/'),
  );

test('categories come in tree order, by position and then by name', async () => {
  expect(await tree()).toEqual(['garden', 'kitchen', 'kitchen/cups', 'kitchen/cups/mugs']);
  await store.admin.patch('/admin/categories/garden', { position: 1 });
  expect((await tree()).at(-1)).toBe('garden');
});

test('a category shows the products of those below it, each once', async () => {
  await addProduct(store, { categories: ['mugs', 'cups'] });
  const totalIn = async (slug) => (await store.guest.get(`/products?category=${slug}`)).total;
  expect([await totalIn('kitchen'), await totalIn('mugs'), await totalIn('garden')]).toEqual([1, 1, 0]);
  const counted = (await store.admin.get('/admin/categories')).items.map((item) => [item.slug, item.productCount]);
  expect(Object.fromEntries(counted)).toEqual({ garden: 0, kitchen: 1, cups: 1, mugs: 1 });
});

test('a category cannot be moved into itself, not even by two moves at once', async () => {
  const move = (slug, parent) => store.admin.request('PATCH', `/admin/categories/${slug}`, { parent });

  expect((await move('kitchen', 'mugs')).body.errors).toEqual([
    { field: 'parent', message: 'A category cannot be placed inside itself.' },
  ]);
  const answers = await Promise.all([move('kitchen', 'garden'), move('garden', 'kitchen')]);
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 422]);
  expect(await tree()).toHaveLength(4);
});

test('deleting a category keeps its products and moves its children up', async () => {
  const product = await addProduct(store, { categories: ['cups'] });
  await store.admin.delete('/admin/categories/cups');

  expect(await tree()).toEqual(['garden', 'kitchen', 'kitchen/mugs']);
  expect((await store.guest.get(`/products/${product.slug}`)).categories).toEqual([]);
});
