import { sql } from 'drizzle-orm';
import { expect, test, vi } from 'vitest';
import { FEWEST_KEPT, keepListsOf } from '@/lib/engine/catalog/lists/keep-lists';
import { listStaffProducts } from '@/lib/engine/catalog/staff-products';
import { countSales } from '@/lib/engine/marketing/sales/count-sales';
import { browseProducts } from '@/lib/engine/search/browsing/browse-products';
import { shopSorts } from '@/lib/engine/search/product-sorts';
import { listProducts } from '@/lib/engine/search/shop-products';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { mallDb, storeReader, storeTransaction } from '@/lib/platform/db/handles';
import { guest, system } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';
import { addCustomer, addProduct, buy, lineOf, resultOf } from '../support/client';
import { changeSharing, cloneStore, openStore } from '../support/mall';

const PATIENT = { timeout: 300_000 };
const limit = 8;

async function importFile(store, rows) {
  const file = [
    'Handle,Title,Vendor,Type,Variant SKU,Variant Inventory Tracker,Variant Inventory Qty,Variant Price',
    ...rows,
  ];
  await resultOf(store.admin, await store.admin.post('/admin/imports', file.join('\n')));
}

async function largeStore() {
  const store = await openStore();
  const row = (_, at) =>
    `p-${at},Thing ${at % 90},Maker ${at % 3},Shelf ${at % 4},S${at},shopify,${at % 7},${10 + (at % 50)}`;
  await importFile(store, Array.from({ length: FEWEST_KEPT + 20 }, row));
  return store;
}

const QUESTIONS = [
  ...shopSorts.map((sort) => [listProducts, { sort }]),
  [listProducts, { category: 'shelf-1', sort: 'price-desc', page: 2 }],
  [listProducts, { collection: 'best-sellers' }],
  [browseProducts, {}],
  [browseProducts, { category: 'shelf-0' }],
  [browseProducts, { inStock: 'true', maxPrice: 1500, manufacturer: 'maker-1', sort: 'name' }],
  [browseProducts, { tags: 'kind.oak', category: 'shelf-0' }],
  [browseProducts, { q: 'thing 7' }],
  [listStaffProducts, { published: 'false' }],
  [listStaffProducts, { sort: 'price', category: 'shelf-0' }],
  [listStaffProducts, { q: 'NEW-', sort: 'name' }],
];

function answersOf(store) {
  const ask = ([operation, input]) =>
    runOperation(operation, { store, actor: operation === listStaffProducts ? system : guest }, { limit, ...input });
  return Promise.all(QUESTIONS.map(ask));
}

/** The worker may be at it already. */
function caughtUp({ id }) {
  return vi.waitFor(
    async () => {
      const before = await storeById(id);
      await runOperation(countSales, { store: before, actor: system }, {});
      await keepListsOf(before.catalogId, null);
      const store = await storeById(id);
      expect([store.keepsLists, await storeReader(store).execute(sql`table list_changes`)]).toEqual([true, []]);
      return store;
    },
    { timeout: 60_000 },
  );
}

const keptRowsOf = (db, { id }) =>
  db.execute(sql`select row::text from list_entries row where store_id = ${id}
    union all select row::text from list_counts row where store_id = ${id} and listed <> 0 order by 1`);

/** What has been kept step by step is what a fresh start would write. */
async function expectWhole(shop, step) {
  const store = await caughtUp(shop);
  const kept = await keptRowsOf(mallDb(), store);
  await storeTransaction(store, (db) => db.execute(sql`insert into list_changes (only_store) values (${store.id})`));
  await caughtUp(shop);
  expect([...kept], step).toEqual([...(await keptRowsOf(mallDb(), store))]);
}

async function expectSameAnswers(shop) {
  const store = await caughtUp(shop);
  expect(await answersOf(store)).toEqual(await answersOf({ ...store, keepsLists: false }));
}

test('a large store’s kept lists say what its catalogue does, whatever changes it', PATIENT, async () => {
  const store = await largeStore();
  const { admin } = store;
  const product = (at) => admin.get(`/admin/products/p-${at}`);
  const setVariant = async (at, fields) =>
    admin.patch(`/admin/products/p-${at}`, { variants: [{ id: (await product(at)).variants[0].id, ...fields }] });
  await caughtUp(store);

  // Each write of a step is to a product of its own, so that no note covers for one that is missing.
  const steps = {
    async editing() {
      await admin.patch('/admin/products/p-1', { name: 'Äardvark' });
      await admin.patch('/admin/products/p-2', { published: false });
      await admin.patch('/admin/products/p-3', { categories: ['shelf-0', 'shelf-1'] });
      await admin.delete('/admin/products/p-4');
      await setVariant(5, { price: 1 });
      await setVariant(6, { sku: 'new-sku' });
      await setVariant(7, { stock: 3 });
      await admin.post('/admin/tag-groups', { name: 'Kind', newTags: ['Oak', 'Ash'] });
      await admin.post('/admin/product-tags', { products: ['p-8', 'p-12'], add: ['oak', 'ash'] });
      await admin.post('/admin/specials', { product: 'p-9', price: 2 });
      const list = await admin.post('/admin/price-lists', { name: 'All', isPublic: true });
      await admin.patch(`/admin/price-lists/${list.id}/prices`, {
        prices: [{ ...lineOf(await product(10)), price: 3 }],
      });
      await admin.patch('/admin/review-settings', { mode: 'instant' });
      await (await addCustomer(store)).client.post('/products/p-11/reviews', {
        rating: 4,
        title: 'Fine',
        text: 'It is',
      });
      const set = await addProduct(store, { slug: 'set', price: 4, categories: ['shelf-0'] });
      await admin.patch(`/admin/products/set/bundles/${set.variants[0].id}`, { parts: [lineOf(await product(15))] });
      await importFile(store, ['group,Group,Maker 1,Shelf 0,,,,']);
      await admin.patch('/admin/products/group/relations', { members: ['p-16'] });
      await admin.patch('/admin/products/group', { published: true });
      await mallDb().execute(
        sql`update products set name = '{"en": "Aalto", "de": "Zeta"}' where id = ${(await product(17)).id}`,
      );
    },
    async selling() {
      await buy(store.guest, [lineOf(await product(15))]);
      const order = await buy(store.guest, [lineOf(await product(22))]);
      await caughtUp(store);
      await admin.post(`/admin/orders/${order.number}/cancel`, {});
      await admin.patch('/admin/products/p-16', { published: false });
      await admin.delete('/admin/tags/ash');
      await importFile(store, [
        'p-30,Imported,Maker 9,Shelf 2,S30,shopify,0,99',
        'p-new,Fresh,Maker 1,Shelf 0,NEW-1,shopify,1,5',
      ]);
      await admin.post('/admin/manufacturers/maker-2/merge', { into: 'maker-1' });
      await admin.delete('/admin/categories/shelf-3');
    },
    moving: () => admin.patch('/admin/categories/shelf-2', { parent: 'shelf-0' }),
    renaming: () => admin.patch('/admin/manufacturers/maker-0', { name: 'New-fangled' }),
  };
  for (const [name, step] of Object.entries(steps)) {
    await step();
    await expectWhole(store, name);
    if (name === 'editing') await expectSameAnswers(store);
  }
  await admin.patch('/admin/settings', { showsSoldOut: false });
  await admin.patch('/admin/review-settings', { mode: 'off' });
  await expectSameAnswers(store);

  await buy(store.guest, [lineOf(await product(48), 5)]);
  await runOperation(countSales, { store: await storeById(store.id), actor: system }, {});
  expect((await store.guest.get('/products?sort=best-selling')).items[0].slug).toBe('p-48');

  const [clone, sibling] = [await cloneStore(store), await cloneStore(store, { shareProductsWith: store.slug })];
  await expectSameAnswers(clone);
  await caughtUp(sibling);
  await admin.patch('/admin/products/p-40', { name: 'Abacus' });
  await expectWhole(sibling, 'an edit of a shared product');
  await changeSharing(sibling, { shareProductsWith: null });
  await expectSameAnswers(sibling);
});

test('entries answer only while no change waits for them', PATIENT, async () => {
  const shop = await largeStore();
  const store = await caughtUp(shop);
  const total = async (db) =>
    (await listProducts.run({ db, store, language: 'en', now: new Date(), currency: 'USD', actor: guest }, { limit }))
      .total;

  await storeTransaction(store, async (db) => {
    await db.execute(sql`update list_counts set on_sale = 12345`);
    expect(await total(db)).toBe(12_345);
    await db.execute(
      sql`update listings set published = false where product_id = (select id from products where slug = 'p-1')`,
    );
    expect(await total(db)).toBe(FEWEST_KEPT + 19);
  });
});
