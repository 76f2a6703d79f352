import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openStore } from '../support/mall';
import { changesIn, download } from './exporting';
import { importFile, linesOf } from './importing';
import { randomCatalogue, storeCatalogue, storedCatalogue } from './random-catalogue';

test.for([
  ['USD', 1],
  ['JPY', 2],
  ['KWD', 3],
])('a random catalogue in %s survives export and import, as CSV and as xlsx', async ([currency, seed]) => {
  const place = { currency, timeZone: 'Europe/Berlin' };
  const store = await openStore(place);
  await storeCatalogue(store, structuredClone(fc.sample(randomCatalogue, { seed, numRuns: 1 })[0]));
  const original = await storedCatalogue(store);

  for (const format of ['csv', 'xlsx']) {
    const file = await download(store.admin, 'products', `format=${format}`);
    const again = await importFile(store, file);
    expect(linesOf(again.errors)).toEqual([]);
    expect(again).toMatchObject({ format: 'galleria', products: original.length, unusedColumns: [] });
    expect(changesIn(again)).toEqual([]);
    expect(await storedCatalogue(store)).toEqual(original);

    const empty = await openStore(place);
    expect(linesOf((await importFile(empty, file)).errors)).toEqual([]);
    expect(await storedCatalogue(empty)).toEqual(original);
  }
});
