import { afterEach, beforeAll, describe, expect, test } from 'vitest';
import { configure } from '@/lib/configure';
import { addCustomer, addStaff, newPassword, statusOf, unique } from '../support/client';
import { openStore, superUser } from '../support/mall';
import { turnOnTwoStep } from './signing-on';

let store;
beforeAll(async () => {
  store = await openStore();
});
afterEach(() => configure({}));

const checkWith = (credentialCheck, more = {}) => configure({ hooks: { credentialCheck }, ...more });

describe.for([
  { kind: 'staff', base: '/admin', add: () => addStaff(store, ['orders']) },
  { kind: 'customer', base: '', add: () => addCustomer(store) },
])('for $kind', ({ kind, base, add }) => {
  const signIn = async (email, password) => {
    const { status, body } = await store.guest.request('POST', `${base}/sessions`, { email, password });
    return body.code ?? status;
  };

  test('accepts, refuses, or leaves it to the stored password', async () => {
    const { email, password } = await add();
    const asked = [];
    checkWith((facts, tools) => void asked.push([facts, tools.store.slug]));
    expect([await signIn(email.toUpperCase(), password), await signIn(email, 'outside')]).toEqual([
      201,
      'invalid_credentials',
    ]);
    expect(asked).toEqual([password, 'outside'].map((given) => [{ kind, email, password: given }, store.slug]));

    checkWith((facts) => (facts.password === 'outside' ? 'accept' : 'refuse'));
    expect([await signIn(email, password), await signIn(email, 'outside')]).toEqual(['invalid_credentials', 201]);
    configure({});
    expect([await signIn(email, password), await signIn(email, 'outside')]).toEqual([201, 'invalid_credentials']);
  });

  test('lets nobody in when it throws, hangs or answers nonsense', async () => {
    const { email, password } = await add();
    for (const broken of [
      () => Promise.reject(new Error('The directory is down')),
      () => new Promise(() => {}),
      () => true,
    ]) {
      checkWith(broken, { hookTimeouts: { before: 0.05 } });
      expect(await signIn(email, password)).toBe('hook_failed');
    }
  });

  test('also decides where one confirms a change, and replaces neither the second step nor the lockout', async () => {
    const { email, password, client } = await add();
    let calls = 0;
    checkWith((facts) => {
      calls += 1;
      return facts.password === 'outside' ? 'accept' : 'refuse';
    });
    expect(await statusOf(client, 'POST', `${base}/me/password`, { password, newPassword: newPassword() })).toBe(422);
    await turnOnTwoStep(client, base, 'outside');
    expect(await signIn(email, 'outside')).toBe('code_required');

    for (let tries = 0; tries < 10; tries += 1) await signIn(email, 'wrong');
    const before = calls;
    expect([await signIn(email, 'outside'), calls]).toEqual(['locked_out', before]);
  });

  test('holds no transaction while it is asked', async () => {
    const { email, password } = await add();
    let isNested = false;
    // The inner attempt would wait for ever if the outer one held the email's turn.
    checkWith(async () => {
      if (isNested) return undefined;
      isNested = true;
      return (await signIn(email, password)) === 201 ? 'accept' : 'refuse';
    });
    expect(await signIn(email, 'outside')).toBe(201);
  });
});

test('an accepted shopper gets an account without a password, and accepted staff need an invitation', async () => {
  const credentials = { email: `${unique('known')}@example.com`, password: 'outside' };
  checkWith(() => ({ accept: { firstName: 'Ada', lastName: 'Outside' } }));
  const client = store.guest.as((await store.guest.post('/sessions', credentials)).token);

  expect(await client.get('/me')).toMatchObject({ email: credentials.email, firstName: 'Ada', lastName: 'Outside' });
  expect(await statusOf(store.guest, 'POST', '/sessions', { ...credentials, email: 'no email' })).toBe(401);
  expect(await statusOf(store.guest, 'POST', '/admin/sessions', credentials)).toBe(401);
  expect((await superUser.get(`/admin/users?q=${credentials.email}`)).total).toBe(0);
  configure({});
  expect(await statusOf(store.guest, 'POST', '/sessions', credentials)).toBe(401);
});
