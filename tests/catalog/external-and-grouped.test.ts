import { expect, test } from 'vitest';
import { buy, lineOf, resultOf, statusOf } from '../support/client';
import { openStore } from '../support/mall';

test('no cart takes an external product, and one that became external cannot be ordered', async () => {
  const { admin, guest } = await openStore();
  const book = await admin.post('/admin/products', { name: 'Book', variants: [{ price: 900 }] });
  const cart = await guest.post('/carts', { lines: [lineOf(book)] });
  for (const externalUrl of ['javascript:alert(1)', 'ftp://books.example/a', 'https:books.example', 'books.example']) {
    expect(await statusOf(admin, 'PATCH', '/admin/products/book', { externalUrl })).toBe(422);
  }
  const external = { externalUrl: 'https://books.example/a', buttonText: 'Buy it there' };
  await admin.patch('/admin/products/book', external);

  expect(await guest.get('/products/book')).toMatchObject({ ...external, variants: [{ price: 900 }] });
  expect(await statusOf(guest, 'POST', '/carts', { lines: [lineOf(book)] })).toBe(422);
  expect(await statusOf(guest, 'POST', `/carts/${cart.id}/lines`, lineOf(book))).toBe(422);
  expect((await guest.get(`/carts/${cart.id}`)).lines).toMatchObject([{ available: 0 }]);

  await admin.patch('/admin/products/book', { externalUrl: null });
  expect((await buy(guest, [lineOf(book)])).totals.total).toBe(900);
});

test('a group is listed, priced and in stock by its members that are on sale', async () => {
  const { admin, guest } = await openStore();
  const file =
    'Type,SKU,Name,Regular price,Stock,Grouped products\nsimple,A,Awl,5,0,\nsimple,B,Brush,9,1,\ngrouped,,Kit,,,"A, B"\n';
  await resultOf(admin, await admin.post('/admin/imports', file));
  const found = async (query) => (await guest.get(`/products?sort=name&${query}`)).items.map(({ slug }) => slug);
  expect(await guest.get('/products/kit')).toMatchObject({ isGroup: true, variants: [{ price: 500 }, { price: 900 }] });
  expect([await found('maxPrice=600'), await found('inStock=true')]).toEqual([
    ['awl', 'kit'],
    ['brush', 'kit'],
  ]);

  expect(await guest.get('/products/kit/gift')).toEqual({ kinds: [] });

  await admin.patch('/admin/products/awl', { published: false });
  expect([await found('maxPrice=600'), await found('')]).toEqual([[], ['brush', 'kit']]);
  await admin.post('/admin/bulk/status', { products: 'all', published: false });
  await admin.patch('/admin/products/kit', { published: true });
  expect(await statusOf(guest, 'GET', '/products/kit')).toBe(404);
});
