// The contract: what shoppers get from either back end. Alone, because the index jobs have one queue for the mall.

import { sql } from 'drizzle-orm';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { meilisearch as client, finished, indexNameOf } from '@/lib/engine/search/text/meilisearch/client';
import { tendIndexesOf } from '@/lib/engine/search/text/meilisearch/sync';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { mallDb, storeTransaction } from '@/lib/platform/db/handles';
import { addProduct } from '../support/client';
import { changeSharing, cloneStore, openStore } from '../support/mall';
import { csv, importFile } from '../transfer/importing';
import { addFile, answererOf, meilisearchKind, slugsFound, stateOf, untilStatus, usingMeilisearch } from './searching';

const PRODUCTS = [
  { slug: 'lamp', name: 'Desk Lamp', manufacturer: 'Northfold', model: 'ET200' },
  { slug: 'bulb', name: 'Spare Bulb', description: '<p>Fits any <strong>lamp</strong> &amp; lantern</p>' },
  { slug: 'battery', name: 'Alkaline Battery', variants: [{ price: 1, sku: 'AB/00-7', barcode: '4006381333931' }] },
  { slug: 'charger', name: 'Charger AB 00 7' },
  { slug: 'knives', name: 'Steak Knives', categories: ['cutlery'] },
  { slug: 'creme', name: 'Crème Brûlée Torch' },
  { slug: 'tv', name: 'Television' },
  { slug: 'stand', name: 'TV Stand' },
  { slug: 'deck', name: 'Turntable' },
  { slug: 'toner', name: 'Toner TN-2110' },
  { slug: 'scarf', name: 'Scarf', variants: [{ price: 1, options: { Colour: 'Ochre' } }] },
  { slug: 'tea', name: '京都の抹茶セット' },
  { slug: 'tower', name: '東京タワーと都市の模型' },
  { slug: 'kettle', name: '不锈钢电热水壶' },
  { slug: 'rice', name: 'ข้าวหอมมะลิไทย' },
  { slug: 'draft', name: 'Secret Zeppelin', published: false },
];

function contract(backEnd, index) {
  let store;
  const settled = (shop) => backEnd === 'meilisearch' && untilStatus(shop, 'current');
  async function expectFound(shop, q, slugs) {
    await settled(shop);
    expect(await slugsFound(shop, q)).toEqual(slugs);
    if (slugs.length > 0) expect(await answererOf(shop, q)).toBe(backEnd);
  }
  async function storeWith(...products) {
    const shop = await openStore();
    await shop.admin.post('/admin/categories', { name: 'Kitchen' });
    await shop.admin.post('/admin/categories', { name: 'Cutlery', parent: 'kitchen' });
    for (const product of products) await addProduct(shop, product);
    return shop;
  }

  beforeAll(async () => {
    store = await storeWith(...PRODUCTS);
    await store.admin.post('/admin/synonyms', { words: ['TV', 'television'] });
    await store.admin.post('/admin/synonyms', { words: ['turntable', 'record player'] });
    await addFile(store, await addProduct(store, { slug: 'book', name: 'Baking Book' }), 'Feed the sourdough daily.');
    await index(store);
  });

  test.each([
    ['a name before a description', 'lamp', ['lamp', 'bulb']],
    ['a plural', 'batteries', ['battery']],
    ['a singular', 'knife', ['knives']],
    ['without accents', 'CREME brulee', ['creme']],
    ['with needless accents', 'tórch', ['creme']],
    ['a prefix', 'alka', ['battery']],
    ['a swap', 'lmap', ['lamp', 'bulb']],
    ['two slips in a long word', 'allkalyne', ['battery']],
    ['a slip in an unfinished word', 'turnatb', ['deck']],
    ['a slip in a category', 'cutlrey', ['knives']],
    ['a forgotten space', 'steakknives', ['knives']],
    ['a code without its hyphen', 'tn2110', ['toner']],
    ['a model', 'et200', ['lamp']],
    ['a manufacturer', 'northfold', ['lamp']],
    ['a category above its own', 'kitchen', ['knives']],
    ["an option's value", 'ochre scarf', ['scarf']],
    ['a SKU before a name', 'ab/00-7', ['battery', 'charger']],
    ['a synonym of two words', 'record players', ['deck']],
    ["a download's text", 'sourdough', ['book']],
    ['Japanese', '抹茶', ['tea']],
    ['Japanese words in another order', '模型タワー', ['tower']],
    ['Chinese', '水壶', ['kettle']],
    ['Thai', 'มะลิ', ['rice']],
    ['a word, and not its characters apart', '京都', ['tea']],
    ['no markup', 'strong', []],
    ['no draft', 'zeppelin', []],
    ['nothing for syntax', `" ' | ! & ( :* \\ # -`, []],
  ])('finds %s', (_, q, slugs) => expectFound(store, q, slugs));

  test('finds synonyms in Japanese', async () => {
    await store.admin.post('/admin/synonyms', { words: ['抹茶', 'matcha', '緑茶'] });
    await expectFound(store, 'matcha', ['tea']);
    expect(await slugsFound(store, '緑茶')).toEqual(['tea']);
  });

  test('finds a barcode', async () => {
    expect(await slugsFound(store, '4006381333931')).toEqual(['battery']);
  });

  test('synonyms lead both ways, and only in their own store', async () => {
    for (const q of ['tv', 'televisions']) expect((await slugsFound(store, q)).sort()).toEqual(['stand', 'tv']);
    const other = await storeWith({ slug: 'own', name: 'Television' });
    await index(other);
    await expectFound(other, 'tv', []);
    await expectFound(other, 'television', ['own']);

    const { id } = await other.admin.post('/admin/synonyms', { words: ['telly', 'television'] });
    await expectFound(other, 'telly', ['own']);
    await other.admin.delete(`/admin/synonyms/${id}`);
    await expectFound(other, 'telly', []);
  });

  test("a correction is named as the product spells it, and is never a draft's word", async () => {
    expect(await store.guest.get('/search/suggestions?q=brulle')).toMatchObject({ correction: 'brûlée', total: 1 });
    expect(await store.guest.get('/search/suggestions?q=zepelin')).toMatchObject({ correction: null, total: 0 });
  });

  test.each([
    ['de', ['Stuhl', 'Bücher', 'Gießkanne'], ['Stühle', 'Buch', 'giesskannen']],
    ['es', ['Luz', 'Colchones', 'Lámpara'], ['luces', 'colchón', 'lamparas']],
  ])('knows the plurals of %s', async (language, names, queries) => {
    const shop = await storeWith(...names.map((name, at) => ({ slug: `p${at}`, name })));
    await shop.admin.patch('/admin/languages', { language });
    await index(shop);
    for (const [at, q] of queries.entries()) {
      const { correction, products } = await shop.guest.get(`/search/suggestions?${new URLSearchParams({ q })}`);
      expect([correction, products.map(({ slug }) => slug)]).toEqual([null, [`p${at}`]]);
      expect(await answererOf(shop, q)).toBe(backEnd);
    }
  });

  test('follows every kind of change', async () => {
    const shop = await storeWith();
    await index(shop);
    const edit = (change) => shop.admin.patch('/admin/products/it', change);
    await addProduct(shop, { slug: 'it', name: 'Walrus', manufacturer: 'Acme' });
    await expectFound(shop, 'walrus', ['it']);
    await edit({ name: 'Penguin' });
    await expectFound(shop, 'walrus', []);
    await expectFound(shop, 'pengiun', ['it']);
    await edit({ categories: ['cutlery'] });
    await expectFound(shop, 'cutlery', ['it']);
    await shop.admin.patch('/admin/categories/kitchen', { name: 'Galley' });
    await expectFound(shop, 'galley', ['it']);
    await storeTransaction(await storeById(shop.id), (db) => db.execute(sql`update manufacturers set name = 'Zenith'`));
    await expectFound(shop, 'zenith', ['it']);
    const file = await shop.admin.post('/admin/products/it/files?name=a.txt&isSearchable=true', 'Herring recipes');
    await vi.waitFor(() => expectFound(shop, 'herring', ['it']), { timeout: 20_000 });
    await shop.admin.patch(`/admin/products/it/files/${file.id}`, { isSearchable: false });
    await expectFound(shop, 'herring', []);
    await importFile(shop, csv('Handle,Title,Option1 Name,Option1 Value,Variant Price', 'new,Narwhal,Size,Jumbo,1'));
    await expectFound(shop, 'jumbo narwhal', ['new']);

    await edit({ published: false });
    await shop.admin.delete('/admin/products/new');
    await expectFound(shop, 'penguin', []);
    await expectFound(shop, 'narwhal', []);
    if (backEnd === 'meilisearch') expect((await stateOf(shop)).products).toBe(0);
  });

  test('a sibling finds what it lists, before and after it leaves the catalogue, and a clone what it copied', async () => {
    const home = await storeWith({ slug: 'shared', name: 'Otter Mug' }, { slug: 'kept', name: 'Otter Bowl' });
    await home.admin.post('/admin/synonyms', { words: ['mug', 'beaker'] });
    const sibling = await openStore({ shareProductsWith: home.slug });
    await index(sibling);
    await expectFound(sibling, 'otter', []);
    await sibling.admin.post('/admin/listings', { products: ['shared'] });
    await expectFound(sibling, 'otter', ['shared']);
    await home.root.patch('/admin/products/shared', { name: 'Badger Mug' });
    await expectFound(sibling, 'badger', ['shared']);
    await changeSharing(sibling, { shareProductsWith: null });
    await expectFound(sibling, 'bagder', ['shared']);

    const copy = await cloneStore(home);
    await index(copy);
    await expectFound(copy, 'bagder beaker', ['shared']);
  });
}

describe('PostgreSQL', () => contract('postgresql', async () => {}));

describe(`Meilisearch, as ${meilisearchKind}`, () => {
  const meilisearch = usingMeilisearch();
  contract('meilisearch', meilisearch.index);

  async function indexedStore() {
    const store = await openStore();
    await addProduct(store, { slug: 'lamp', name: 'Lamp' });
    await meilisearch.index(store);
    return store;
  }
  const tend = async (store) => tendIndexesOf([await storeById(store.id)]);

  test('while it is down PostgreSQL answers, and afterwards the index catches up', async () => {
    const store = await indexedStore();
    meilisearch.server.isDown = true;
    expect([await slugsFound(store, 'lamp'), await answererOf(store, 'lamp')]).toEqual([['lamp'], 'postgresql']);
    await addProduct(store, { slug: 'vase', name: 'Vase' });
    expect(await slugsFound(store, 'vase')).toEqual(['vase']);
    expect(await stateOf(store)).toMatchObject({ status: 'unreachable', waiting: 1 });
    const failed = sql`select from search_indexes where store_id = ${store.id} and has_failed`;
    await vi.waitFor(async () => expect(await mallDb().execute(failed)).toHaveLength(1), { timeout: 20_000 });

    meilisearch.server.isDown = false;
    expect((await stateOf(store)).status).toBe('failed');
    await tend(store);
    await untilStatus(store, 'current');
    expect([await slugsFound(store, 'vase'), await answererOf(store, 'vase')]).toEqual([['vase'], 'meilisearch']);
  });

  test('an index that was lost is built again', async () => {
    const store = await indexedStore();
    await finished(client('job').deleteIndex(indexNameOf(store.id)));
    expect([await slugsFound(store, 'lamp'), (await stateOf(store)).status]).toEqual([['lamp'], 'building']);
    await tend(store);
    await untilStatus(store, 'current');
    expect(await answererOf(store, 'lamp')).toBe('meilisearch');
  });

  test('it answers before each step of a rebuild, and a change made meanwhile is kept', async () => {
    const store = await indexedStore();
    const answers = [];
    meilisearch.server.before = async ({ method, url }) => {
      if (method === 'GET' || url.endsWith('/search')) return;
      answers.push(await answererOf(store, 'lamp'));
      if (url !== '/swap-indexes') return;
      meilisearch.server.before = undefined;
      await addProduct(store, { slug: 'vase', name: 'Vase' });
    };
    await store.admin.post('/admin/search-index/rebuilds');
    await untilStatus(store, 'current');

    expect(answers).toEqual(Array(4).fill('meilisearch'));
    expect([await answererOf(store, 'vase'), (await stateOf(store)).products]).toEqual(['meilisearch', 2]);
  });

  test("a draft or another store's product is not shown even if the index holds it", async () => {
    const store = await indexedStore();
    const strays = [await addProduct(store, { published: false }), await addProduct(await openStore())];
    await untilStatus(store, 'current');
    const index = client('job').index(indexNameOf(store.id));
    await finished(index.addDocuments(strays.map(({ id }) => ({ id, name: 'lamp' }))));

    expect((await index.search('lamp', { limit: 10, matchingStrategy: 'all' })).hits).toHaveLength(3);
    expect([await slugsFound(store, 'lamp'), await answererOf(store, 'lamp')]).toEqual([['lamp'], 'meilisearch']);
  });
});
