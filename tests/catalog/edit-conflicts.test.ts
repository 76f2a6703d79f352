import { expect, test } from 'vitest';
import { addProduct, buy, lineOf } from '../support/client';
import { openStore } from '../support/mall';
import { csv, importFile } from '../transfer/importing';

const edit = (client, { slug, versionId }, change = { model: 'M2' }) =>
  client.request('PATCH', `/admin/products/${slug}`, { ...change, expectedVersionId: versionId });

test('of two edits from one version, one is saved and the other is told by whom', async () => {
  const store = await openStore();
  const product = await addProduct(store, { stock: 5 });
  await buy(store.guest, [lineOf(product)]);

  const answers = await Promise.all(['A', 'B'].map((name) => edit(store.admin, product, { name })));
  const [saved, refused] = answers.toSorted((a, b) => a.status - b.status);
  expect([saved.status, refused.status]).toEqual([200, 409]);
  expect(refused.body).toMatchObject({
    versionId: saved.body.versionId,
    editedHere: { staff: store.credentials.email },
    editedElsewhere: null,
  });
  expect((await store.admin.get(`/admin/products/${product.slug}`)).name).toBe(saved.body.name);
  expect((await edit(store.admin, { slug: product.slug })).status).toBe(200);
});

test('a bulk change and an import count as edits', async () => {
  const store = await openStore();
  const opened = await addProduct(store, { variants: [{ sku: 'A1', price: 100 }] });
  await importFile(store, csv('SKU,Price', 'A1,2'));
  const { body } = await edit(store.admin, opened);
  expect(body).toMatchObject({ code: 'conflict', editedHere: { staff: store.credentials.email } });

  await store.root.post('/admin/bulk/status', { products: 'all', published: false });
  expect((await edit(store.admin, { ...opened, versionId: body.versionId })).body.editedHere.staff).toMatch(/^root-/);
});

test("a sibling's edit is told by its store's name, and its own price is no conflict", async () => {
  const home = await openStore({ name: 'Home' });
  const sibling = await openStore({ shareProductsWith: home.slug });
  const { slug, variants } = await addProduct(home);
  await sibling.admin.post('/admin/listings', { products: [slug] });
  const opened = await sibling.root.get(`/admin/products/${slug}`);

  await home.admin.patch(`/admin/products/${slug}`, { variants: [{ id: variants[0].id, price: 1 }] });
  expect((await sibling.root.get(`/admin/products/${slug}`)).versionId).toBe(opened.versionId);
  await home.root.patch(`/admin/products/${slug}`, { name: 'Renamed' });
  const { body } = await edit(sibling.root, opened);
  expect(body).toMatchObject({ editedHere: null, editedElsewhere: { store: 'Home' } });
  expect(JSON.stringify(body)).not.toContain('@');
});

test('an option named like an integer keeps its place', async () => {
  const store = await openStore();
  const variants = [{ price: 100, options: { Size: 'S', 2024: 'Spring', Colour: 'Red' } }];
  const product = await addProduct(store, { variants, optionOrder: ['Size', '2024', 'Colour'] });
  const added = { price: 100, options: { Size: 'M', 2024: 'Autumn', Colour: 'Red' } };

  expect((await store.admin.patch(`/admin/products/${product.slug}`, { variants: [added] })).options).toEqual([
    { name: 'Size', values: ['S', 'M'] },
    { name: '2024', values: ['Spring', 'Autumn'] },
    { name: 'Colour', values: ['Red'] },
  ]);
  expect((await buy(store.guest, [lineOf(product)])).lines[0].optionOrder).toEqual(['Size', '2024', 'Colour']);
});
