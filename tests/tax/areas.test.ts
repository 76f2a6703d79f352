import { expect, test } from 'vitest';
import { isInArea, newArea } from '@/lib/engine/tax/area';
import { addProduct, statusOf } from '../support/client';
import { openStore } from '../support/mall';
import { addRate, cartTo, fieldsAtFault, taxAt } from '../support/selling';

test.for([
  ['90210', '90210', true],
  ['90210', '90210-1234', true],
  ['90210', '90211', false],
  ['902*', '90277', true],
  ['!902*', '90277', false],
  ['!902*', '19027', true],
  ['902*', '19027', false],
  ['10000...14999', '10000', true],
  ['10000...14999', '14999-0001', true],
  ['10000…14999', '12000', true],
  ['10000...14999', '15000', false],
  ['10000...14999', '1200', false],
  ['sw1? 1aa', 'SW1A 1AA', true],
  ['SW1? 1AA', 'SW2A 1AA', false],
  ['E1', 'E1 6AN', true],
  ['E1', 'E10 5NP', false],
  ['00-950', '00-950', true],
  ['902*', '', false],
])('the pattern %s against the postcode %s: %s', ([pattern, postcode, fits]) => {
  const area = newArea.parse({ name: 'Area', countries: ['US'], postcodes: [pattern] });
  expect(isInArea(area, { country: 'US', postcode })).toBe(fits);
});

test.for(['*', '9*0', '.*', '(a+)+', '200...100', '10...999', 'A1...B2', '1...2...3', '10000-14999', '100 – 199'])(
  'refuses the postcode pattern %s',
  (pattern) => {
    const { error } = newArea.safeParse({ name: 'Area', countries: ['US'], postcodes: [pattern] });
    expect(error.issues.map(({ path }) => path)).toEqual([['postcodes', 0]]);
  },
);

test('a region takes in the smaller ones inside it, and not its namesake abroad', () => {
  const area = { countries: [], regions: ['ES-CN', 'US-WA'], postcodes: [] };
  const places = ['ES-TF', 'ES-M', 'US-WA', 'AU-WA'].map((code) => code.split('-'));
  expect(places.map(([country, region]) => isInArea(area, { country, region }))).toEqual([true, false, true, false]);
});

test("one rate covers all of an area's countries, and follows an edit of the area", async () => {
  const store = await openStore();
  const product = await addProduct(store);
  const { id } = await store.admin.post('/admin/tax-areas', { name: 'Union', countries: ['de', 'FR'] });
  await addRate(store.admin, { areaId: id, rate: '20' });
  const taxes = () => Promise.all(['DE', 'FR', 'IT'].map((country) => taxAt(store, product, { country })));
  expect(await taxes()).toEqual([200, 200, 0]);

  await store.admin.patch(`/admin/tax-areas/${id}`, { countries: ['DE', 'IT'] });
  expect(await taxes()).toEqual([200, 0, 200]);
});

test("a city's rate adds to its state's, and a postcode that could slip past it is refused", async () => {
  const store = await openStore();
  const product = await addProduct(store);
  const city = await store.admin.post('/admin/tax-areas', { name: 'City', regions: ['US-FL'], postcodes: ['336*'] });
  await addRate(store.admin, { country: 'US', region: 'Florida', rate: '6' });
  await addRate(store.admin, { areaId: city.id, rate: '1.5' });

  expect([
    await taxAt(store, product, { region: 'FL', postcode: ' 33 602 ' }),
    await taxAt(store, product, { region: 'FL', postcode: '32801' }),
    await taxAt(store, product, { region: 'GA', postcode: '33602' }),
  ]).toEqual([75, 60, 0]);
  expect(fieldsAtFault(await cartTo(store, product, { region: 'FL', postcode: 'x33602' }))).toEqual([
    'shippingAddress.postcode',
  ]);
});

test('an area always holds a place, and cannot be deleted from under a rate', async () => {
  const { admin } = await openStore();
  const area = await admin.post('/admin/tax-areas', { name: 'Home', countries: ['US'] });
  const path = `/admin/tax-areas/${area.id}`;
  const rate = await addRate(admin, { areaId: area.id, rate: '5' });

  expect([
    await statusOf(admin, 'POST', '/admin/tax-areas', { name: 'Nowhere', postcodes: ['902*'] }),
    await statusOf(admin, 'POST', '/admin/tax-areas', { name: 'Unknown', regions: ['US-ZZ'] }),
    await statusOf(admin, 'PATCH', path, { countries: [] }),
    await statusOf(admin, 'DELETE', path),
  ]).toEqual([422, 422, 422, 409]);
  expect((await admin.get('/admin/tax-areas')).items).toEqual([area]);

  await admin.delete(`/admin/tax-rates/${rate.id}`);
  await admin.delete(path);
  expect(await statusOf(admin, 'GET', path)).toBe(404);
});
