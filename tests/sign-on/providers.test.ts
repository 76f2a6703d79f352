import { generateKeyPairSync } from 'node:crypto';
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from 'vitest';
import { redirectAddress } from '@/lib/engine/access/providers/connection';
import { providerRow } from '@/lib/engine/access/providers/read-providers';
import { finishCustomerSignOn } from '@/lib/engine/customers/sign-on';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { mallDb } from '@/lib/platform/db/handles';
import { guest } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';
import { anonymous, cloneStore, openStore, superUser } from '../support/mall';
import { localServer, withOutbound } from '../support/picture-server';
import { startProvider } from './provider';
import { answerFrom, offer, PROVIDERS, refusalOf, signOn } from './signing-on';

let idp;
let store;
let other;
beforeAll(async () => {
  [idp, store, other] = [await startProvider(redirectAddress()), await openStore(), await openStore()];
});
afterEach(() => {
  idp.intercept = undefined;
});
afterAll(() => idp.stop());

const answerWith = (response, body) => response.setHeader('content-type', 'application/json').end(JSON.stringify(body));
const faultsOf = ({ body }) => body.errors.map(({ field, message }) => `${field}: ${message}`).join();
const offeredAt = async (client, audience) =>
  (await client.get(`/sign-ons/providers?audience=${audience}`)).providers.map(({ id }) => id);

test('keeps the secret sealed, and never sends it to another issuer', async () => {
  const { clientSecret, issuer } = idp.settings;
  const provider = await offer(idp, 'staff', [store], { issuer: `${issuer}/.well-known/openid-configuration` });
  const path = `${PROVIDERS}/${provider.id}`;

  expect(provider).toMatchObject({ issuer, redirectAddress: 'http://localhost:3000/api/sign-on/callback' });
  expect(JSON.stringify([provider, await providerRow(mallDb(), provider.id)])).not.toContain(clientSecret);
  await superUser.patch(path, { name: 'Renamed', issuer });
  expect(await superUser.post(`${path}/checks`)).toEqual({ name: 'Renamed' });
  expect(faultsOf(await superUser.request('PATCH', path, { issuer: 'https://login.example.com' }))).toMatch(
    /^clientSecret: .* again/,
  );
});

test.for([
  [{ issuer: 'http://login.example.com' }, /^issuer/],
  [{ issuer: 'https://login.example.com/?tenant=1' }, /^issuer/],
  [{ scopes: 'email profile' }, /^scopes/],
  [{ offeredAt: 'chosen' }, /^stores: Choose at least one/],
  [{ stores: ['no-such-store'] }, /^stores: There is no store/],
])('refuses the settings %j', async ([fields, fault]) => {
  const input = { name: 'Acme', audience: 'staff', ...idp.settings, ...fields };
  expect(faultsOf(await superUser.request('POST', PROVIDERS, input))).toMatch(fault);
});

test('the check says what is wrong with a connection', async () => {
  const faultWith = async (fields) => {
    const { id } = await offer(idp, 'staff', [store], fields);
    return (await superUser.request('POST', `${PROVIDERS}/${id}/checks`)).body;
  };
  const discovered = await (await fetch(`${idp.settings.issuer}/.well-known/openid-configuration`)).json();
  const page = await localServer((_request, response) => response.end('<h1>Hello</h1>'));
  const hangsUp = await localServer((request) => request.socket.destroy());
  const alias = await localServer((_request, response) => answerWith(response, discovered));
  const pointsInside = await localServer((_request, response) =>
    answerWith(response, { ...discovered, issuer: pointsInside.url, token_endpoint: `${page.url}/token` }),
  );

  expect((await faultWith({ clientSecret: 'wrong' })).fault).toBe('wrongClient');
  expect((await faultWith({ clientId: 'unknown' })).fault).toBe('wrongClient');
  expect((await faultWith({ issuer: page.url })).fault).toBe('notUnderstood');
  expect((await faultWith({ issuer: hangsUp.url })).fault).toBe('unreachable');
  expect((await faultWith({ issuer: alias.url })).detail).toContain(`calls itself ${idp.settings.issuer}`);
  expect((await faultWith({ issuer: pointsInside.url })).fault).toBe('privateHost');
  expect(page.asked.join()).not.toContain('/token');
  withOutbound({ isOn: false });
  expect((await faultWith({})).fault).toBe('outboundOff');
});

test('works with a provider that takes only Basic authentication, and has no UserInfo endpoint', async () => {
  const plain = await startProvider(redirectAddress(), {
    clientAuthMethods: ['client_secret_basic'],
    claimsInIdToken: true,
  });
  onTestFinished(plain.stop);
  const [provider, person] = [await offer(plain, 'customer', [store]), plain.addPerson({ name: 'Ana de la Cruz' })];

  await superUser.post(`${PROVIDERS}/${provider.id}/checks`);
  expect(await (await signOn(plain, provider, store, person)).get('/me')).toMatchObject({
    email: person.email,
    firstName: 'Ana',
    lastName: 'de la Cruz',
  });
});

test('is offered to its audience at its stores while it is on, and not at a clone', async () => {
  const { id } = await offer(idp, 'customer', [store]);
  const begin = async (client, audience) =>
    (await client.request('POST', '/sign-ons', { providerId: id, audience })).body.refusal;

  expect(await offeredAt(store.guest, 'customer')).toContain(id);
  expect(await offeredAt(store.guest, 'staff')).not.toContain(id);
  expect(await offeredAt((await cloneStore(store)).guest, 'customer')).not.toContain(id);
  expect([await begin(other.guest, 'customer'), await begin(store.guest, 'staff')]).toEqual([
    'notOffered',
    'notOffered',
  ]);

  await superUser.patch(`${PROVIDERS}/${id}`, { offeredAt: 'everywhere' });
  expect(await offeredAt(other.guest, 'customer')).toContain(id);
  expect(await offeredAt(anonymous, 'staff')).not.toContain(id);
  await superUser.patch(`${PROVIDERS}/${id}`, { isEnabled: false });
  expect([await offeredAt(other.guest, 'customer'), await begin(store.guest, 'customer')]).toEqual([[], 'notOffered']);
});

test('an answer works once, with its own ticket, at its own store, and in time', async () => {
  const [provider, person] = [await offer(idp, 'customer', [store, other]), idp.addPerson()];
  const [mine, theirs] = [
    await answerFrom(idp, provider, store, person),
    await answerFrom(idp, provider, store, idp.addPerson()),
  ];
  const finish = async (input, { guest } = store, path = '/sessions/sign-ons') => {
    const { status, body } = await guest.request('POST', path, input);
    return body.refusal ?? status;
  };
  const planted = new URLSearchParams(mine.query);
  planted.set('code', new URLSearchParams(theirs.query).get('code'));
  const late = { store: await storeById(store.id), actor: guest, now: new Date(Date.now() + 16 * 60_000) };

  expect(await finish({ ...mine, query: theirs.query })).toBe('expired');
  expect(await finish({ ...mine, query: String(planted) })).toBe('failed');
  expect(await finish({ ...mine, ticket: `x${mine.ticket}` })).toBe('expired');
  expect(await finish(mine, other)).toBe('expired');
  expect(await finish(mine, store, '/admin/sessions/sign-ons')).toBe('notOffered');
  expect(await finish({ ticket: mine.ticket, oneTimeCode: '000000' }, store, '/sessions/sign-ons/codes')).toBe(
    'expired',
  );
  await expect(runOperation(finishCustomerSignOn, late, mine)).rejects.toMatchObject({
    options: { details: { refusal: 'expired' } },
  });
  expect([await finish(mine), await finish(mine)]).toEqual([201, 'failed']);
});

test('refuses an ID token with another nonce or a foreign signature, and says when the provider declines or is away', async () => {
  const [provider, person] = [await offer(idp, 'customer', [store]), idp.addPerson()];
  const { url, ticket } = await store.guest.post('/sign-ons', { providerId: provider.id, audience: 'customer' });
  const query = await idp.authorize(url.replace(/nonce=[^&]+/, 'nonce=another'), person);
  expect((await store.guest.request('POST', '/sessions/sign-ons', { ticket, query })).body.refusal).toBe('failed');
  expect(await refusalOf(idp, provider, store, undefined)).toBe('denied');

  const { keys } = await (await fetch(`${idp.settings.issuer}/jwks`)).json();
  const { n } = generateKeyPairSync('rsa', { modulusLength: 2048 }).publicKey.export({ format: 'jwk' });
  idp.intercept = (request, response) => request.url === '/jwks' && answerWith(response, { keys: [{ ...keys[0], n }] });
  expect(await refusalOf(idp, provider, store, person)).toBe('failed');
  idp.intercept = (request) => request.url === '/token' && request.socket.destroy();
  expect(await refusalOf(idp, provider, store, person)).toBe('unreachable');
  expect((await store.admin.get(`/admin/customers?q=${person.email}`)).total).toBe(0);
});
