import { beforeAll, expect, test } from 'vitest';
import { openStoreBySlug } from '@/lib/engine/tenancy/directory';
import { translatorFor } from '@/lib/platform/i18n/messages';
import { statusOf } from '../support/client';
import { cloneStore, openStore, superUser } from '../support/mall';
import { errorsOf, offering, speaking } from './speaking';

let store;
beforeAll(async () => {
  store = await offering(await openStore(), 'de', 'ja');
});

const refusalOf = async (client, path = '/products/nothing') => (await client.request('GET', path)).body.detail;

test("a store's rewording is its own, in one language, at once and until it is reset", async () => {
  const standard = await refusalOf(store.guest);
  const path = '/admin/rewordings/en/problems.not_found';

  await store.admin.patch(path, { text: 'We looked everywhere.' });

  expect(await refusalOf(store.guest)).toBe('We looked everywhere.');
  expect(await refusalOf(speaking(store.guest, 'ja'))).toBe('We looked everywhere.');
  expect(await refusalOf(speaking(store.guest, 'de'))).toBe(translatorFor('de')('problems.not_found'));
  expect(await refusalOf(store.admin, '/admin/products/nothing')).toBe(standard);
  expect(await refusalOf((await openStore()).guest)).toBe(standard);
  expect(await refusalOf((await cloneStore(store)).guest)).toBe('We looked everywhere.');
  expect((await store.admin.get('/admin/rewordings?only=reworded&q=EVERYWHERE')).items).toEqual([
    { key: 'problems.not_found', language: 'en', original: standard, text: 'We looked everywhere.' },
  ]);

  await store.admin.delete(path);
  expect(await refusalOf(store.guest)).toBe(standard);
});

test('labels that the engine makes for shoppers are reworded too', async () => {
  await store.admin.patch('/admin/rewordings/de/tax.classes.standard', { text: 'Voll' });

  expect((await speaking(store.guest, 'de').get('/tax-classes')).items[0].name).toBe('Voll');
});

test.for([
  ['Only {available', 'cannot be read'],
  ['Only {stock} left', '{stock}'],
  ['<b>Only</b> a few', '<b>'],
  ['Until {available, date}', '{available}'],
  ['{available, number, ::currency/}', 'cannot be read'],
])('"%s" is refused, and the former rewording stays', async ([text, hint]) => {
  const path = '/admin/rewordings/en/storefront.cart.short';
  await store.admin.patch(path, { text: '{available, plural, one {One} other {#}} left' });

  expect((await errorsOf(store.admin, 'PATCH', path, { text })).text).toContain(hint);
  expect(translatorFor('en', await openStoreBySlug(store.slug))('storefront.cart.short', { available: 1 })).toBe(
    'One left',
  );
});

test("a store cannot reword the admin, a mail's Liquid, or a language that it does not offer", async () => {
  const paths = ['en/admin.form.save', 'en/mailTemplates.reset.body', 'en/__proto__.x', 'es/problems.not_found'];

  for (const path of paths)
    expect(await statusOf(store.admin, 'PATCH', `/admin/rewordings/${path}`, { text: 'x' })).toBe(404);
});

test("a super user's rewording reaches the staff of every store, and no shopper", async () => {
  const path = '/admin/mall/rewordings/es/tax.classes.zero';
  const own = await offering(await openStore(), 'es');
  const nameFor = async (client, list) => (await speaking(client, 'es').get(list)).items[2].name;
  const standard = await nameFor(own.admin, '/admin/tax-classes');

  await superUser.patch(path, { text: 'Sin IVA' });
  expect([await nameFor(own.admin, '/admin/tax-classes'), await nameFor(own.guest, '/tax-classes')]).toEqual([
    'Sin IVA',
    standard,
  ]);

  await superUser.delete(path);
  expect(await nameFor(own.admin, '/admin/tax-classes')).toBe(standard);
});

test('a borrowed sentence keeps the plurals of its own language', () => {
  const [english, japanese] = ['en', 'ja'].map((language) => translatorFor(language)('mall.search.all', { count: 1 }));

  expect(japanese).toBe(english);
  expect(english).not.toMatch(/products/);
});
