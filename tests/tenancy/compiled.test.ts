import { eq } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { products } from '@/lib/engine/catalog/schema';
import { openStoreBySlug } from '@/lib/engine/tenancy/directory';
import { columnInLanguage } from '@/lib/platform/db/columns';
import { compiled } from '@/lib/platform/db/compiled';
import { storeReader, storeTransaction } from '@/lib/platform/db/handles';
import { addProduct } from '../support/client';
import { openStore } from '../support/mall';

async function storeSelling(name) {
  const store = await openStore();
  await addProduct(store, { slug: 'mug', name });
  return openStoreBySlug(store.slug);
}

test("a compiled query is written once, and runs in each caller's own scope and transaction", async () => {
  const [first, second] = [await storeSelling('First'), await storeSelling('Second')];
  let writings = 0;
  const nameOf = compiled((db, { slug }, language) => {
    writings += 1;
    return db
      .select({ name: columnInLanguage(products.name, language) })
      .from(products)
      .where(eq(products.slug, slug));
  });
  const read = async (db, language = 'en') => (await nameOf(db, { slug: 'mug' }, language))[0].name;

  const turns = [first, second, first, second];
  expect(await Promise.all(turns.map((store) => read(storeReader(store))))).toEqual([
    'First',
    'Second',
    'First',
    'Second',
  ]);
  expect(writings).toBe(1);

  await storeTransaction(first, async (db) => {
    await db.update(products).set({ name: { en: 'Uncommitted', de: 'Offen' } });
    expect([await read(db), await read(db, 'de'), await read(storeReader(first))]).toEqual([
      'Uncommitted',
      'Offen',
      'First',
    ]);
  });
});
