import { expect, test } from 'vitest';
import { addProduct, addStaff, buy, finishedJob, lineOf, statusOf, stockOf } from '../support/client';
import { changeSharing, cloneStore, openStore } from '../support/mall';
import {
  addBundle,
  addFile,
  bundlePath,
  downloadsOf,
  filesPath,
  linkOf,
  markPaid,
  sellDownload,
  setParts,
} from './goods';

/** `home` makes a bundle of two cups that come with a file. `next` lists the bundle, and not the cups. */
async function siblings() {
  const home = await openStore();
  const next = await openStore({ shareProductsWith: home.slug });
  const cup = await addProduct(home, { name: 'Cup', stock: 10 });
  await addFile(home, cup, 'Wash by hand');
  const set = await addBundle(home, [lineOf(cup, 2)]);
  await next.admin.post('/admin/listings', { products: [set.slug] });
  return { home, next, cup, set };
}

/** Buys the bundle, and answers with the text of the file that came with it. */
async function buyWhole(store, { slug }) {
  const order = await buy(store.guest, [lineOf(await store.guest.get(`/products/${slug}`))]);
  await markPaid(store, order);
  return String(await store.guest.get(linkOf(order, (await downloadsOf(store.guest, order))[0])));
}

test('a store sells a bundle whose parts it does not list, and so does its clone, from stock of its own', async () => {
  const { home, next, cup, set } = await siblings();
  expect(await buyWhole(next, set)).toBe('Wash by hand');
  const clone = await cloneStore(next);

  expect(await buyWhole(clone, set)).toBe('Wash by hand');
  expect([await stockOf(home, cup), await stockOf(clone, cup)]).toEqual([8, 6]);
  expect(await statusOf(clone.guest, 'GET', `/products/${cup.slug}`)).toBe(404);
});

test('a store that leaves takes the parts along, and merges with them again if nothing has changed', async () => {
  const { home, next, cup, set } = await siblings();
  const { content, fetchIt } = await sellDownload(next);
  const earlier = await buy(next.guest, [lineOf(set)]);

  await changeSharing(next, { shareProductsWith: null });
  expect(await buyWhole(next, set)).toBe('Wash by hand');
  await next.admin.post(`/admin/orders/${earlier.number}/cancel`, {});
  expect([await stockOf(home, cup), await stockOf(next, cup)]).toEqual([8, 8]);

  await changeSharing(next, { shareProductsWith: home.slug });
  expect(await buyWhole(next, set)).toBe('Wash by hand');
  expect([await stockOf(home, cup), await stockOf(next, cup)]).toEqual([6, 6]);
  expect(String((await fetchIt()).body)).toBe(content);
});

test('the part stays behind for a sibling that sells the bundle, and a bundle that has changed does not merge', async () => {
  const { home, next, cup, set } = await siblings();
  await addBundle(home, [lineOf(await addProduct(home))]);
  await changeSharing(home, { shareProductsWith: null });
  expect(await buyWhole(next, set)).toBe('Wash by hand');
  expect([await stockOf(home, cup), await stockOf(next, cup)]).toEqual([10, 8]);

  await setParts(home, set, [lineOf(cup, 3)]);
  await changeSharing(home, { shareProductsWith: next.slug });
  expect(await buyWhole(home, { slug: `${set.slug}-${home.slug}` })).toBe('Wash by hand');
  expect(await stockOf(next, cup)).toBe(5);
  expect((await next.admin.get(bundlePath(set))).parts).toMatchObject([{ quantity: 2 }]);
});

test('parts and files that siblings sell too are changed only with the privilege', async () => {
  const { home, cup, set } = await siblings();
  const { client } = await addStaff(home, ['catalogue']);
  expect([
    await statusOf(client, 'PATCH', bundlePath(set), { parts: [] }),
    await statusOf(client, 'POST', `${filesPath(set)}?name=a.txt`, 'Text'),
    await statusOf(client, 'POST', `${filesPath(cup)}?name=a.txt`, 'Text'),
  ]).toEqual([403, 403, 403]);
});

test('a part that a sibling sells only inside a bundle is edited only with the privilege', async () => {
  const { home, next, cup } = await siblings();
  await home.admin.post('/admin/languages', { language: 'de' });
  const { client } = await addStaff(home, ['catalogue']);
  const [{ id }] = cup.variants;
  const path = `/admin/products/${cup.slug}`;
  await home.admin.patch(path, { manufacturer: 'Kiln' });
  expect((await client.get(path)).alsoListedIn).toMatchObject([{ slug: next.slug }]);
  expect([
    await statusOf(client, 'PATCH', path, { name: 'Mug' }),
    await statusOf(client, 'PATCH', `/admin/stock/${id}`, { reorderLevel: 3 }),
    await statusOf(client, 'PATCH', '/admin/manufacturers/kiln', { name: 'Oven' }),
    await statusOf(client, 'PATCH', path, { variants: [{ id, price: 700 }] }),
  ]).toEqual([403, 403, 403, 200]);
  expect((await client.get(`/admin/translations/products/${cup.id}?language=de`)).isShared).toBe(true);
  const job = await client.post('/admin/imports', `Handle,Title,Variant Price\n${cup.slug},Mug,7`);
  expect((await finishedJob(client, job)).result.errors[0].message).toContain('privilege');
});

test('a bundle does not merge when a part has changed, and goes on selling from its own stock', async () => {
  const { home, next, cup, set } = await siblings();
  await changeSharing(next, { shareProductsWith: null });
  await next.admin.patch(`/admin/products/${cup.slug}`, { name: 'Mug' });
  await changeSharing(next, { shareProductsWith: home.slug });

  await buyWhole(next, { slug: `${set.slug}-${next.slug}` });
  expect([await stockOf(home, cup), await stockOf(next, { slug: `${cup.slug}-${next.slug}` })]).toEqual([10, 8]);
});
