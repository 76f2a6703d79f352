import { createHash } from 'node:crypto';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { redirectAddress } from '@/lib/engine/access/providers/connection';
import { seal } from '@/lib/platform/config/sealing';
import { addStaff, mailedLink, newPassword, statusOf, unique } from '../support/client';
import { addRole, anonymous, openStore, superUser } from '../support/mall';
import { startProvider } from './provider';
import { attempt, offer, PROVIDERS, refusalOf, signOn, turnOnTwoStep } from './signing-on';

let idp;
let store;
let other;
beforeAll(async () => {
  [idp, store, other] = [await startProvider(redirectAddress()), await openStore(), await openStore()];
});
afterAll(() => idp.stop());

async function providerWith(rules, fields = {}, stores = [store]) {
  let provider = await offer(idp, 'staff', stores, fields);
  for (const [value, role, { slug } = store] of rules)
    provider = await superUser.post(`${PROVIDERS}/${provider.id}/rules`, { value, role, store: slug });
  return provider;
}

const probes = { orders: '/admin/orders', catalogue: '/admin/imports', marketing: '/admin/mailings' };

/** Which of three shipped roles a login acts in. */
async function rolesOf(client, { host } = store) {
  const held = [];
  for (const [role, path] of Object.entries(probes))
    if ((await statusOf(client.at(host), 'GET', path)) === 200) held.push(role);
  return held;
}

const usersWith = async ({ email }) => (await superUser.get(`/admin/users?q=${email}`)).items;
const logOf = async (client, path, { email }) =>
  (await client.get(`${path}?kind=signIn&q=${email}`)).items.toReversed();
const outcomes = (records) => records.map(({ operation, refusal }) => `${operation} ${refusal ?? 'ok'}`);

async function handedOver(client) {
  const challenge = createHash('sha256').update('verifier').digest('hex');
  const { ticket } = await client.post('/admin/sessions/hand-overs', { challenge });
  return client.as((await store.guest.post('/admin/sessions/claims', { ticket, verifier: 'verifier' })).token);
}

test('roles follow the claim at each sign-in, and those given by hand stay', async () => {
  const provider = await providerWith(
    [
      ['sales', 'orders'],
      ['buying', 'catalogue'],
      ['buying', 'marketing', other],
    ],
    {},
    [store, other],
  );
  const person = idp.addPerson({ groups: ['sales', 'canteen'] });
  const first = await signOn(idp, provider, store, person);
  expect([await rolesOf(first), await rolesOf(first, other)]).toEqual([['orders'], []]);

  const [member] = (await store.admin.get(`/admin/staff?q=${person.email}`)).items;
  expect(member).toMatchObject({ isInvited: false, roles: [], claimedRoles: [{ code: 'orders', provider: 'Acme' }] });
  expect(await statusOf(store.admin, 'DELETE', `/admin/staff/${member.id}`)).toBe(409);
  await store.admin.patch(`/admin/staff/${member.id}`, { roles: ['marketing'] });
  expect(await rolesOf(first)).toEqual(['orders', 'marketing']);

  idp.change(person, { groups: 'buying', email: 'renamed@example.com', email_verified: false });
  const second = await handedOver(await signOn(idp, provider, store, person));
  expect((await second.get('/admin/me')).email).toBe(person.email);
  expect([await rolesOf(second), await rolesOf(second, other)]).toEqual([['catalogue', 'marketing'], ['marketing']]);
  expect(await rolesOf(first)).toEqual(['catalogue', 'marketing']);
});

test('someone with no role gets no account, and one who has lost theirs loses it in open logins too', async () => {
  const provider = await providerWith([['sales', 'orders']], { roleClaim: 'realm.roles' }, [store, other]);
  const [outsider, leaver] = [idp.addPerson({ groups: ['sales'] }), idp.addPerson({ realm: { roles: ['sales'] } })];
  expect(await refusalOf(idp, provider, store, outsider)).toBe('noRole');
  expect(await usersWith(outsider)).toEqual([]);

  const { body } = await attempt(idp, provider, store, leaver);
  expect(Date.parse(body.expiresAt) - Date.now()).toBeLessThanOrEqual(12 * 3_600_000);
  expect(await refusalOf(idp, provider, other, leaver)).toBe('noRole');
  expect(await rolesOf(store.guest.as(body.token))).toEqual(['orders']);
  idp.change(leaver, { realm: {} });
  expect(await refusalOf(idp, provider, store, leaver)).toBe('noRole');
  expect(await rolesOf(store.guest.as(body.token))).toEqual([]);
});

test("a claim's roles open their custom panels, and a password opens none of them", async () => {
  const person = idp.addPerson({ groups: ['sales'] });
  const client = await signOn(idp, await providerWith([['sales', 'orders']]), store, person);
  const panel = { name: 'Desk', url: 'https://app.test/', place: 'sidebar', roles: ['orders'] };
  const { id } = await store.admin.post('/admin/custom-panels', panel);
  expect((await client.get('/admin/offered-panels')).items).toMatchObject([{ id }]);

  await anonymous.post('/admin/password-resets', { email: person.email });
  const token = (await mailedLink(superUser, '/admin/mall/outbox', person.email)).searchParams.get('token');
  const credentials = { email: person.email, password: newPassword() };
  await anonymous.post('/admin/password', { token, password: credentials.password });

  expect(await statusOf(store.guest, 'POST', '/admin/sessions', credentials)).toBe(401);
  expect(await rolesOf(anonymous.as((await anonymous.post('/admin/sessions', credentials)).token))).toEqual([]);
});

test("a merchant's provider opens neither another store nor a super user's rights", async () => {
  const provider = await providerWith([['sales', 'orders']]);
  const neighbour = await signOn(
    idp,
    provider,
    store,
    idp.addPerson({ email: other.credentials.email, groups: ['sales'] }),
  );
  expect([await rolesOf(neighbour), await rolesOf(await handedOver(neighbour), other)]).toEqual([['orders'], []]);

  const person = idp.addPerson({ groups: ['sales'] });
  const earlier = (await signOn(idp, provider, store, person)).at('localhost');
  await superUser.patch(`/admin/users/${(await usersWith(person))[0].id}`, { superUser: true });
  expect(await statusOf(earlier, 'GET', '/admin/users')).toBe(403);
  expect(await refusalOf(idp, provider, store, person)).toBe('superUser');

  await superUser.patch(`${PROVIDERS}/${provider.id}`, { admitsSuperUsers: true });
  expect(await statusOf((await signOn(idp, provider, store, person)).at('localhost'), 'GET', '/admin/users')).toBe(200);
});

test('an invited colleague is linked by a verified email, and not by a reused one', async () => {
  const [provider, member] = [await providerWith([]), await addStaff(store, ['catalogue'])];
  const person = idp.addPerson({ email: member.email.toUpperCase(), email_verified: false });
  expect(await refusalOf(idp, provider, store, person)).toBe('unverifiedEmail');
  idp.change(person, { email_verified: true });
  const linked = await signOn(idp, provider, store, person);
  expect(await rolesOf(linked)).toEqual(['catalogue']);
  expect(
    await statusOf(store.guest, 'POST', '/admin/sessions', { email: member.email, password: member.password }),
  ).toBe(201);

  const successor = idp.addPerson({ email: member.email });
  expect(await refusalOf(idp, provider, store, successor)).toBe('otherPerson');
  await superUser.delete(`/admin/users/${member.id}/connections/${(await usersWith(member))[0].connections[0].id}`);
  expect(await statusOf(linked, 'GET', '/admin/me')).toBe(401);
  expect(await rolesOf(await signOn(idp, provider, store, successor))).toEqual(['catalogue']);
});

test('a second step is still asked for, and wrong codes lock the account', async () => {
  const [provider, member] = [await providerWith([['sales', 'orders']]), await addStaff(store, ['catalogue'])];
  const code = await turnOnTwoStep(member.client, '/admin', member.password);
  const groups = ['sales', ...Array.from({ length: 500 }, () => unique('group'))];
  const { body } = await attempt(idp, provider, store, idp.addPerson({ email: member.email, groups }));
  const confirm = async (oneTimeCode) =>
    (await store.guest.request('POST', '/admin/sessions/sign-ons/codes', { ticket: body.ticket, oneTimeCode })).body;

  expect([body.code, body.token]).toEqual(['code_required', undefined]);
  expect((await usersWith(member))[0].connections).toEqual([]);
  expect(await rolesOf(store.guest.as((await confirm(code)).token))).toEqual(['orders', 'catalogue']);
  for (let tries = 0; tries < 10; tries += 1) expect((await confirm(code)).code).toBe('invalid_code');
  expect((await confirm(code)).code).toBe('locked_out');
  expect(outcomes(await logOf(store.admin, '/admin/audit', member)).at(-1)).toBe('finishStaffSignOn locked_out');
});

test('a text that was sealed for storage does not pass for a ticket', async () => {
  const [{ id: providerId, issuer }, { email }] = [await providerWith([]), await addStaff(store, ['catalogue'])];
  const content = { issuer, subject: 'one', email, isEmailVerified: true, firstName: '', lastName: '', values: [] };
  const text = { stage: 'code', providerId, issuer, storeId: store.id, expiresAt: Date.now() + 60_000, content };
  const answer = { ticket: seal(JSON.stringify(text)), oneTimeCode: '000000' };
  expect((await store.guest.request('POST', '/admin/sessions/sign-ons/codes', answer)).body.refusal).toBe('expired');
});

test('removing a rule, switching the provider off and deleting it all apply at once', async () => {
  const role = await addRole({ rights: ['orders:read'] });
  const provider = await providerWith([
    ['sales', role],
    ['sales', 'catalogue'],
  ]);
  const [path, person] = [`${PROVIDERS}/${provider.id}`, idp.addPerson({ groups: ['sales'] })];
  const client = await signOn(idp, provider, store, person);

  expect(await statusOf(superUser, 'DELETE', `/admin/roles/${role}`)).toBe(409);
  expect(await statusOf(superUser, 'PATCH', path, { stores: [other.slug] })).toBe(422);
  expect(await statusOf(superUser, 'POST', `${path}/rules`, { value: 'sales', role, store: other.slug })).toBe(422);
  expect(await statusOf(superUser, 'POST', `${path}/rules`, { value: 'sales', role, store: store.slug })).toBe(422);
  const rule = (await superUser.get(path)).rules.find((known) => known.role.code === role);
  expect(rule.holders).toBe(1);
  await superUser.delete(`${path}/rules/${rule.id}`);
  expect(await rolesOf(client)).toEqual(['catalogue']);

  await superUser.patch(path, { isEnabled: false });
  await superUser.patch(path, { isEnabled: true });
  expect(await statusOf(client, 'GET', '/admin/me')).toBe(401);
  const again = await signOn(idp, provider, store, person);
  await superUser.delete(path);
  expect(await statusOf(again, 'GET', '/admin/me')).toBe(401);
  expect((await usersWith(person))[0].stores).toEqual([]);
});

test('what one issuer has claimed does not pass to the next', async () => {
  const [provider, person] = [await providerWith([['sales', 'orders']]), idp.addPerson({ groups: ['sales'] })];
  const client = await signOn(idp, provider, store, person);
  const next = await startProvider(redirectAddress());
  onTestFinished(next.stop);
  await superUser.patch(`${PROVIDERS}/${provider.id}`, next.settings);

  expect(await statusOf(client, 'GET', '/admin/me')).toBe(401);
  expect(await refusalOf(next, provider, store, next.addPerson({ email: person.email }))).toBe('noRole');
});

test("every sign-in and refusal is in the mall's log, and in a store's only for its own staff", async () => {
  const [provider, member] = [await providerWith([]), await addStaff(store, ['orders'])];
  const signIn = ({ guest }, email, password) => guest.request('POST', '/admin/sessions', { email, password });
  await signIn(store, member.email, 'wrong');
  await signIn(other, member.email, member.password);
  await handedOver(await signOn(idp, provider, store, idp.addPerson({ email: member.email })));
  await attempt(idp, provider, store, idp.addPerson({ email: member.email }));
  const slip = unique('a-password-in-the-wrong-field');
  await signIn(store, slip, 'wrong');

  const own = [
    'signInStaff ok',
    'signInStaff invalid_credentials',
    'finishStaffSignOn ok',
    'claimStaffLogin ok',
    'finishStaffSignOn otherPerson',
  ];
  const inStore = await logOf(store.admin, '/admin/audit', member);
  expect(outcomes(inStore)).toEqual(own);
  expect(inStore[2].subject).toBe('Acme · Test Store');
  expect(outcomes(await logOf(superUser, '/admin/mall/audit', member))).toEqual(own.toSpliced(2, 0, own[1]));
  expect(await logOf(other.admin, '/admin/audit', member)).toEqual([]);
  expect((await superUser.get(`/admin/mall/audit?q=${slip}`)).total).toBe(0);
});
