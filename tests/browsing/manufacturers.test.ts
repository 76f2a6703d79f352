import { expect, test } from 'vitest';
import { addProduct, statusOf } from '../support/client';
import { changeSharing, openStore } from '../support/mall';

const slugsAt = async (client, path) => (await client.get(path)).items.map(({ slug }) => slug);

test('a manufacturer that is made by name gets a slug of its own, in any script and in a race', async () => {
  const store = await openStore();
  const names = ['Acme', 'ACME', 'acme!', 'Acme', '無印良品', '???', 'Müller & Söhne'];
  await Promise.all(names.map((manufacturer) => addProduct(store, { manufacturer })));

  expect((await slugsAt(store.guest, '/manufacturers')).sort()).toEqual([
    'acme',
    'acme-2',
    'acme-3',
    'manufacturer',
    'mueller-and-soehne',
    '無印良品',
  ]);
  expect((await store.guest.get('/products?manufacturer=無印良品')).items).toMatchObject([
    { manufacturerSlug: '無印良品' },
  ]);
});

test('shoppers see only the manufacturers of what is on sale here', async () => {
  const store = await openStore();
  const sibling = await openStore({ shareProductsWith: store.slug });
  await store.admin.patch('/admin/settings', { showsSoldOut: false });
  await store.admin.post('/admin/manufacturers', { name: 'Idle' });
  await addProduct(store, { manufacturer: 'Seen' });
  await addProduct(store, { manufacturer: 'Seen', published: false });
  await addProduct(store, { manufacturer: 'Secret', published: false });
  await addProduct(store, { manufacturer: 'Gone', stock: 0 });
  await addProduct(sibling, { manufacturer: 'Theirs' });

  expect((await store.guest.get('/manufacturers')).items).toMatchObject([{ slug: 'seen', productCount: 1 }]);
  const statuses = ['seen', 'gone', 'idle', 'secret', 'theirs'].map((slug) =>
    statusOf(store.guest, 'GET', `/manufacturers/${slug}`),
  );
  expect(await Promise.all(statuses)).toEqual([200, 200, 404, 404, 404]);
  expect((await store.guest.get('/browse?manufacturer=secret,theirs')).facets.manufacturers).toMatchObject([
    { value: 'seen' },
  ]);
});

test('a manufacturer in use is not deleted, but merged', async () => {
  const store = await openStore();
  const product = await addProduct(store, { manufacturer: 'Acme Inc' });
  await store.admin.patch('/admin/manufacturers/acme-inc', { description: 'Anvils', website: 'https://a.example' });
  await store.admin.post('/admin/manufacturers', { name: 'Acme', description: '', website: 'https://b.example' });

  expect((await store.admin.request('DELETE', '/admin/manufacturers/acme-inc')).body.code).toBe('in_use');
  expect(await statusOf(store.admin, 'POST', '/admin/manufacturers/acme/merge', { into: 'acme' })).toBe(422);
  expect(await store.admin.post('/admin/manufacturers/acme-inc/merge', { into: 'acme' })).toMatchObject({
    description: 'Anvils',
    website: 'https://b.example',
    productCount: 1,
  });
  expect((await store.guest.get(`/products/${product.slug}`)).manufacturer).toBe('Acme');

  await store.admin.delete(`/admin/products/${product.slug}`);
  await store.admin.delete('/admin/manufacturers/acme');
  expect(await slugsAt(store.admin, '/admin/manufacturers')).toEqual([]);
});

test('a taken name or slug, a script for an address and an unknown logo are refused beside their fields', async () => {
  const store = await openStore();
  await store.admin.post('/admin/manufacturers', { name: 'Acme' });
  await store.admin.post('/admin/manufacturers', { name: 'Other' });

  for (const change of [{ name: 'Acme' }, { slug: 'acme' }, { website: 'javascript:alert(1)' }, { logo: 'none' }]) {
    const { body } = await store.admin.request('PATCH', '/admin/manufacturers/other', change);
    expect(body.errors.map(({ field }) => field)).toEqual(Object.keys(change));
  }
});

test('on joining a catalogue, a manufacturer whose slug is taken by another is renamed', async () => {
  const [host, joiner] = [await openStore(), await openStore()];
  await addProduct(host, { manufacturer: 'Acme' });
  await addProduct(joiner, { manufacturer: 'ACME' });

  await changeSharing(joiner, { shareProductsWith: host.slug });

  expect(await slugsAt(host.guest, '/manufacturers')).toEqual(['acme']);
  expect(await slugsAt(joiner.guest, '/manufacturers')).toEqual([`acme-${joiner.slug}`]);
});
