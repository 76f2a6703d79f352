import { expect, test } from 'vitest';
import { addProduct } from '../support/client';
import { changeSharing, cloneStore, openStore } from '../support/mall';

const outline = async (store, menu = 'header') =>
  (await store.guest.get('/menus'))[menu].map(({ label, href, children }) => [
    href ?? label,
    ...children.map((child) => child.href),
  ]);

test('the standard menus follow the categories and the published pages', async () => {
  const store = await openStore();
  await store.admin.post('/admin/categories', { name: 'Kitchen' });
  await store.admin.post('/admin/categories', { name: 'Mugs', parent: 'kitchen' });
  expect(await outline(store)).toEqual([['/products'], ['/categories/kitchen', '/categories/mugs']]);
  expect((await outline(store, 'footer')).map(([heading]) => heading)).toEqual(['Shop', 'Your visit']);

  await store.admin.patch('/admin/pages/about', { published: true });

  expect((await outline(store, 'footer')).at(-1)).toEqual(['Information', '/pages/about']);
});

test('an entry follows a renamed slug, hides with a draft, and goes with what it led to', async () => {
  const store = await openStore();
  const { admin } = store;
  await admin.post('/admin/categories', { name: 'Kitchen' });
  await addProduct(store, { slug: 'mug' });
  await admin.patch('/admin/menus/header', {
    entries: [
      { kind: 'category', target: 'kitchen', children: [{ kind: 'product', target: 'mug' }] },
      { kind: 'page', target: 'about', children: [{ kind: 'url', target: 'https://example.com', label: 'Blog' }] },
    ],
  });
  expect(await outline(store)).toEqual([['/categories/kitchen', '/products/mug'], ['https://example.com/']]);

  await admin.patch('/admin/pages/about', { slug: 'us', published: true });
  await admin.patch('/admin/products/mug', { slug: 'cup' });
  await admin.delete('/admin/categories/kitchen');
  expect(await outline(store)).toEqual([['/products/cup'], ['/pages/us', 'https://example.com/']]);

  await admin.patch('/admin/products/cup', { published: false });
  expect(await outline(store)).toEqual([['/pages/us', 'https://example.com/']]);

  const read = await admin.get('/admin/menus/header');
  expect(await admin.patch('/admin/menus/header', read)).toEqual(read);
  expect((await admin.patch('/admin/menus/header', { entries: [] })).isStandard).toBe(true);
});

test("unsafe addresses, a sibling's product and a third level are refused", async () => {
  const store = await openStore();
  const { slug } = await addProduct(await openStore({ shareProductsWith: store.slug }));
  const faults = async (entries) =>
    (await store.admin.request('PATCH', '/admin/menus/footer', { entries })).body.errors.map(({ field }) => field);
  const unsafe = ['javascript:alert(1)', ' JaVa\tScript:alert(1)', 'data:text/html,x', '//example.com', 'https://'];

  expect(await faults(unsafe.map((target) => ({ kind: 'url', target, label: 'Go' })))).toEqual(
    unsafe.map((_, at) => `entries.${at}.target`),
  );
  expect(await faults([{ kind: 'heading', children: [{ kind: 'product', target: slug }] }])).toEqual([
    'entries.0.label',
    'entries.0.children.0.target',
  ]);
  expect(await faults([{ kind: 'pages', children: [{ kind: 'pages', children: [{ kind: 'pages' }] }] }])).toEqual([
    'entries.0.children.0.children',
  ]);
});

test('content survives cloning, joining a catalogue and leaving it, and messages stay behind', async () => {
  const [source, other] = [await openStore(), await openStore()];
  await Promise.all([addProduct(source, { slug: 'mug', name: 'Ours' }), addProduct(other, { slug: 'mug' })]);
  await source.admin.post('/admin/categories', { name: 'Kitchen' });
  await source.admin.patch('/admin/pages/about', { published: true });
  const targets = { product: 'mug', category: 'kitchen', page: 'about' };
  await source.admin.patch('/admin/menus/header', {
    entries: Object.entries(targets).map(([kind, target]) => ({ kind, target })),
  });
  await source.admin.post('/admin/home-sections', { kind: 'chosen', products: ['mug'] });
  await source.guest.post('/contact', { name: 'A', email: 'a@example.com', message: 'Hello' });
  const contentOf = async ({ guest }) => [
    ...(await guest.get('/menus')).header.map(({ label }) => label),
    ...(await guest.get('/home')).sections.at(-1).products.map(({ name }) => name),
  ];
  const expected = ['Ours', 'Kitchen', 'About us', 'Ours'];

  const copy = await cloneStore(source);
  await source.admin.delete('/admin/pages/about');
  expect(await contentOf(copy)).toEqual(expected);
  expect((await copy.admin.get('/admin/messages')).total).toBe(0);

  await changeSharing(copy, { shareProductsWith: other.slug });
  expect(await contentOf(copy)).toEqual(expected);
  await changeSharing(copy, { shareProductsWith: null });
  expect(await contentOf(copy)).toEqual(expected);
});
