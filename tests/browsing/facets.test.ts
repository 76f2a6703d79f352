import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { addProduct } from '../support/client';
import { openStore } from '../support/mall';

// Oak is in two groups.
const groups = { material: ['oak', 'steel', 'clay'], colour: ['red', 'oak'], room: ['hall', 'den'] };
const tags = [...new Set(Object.values(groups).flat())];
const choices = Object.entries(groups).flatMap(([group, own]) => own.map((tag) => `${group}.${tag}`));
const makers = ['ash', 'birch', 'cedar'];
const price = fc.integer({ min: 0, max: 9 }).map((units) => units * 100);

const shelf = fc
  .sample(
    fc.record({
      name: fc.constantFrom('Lamp', 'Table'),
      tags: fc.subarray(tags),
      manufacturer: fc.option(fc.constantFrom(...makers)),
      category: fc.constantFrom('home', 'lights', 'garden'),
      published: fc.nat(5).map((lot) => lot > 0),
      variants: fc.array(fc.record({ price, stock: fc.constantFrom(0, 0, 3, null) }), { minLength: 1, maxLength: 2 }),
    }),
    { seed: 4, numRuns: 30, unbiased: true },
  )
  .map((product, at) => ({ ...product, slug: `item-${at}` }));

let store;
beforeAll(async () => {
  store = await openStore();
  for (const category of [{ name: 'Home' }, { name: 'Lights', parent: 'home' }, { name: 'Garden' }])
    await store.admin.post('/admin/categories', category);
  for (const [name, newTags] of Object.entries(groups)) await store.admin.post('/admin/tag-groups', { name, newTags });
  for (const { tags, category, ...product } of shelf) {
    await addProduct(store, { ...product, categories: [category] });
    await store.admin.patch(`/admin/products/${product.slug}/tags`, { tags });
  }
});

const priceOf = ({ variants }) => Math.min(...variants.map((variant) => variant.price));
const isInStock = ({ variants }) => variants.some(({ stock }) => stock !== 0);
const hasChoice = (product, choice) => product.tags.includes(choice.split('.')[1]);

/** The plain reading: the products that pass every filter but the one named. */
function passing(query, leftOut = undefined) {
  const checks = {
    words: ({ name }) => !query.q || name === query.q,
    category: ({ category }) =>
      !query.category || category === query.category || (query.category === 'home' && category === 'lights'),
    manufacturer: ({ manufacturer }) => query.manufacturer.length === 0 || query.manufacturer.includes(manufacturer),
    price: (product) => priceOf(product) >= (query.minPrice ?? 0) && priceOf(product) <= (query.maxPrice ?? Infinity),
    stock: (product) => !query.inStock || isInStock(product),
  };
  for (const group of Object.keys(groups)) {
    const chosen = query.tags.filter((choice) => choice.startsWith(`${group}.`));
    checks[group] = (product) => chosen.length === 0 || chosen.some((choice) => hasChoice(product, choice));
  }
  const applied = Object.entries(checks).filter(([name]) => name !== leftOut);
  return shelf.filter((product) => product.published && applied.every(([, passes]) => passes(product)));
}

const offered = (values, chosen, countOf) =>
  values
    .map((value) => ({ value, count: countOf(value), chosen: chosen.includes(value) }))
    .filter((choice) => choice.count > 0 || choice.chosen);

const sometimes = (arbitrary) => fc.oneof(fc.constant(undefined), arbitrary);
const anyQuery = fc.record({
  q: sometimes(fc.constant('Lamp')),
  category: sometimes(fc.constantFrom('home', 'lights', 'garden')),
  tags: fc.subarray(choices, { maxLength: 4 }),
  manufacturer: fc.subarray(makers, { maxLength: 2 }),
  minPrice: sometimes(price.map((amount) => amount / 2)),
  maxPrice: sometimes(price),
  inStock: fc.boolean(),
});

test('lists and counts agree with a plain reading of the products', async () => {
  let narrowed = 0;
  await fc.assert(
    fc.asyncProperty(anyQuery, async (query) => {
      const given = Object.entries(query).filter(([, value]) => value !== undefined);
      const { items, total, facets } = await store.guest.get(`/browse?limit=250&${new URLSearchParams(given)}`);
      const expected = passing(query);
      const prices = passing(query, 'price').map(priceOf);
      if (expected.length > 0 && query.tags.length > 1) narrowed += 1;

      expect(items.map(({ slug }) => slug).sort()).toEqual(expected.map(({ slug }) => slug).sort());
      expect(total).toBe(expected.length);
      expect(facets).toMatchObject({
        inStock: passing(query, 'stock').filter(isInStock).length,
        prices: prices.length > 0 ? { lowest: Math.min(...prices), highest: Math.max(...prices) } : null,
        manufacturers: offered(
          makers,
          query.manufacturer,
          (maker) => passing(query, 'manufacturer').filter(({ manufacturer }) => manufacturer === maker).length,
        ),
        groups: Object.keys(groups)
          .sort()
          .map((slug) => ({
            slug,
            tags: offered(
              groups[slug].map((tag) => `${slug}.${tag}`),
              query.tags,
              (choice) => passing(query, slug).filter((product) => hasChoice(product, choice)).length,
            ),
          }))
          .filter((group) => group.tags.length > 0),
      });
    }),
    { seed: 5, numRuns: 80 },
  );
  expect(narrowed).toBeGreaterThan(10);
});

test('an unknown tag, group or manufacturer finds nothing, and so does a tag outside its group', async () => {
  for (const query of ['tags=material.silk', 'tags=size.oak', 'tags=room.oak', 'manufacturer=nobody'])
    expect([query, (await store.guest.get(`/products?${query}`)).total]).toEqual([query, 0]);
});

test.each([
  ['tags=oak', 'tags.0'],
  [`tags=${Array.from({ length: 41 }, (_, at) => `a.b${at}`)}`, 'tags'],
  ["manufacturer=o'x", 'manufacturer.0'],
  ['minPrice=-1', 'minPrice'],
  ['maxPrice=1.5', 'maxPrice'],
  ['addedFrom=2030-02-30', 'addedFrom'],
])('%s is refused by name', async (query, field) => {
  const { status, body } = await store.guest.request('GET', `/browse?${query}`);
  expect([status, body.errors[0].field]).toEqual([422, field]);
});
