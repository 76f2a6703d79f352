import { readFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rateAt } from '@/lib/engine/tax/work-out';
import { Findings } from '@/lib/engine/transfer/findings';
import { toOwnTerms } from '@/lib/engine/transfer/formats/woocommerce/tax-precedence';
import { addStaff } from '../support/client';
import { addRole, openStore } from '../support/mall';
import { addRate, taxAt } from '../support/selling';
import { csv, importFile, linesOf, sample } from './importing';

const own = sample('woocommerce-tax-rates.csv').toString();
const [header] = own.split('\n');
const ratesOf = async (store) => (await store.admin.get('/admin/tax-rates?limit=250')).items;
const hundredIn = (store) => store.admin.post('/admin/products', { name: 'Lamp', variants: [{ price: 10_000 }] });

test('imports the real sample of rates', async ({ skip }) => {
  skip(!process.env.SAMPLE_DATA_DIR, 'SAMPLE_DATA_DIR is not set');
  const store = await openStore();
  const file = readFileSync(path.join(process.env.SAMPLE_DATA_DIR, 'woocommerce/sample_tax_rates.csv'));
  expect(await importFile(store, file)).toMatchObject({ status: 'done', format: 'woocommerce-tax', errors: [] });
  expect(
    (await ratesOf(store)).map(({ taxClass, rate, priority }) => `${taxClass} ${rate} ${priority}`).sort(),
  ).toEqual([...['reduced 5 1', 'standard 10 1', 'standard 2 2', 'standard 20 1', 'zero 0 1']]);
  const lamp = await hundredIn(store);
  expect(await taxAt(store, lamp, { region: 'AL', postcode: '12345' })).toBe(1220);
  expect(await taxAt(store, lamp, { region: 'AL', postcode: '35004' })).toBe(1000);
});

test('shoppers pay what they paid, and the report says where they cannot', async () => {
  const store = await openStore();
  const { warnings } = await importFile(store, own);
  const lamp = await hundredIn(store);
  for (const [country, region, postcode, tax] of [
    ['ES', 'M', '28001', 2100],
    ['ES', 'TF', '38001', 0],
    ['FR', undefined, '75001', 200],
    ['CA', 'AB', 'T5J 0N3', 500],
    ['CA', 'ON', 'K1A 0B1', 1300],
    ['CA', 'BC', 'V6B 1A1', 1200],
    ['CA', 'QC', 'H2Y 1C6', 1547],
    ['US', 'MA', '02134', 625],
    ['US', 'MA', '01002', 200],
  ]) {
    expect([postcode, await taxAt(store, lamp, { country, region, postcode })]).toEqual([postcode, tax]);
  }
  expect(linesOf(warnings)).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^12: .*ALBANY.*left out/),
      expect.stringMatching(/^2: The file taxes shipping/),
    ]),
  );

  const before = await ratesOf(store);
  const translated = own.replace(
    header,
    'Ländercode,Bundesland,PLZ,Ort,Satz,Steuername,Priorität,Zusammengesetzt,Versand,Steuerklasse',
  );
  expect((await importFile(store, translated)).counts).toMatchObject([
    { created: 0, changed: 0, unchanged: before.length },
  ]);
  expect(await ratesOf(store)).toEqual(before);
});

test('a later file changes or replaces the rates of its places, and names those that would be added to its own', async () => {
  const store = await openStore();
  const lamp = await hundredIn(store);
  await addRate(store.admin, { country: 'CA', rate: '4' });
  await importFile(store, csv(header, 'CA,*,*,*,5,GST,1,0,0,'));
  expect(await ratesOf(store)).toMatchObject([{ rate: '5', name: 'GST' }]);

  await importFile(store, csv(header, 'CA,*,*,*,5,GST,1,0,0,', 'CA,ON,*,*,13,HST,1,0,0,'));
  expect(await taxAt(store, lamp, { country: 'CA', region: 'ON', postcode: 'K1A 0B1' })).toBe(1300);
  const { warnings } = await importFile(store, csv(header, 'CA,BC,*,*,12,HST,1,0,0,'));
  expect(linesOf(warnings)).toEqual([expect.stringMatching(/^2: The stored rate “GST.*on top/)]);
});

test('rates need the right to add them, and in a shared pool the privilege too', async () => {
  const first = await openStore();
  const second = await openStore({ shareCustomersWith: first.slug });
  const errorsWith = async (rights, privileges = []) => {
    const { client } = await addStaff(second, [
      await addRole({ rights: ['imports:read', 'imports:insert', ...rights], privileges }),
    ]);
    return linesOf((await importFile({ admin: client }, own, '?skipBadRows=true')).errors);
  };
  expect(await errorsWith([], ['editSharedTax'])).toEqual([expect.stringContaining('your role does not allow')]);
  expect(await errorsWith(['tax:read', 'tax:insert'])).toEqual([expect.stringContaining('privilege')]);
  expect(await ratesOf(first)).toEqual([]);
  expect(await errorsWith(['tax:read', 'tax:insert'], ['editSharedTax'])).toEqual([]);
});

test('any table of rates costs what the most specific of each priority would', () => {
  const patterns = {
    '10001': /^10001$/,
    '10002': /^10002$/,
    '100*': /^100/,
    '1*': /^1/,
    '10002...20000': /^(10002|10500|20000)$/,
  };
  const rate = fc.record({
    place: fc.constantFrom('', 'US', 'US', 'US-NY', 'US-NY', 'US-AL', 'DE'),
    postcodes: fc.subarray(Object.keys(patterns), { maxLength: 2 }),
    rate: fc.constantFrom('0', '5', '10'),
    priority: fc.integer({ min: 0, max: 2 }),
    isCompound: fc.boolean(),
  });
  const addresses = ['US-NY', 'US-AL', 'US-TX', 'DE-BY', 'FR-75'].flatMap((place) =>
    ['10001', '10002', '10500', '20000', '30000'].map((postcode) => ({
      country: place.slice(0, 2),
      region: place.slice(3),
      postcode,
    })),
  );
  fc.assert(
    fc.property(fc.array(rate, { minLength: 2, maxLength: 10, size: 'max' }), (table) => {
      const rows = table.map((each, row) => ({
        ...each,
        postcodes: each.place ? each.postcodes : [],
        row,
        name: '',
        taxClass: { code: 'standard' },
      }));
      const drafts = toOwnTerms(rows, new Findings());
      for (const address of addresses) {
        const winners = rows
          .filter(({ place }) => `${address.country}-${address.region}`.startsWith(place))
          .filter(
            ({ postcodes }) =>
              postcodes.length === 0 || postcodes.some((each) => patterns[each].test(address.postcode)),
          )
          .sort(
            (a, b) => b.place.length - a.place.length || Math.sign(b.postcodes.length) - Math.sign(a.postcodes.length),
          )
          .filter((each, at, all) => all.findIndex(({ priority }) => priority === each.priority) === at);
        const plain = winners.reduce((sum, each) => (each.isCompound ? sum : sum + each.rate / 100), 1);
        const expected = winners.reduce((sum, each) => (each.isCompound ? sum * (1 + each.rate / 100) : sum), plain);
        const { over, under } = rateAt(drafts, 'standard', address).total;
        expect(1 + Number(over) / Number(under)).toBeCloseTo(expected, 9);
      }
    }),
    { seed: 7, numRuns: 300 },
  );
});
