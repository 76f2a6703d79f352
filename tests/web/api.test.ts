import { beforeAll, expect, test } from 'vitest';
import { isFromOwnPage, localPath } from '@/lib/web/request';
import { anAddress } from '../support/client';
import { anonymous, openStore } from '../support/mall';

let store;
beforeAll(async () => {
  store = await openStore();
});

const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
const ideograph = (place) => String.fromCodePoint(0x4e00 + (place % 20_000));
const manyWords = Array.from({ length: 33_000 }, (_, i) => {
  const round = Math.floor(i / 20_000) * 2;
  return `${ideograph(i)}${ideograph(round)}-${ideograph(i)}${ideograph(round + 1)}`;
}).join(' ');

test.each([
  ['POST', '/carts', '{"lines": [', 422, 'malformed_json'],
  ['POST', '/carts', '[]', 422, 'malformed_json'],
  ['POST', '/carts', 'null', 422, 'malformed_json'],
  ['POST', '/carts', new Uint8Array([0x7b, 0x22, 0xff, 0x22, 0x3a, 0x31, 0x7d]), 422, 'malformed_json'],
  ['POST', '/carts', `{"lines":${nested(100_000)}}`, 422, 'invalid_input'],
  ['POST', '/carts', ' '.repeat(3_000_000), 413, 'too_large'],
  ['POST', '/admin/categories', '{"name":"a\\u0000"}', 422, 'invalid_input'],
  ['POST', '/admin/categories', '{"name":"a\\ud800"}', 422, 'invalid_input'],
  ['POST', '/admin/imports?dryrun=true', 'Handle,Title,Price\na,A,1', 422, 'invalid_input'],
  ['PATCH', '/admin/settings', { currency: 'EUR' }, 422, 'invalid_input'],
  ['PATCH', '/admin/settings', { timeZone: 'CTT' }, 422, 'invalid_input'],
  ['PATCH', '/admin/shipping-methods/standard', { settings: { prise: 500 } }, 422, 'invalid_input'],
  ['PATCH', '/admin/shipping-methods/standard', `{"settings":{"x":${nested(100_000)}}}`, 422, 'invalid_input'],
  ['POST', '/customers', { ...anAddress, email: 'ann@gmail', password: 'long enough' }, 422, 'invalid_input'],
  ['GET', '/products?limit=251', undefined, 422, 'invalid_input'],
  ['GET', '/products?cursor=abc', undefined, 422, 'invalid_input'],
  ['GET', '/carts/not-an-id', undefined, 404, 'not_found'],
  ['GET', '/products/a%00b', undefined, 404, 'not_found'],
  ['GET', '/products/%E0%A4%A', undefined, 404, 'not_found'],
  ['GET', '/nothing', undefined, 404, 'not_found'],
  ['PUT', '/products', '{}', 405, 'method_not_allowed'],
])('bad request %#, %s %s, gets a problem', async (method, path, sent, status, code) => {
  const answer = await store.admin.request(method, path, sent);

  expect(answer.status).toBe(status);
  expect(answer.headers.get('content-type')).toBe('application/problem+json');
  expect(answer.body).toMatchObject({ status, code, title: expect.any(String), detail: expect.stringMatching(/\.$/) });
});

test("a store's routes are not on the mall's hostname, nor the mall's on a store's", async () => {
  expect((await anonymous.request('POST', '/carts', {})).status).toBe(404);
  expect((await store.guest.request('GET', '/stores')).status).toBe(404);
});

test('a dead token is refused even where a guest is welcome, except in signing in', async () => {
  const stale = store.guest.as('customer_unknown');
  expect((await stale.request('POST', '/carts', {})).status).toBe(401);
  expect((await stale.request('POST', '/admin/sessions', store.credentials)).status).toBe(201);
});

test.each([
  [{ 'sec-fetch-site': 'same-origin' }, true],
  [{ 'sec-fetch-site': 'same-site', origin: 'http://a.localhost:3000' }, false],
  [{ origin: 'http://a.localhost:3000' }, true],
  [{ origin: 'http://b.localhost:3000' }, false],
  [{ origin: 'null' }, false],
  [{}, false],
])('a request with %j comes from our own page: %s', (headers, expected) => {
  expect(isFromOwnPage(new Headers({ host: 'a.localhost:3000', ...headers }))).toBe(expected);
});

test('a place to return to is on the same hostname', () => {
  expect(localPath('/checkout?step=1', '/')).toBe('/checkout?step=1');
  for (const away of [
    '//other.example',
    '/\\other.example',
    'https://other.example',
    '/\t/other.example',
    '/.//other.example',
    ['/a'],
  ]) {
    expect(localPath(away, '/')).toBe('/');
  }
});

test('what was read can be sent back with a change', async () => {
  const settings = await store.admin.get('/admin/settings');
  expect((await store.admin.patch('/admin/settings', { ...settings, name: 'Renamed' })).name).toBe('Renamed');
});

test('an empty parameter and a null line of an address count as left out', async () => {
  const { id } = await store.guest.post('/carts');
  const cart = await store.guest.patch(`/carts/${id}`, { shippingAddress: { ...anAddress, street2: null } });

  expect(cart.shippingAddress).toEqual(anAddress);
  expect((await store.guest.request('GET', '/products?q=&category=&cursor=&limit=')).status).toBe(200);
});

test('a description with more words than one entry of an index holds is kept whole, and its product is found', async () => {
  const product = { name: 'Wordy', description: manyWords, variants: [{ price: 1 }] };

  expect((await store.admin.post('/admin/products', product)).description).toBe(manyWords);
  expect((await store.guest.get('/products?q=wordy')).total).toBe(1);
});
