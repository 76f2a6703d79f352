import { expect, test } from 'vitest';
import { statusOf } from '../support/client';
import { openStore } from '../support/mall';

test('a new store has three drafts, which neither shoppers nor neighbours can read', async () => {
  const [store, neighbour] = [await openStore(), await openStore()];
  await store.admin.post('/admin/pages', { title: 'Delivery', body: '<p>Soon</p>', published: true });

  const { items } = await store.admin.get('/admin/pages?published=false');

  expect(items.map(({ slug }) => slug)).toEqual(['about', 'privacy', 'terms']);
  expect([
    await statusOf(store.guest, 'GET', '/pages/about'),
    await statusOf(store.guest, 'GET', '/pages/delivery'),
    await statusOf(neighbour.guest, 'GET', '/pages/delivery'),
    await statusOf(neighbour.admin, 'DELETE', '/admin/pages/delivery'),
  ]).toEqual([404, 200, 404, 404]);
});

test('a page is sanitised, needs a slug of its own, and is not published empty', async () => {
  const { admin, guest } = await openStore();
  const body = '<h1 onclick="x()">Hi</h1><script>x()</script><a href="javascript:x()">go</a>';

  await admin.patch('/admin/pages/about', { body, published: true });

  expect((await guest.get('/pages/about')).body).toBe('<h2>Hi</h2><a>go</a>');
  expect([
    await statusOf(admin, 'POST', '/admin/pages', { title: 'About' }),
    await statusOf(admin, 'PATCH', '/admin/pages/about', { slug: 'privacy' }),
    await statusOf(admin, 'POST', '/admin/pages', { title: 'Blank', published: true }),
    await statusOf(admin, 'GET', '/admin/pages/blank'),
  ]).toEqual([409, 409, 422, 404]);
});

test("the terms page and checkout's terms are one text, wherever it is edited", async () => {
  const { admin, guest } = await openStore();

  await admin.patch('/admin/pages/terms', { slug: 'conditions', body: 'No haggling.', published: true });
  expect((await guest.get('/store')).terms).toBe('No haggling.');

  await admin.patch('/admin/settings', { requiresTerms: true, terms: 'Returns\nNo <b>.\nEver.\n\nThat is all.' });
  expect((await guest.get('/pages/conditions')).body).toBe(
    '<h2>Returns</h2><p>No &#60;b&#62;.<br>Ever.</p><p>That is all.</p>',
  );
  expect([
    await statusOf(admin, 'PATCH', '/admin/pages/conditions', { body: '', published: false }),
    await statusOf(admin, 'DELETE', '/admin/pages/conditions'),
  ]).toEqual([422, 409]);
});
