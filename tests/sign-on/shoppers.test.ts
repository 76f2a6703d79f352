import { afterAll, beforeAll, expect, test } from 'vitest';
import { redirectAddress } from '@/lib/engine/access/providers/connection';
import { addCustomer, mailedLink, newPassword, statusOf, unique } from '../support/client';
import { changeSharing, openStore, superUser } from '../support/mall';
import { startProvider } from './provider';
import { attempt, offer, PROVIDERS, refusalOf, signOn, turnOnTwoStep } from './signing-on';

let idp;
let store;
let provider;
beforeAll(async () => {
  [idp, store] = [await startProvider(redirectAddress()), await openStore()];
  provider = await offer(idp, 'customer', [store]);
});
afterAll(() => idp.stop());

const idOf = async (client) => (await client.get('/me')).id;
const passwordStatus = ({ email, password }) => statusOf(store.guest, 'POST', '/sessions', { email, password });

async function followMailedLink(email) {
  const token = (await mailedLink(store.root, '/admin/outbox', email)).searchParams.get('token');
  const password = newPassword();
  await store.guest.post('/password', { token, password });
  return { email, password };
}

async function withPassword({ email }) {
  await store.guest.post('/password-resets', { email });
  return followMailedLink(email);
}

test('opens an account once, and knows its owner by issuer and subject', async () => {
  const person = idp.addPerson({ given_name: 'Zoë\u0000', family_name: 'x'.repeat(300) });
  const me = await (await signOn(idp, provider, store, person)).get('/me');
  expect(me).toMatchObject({ email: person.email, firstName: 'Zoë', lastName: 'x'.repeat(100) });

  const bystander = await addCustomer(store);
  idp.change(person, { email: bystander.email });
  expect(await idOf(await signOn(idp, provider, store, person))).toBe(me.id);
  expect(await passwordStatus(bystander)).toBe(201);

  const elsewhere = await startProvider(redirectAddress());
  elsewhere.people.set(person.subject, { email: `${unique('namesake')}@example.com`, email_verified: true });
  const namesake = await signOn(elsewhere, await offer(elsewhere, 'customer', [store]), store, person).finally(
    elsewhere.stop,
  );
  expect(await idOf(namesake)).not.toBe(me.id);
});

test('needs an email that the provider has verified, or is trusted with', async () => {
  const owner = await addCustomer(store, { email: `k${unique('')}@example.com` });
  const trusted = await offer(idp, 'customer', [store], { trustsEmails: true });
  const refusalWith = (claims, through = provider) => refusalOf(idp, through, store, idp.addPerson(claims));

  expect(await refusalWith({ email: undefined })).toBe('noEmail');
  expect(await refusalWith({ email: owner.email.replace('k', '\u212a') })).toBe('noEmail');
  expect(await refusalWith({ email: owner.email, email_verified: undefined })).toBe('unverifiedEmail');
  expect(await refusalWith({ email: owner.email, email_verified: false }, trusted)).toBe('unverifiedEmail');
  expect(await passwordStatus(owner)).toBe(201);
  expect(
    await idOf(await signOn(idp, trusted, store, idp.addPerson({ email: owner.email, email_verified: undefined }))),
  ).toBe(owner.id);
});

test('an account that a stranger registered is closed to them, and its owner may set a password', async () => {
  const person = idp.addPerson();
  const stranger = await addCustomer(store, { email: person.email });
  expect(await idOf(await signOn(idp, provider, store, person))).toBe(stranger.id);
  expect([await statusOf(stranger.client, 'GET', '/me'), await passwordStatus(stranger)]).toEqual([401, 401]);

  const own = await followMailedLink(person.email);
  await signOn(idp, provider, store, person);
  expect(await passwordStatus(own)).toBe(201);
});

test("a stranger cannot keep a way in by giving their own connected account someone else's email", async () => {
  const [stranger, victim] = [idp.addPerson(), idp.addPerson()];
  await signOn(idp, provider, store, stranger);
  const { password } = await withPassword(stranger);
  const planted = await signOn(idp, provider, store, stranger);
  const { id } = await planted.patch('/me', { email: victim.email, password });

  expect(await idOf(await signOn(idp, provider, store, victim))).toBe(id);
  expect([await statusOf(planted, 'GET', '/me'), await passwordStatus({ ...victim, password })]).toEqual([401, 401]);
  expect(await idOf(await signOn(idp, provider, store, stranger))).not.toBe(id);
});

test('an account with a second step asks for its code, and keeps its password', async () => {
  const customer = await addCustomer(store);
  const oneTimeCode = await turnOnTwoStep(customer.client, '', customer.password);
  const { code, ticket } = (await attempt(idp, provider, store, idp.addPerson({ email: customer.email }))).body;
  expect(code).toBe('code_required');
  expect(await statusOf(store.guest, 'POST', '/sessions/sign-ons/codes', { ticket, oneTimeCode: 'wrong' })).toBe(401);

  const { token } = await store.guest.post('/sessions/sign-ons/codes', { ticket, oneTimeCode });
  expect(await idOf(store.guest.as(token))).toBe(customer.id);
  expect(await customer.client.get('/me/connections')).toMatchObject({
    hasPassword: true,
    connections: [{ provider: 'Acme' }],
  });
});

test('guessed passwords do not lock out a sign-on', async () => {
  const person = idp.addPerson();
  await signOn(idp, provider, store, person);
  for (let tries = 0; tries < 10; tries += 1) await passwordStatus({ ...person, password: 'wrong' });
  expect(await passwordStatus({ ...person, password: 'wrong' })).toBe(429);
  expect((await attempt(idp, provider, store, person)).status).toBe(201);
});

test('deleting the account, or its last connection, takes a password first', async () => {
  const [person, neighbour] = [idp.addPerson(), await addCustomer(store)];
  const client = await signOn(idp, provider, store, person);
  const id = await idOf(client);
  const connection = `/me/connections/${(await client.get('/me/connections')).connections[0].id}`;

  expect((await client.request('POST', '/me/deletion', { password: 'anything' })).body.errors[0].message).toMatch(
    /no password yet/,
  );
  expect([
    await statusOf(client, 'DELETE', connection),
    await statusOf(neighbour.client, 'DELETE', connection),
  ]).toEqual([409, 404]);
  expect((await client.get('/me/data')).signIn.connections).toHaveLength(1);

  const { password } = await withPassword(person);
  await (await signOn(idp, provider, store, person)).post('/me/deletion', { password });
  expect(await idOf(await signOn(idp, provider, store, person))).not.toBe(id);
});

test('an identity goes along with its account when a store joins or leaves a pool', async () => {
  const [host, mover] = [await openStore(), await openStore()];
  const shared = await offer(idp, 'customer', [host, mover]);
  const [both, alone] = [idp.addPerson(), idp.addPerson()];
  const atHost = await idOf(await signOn(idp, shared, host, both));
  await signOn(idp, shared, mover, both);
  const brought = await idOf(await signOn(idp, shared, mover, alone));
  // From here on, only the identity can lead to the account.
  for (const person of [both, alone]) idp.change(person, { email: undefined });

  await changeSharing(mover, { shareCustomersWith: host.slug });
  expect(await idOf(await signOn(idp, shared, mover, both))).toBe(atHost);
  expect(await idOf((await signOn(idp, shared, mover, alone)).at(host.host))).toBe(brought);

  await changeSharing(mover, { shareCustomersWith: null });
  const apart = await signOn(idp, shared, mover, alone);
  expect([await idOf(apart), await statusOf(apart.at(host.host), 'GET', '/me')]).toEqual([brought, 401]);
});

test('shoppers and staff sign on at a store with a database of its own', async () => {
  const apart = await openStore({ ownDatabase: true });
  const person = idp.addPerson({ groups: ['sales'] });
  const [forShoppers, forStaff] = [await offer(idp, 'customer', [apart]), await offer(idp, 'staff', [apart])];
  await superUser.post(`${PROVIDERS}/${forStaff.id}/rules`, { value: 'sales', role: 'orders', store: apart.slug });

  await signOn(idp, forShoppers, apart, person);
  expect((await (await signOn(idp, forStaff, apart, person)).get('/admin/customers')).items).toMatchObject([
    { email: person.email },
  ]);
  expect((await apart.admin.get('/admin/audit?operation=finishStaffSignOn')).total).toBe(1);
});
