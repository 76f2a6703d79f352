import { text } from 'node:stream/consumers';
import { createElement } from 'react';
import { prerenderToNodeStream } from 'react-dom/static';
import { expect, test, vi } from 'vitest';
import ListPage from '@/app/s/[store]/[view]/list/[sort]/[page]/[...list]/page';
import { poolOf } from '@/lib/platform/db/connections';
import { addProduct } from '../support/client';
import { openStore } from '../support/mall';

// What Next.js provides while it renders a page: the path's parameters, and a `cache` that lasts for the request.
const request = vi.hoisted(() => ({ store: '', memory: undefined }));
vi.mock('next/root-params', () => ({
  store: async () => request.store,
  view: async () => 'en~USD',
  look: async () => undefined,
}));
vi.mock('react', async (original) => ({
  ...(await original()),
  cache: (read) => {
    const id = crypto.randomUUID();
    return (...parameters) => {
      const key = id + JSON.stringify(parameters);
      if (!request.memory) return read(...parameters);
      if (!request.memory.has(key)) request.memory.set(key, read(...parameters));
      return request.memory.get(key);
    };
  },
}));

/** Each query of a read goes out as one batch. */
async function renderCategory(store, category) {
  Object.assign(request, { store: store.slug, memory: new Map() });
  const batches = vi.spyOn(poolOf('reader'), 'batch');
  try {
    const params = Promise.resolve({ sort: 'usual', page: '1', list: ['categories', category] });
    const html = await text((await prerenderToNodeStream(createElement(ListPage, { params }))).prelude);
    return { cards: html.match(/<h3/g).length, queries: batches.mock.calls.length };
  } finally {
    batches.mockRestore();
    request.memory = undefined;
  }
}

test('a category page makes the same number of queries for 3 products as for 24', async () => {
  const store = await openStore();
  for (const name of ['Few', 'Many']) await store.admin.post('/admin/categories', { name });
  const newTags = Array.from({ length: 24 }, (_, at) => `tag-${at}`);
  await store.admin.post('/admin/tag-groups', { name: 'Kind', newTags });
  for (const [at, tag] of newTags.entries()) {
    const { slug } = await addProduct(store, { manufacturer: tag, categories: at < 3 ? ['few', 'many'] : ['many'] });
    await store.admin.patch(`/admin/products/${slug}/tags`, { tags: [tag] });
  }
  // The first page of all also fills the store's directory.
  await renderCategory(store, 'few');

  const [few, many] = [await renderCategory(store, 'few'), await renderCategory(store, 'many')];

  expect([few.cards, many.cards]).toEqual([3, 24]);
  expect(few.queries).toBeGreaterThan(3);
  expect(many.queries).toBe(few.queries);
});
