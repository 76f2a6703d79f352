import { expect, test } from 'vitest';
import { addProduct, statusOf } from '../support/client';
import { openStore } from '../support/mall';
import { addRate, taxAt } from '../support/selling';

test('a rate adds to one of its own priority, and compounds once it is given a later one', async () => {
  const store = await openStore();
  const product = await addProduct(store);
  await addRate(store.admin, { country: 'US', rate: '5' });
  const second = await addRate(store.admin, { country: 'US', rate: '8' });
  expect(await taxAt(store, product)).toBe(130);

  await store.admin.patch(`/admin/tax-rates/${second.id}`, { priority: 2 });
  expect(await taxAt(store, product)).toBe(134);
});

test('a rate keeps its place through other edits, and none of it when it moves', async () => {
  const { admin } = await openStore();
  const area = await admin.post('/admin/tax-areas', { name: 'Union', countries: ['DE'] });
  const { id } = await addRate(admin, { country: 'US', region: 'WA', rate: '6.5' });
  const placeAfter = async (change) => {
    const { area: name, country, region } = await admin.patch(`/admin/tax-rates/${id}`, change);
    return [name, country, region];
  };

  expect(await placeAfter({ rate: '7' })).toEqual([null, 'US', 'WA']);
  expect(await placeAfter({ country: 'AU' })).toEqual([null, 'AU', null]);
  expect(await placeAfter({ areaId: area.id })).toEqual(['Union', null, null]);
  expect(await placeAfter({ name: 'VAT' })).toEqual(['Union', null, null]);
  expect(await placeAfter({ country: 'CA', region: 'Quebec' })).toEqual([null, 'CA', 'QC']);
});

test('refuses a rate with no place, two places or an unknown class', async () => {
  const { admin } = await openStore();
  const area = await admin.post('/admin/tax-areas', { name: 'Union', countries: ['DE'] });
  for (const fields of [
    {},
    { areaId: area.id, country: 'DE' },
    { areaId: area.id, region: 'BY' },
    { country: 'DE', taxClass: 'books' },
  ]) {
    expect(await statusOf(admin, 'POST', '/admin/tax-rates', { taxClass: 'standard', rate: '5', ...fields })).toBe(422);
  }
  expect((await admin.get('/admin/tax-rates')).total).toBe(0);
});

test("rates are found by their name, their place's name and their class", async () => {
  const { admin } = await openStore();
  await addRate(admin, { country: 'DE', rate: '7', name: 'MwSt', taxClass: 'reduced' });
  await addRate(admin, { country: 'US', region: 'FL', rate: '6' });
  const ratesFor = async (query) => (await admin.get(`/admin/tax-rates?${query}`)).items.map(({ rate }) => rate);

  expect(
    await Promise.all(['q=mwst', 'q=germany', 'q=florida', 'q=france', 'taxClass=standard'].map(ratesFor)),
  ).toEqual([['7'], ['7'], ['6'], [], ['6']]);
});

test('an added class bears its own rates alone, and keeps them under a new name', async () => {
  const store = await openStore();
  const { admin } = store;
  const { code } = await admin.post('/admin/tax-classes', { name: 'Printed books' });
  const book = await addProduct(store, { taxClass: code });
  await addRate(admin, { country: 'US', rate: '20' });
  expect(await taxAt(store, book)).toBe(0);

  await addRate(admin, { country: 'US', rate: '5', taxClass: code });
  await admin.patch(`/admin/tax-classes/${code}`, { name: 'Books' });
  expect(await taxAt(store, book)).toBe(50);
  expect(await statusOf(admin, 'DELETE', `/admin/tax-classes/${code}`)).toBe(409);
});

test('the built-in classes stay, and no two classes share a name', async () => {
  const { admin } = await openStore();
  await admin.post('/admin/tax-classes', { name: 'Books' });
  expect([
    await statusOf(admin, 'DELETE', '/admin/tax-classes/zero'),
    await statusOf(admin, 'PATCH', '/admin/tax-classes/standard', { name: 'Full' }),
    await statusOf(admin, 'POST', '/admin/tax-classes', { name: 'books' }),
    await statusOf(admin, 'PATCH', '/admin/tax-classes/books', { name: 'reduced' }),
  ]).toEqual([409, 409, 409, 409]);

  await admin.delete('/admin/tax-classes/books');
  expect((await admin.get('/admin/tax-classes')).items.map(({ code }) => code)).toEqual([
    'standard',
    'reduced',
    'zero',
  ]);
});
