import { beforeAll, expect, test } from 'vitest';
import { answer, publicApi } from '@/lib/web/api/answer';
import { cloneStore, openStore, superUser } from '../support/mall';

const origin = 'https://www.example.com';
const corsOf = ({ headers }) => Object.fromEntries([...headers].filter(([name]) => name.startsWith('access-control-')));
const preflight = (client, from) =>
  client.request('OPTIONS', '/carts', undefined, {
    origin: from,
    'access-control-request-method': 'POST',
    'access-control-request-headers': 'authorization,idempotency-key,x-forwarded-host',
  });

let store;
beforeAll(async () => {
  store = await openStore();
  await store.admin.patch('/admin/allowed-origins', { origins: [origin] });
});

test('an allowed site passes the preflight and reads answers, errors and maintenance, never with credentials', async () => {
  const own = await openStore();
  expect(corsOf(await preflight(own.guest, origin))).toEqual({});
  await own.admin.patch('/admin/allowed-origins', { origins: [origin] });

  expect(corsOf(await preflight(own.guest, origin))).toEqual({
    'access-control-allow-origin': origin,
    'access-control-allow-methods': 'GET, POST, PATCH, DELETE',
    'access-control-allow-headers': 'authorization, idempotency-key',
    'access-control-max-age': '600',
  });
  const get = (path) => own.guest.request('GET', path, undefined, { origin });
  const answers = [await get('/store'), await get('/me'), await get('/nowhere')];
  await superUser.patch(`/admin/stores/${own.slug}`, { status: 'maintenance' });
  answers.push(await get('/store'));

  expect(answers.map(({ status }) => status)).toEqual([200, 401, 404, 503]);
  for (const given of answers) {
    expect(given.headers.get('vary')).toBe('Origin');
    expect(corsOf(given)).toEqual({
      'access-control-allow-origin': origin,
      'access-control-expose-headers': expect.stringContaining('Idempotent-Replayed'),
    });
  }
});

test('nothing is allowed to a look-alike, at a clone or the mall, or where a cookie signs in', async () => {
  for (const from of ['http://www.example.com', `${origin}.other.example`, `${origin}:8443`, 'null']) {
    const refused = await preflight(store.guest, from);
    expect([corsOf(refused), refused.headers.get('vary')]).toEqual([{}, expect.stringContaining('Origin')]);
  }
  for (const client of [(await cloneStore(store)).guest, superUser])
    expect(corsOf(await preflight(client, origin))).toEqual({});

  const byCookie = { prefix: '/api/browser', identify: publicApi.identify };
  const headers = { origin, 'x-forwarded-host': store.host };
  const response = await answer(new Request('http://localhost/api/browser/store', { headers }), byCookie);
  expect([response.status, corsOf(response)]).toEqual([200, {}]);
});

test('an origin is kept as a browser writes it, and anything else is refused', async () => {
  const { admin, guest } = await openStore();
  const typed = ['HTTPS://Bücher.example:443/', 'http://localhost:5173', 'http://localhost:5173/', '*'];
  const { origins } = await admin.patch('/admin/allowed-origins', { origins: typed });
  expect(origins).toEqual(['*', 'http://localhost:5173', 'https://xn--bcher-kva.example']);
  expect(corsOf(await preflight(guest, origin))['access-control-allow-origin']).toBe('*');

  const bad = ['example.com', `${origin}/shop`, 'https://*.example.com', 'https://me@example.com', 'null', 'https://'];
  const { body } = await admin.request('PATCH', '/admin/allowed-origins', { origins: bad });
  expect(body.errors.map(({ field }) => field)).toEqual(bad.map((_, index) => `origins.${index}`));
});
