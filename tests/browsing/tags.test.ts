import { expect, test } from 'vitest';
import { addProduct, addStaff, statusOf } from '../support/client';
import { addRole, changeSharing, cloneStore, openStore } from '../support/mall';

const slugs = (items) => items.map(({ slug }) => slug);
const addGroup = (store, name, newTags) => store.admin.post('/admin/tag-groups', { name, newTags });
const tag = (store, { slug }, tags) => store.admin.patch(`/admin/products/${slug}/tags`, { tags });
const tagsOf = async (store, { slug }) => slugs((await store.admin.get(`/admin/products/${slug}/tags`)).tags);
const choose = (store, category, groups) => store.admin.patch(`/admin/categories/${category}/tag-groups`, { groups });

async function filtersAt(store, query = '') {
  const { facets } = await store.guest.get(`/browse?${query}`);
  return facets.groups.flatMap(({ tags }) => tags.map(({ value, count }) => `${value} ${count}`));
}

async function openTaggedStore() {
  const store = await openStore();
  await store.admin.post('/admin/categories', { name: 'Home' });
  await store.admin.post('/admin/categories', { name: 'Chairs', parent: 'home' });
  await addGroup(store, 'Material', ['Steel', 'Oak']);
  await addGroup(store, 'Colour', ['Red']);
  const chair = await addProduct(store, { categories: ['chairs'] });
  await tag(store, chair, ['oak', 'red']);
  return { store, chair };
}

test('a category offers the groups that it chose, in order, or else those of the one above', async () => {
  const { store } = await openTaggedStore();
  expect(await filtersAt(store, 'category=chairs')).toEqual(['colour.red 1', 'material.oak 1']);

  await choose(store, 'home', ['material', 'colour']);
  expect(await filtersAt(store, 'category=chairs')).toEqual(['material.oak 1', 'colour.red 1']);

  await choose(store, 'chairs', ['colour']);
  expect(await filtersAt(store, 'category=chairs')).toEqual(['colour.red 1']);
  expect(await filtersAt(store, 'category=chairs&tags=material.steel')).toEqual(['material.steel 0', 'material.oak 1']);
  expect((await choose(store, 'chairs', [])).chosenBy).toBe('home');
});

test('a typed name stands for the tag that has it, and names that share a slug stay apart', async () => {
  const store = await openStore();
  await store.admin.post('/admin/tags', { name: 'Oak' });
  const group = await addGroup(store, 'Mixed', ['OAK', 'C', 'C!', '木', '***', 'oak']);

  expect(slugs(group.tags)).toEqual(['oak', 'c', 'c-2', '木', 'tag']);
  expect(await statusOf(store.admin, 'POST', '/admin/tags', { name: 'Oak' })).toBe(409);
  expect(await statusOf(store.admin, 'PATCH', '/admin/tags/c', { slug: 'oak' })).toBe(409);
  expect(await statusOf(store.admin, 'PATCH', '/admin/tag-groups/mixed', { tags: ['elm'] })).toBe(422);
});

test('a tag keeps its place in a group when it joins another, and outlives its groups', async () => {
  const { store, chair } = await openTaggedStore();
  await store.admin.patch('/admin/tags/steel', { name: 'Iron', slug: 'iron', groups: ['colour', 'material'] });
  expect((await store.admin.get('/admin/tag-groups')).items.map(({ tags }) => slugs(tags))).toEqual([
    ['red', 'iron'],
    ['iron', 'oak'],
  ]);

  await store.admin.delete('/admin/tag-groups/material');
  await store.admin.delete('/admin/tags/red');
  expect((await store.admin.get('/admin/tags')).items).toMatchObject([
    { name: 'Iron', productCount: 0, groups: [{ slug: 'colour' }] },
    { name: 'Oak', productCount: 1, groups: [] },
  ]);
  expect(await tagsOf(store, chair)).toEqual(['oak']);
});

test('tagging many products leaves their other tags, and changes all or none', async () => {
  const { store, chair } = await openTaggedStore();
  const table = await addProduct(store);
  const change = (products) =>
    statusOf(store.admin, 'POST', '/admin/product-tags', { products, add: ['steel'], remove: ['oak'] });

  expect(await change([chair.slug, 'nothing'])).toBe(404);
  expect(await tagsOf(store, chair)).toEqual(['oak', 'red']);
  expect(await change([chair.slug, table.slug])).toBe(200);
  expect([await tagsOf(store, chair), await tagsOf(store, table)]).toEqual([['red', 'steel'], ['steel']]);
});

test("a change that shows on a sibling's products needs the privilege", async () => {
  const { store, chair } = await openTaggedStore();
  await store.admin.patch(`/admin/products/${chair.slug}`, { manufacturer: 'Joiner' });
  const own = await addProduct(store, { manufacturer: 'Local' });
  const sibling = await openStore({ shareProductsWith: store.slug });
  await sibling.admin.post('/admin/listings', { products: [chair.slug] });
  const rights = ['read', 'insert', 'edit', 'delete'].map((right) => `products:${right}`);
  const { client } = await addStaff(store, [await addRole({ rights })]);

  for (const [status, ...request] of [
    [403, 'PATCH', `/admin/products/${chair.slug}/tags`, { tags: ['oak'] }],
    [403, 'POST', '/admin/product-tags', { products: [chair.slug], add: ['steel'] }],
    [403, 'PATCH', '/admin/tags/oak', { name: 'Pine' }],
    [403, 'DELETE', '/admin/tags/oak'],
    [403, 'POST', '/admin/tag-groups', { name: 'Wood', tags: ['oak'] }],
    [403, 'PATCH', '/admin/tag-groups/colour', { tags: [] }],
    [403, 'DELETE', '/admin/tag-groups/colour'],
    [403, 'PATCH', '/admin/manufacturers/joiner', { name: 'Other' }],
    [403, 'POST', '/admin/manufacturers/joiner/merge', { into: 'local' }],
    [200, 'PATCH', `/admin/products/${chair.slug}/tags`, { tags: ['red', 'oak'] }],
    [200, 'PATCH', `/admin/products/${own.slug}/tags`, { tags: ['oak'] }],
    [200, 'PATCH', '/admin/tags/steel', { name: 'Iron' }],
    [200, 'PATCH', '/admin/manufacturers/local', { name: 'Nearby' }],
  ])
    expect([request, await statusOf(client, ...request)]).toEqual([request, status]);

  expect(await filtersAt(sibling)).toEqual(['colour.red 1', 'material.oak 1']);
  expect(await statusOf(sibling.admin, 'PATCH', `/admin/products/${own.slug}/tags`, { tags: [] })).toBe(404);
});

test("tags and a category's choice come through a clone, a join, a leave and a return", async () => {
  const { store: source, chair } = await openTaggedStore();
  await choose(source, 'home', ['material']);
  const host = await openStore();
  await addGroup(host, 'Material', ['Oak', 'Clay']);
  const store = await cloneStore(source);
  const expectFilters = async (filters) => expect(await filtersAt(store, 'category=chairs')).toEqual(filters);
  await expectFilters(['material.oak 1']);

  await changeSharing(store, { shareProductsWith: host.slug });
  await expectFilters(['material.oak 1']);
  expect(slugs((await host.admin.get('/admin/tag-groups/material')).tags).sort()).toEqual(['clay', 'oak', 'steel']);
  await host.admin.post('/admin/listings', { products: [chair.slug] });

  await changeSharing(store, { shareProductsWith: null });
  await expectFilters(['material.oak 1']);
  await tag(store, chair, ['oak', 'clay']);
  expect(await tagsOf(host, chair)).toEqual(['oak', 'red']);

  await changeSharing(store, { shareProductsWith: host.slug });
  await expectFilters(['material.oak 1', 'material.clay 1']);
  expect(await tagsOf(host, chair)).toEqual(['clay', 'oak', 'red']);
});
