import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { TaggedCache } from '@/lib/platform/cache/tagged-cache';

const newCache = () =>
  new TaggedCache({
    maxBytes: 100,
    sizeOf: (page) => page.length,
    dependenciesOf: async (key) => ({ tags: [`store:${key[0]}`] }),
    now: Date.now,
  });

const visit = (cache, key, page) => cache.obtain(key, async () => page);

function slowRendering() {
  const rendering = { calls: 0 };
  const page = new Promise((finish, fail) => Object.assign(rendering, { finish, fail }));
  const render = () => {
    rendering.calls += 1;
    return page;
  };
  return Object.assign(rendering, { render });
}

test("a change drops its own store's pages and no others", async () => {
  const cache = newCache();
  await Promise.all([visit(cache, 'a/home', 'A'), visit(cache, 'b/home', 'B')]);

  cache.invalidate('store:a');
  expect([await visit(cache, 'a/home', 'A2'), await visit(cache, 'b/home', 'B2')]).toEqual(['A2', 'B']);
  cache.invalidate('everything');
  expect(await visit(cache, 'b/home', 'B3')).toBe('B3');
});

test('visitors who come together wait for one rendering, and a failed one is not kept', async () => {
  const [cache, slow] = [newCache(), slowRendering()];
  const visits = Promise.allSettled([1, 2, 3].map(() => cache.obtain('a/home', slow.render)));
  await setImmediate();
  slow.fail(new Error('away'));

  expect((await visits).map(({ status }) => status)).toEqual(['rejected', 'rejected', 'rejected']);
  expect(slow.calls).toBe(1);
  expect(await visit(cache, 'a/home', 'back')).toBe('back');
});

test.each(['before', 'after'])('a rendering that a change overtook is not served %s it ends', async (when) => {
  const [cache, slow] = [newCache(), slowRendering()];
  const early = cache.obtain('a/home', slow.render);
  await setImmediate();
  cache.invalidate('store:a');

  if (when === 'before') expect(await visit(cache, 'a/home', 'new')).toBe('new');
  slow.finish('old');
  await early;
  expect(await visit(cache, 'a/home', when === 'before' ? 'needless' : 'new')).toBe('new');
});

test('a file is kept unless a change came while it was being made', async () => {
  const cache = newCache();
  const first = await cache.lookUp('a/feed');
  cache.invalidate('store:a');
  first.keep('old');
  const second = await cache.lookUp('a/feed');
  second.keep('new');

  expect([second.kept, (await cache.lookUp('a/feed')).kept]).toEqual([undefined, 'new']);
});

test('the page unused for longest makes room', async () => {
  const [cache, long] = [newCache(), 'x'.repeat(40)];
  for (const key of ['a/1', 'a/2', 'a/1', 'a/3']) await visit(cache, key, long);
  expect([await visit(cache, 'a/1', 'again'), await visit(cache, 'a/2', 'again')]).toEqual([long, 'again']);
});
