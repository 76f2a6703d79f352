import { Document, Page, renderToBuffer, Text } from '@react-pdf/renderer';
import { eq } from 'drizzle-orm';
import { createElement } from 'react';
import { beforeAll, expect, test } from 'vitest';
import { productFiles } from '@/lib/engine/catalog/files/schema';
import { mallDb } from '@/lib/platform/db/handles';
import { addProduct } from '../support/client';
import { openStore } from '../support/mall';
import { fieldsAtFault } from '../support/selling';
import { addFile, filesPath, sellDownload } from './goods';

let store;
let product;
beforeAll(async () => {
  store = await openStore();
  product = await addProduct(store);
});

const edit = (file, change) => store.admin.request('PATCH', `${filesPath(product)}/${file.id}`, change);
const rowOf = async (file) => (await mallDb().select().from(productFiles).where(eq(productFiles.id, file.id)))[0];

async function whenRead(file) {
  await expect.poll(async () => (await rowOf(file)).textNotice, { timeout: 40_000 }).not.toBe('reading');
  const { text, textNotice } = await rowOf(file);
  return { text, textNotice };
}

test('a name in any script is safe in the header', async () => {
  const { fetchIt } = await sellDownload(store, { name: '../説明"書\r\nSet-Cookie: a=b; \u202Eü.txt' });
  const disposition = (await fetchIt()).headers.get('content-disposition');
  expect(disposition).toMatch(/^attachment; filename="[\w .()-]+"; filename\*=UTF-8''[\w%.-]+$/);
  expect(decodeURIComponent(disposition.split("''")[1])).toBe('説明"書 Set-Cookie: a=b; ü.txt');
});

test('only what cannot run script opens in the browser, and a rename does not change that', async () => {
  const { headers } = await (await sellDownload(store, { isInline: 'true' })).fetchIt();
  expect(Object.fromEntries(headers)).toMatchObject({
    'content-type': 'text/plain; charset=utf-8',
    'content-disposition': expect.stringMatching(/^inline;/),
    'content-security-policy': expect.stringContaining('sandbox'),
    'x-content-type-options': 'nosniff',
  });

  for (const name of ['page.html', 'logo.svg', 'page.constructor']) {
    const file = await addFile(store, product, '<script></script>', { name });
    expect([file.mediaType, fieldsAtFault(await edit(file, { isInline: true }))]).toEqual([
      'application/octet-stream',
      ['isInline'],
    ]);
  }
  const text = await addFile(store, product, '<script></script>', { isInline: 'true' });
  expect((await edit(text, { name: 'page.html' })).body).toMatchObject({
    name: 'page.html.txt',
    mediaType: 'text/plain',
  });
  const replaced = await store.admin.post(`${filesPath(product)}/${text.id}/content?name=logo.svg`, '<svg/>');
  expect(replaced).toMatchObject({ name: 'page.html.svg', isInline: false });
});

test('bad uploads and terms are refused beside their field', async () => {
  const other = await addProduct(store);
  const upload = (query, body = 'Text', headers = {}) =>
    store.admin.request('POST', `${filesPath(other)}?${query}`, body, headers);
  expect([
    fieldsAtFault(await upload('name=a.txt', '')),
    fieldsAtFault(await upload('name=..')),
    fieldsAtFault(await upload('name=a.txt&days=0')),
    fieldsAtFault(await upload('name=a.txt&maxDownloads=many')),
    fieldsAtFault(await upload('name=a.zip&isSearchable=true')),
    fieldsAtFault(await upload(`name=a.txt&variantId=${product.variants[0].id}`)),
  ]).toEqual([['file'], ['name'], ['days'], ['maxDownloads'], ['isSearchable'], ['variantId']]);
  expect((await upload('name=a.txt', 'Text', { 'content-length': String(3 * 2 ** 30) })).status).toBe(413);
  expect((await store.admin.get(filesPath(other))).items).toEqual([]);
});

test("a searchable file's text is read, up to a limit, and forgotten when it is searchable no more", async () => {
  const searchable = (content, name) => addFile(store, product, content, { name, isSearchable: 'true' });
  const page = createElement(Page, null, createElement(Text, null, 'Season the skillet'));
  const pdf = await searchable(await renderToBuffer(createElement(Document, null, page)), 'care.pdf');
  const broken = await searchable('%PDF-1.7 and then nothing', 'broken.pdf');
  const legacy = await searchable(Buffer.from('Crème\r\nbrûlée', 'latin1'), 'old.txt');
  const long = await searchable('word '.repeat(100_000), 'long.txt');

  expect(await whenRead(pdf)).toEqual({ text: 'Season the skillet', textNotice: null });
  expect(await whenRead(broken)).toEqual({ text: '', textNotice: 'unreadable' });
  expect((await whenRead(legacy)).text).toBe('Crème brûlée');
  expect(await whenRead(long)).toEqual({ text: 'word '.repeat(40_000), textNotice: 'shortened' });
  await edit(pdf, { isSearchable: false });
  expect((await rowOf(pdf)).text).toBe('');
});
