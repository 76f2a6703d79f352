import { expect, test } from 'vitest';
import { storefrontPath } from '@/lib/web/routing';
import { statusOf } from '../support/client';
import { anonymous, openStore, superUser } from '../support/mall';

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
  ['/products', '/list/usual/1/products'],
  ['/categories/mugs?page=2&sort=price-asc', '/list/price-asc/2/categories/mugs'],
  ['/categories/mugs?page=-1&sort=../x', '/list/usual/1/categories/mugs'],
  ['/manufacturers/acme?min=&max=&utm_source=mail', '/list/usual/1/manufacturers/acme'],
  ['/specials?tag=any.thing&page=2', '/list/filtered/specials'],
  ['/sitemap.xml', '/sitemap'],
  ['/sitemap-2.xml', '/sitemap/2'],
  ['/s/other/en/products/mug', '/not-found'],
  ['/list/name/1', '/not-found'],
  ['/%6Cist/name/1', '/not-found'],
])('%s is served from /s/shop/en~USD%s', (address, inner) => {
  expect(
    storefrontPath({ slug: 'shop' }, { language: 'en', currency: 'USD' }, new URL(address, 'http://shop.localhost')),
  ).toBe(`/s/shop/en~USD${inner}`);
});

const hostnamesOf = ({ slug }) => `/admin/stores/${slug}/hostnames`;
const isServed = async (domain) =>
  (await statusOf(anonymous, 'GET', `/hostnames/check?domain=${encodeURIComponent(domain)}`)) === 200;

test('a custom hostname answers however it is spelt, an internationalised one too', async () => {
  const store = await openStore();
  const { hostnames } = await superUser.post(hostnamesOf(store), { hostname: ` Bücher.${store.slug}.Example. ` });
  const ascii = `xn--bcher-kva.${store.slug}.example`;

  expect(hostnames[1]).toEqual({
    hostname: ascii,
    readable: `bücher.${store.slug}.example`,
    isCanonical: false,
    isCustom: true,
  });
  for (const host of [ascii, `${ascii.toUpperCase()}.:8443`, `bücher.${store.slug}.example`]) {
    expect((await anonymous.at(host).get('/store')).slug).toBe(store.slug);
  }
  await superUser.delete(`${hostnamesOf(store)}/${ascii}`);
  expect(await statusOf(anonymous.at(ascii), 'GET', '/store')).toBe(404);
});

test("one hostname is canonical, and is the store's address", async () => {
  const store = await openStore();
  const [first, second] = [`${store.slug}.example`, `www.${store.slug}.example`];
  const canonical = async () => new URL((await store.guest.get('/store')).url).hostname;

  await superUser.post(hostnamesOf(store), { hostname: first, isCanonical: true });
  await superUser.post(hostnamesOf(store), { hostname: second });
  expect(await canonical()).toBe(first);
  await superUser.patch(`/admin/stores/${store.slug}`, { canonicalHostname: second });
  expect(await canonical()).toBe(second);
  expect(
    await statusOf(superUser, 'PATCH', `/admin/stores/${store.slug}`, { canonicalHostname: 'other.example' }),
  ).toBe(422);
  await superUser.delete(`${hostnamesOf(store)}/${second}`);
  expect(await canonical()).toBe(store.host);
});

test("refuses a hostname that is another store's, the mall's or none at all", async () => {
  const [store, other] = [await openStore(), await openStore()];
  await superUser.post(hostnamesOf(other), { hostname: `${other.slug}.example` });
  const status = (hostname) => statusOf(superUser, 'POST', hostnamesOf(store), { hostname });

  expect(await status(`${other.slug.toUpperCase()}.example.`)).toBe(409);
  for (const hostname of [
    'localhost',
    other.host,
    'unopened.localhost',
    '',
    'shop',
    '10.0.0.1',
    'https://a.example',
    'a.example/b',
    'a b.example',
    '*.example.com',
    'a..example',
  ]) {
    expect([hostname, await status(hostname)]).toEqual([hostname, 422]);
  }
  expect(await statusOf(superUser, 'DELETE', `${hostnamesOf(store)}/${other.slug}.example`)).toBe(404);
});

test('a certificate is approved only for a hostname that is served', async () => {
  const store = await openStore();
  const custom = `${store.slug}.example`;
  await superUser.post(hostnamesOf(store), { hostname: custom });
  const answers = () =>
    Promise.all(['localhost', store.host, custom, `x.${custom}`, 'nowhere.localhost', '127.0.0.1'].map(isServed));

  expect(await answers()).toEqual([true, true, true, false, false, false]);
  await superUser.patch(`/admin/stores/${store.slug}`, { status: 'disabled' });
  expect(await answers()).toEqual([true, false, false, false, false, false]);
});
