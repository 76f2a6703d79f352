import { sql } from 'drizzle-orm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { grammarOf } from '@/lib/engine/search/text/grammar';
import { matchText } from '@/lib/engine/search/text/match-text';
import { parseQuery, typedWords } from '@/lib/engine/search/text/query';
import { quote } from '@/lib/engine/search/text/quote';
import { wordsOf } from '@/lib/engine/search/text/words';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { catchUp } from '@/lib/platform/cache/invalidation';
import { mallDb, storeReader, storeTransaction } from '@/lib/platform/db/handles';
import { addProduct } from '../support/client';
import { anonymous, openStore } from '../support/mall';
import { addFile, slugsFound } from './searching';

async function storeOf(names, fields = {}) {
  const store = await openStore(fields);
  for (const [slug, name] of Object.entries(names)) await addProduct(store, { slug, name });
  return store;
}

test('a query is split into the same words as the indexed text', async () => {
  const letters = [...'aZ9 .-_\'"\\#\n\tßẞÆœØŁđıİΣςÉñÅ™®½²ﬁ…—€°×Жйё東京のタｶﾞー・。한글ข้าวकिताब،ي😀\u00ad\u0301\ufe0f'];
  const texts = fc.sample(fc.string({ unit: fc.constantFrom(...letters), maxLength: 12 }), { numRuns: 500, seed: 1 });
  const rows = await mallDb().execute(
    sql`select search_split(text) as words from unnest(${sql.param(texts)}::text[]) as text`,
  );
  expect(rows.map(({ words }) => words)).toEqual(texts.map(wordsOf));
});

describe('ranking', () => {
  test('the thing itself comes before its parts, and those before what is for it', async () => {
    const store = await storeOf({
      a: 'Bulb for Lamp',
      b: 'Linen Lamp Shade',
      c: 'Brass Desk Lamp',
      d: 'Fine Lampwork Bead',
    });
    expect(await slugsFound(store, 'lamp')).toEqual(['c', 'b', 'a', 'd']);
  });

  test('words that stand together come first, and products that lack the commoner word last', async () => {
    const store = await storeOf({
      a: 'Oak Leaf Pine Table',
      b: 'Large Round Oak Table',
      c: 'Oak Stool',
      d: 'Pine Table',
      e: 'Low Table',
    });
    expect(await slugsFound(store, 'oak table')).toEqual(['b', 'a', 'c']);
    expect(await slugsFound(store, 'pine table')).toEqual(['d', 'a']);
    expect((await store.guest.get('/browse?q=velvet+stool')).search).toEqual({ correction: null, isPartial: true });
  });

  test("a German noun finds its compounds, and text in the store's language is found from another", async () => {
    const store = await storeOf({ can: 'Watering Can', pot: 'Pots' });
    const scope = await storeById(store.id);
    await storeTransaction(scope, (db) =>
      db.execute(sql`update products set name = name || '{"de": "Gießkanne"}' where slug = 'can'`),
    );
    const foundInGerman = async (q) => {
      const db = storeReader(scope);
      const { ids, correction } = await matchText({ db, store: scope, language: 'de' }, q);
      const rows = await db.execute(sql`select slug from products where id = any(${sql.param(ids)}::uuid[])`);
      return [correction, ...rows.map(({ slug }) => slug)];
    };
    expect([await foundInGerman('Kannen'), await foundInGerman('pot')]).toEqual([
      [null, 'can'],
      [null, 'pot'],
    ]);
  });
});

test("the mall's search forgives a typo, and a store with its own database is searched like any other", async () => {
  const stores = [await storeOf({ near: 'Quokka Print' }), await storeOf({ far: 'Quokka' }, { ownDatabase: true })];
  const { items } = await anonymous.get(`/products?q=qoukka&stores=${stores.map(({ slug }) => slug)}`);
  expect(items.map(({ slug }) => slug)).toEqual(['far', 'near']);
  expect(await slugsFound(stores[1], 'quokkas')).toEqual(['far']);
});

test('the longest texts can be saved and found', async () => {
  const store = await openStore();
  const product = await addProduct(store, { slug: 'long', description: `<p>${'x'.repeat(5000)} needle</p>` });
  const characters = Array.from({ length: 199_990 }, (_, at) =>
    String.fromCodePoint(0x4e00 + ((at * at) % 20_011) + (at % 7)),
  );
  await addFile(store, product, `抹茶 ${characters.join('')}`);
  for (const q of ['needle', 'x'.repeat(150), '抹茶']) expect(await slugsFound(store, q)).toEqual(['long']);
});

test('suggestions give categories and the first few products, with their lowest price', async () => {
  const store = await storeOf(Object.fromEntries([1, 2, 3, 4, 5, 6].map((n) => [`m${n}`, `Tall Striped Mug ${n}`])));
  await store.admin.post('/admin/categories', { name: 'Mugs' });
  const variants = [1250, 900].map((price) => ({ price, options: { Size: `${price}` } }));
  await addProduct(store, { slug: 'mug', name: 'Mug', variants });

  const { total, totalText, categories, products } = await store.guest.get('/search/suggestions?q=mu');
  expect([total, categories, products.length]).toEqual([7, [{ slug: 'mugs', name: 'Mugs' }], 6]);
  expect(products[0]).toMatchObject({ slug: 'mug', priceText: '$9.00', hasHigherPrices: true });
  expect([totalText, products[0].priceLabel]).toEqual(['See all 7 results', 'From $9.00']);
});

test.each([
  [['TV', 'tv'], 'two different'],
  [['TV', '?!'], 'no letter'],
  [['TV', 'a box that shows moving pictures'], 'more than 4 words'],
])('the synonyms %j are refused', async (words, message) => {
  const { status, body } = await (await openStore()).admin.request('POST', '/admin/synonyms', { words });
  expect([status, body.errors[0]]).toMatchObject([422, { field: 'words', message: expect.stringContaining(message) }]);
});

describe('snippets', () => {
  const quoted = (text, q) => quote(text, parseQuery(typedWords(q), grammarOf(['en'])));

  test('mark the match in plain text, and only for products on sale here', async () => {
    const store = await openStore();
    const text = 'Keep <b>the</b> Crème starters warm, and feed them with rye flour on each morning of the week.';
    await addFile(store, await addProduct(store, { slug: 'book' }), text);
    await addFile(store, await addProduct(store, { slug: 'draft', published: false }), text);
    const ask = async (shop) => (await shop.guest.get('/search/snippets?q=creme+starter&products=book,draft')).items;

    const [snippet, ...others] = await ask(store);
    expect(snippet.parts.map(({ text, isMatch }) => (isMatch ? `[${text}]` : text)).join('')).toBe(
      'Keep <b>the</b> [Crème] [starters] warm, and feed …',
    );
    expect([snippet.file, others, await ask(await openStore({ shareProductsWith: store.slug }))]).toEqual([
      'guide.txt',
      [],
      [],
    ]);
  });

  test.each([6, 300])('show at most half of %i words, whichever are asked for', (length) => {
    const words = Array.from({ length }, (_, at) => `w${1000 + at}`);
    const learnt = new Set();
    for (const word of words) {
      const parts = quoted(words.join(' '), word);
      expect(parts.filter(({ isMatch }) => isMatch)).toEqual([{ text: word, isMatch: true }]);
      for (const { text } of parts.filter(({ isMatch }) => !isMatch))
        for (const shown of wordsOf(text)) learnt.add(shown);
    }
    expect(learnt.size).toBeGreaterThan(length / 4);
    expect(learnt.size).toBeLessThanOrEqual(length / 2);
  });
});

test('a search that is asked again comes from memory, until something that it depends on is edited', async () => {
  const store = await storeOf({ a: 'Oak Settee' });
  const sibling = await openStore({ shareProductsWith: store.slug });
  const scope = await storeById(store.id);
  const match = () => matchText({ db: storeReader(scope), store: scope, language: 'en' }, 'sofa');
  await catchUp(null);
  expect(await match()).toBe(await match());

  const found = [];
  const after = async (edit) => {
    const answer = await edit;
    found.push(await slugsFound(store, 'sofa'));
    return answer;
  };
  const { id } = await after(store.admin.post('/admin/synonyms', { words: ['sofa', 'settee'] }));
  await after(store.admin.patch(`/admin/synonyms/${id}`, { words: ['sofa', 'couch'] }));
  await after(store.admin.patch('/admin/products/a', { name: 'Oak Couch' }));
  expect(await slugsFound(sibling, 'sofa')).toEqual([]);
  await after(store.admin.delete(`/admin/synonyms/${id}`));
  await after(addProduct(store, { slug: 'b', name: 'Sofa', published: false }));
  await after(store.admin.patch('/admin/products/b', { published: true }));
  expect(found).toEqual([['a'], [], ['a'], [], [], ['b']]);
});
