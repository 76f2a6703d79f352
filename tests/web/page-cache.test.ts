import { expect, test } from 'vitest';
import { PageCache } from '@/lib/web/page-cache/page-cache';

const newCache = () =>
  new PageCache({
    maxBytes: 100,
    sizeOf: (page) => page.length,
    dependenciesOf: async (key) => ({ tags: [`store:${key[0]}`] }),
    now: Date.now,
  });

async function render(cache, key, page) {
  await cache.get(key);
  cache.set(key, page);
}

test("a change drops its own store's pages and no others", async () => {
  const cache = newCache();
  await render(cache, 'a/home', 'A');
  await render(cache, 'b/home', 'B');

  cache.invalidate('store:a');
  expect([await cache.get('a/home'), await cache.get('b/home')]).toEqual([null, 'B']);
  cache.invalidate('everything');
  expect(await cache.get('b/home')).toBeNull();
});

test('a page that was being rendered during a change is not served', async () => {
  const cache = newCache();
  await cache.get('a/home');
  cache.invalidate('store:a');
  await cache.get('a/home');
  cache.set('a/home', 'old');
  expect(await cache.get('a/home')).toBeNull();

  cache.set('a/home', 'new');
  expect(await cache.get('a/home')).toBe('new');
});

test('the page unused for longest makes room', async () => {
  const cache = newCache();
  for (const key of ['a/1', 'a/2', 'a/1', 'a/3']) await render(cache, key, 'x'.repeat(40));
  expect([await cache.get('a/1'), await cache.get('a/2')]).toEqual(['x'.repeat(40), null]);
});
