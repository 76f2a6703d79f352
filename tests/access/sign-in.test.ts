import { createHash } from 'node:crypto';
import { TOTP } from 'otpauth';
import { beforeAll, describe, expect, test } from 'vitest';
import { setStaffPassword } from '@/lib/engine/access/staff-security';
import { claimStaffLogin, signInStaff } from '@/lib/engine/access/staff-sessions';
import { mailCustomerReset, setCustomerPassword } from '@/lib/engine/customers/security';
import { claimCustomerLogin, signInCustomer } from '@/lib/engine/customers/sessions';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { guest, system } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';
import { addCustomer, addStaff, mailedLink, newPassword, statusOf, unique } from '../support/client';
import { openStore, superUser } from '../support/mall';

let store;
let sibling;
beforeAll(async () => {
  store = await openStore();
  sibling = await openStore({ shareCustomersWith: store.slug });
});

const MINUTE = 60_000;
const later = async (operation, input, milliseconds) =>
  runOperation(
    operation,
    { store: await storeById(store.id), actor: guest, now: new Date(Date.now() + milliseconds) },
    input,
  );

const realms = [
  {
    who: 'staff',
    base: '/admin',
    add: () => addStaff(store, ['orders']),
    outbox: () => [superUser, '/admin/mall/outbox'],
    signIn: signInStaff,
    claim: claimStaffLogin,
    setPassword: setStaffPassword,
  },
  {
    who: 'a customer',
    base: '',
    add: () => addCustomer(store),
    outbox: () => [store.root, '/admin/outbox'],
    signIn: signInCustomer,
    claim: claimCustomerLogin,
    setPassword: setCustomerPassword,
  },
];

describe.for(realms)('for $who', ({ base, add, outbox, ...operations }) => {
  const signIn = async (input) => (await store.guest.request('POST', `${base}/sessions`, input)).body;
  const resetMails = async ({ email }) => {
    const [root, path] = outbox();
    return (await root.get(`${path}?q=${email} Set a new`)).total;
  };
  async function resetToken(account) {
    const before = await resetMails(account);
    await store.guest.post(`${base}/password-resets`, { email: account.email });
    await expect.poll(() => resetMails(account), { timeout: 20_000 }).toBe(before + 1);
    return (await mailedLink(...outbox(), account.email)).searchParams.get('token');
  }

  test('a burst of guesses locks the email for a while, with or without an account', async () => {
    const account = await add();
    const burst = async (email) =>
      (await Promise.all(Array.from({ length: 12 }, () => signIn({ email, password: 'wrong' }))))
        .map(({ code }) => code)
        .sort();
    const expected = [...Array(10).fill('invalid_credentials'), 'locked_out', 'locked_out'];

    expect(await burst(account.email)).toEqual(expected);
    expect(await burst(`${unique('nobody')}@example.com`)).toEqual(expected);
    expect(await signIn(account)).toMatchObject({ status: 429, code: 'locked_out' });
    await expect(later(operations.signIn, account, 14 * MINUTE)).rejects.toMatchObject({ code: 'locked_out' });
    expect(await later(operations.signIn, account, 16 * MINUTE)).toHaveProperty('token');
  });

  test('a reset link works once, for an hour, and ends every login', async () => {
    const account = await add();
    const change = { token: await resetToken(account), password: newPassword() };

    await expect(later(operations.setPassword, change, 61 * MINUTE)).rejects.toMatchObject({ code: 'link_expired' });
    expect(await statusOf(store.guest, 'POST', `${base}/password`, { ...change, password: 'short' })).toBe(422);
    await store.guest.post(`${base}/password`, change);
    expect(await statusOf(store.guest, 'POST', `${base}/password`, change)).toBe(422);
    expect(await statusOf(account.client, 'GET', `${base}/me`)).toBe(401);
    expect((await signIn(account)).code).toBe('invalid_credentials');
    expect(await signIn({ ...account, ...change })).toHaveProperty('token');
  });

  test('asking for a reset answers alike for any email', async () => {
    const ask = async (email) => {
      const { status, body } = await store.guest.request('POST', `${base}/password-resets`, { email });
      return [status, body];
    };
    expect([await ask((await add()).email), await ask('nobody@example.com')]).toEqual([
      [202, {}],
      [202, {}],
    ]);
  });

  test('with two-step sign-in, it takes a fresh code too, even after a reset', async () => {
    const account = await add();
    const { secret, secretUri } = await account.client.get(`${base}/me/two-step/secret`);
    const code = (seconds) => new TOTP({ secret }).generate({ timestamp: Date.now() + seconds * 1000 });
    const turnOn = (fields) =>
      statusOf(account.client, 'POST', `${base}/me/two-step`, {
        secret,
        oneTimeCode: code(0),
        password: account.password,
        ...fields,
      });

    expect(secretUri).toContain(secret);
    expect([await turnOn({ oneTimeCode: code(600) }), await turnOn({ password: 'wrong' }), await turnOn({})]).toEqual([
      422, 422, 200,
    ]);
    expect((await signIn({ ...account, password: 'wrong' })).code).toBe('invalid_credentials');
    const password = newPassword();
    await store.guest.post(`${base}/password`, { token: await resetToken(account), password });
    const attempt = (oneTimeCode) => signIn({ email: account.email, password, oneTimeCode });

    expect([(await attempt()).code, (await attempt(code(600))).code]).toEqual(['code_required', 'invalid_code']);
    const fresh = code(30);
    const { token } = await attempt(fresh);
    expect((await attempt(fresh)).code).toBe('invalid_code');
    await store.guest.as(token).post(`${base}/me/two-step/off`, { password });
    expect(await attempt()).toHaveProperty('token');
  });

  test('a hand-over works once, for a minute, with its verifier, and ends with its login', async () => {
    const { client } = await add();
    const verifier = newPassword();
    const { ticket } = await client.post(`${base}/sessions/hand-overs`, {
      challenge: createHash('sha256').update(verifier).digest('hex'),
    });
    const claim = (input) => sibling.guest.request('POST', `${base}/sessions/claims`, { ticket, verifier, ...input });

    expect((await claim({ verifier: 'another' })).status).toBe(422);
    await expect(later(operations.claim, { ticket, verifier }, 61_000)).rejects.toMatchObject({ code: 'link_expired' });
    const answers = await Promise.all([claim(), claim(), claim()]);
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 422, 422]);
    const handed = client.as(answers.find(({ status }) => status === 201).body.token);
    expect(await handed.get(`${base}/me`)).toEqual(await client.get(`${base}/me`));
    await handed.delete(`${base}/sessions/current`);
    expect(await statusOf(client, 'GET', `${base}/me`)).toBe(401);
  });
});

test("a customer's ticket is nothing at a store of another pool", async () => {
  const [{ client }, stranger] = [await addCustomer(store), await openStore()];
  const { ticket } = await client.post('/sessions/hand-overs', {
    challenge: createHash('sha256').update('v').digest('hex'),
  });

  expect(await statusOf(stranger.guest, 'POST', '/sessions/claims', { ticket, verifier: 'v' })).toBe(422);
});

test('an invited account opens to no password until its link is followed', async () => {
  const email = `${unique('invited')}@example.com`;
  expect((await store.admin.post('/admin/staff', { email, roles: ['orders'] })).isInvited).toBe(true);

  expect(await statusOf(store.guest, 'POST', '/admin/sessions', { email, password: newPassword() })).toBe(401);
  expect((await store.admin.get('/admin/outbox?q=invited')).total).toBe(0);
  expect((await mailedLink(superUser, '/admin/mall/outbox', email)).hostname).toBe('localhost');
});

test("changing one's password takes the old one, and ends the other logins", async () => {
  const { client, password } = await addStaff(store, ['orders']);
  const change = { password, newPassword: newPassword() };

  expect(await statusOf(client, 'POST', '/admin/me/password', { ...change, password: 'wrong' })).toBe(422);
  const { token } = await client.post('/admin/me/password', change);
  expect([await statusOf(client, 'GET', '/admin/me'), await statusOf(client.as(token), 'GET', '/admin/me')]).toEqual([
    401, 200,
  ]);
});

test('a flood of requests for a reset sends three mails an hour', async () => {
  const { email } = await addCustomer(store);
  const caller = { store: await storeById(store.id), actor: system };
  await Promise.all([1, 2, 3, 4, 5].map(() => runOperation(mailCustomerReset, caller, { email })));

  const { items } = await store.admin.get(`/admin/outbox?q=${email}`);
  expect(items.filter(({ hasSignInLink }) => hasSignInLink)).toHaveLength(3);
});
