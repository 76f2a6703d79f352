import { readdirSync, readFileSync } from 'node:fs';
import { getTableName, sql } from 'drizzle-orm';
import { beforeAll, expect, test } from 'vitest';
import { textKinds } from '@/lib/engine/mall/translations/kinds';
import { columnInLanguage } from '@/lib/platform/db/columns';
import { mallDb } from '@/lib/platform/db/handles';
import { linksInLanguage } from '@/lib/platform/i18n/language-paths';
import { inLanguage } from '@/lib/platform/i18n/localized';
import { inVoiceOf } from '@/lib/platform/i18n/voice';
import { addProduct, addStaff, statusOf } from '../support/client';
import { addRole, openStore } from '../support/mall';
import { errorsOf, offering, speaking, translate } from './speaking';

let store;
beforeAll(async () => {
  store = await offering(await openStore(), 'de', 'de-CH');
});

const shirt = () =>
  addProduct(store, {
    name: 'Shirt',
    description: '<p>Linen</p>',
    images: [{ sourceUrl: 'https://images.example/a.jpg', alt: 'Front' }],
    variants: [
      { options: { Colour: 'Blue', Size: 'S' }, price: 1 },
      { options: { Colour: 'Blue', Size: 'M' }, price: 1 },
      { options: { Colour: 'Red', Size: 'M' }, price: 1 },
    ],
  });

test.for([
  [{ 'de-CH': 'Velo', de: 'Fahrrad', es: 'Bici' }, 'Velo'],
  [{ 'de-CH': '', de: 'Fahrrad', es: 'Bici' }, 'Fahrrad'],
  [{ de: '', en: 'Bike', es: 'Bici' }, 'Bici'],
  [{ en: 'Bike', es: '' }, ''],
  [{ fr: 'Vélo', en: 'Bike' }, 'Bike'],
  [{ 'fr-CA': 'Bicycle', it: 'Bicicletta', fi: '', fr: 'Vélo' }, 'Vélo'],
  [{}, ''],
])('in a Spanish store, Swiss German reads %j as "%s", in SQL too', async ([text, expected]) => {
  await inVoiceOf({ language: 'es', rewordings: {} }, async () => {
    const column = columnInLanguage(sql`(${JSON.stringify(text)}::jsonb)`, 'de-CH');
    const [{ value }] = await mallDb().execute(sql`select ${column} as value`);
    expect([inLanguage(text, 'de-CH'), value]).toEqual([expected, expected]);
  });
});

test('a product is translated with its options and pictures, and its rich text is cleaned', async () => {
  const { id, slug } = await shirt();

  await translate(store.admin, 'products', id, 'de', [
    { field: 'name', text: 'Hemd' },
    { field: 'description', text: '<p onclick="x()">Leinen</p><script>x()</script>' },
    { field: 'option', original: 'Colour', text: 'Farbe' },
    { field: 'optionValue', original: 'Blue', text: 'Blau' },
    { field: 'picture', original: 'Front', text: 'Vorn' },
  ]);
  await store.admin.patch(`/admin/products/${slug}`, {
    variants: [{ options: { Colour: 'Blue', Size: 'L' }, price: 1 }],
  });

  expect(await speaking(store.guest, 'de-CH').get(`/products/${slug}`)).toMatchObject({
    name: 'Hemd',
    description: '<p>Leinen</p>',
    options: [{ name: 'Farbe', values: ['Blau', 'Red'] }, { name: 'Size' }],
  });
  expect((await speaking(store.admin, 'de').get(`/admin/products/${slug}`)).images).toMatchObject([{ alt: 'Vorn' }]);
  expect(await store.guest.get(`/products/${slug}`)).toMatchObject({ name: 'Shirt', description: '<p>Linen</p>' });

  await translate(store.admin, 'products', id, 'de', [{ field: 'name', text: ' ' }]);
  expect((await speaking(store.guest, 'de').get(`/products/${slug}`)).name).toBe('Shirt');
});

test('the list finds what is missing and what is searched for, a page at a time', async () => {
  const own = await offering(await openStore(), 'es');
  const [done, half] = [
    await addProduct(own, { name: 'Apron' }),
    await addProduct(own, { name: 'Bowl', variants: [{ options: { Size: 'Small' }, price: 1 }] }),
    await addProduct(own, { name: 'Cup' }),
  ];
  await translate(own.admin, 'products', done.id, 'es', [{ field: 'name', text: 'Delantal' }]);
  await translate(own.admin, 'products', half.id, 'es', [
    { field: 'name', text: 'Cuenco' },
    { field: 'option', text: 'Tamaño' },
  ]);
  const list = async (query) => {
    const { items, total } = await own.admin.get(`/admin/translations/products?language=es&${query}`);
    return [items.map(({ caption }) => caption), total];
  };

  expect(await list('missing=true')).toEqual([['Bowl', 'Cup'], 2]);
  expect(await list('q=delan')).toEqual([['Apron'], 1]);
  expect(await list('limit=2&page=2')).toEqual([['Cup'], 3]);
  expect(await list('limit=2&page=9')).toEqual([[], 3]);
});

test('a bad translation is refused whole', async () => {
  const { id, slug } = await shirt();
  const refusal = async (text, language = 'de') => {
    const texts = [{ field: 'name', text: 'Hemd' }, text];
    return Object.keys(await errorsOf(store.admin, 'PATCH', `/admin/translations/products/${id}`, { language, texts }));
  };

  expect(await refusal({ field: 'optionValue', original: 'Blue', text: 'red' })).toEqual(['texts.1.text']);
  expect(await refusal({ field: 'optionValue', original: 'Green', text: 'Grün' })).toEqual(['texts.1.text']);
  expect(await refusal({ field: 'optionValue', text: 'Blau' })).toEqual(['texts.1.original']);
  expect(await refusal({ field: 'picture', text: 'x'.repeat(501) })).toEqual(['texts.1.text']);
  expect(await refusal({ field: 'constructor', text: 'x' })).toEqual(['texts.1.field']);
  expect(await refusal({ field: 'picture', text: 'Avant' }, 'fr')).toEqual(['language']);
  expect((await speaking(store.guest, 'de').get(`/products/${slug}`)).name).toBe('Shirt');
});

test("translating takes the kind's right, and a shared product the privilege too", async () => {
  const home = await offering(await openStore(), 'de');
  const sibling = await offering(await openStore({ shareProductsWith: home.slug }), 'de');
  const [shared, own] = [await addProduct(home), await addProduct(home)];
  await sibling.admin.post('/admin/listings', { products: [shared.slug] });
  const role = await addRole({ rights: ['translations:edit', 'products:edit'] });
  const { client } = await addStaff(home, [role]);
  const status = (who, kind, key, field = 'name') =>
    statusOf(who, 'PATCH', `/admin/translations/${kind}/${key}`, { language: 'de', texts: [{ field, text: 'Ding' }] });

  expect(await status(client, 'products', own.id)).toBe(200);
  expect(await status(client, 'products', shared.id)).toBe(403);
  expect(await status(client, 'store', home.id, 'headline')).toBe(403);
  expect(await status(sibling.admin, 'products', own.id)).toBe(404);
  expect(await status(store.admin, 'products', own.id)).toBe(404);
  expect(await status(store.admin, 'products', 'no-id')).toBe(404);
});

test("translating a standard name leaves the other languages' alone", async () => {
  await translate(store.admin, 'order-statuses', 'shipped', 'de', [{ field: 'name', text: 'Unterwegs' }]);

  expect((await store.admin.get('/admin/order-statuses/shipped')).name).toBe('Shipped');
  expect((await speaking(store.admin, 'de').get('/admin/order-statuses/shipped')).name).toBe('Unterwegs');
});

test('a heading is translated once for all the specifications under it', async () => {
  for (const name of ['Width', 'Height'])
    await store.admin.post('/admin/attributes', { name, heading: 'Size', type: 'text' });
  const list = async () => (await store.admin.get('/admin/translations/attributes?language=de')).items;

  await translate(store.admin, 'attributes', (await list())[0].key, 'de', [{ field: 'heading', text: 'Maße' }]);

  expect((await list()).map(({ texts }) => texts.map(({ text }) => text))).toEqual([
    ['', 'Maße'],
    ['', 'Maße'],
  ]);
});

test("links in rich text keep the shopper's language", () => {
  const html = (paths) => paths.map((path) => `<a href="${path}">x</a>`).join('');
  const kept = ['/es/contact', '/de', '/admin', '//other.example/', 'https://other.example/'];

  expect(
    linksInLanguage({ language: 'en', furtherLanguages: ['de', 'es'] }, 'de', html(['/', '/deals?a=1', ...kept])),
  ).toBe(html(['/de', '/de/deals?a=1', ...kept]));
});

test('every kind of text can be listed, searched and filtered', async () => {
  for (const { code } of textKinds)
    expect((await store.admin.get(`/admin/translations/${code}?language=de&missing=true&q=zzz`)).total).toBe(0);
});

/** Localized columns that the Translations screen leaves out, and why. */
const EXCEPTIONS = { 'reviews.reply': 'It answers a review, which is never translated' };

test('every localized column can be translated', () => {
  const registered = textKinds.flatMap(({ fields }) =>
    Object.values(fields).map(({ column }) => `${getTableName(column.table)}.${column.name}`),
  );
  const declared = readdirSync('lib', { recursive: true })
    .filter((file) => file.endsWith('schema.ts'))
    .flatMap((file) => readFileSync(`lib/${file}`, 'utf8').split('pgTable(').slice(1))
    .flatMap((table) =>
      [...table.matchAll(/(\w+): (?:localized\w*Column\(|jsonb\(\)\s*\.\$type<[^\n]*Localized)/g)].map(
        ([, column]) => `${/'(\w+)'/.exec(table)[1]}.${column}`,
      ),
    );

  expect(declared).toEqual(
    expect.arrayContaining(['products.name', 'variants.optionValues', ...Object.keys(EXCEPTIONS)]),
  );
  expect(declared.filter((column) => !registered.includes(column) && !EXCEPTIONS[column])).toEqual([]);
});
