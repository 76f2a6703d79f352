import { expect, test } from 'vitest';
import { storefrontPath } from '@/lib/web/routing';
import { anonymous, openStore } from '../support/mall';

test('case, a port and a trailing dot make no difference', async () => {
  const { slug } = await openStore();
  for (const host of [`${slug}.localhost:8080`, `${slug.toUpperCase()}.LocalHost`, `${slug}.localhost.:3000`]) {
    expect((await anonymous.at(host).get('/store')).slug).toBe(slug);
  }
});

test('any other hostname has no store', async () => {
  const { slug } = await openStore();
  for (const host of [
    'nowhere.localhost',
    `www.${slug}.localhost`,
    `${slug}.example.com`,
    `${slug}localhost`,
    "a'b.localhost",
  ]) {
    const { status, body } = await anonymous.at(host).request('GET', '/store');
    expect([host, status, body.code]).toEqual([host, 404, 'store_not_found']);
  }
});

test('a hostname that was just refused answers as soon as its store is open', async () => {
  const slug = `late-${Date.now()}`;
  expect((await anonymous.at(`${slug}.localhost`).request('GET', '/store')).status).toBe(404);
  await openStore({ slug });
  expect((await anonymous.at(`${slug}.localhost`).request('GET', '/store')).status).toBe(200);
});

test.each([
  ['/', ''],
  ['/products/mug?utm_source=mail', '/products/mug'],
  ['/products', '/list/newest/1'],
  ['/categories/mugs?page=2&sort=price-asc', '/list/price-asc/2/mugs'],
  ['/categories/mugs?page=-1&sort=../x', '/list/newest/1/mugs'],
  ['/s/other/en/products/mug', '/not-found'],
  ['/list/name/1', '/not-found'],
  ['/%6Cist/name/1', '/not-found'],
])('%s is served from /s/shop/en%s', (address, inner) => {
  expect(storefrontPath({ slug: 'shop', language: 'en' }, new URL(address, 'http://shop.localhost'))).toBe(
    `/s/shop/en${inner}`,
  );
});
