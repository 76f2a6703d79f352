import { readdirSync, readFileSync } from 'node:fs';
import { NextRequest } from 'next/server';
import { expect, onTestFinished, test } from 'vitest';
import { openStoreBySlug } from '@/lib/engine/tenancy/directory';
import { storeTables } from '@/lib/engine/tenancy/webhooks/schema';
import { environment } from '@/lib/platform/config/environment';
import { storeReader } from '@/lib/platform/db/handles';
import { isLocalName } from '@/lib/platform/net/outbound';
import {
  CALLS_PER_MINUTE,
  countAgainstAddress,
  limitGuessing,
  WRONG_CODES,
} from '@/lib/platform/operations/rate-limit';
import { addressOf } from '@/lib/web/request';
import { viewAskedIn } from '@/lib/web/shop-view';
import { switchView } from '@/lib/web/switch-view';
import { storefrontPolicy } from '@/lib/web/walls/content-policy';
import { guardRequest } from '@/lib/web/walls/guard';
import { unique } from '../support/client';
import { openStore } from '../support/mall';
import { localServer } from '../support/picture-server';
import { listenTo } from '../webhooks/receiver';
import { send as sendRaw } from './raw-http';

/** The guard, before a route that checks nothing and answers with the headers that it was given. */
async function guarded({ isBehindProxy = false } = {}) {
  environment().GALLERIA_BEHIND_PROXY = isBehindProxy;
  onTestFinished(() => void Object.assign(environment(), { GALLERIA_BEHIND_PROXY: false }));
  const { port } = await localServer((request, response) => {
    if (guardRequest(request, response)) response.end(JSON.stringify(request.headers));
  });
  return async (method, path, headers = {}) => {
    const answer = await sendRaw(port, path, { method, headers: { host: 'a.localhost', ...headers } });
    return { ...answer, seen: JSON.parse(answer.body) };
  };
}

test('a route that checks nothing gets no write from another origin, and the API no cookie', async () => {
  const send = await guarded({ isBehindProxy: true });
  const cookie = 'login=1';
  const foreign = [
    { cookie },
    { cookie, origin: 'null' },
    { cookie, origin: 'https://b.localhost' },
    { cookie, origin: 'https://a.localhost:8443' },
    { cookie, origin: 'http://a.localhost', 'x-forwarded-proto': 'http' },
    { cookie, referer: 'https://b.localhost/a.localhost' },
    { cookie, origin: 'https://a.localhost', 'sec-fetch-site': 'same-site' },
    // Or another site could sign its visitor in to an account of its choice.
    { origin: 'https://b.localhost' },
  ];
  for (const headers of foreign) {
    for (const method of ['POST', 'PUT', 'PATCH', 'DELETE'])
      for (const path of ['/checkout', '/admin', '/api/new-route', '/api/v1x'])
        expect((await send(method, path, headers)).seen.code, `${path} ${JSON.stringify(headers)}`).toBe('forbidden');
    for (const path of ['/api/v1/carts', '/api/v1/../../admin', '/api/unsubscribe/mailings/1']) {
      const { status, seen } = await send('POST', path, headers);
      expect([status, seen.cookie]).toEqual([200, undefined]);
    }
  }
  for (const own of [{ origin: 'https://a.localhost' }, { 'sec-fetch-site': 'same-origin' }])
    expect((await send('POST', '/checkout', { cookie, ...own })).seen.cookie).toBe(cookie);
});

test('internal headers from a client are dropped', async () => {
  const send = await guarded();
  const names = `x-galleria-path x-galleria-view x-galleria-relay x-middleware-subrequest x-middleware-prefetch
    x-matched-path x-now-route-matches x-nextjs-data x-next-revalidated-tags x-prerender-revalidate x-action-forwarded
    next-resume content-security-policy content-security-policy-report-only x-forwarded-proto x-forwarded-port
    x-forwarded-for x-real-ip forwarded`.split(/\s+/);
  const { body } = await send('GET', '/', Object.fromEntries(names.map((name) => [name, 'forged'])));
  expect(body).not.toContain('forged');
});

/** How many of these callers get through a limit that is one short of them. */
async function admitted(send, headersOf) {
  const name = unique('operation');
  let count = 0;
  for (let at = 0; at <= CALLS_PER_MINUTE; at += 1) {
    const address = addressOf(new Headers((await send('GET', '/', headersOf(at))).seen));
    count += await countAgainstAddress(name, address).then(
      () => 1,
      () => 0,
    );
  }
  return count;
}

const forged = (at) => ({ 'x-real-ip': `192.0.2.${at}`, forwarded: `for=192.0.2.${at}` });

test('without a proxy, no header lifts a rate limit', async () => {
  const send = await guarded();
  const claims = (at) => ({ ...forged(at), 'x-forwarded-for': `192.0.2.${at}`, 'x-galleria-relay': 'yes' });
  expect(await admitted(send, claims)).toBe(CALLS_PER_MINUTE);
});

test('behind a proxy, only its own entry counts, and an IPv6 network is one caller', async () => {
  const send = await guarded({ isBehindProxy: true });
  const spellings = ['198.51.100.7', '::ffff:198.51.100.7', '::FFFF:c633:6407', '[::ffff:198.51.100.7]:80'];
  for (const forwardedFor of [
    (at) => `192.0.2.${at}, 198.51.100.7`,
    (at) => [`192.0.2.${at}`, '198.51.100.7'],
    (at) => `198.51.100.7:${4000 + at}`,
    (at) => spellings[at % spellings.length],
    (at) => `2001:db8:0:1:${at}::${at}`,
    (at) => (at % 2 ? `nobody-${at}` : ''),
  ])
    expect(
      await admitted(send, (at) => ({ ...forged(at), 'x-forwarded-for': forwardedFor(at) })),
      String(forwardedFor),
    ).toBe(CALLS_PER_MINUTE);
  for (const other of [(at) => `192.0.2.${at}`, (at) => `2001:db8:0:${at}::1`])
    expect(await admitted(send, (at) => ({ 'x-forwarded-for': other(at) }))).toBe(CALLS_PER_MINUTE + 1);

  await limitGuessing({ address: '2001:db8:1:1::1' }, WRONG_CODES);
  await expect(limitGuessing({ address: '2001:db8:1:1::2' }, 1)).rejects.toMatchObject({ code: 'rate_limited' });
});

test('only over HTTPS is it pinned, and there no cookie can be planted by a sibling', async () => {
  expect((await (await guarded())('GET', '/')).headers['strict-transport-security']).toBeUndefined();
  const { headers, seen } = await (await guarded({ isBehindProxy: true }))('GET', '/');
  expect(headers['strict-transport-security']).toBe('max-age=31536000');

  const store = { language: 'en', furtherLanguages: [], currency: 'USD', exchangeRates: { EUR: '0.9' } };
  const asking = new NextRequest('https://a.localhost/?currency=EUR', { headers: seen });
  const cookie = switchView(asking, store, 'https://a.localhost').headers.get('set-cookie');
  expect(cookie).toMatch(/^__Host-currency=EUR; Path=\/;.*Secure/);
  const currencyWith = (cookie) => viewAskedIn(new Headers({ ...seen, cookie }), store).currency;
  expect([currencyWith(cookie), currencyWith('currency=EUR')]).toEqual(['EUR', 'USD']);

  const sources = ['app', 'components', 'lib/web'].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).flatMap((file) => (/\.tsx?$/.test(file) ? `${folder}/${file}` : [])),
  );
  const namesItsOwnCookie = (file) => {
    const source = readFileSync(file, 'utf8');
    return /\bcookies\(\)|\.cookies\.|document\.cookie/.test(source) && !source.includes('hostCookie(');
  };
  expect([...sources, 'middleware.ts'].filter(namesItsOwnCookie)).toEqual([]);
});

test("a page reaches other hosts only for its store's analytics, and a merchant's id opens it to Google alone", async () => {
  const store = await openStore();
  const reach = async (path) => {
    const policy = storefrontPolicy(await openStoreBySlug(store.slug), path)('n1');
    return /connect-src ([^;]*)/.exec(policy)[1].split(' ').slice(1);
  };
  expect(await reach('/')).toEqual([]);
  await store.admin.patch('/admin/analytics', { measurementId: 'G-AB12CD34' });
  expect((await reach('/')).join(' ')).toMatch(/^(https:\/\/\S*google\S*\.com ?)+$/);
  await store.root.patch('/admin/analytics/script', { script: '<script>measure()</script>' });
  expect(await reach('/')).toContain('https:');
  for (const path of ['/account', '/checkout', '/orders/key', '/gift-cards']) expect(await reach(path)).toEqual([]);
});

test("a private receiver's answer is a super user's to read, and no name that an outsider keeps is trusted", async () => {
  const store = await openStore();
  const receiver = await listenTo(store.root, ['stock.low']);
  await store.admin.post(`${receiver.path}/tests`);
  const [{ id, tries }] = await receiver.settled('delivered');
  expect(tries).toMatchObject([{ status: 200, answer: 'Thanks' }]);
  await store.admin.patch(receiver.path, { isOn: false, url: 'https://app.test/in' });
  expect((await store.admin.get(`/admin/webhook-deliveries/${id}`)).tries).toMatchObject([{ status: 200, answer: '' }]);

  expect(['127.0.0.1', '::1', 'localhost', 'erp', 'erp.internal'].filter(isLocalName)).toHaveLength(5);
  expect(['app.test', 'internal.app.test', 'app.test.', 'test.'].filter(isLocalName)).toEqual([]);
  const isTrustedAt = async (url) => {
    await store.root.patch(receiver.path, { url });
    const [row] = await storeReader(await openStoreBySlug(store.slug))
      .select()
      .from(storeTables.endpoints);
    return row.isTrusted;
  };
  expect([await isTrustedAt(receiver.url), await isTrustedAt('https://app.test/other')]).toEqual([true, false]);
});
