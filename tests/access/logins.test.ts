import { eq } from 'drizzle-orm';
import { beforeAll, describe, expect, test } from 'vitest';
import { operator } from '@/lib/cli/super-user';
import { hashToken } from '@/lib/engine/access/login-tokens';
import { staff, staffLogins } from '@/lib/engine/access/schema';
import { resetStaffPassword } from '@/lib/engine/access/staff-accounts';
import { customerLogins, customers } from '@/lib/engine/customers/schema';
import { mallDb } from '@/lib/platform/db/handles';
import { CALLS_PER_MINUTE } from '@/lib/platform/operations/rate-limit';
import { runOperation } from '@/lib/platform/operations/run';
import { addCustomer, newPassword } from '../support/client';
import { openStore } from '../support/mall';

let store;
beforeAll(async () => {
  store = await openStore();
});

describe.each([
  { who: 'staff', sessions: '/admin/sessions', me: '/admin/me', accounts: staff, logins: staffLogins },
  { who: 'customers', sessions: '/sessions', me: '/me', accounts: customers, logins: customerLogins },
])('$who', ({ who, sessions, me, accounts, logins }) => {
  let account;
  beforeAll(async () => {
    account = who === 'staff' ? store.credentials : await addCustomer(store);
  });
  const signIn = async (fields = {}) =>
    store.guest.as((await store.guest.post(sessions, { ...account, ...fields })).token);

  test('sign in whatever the case of, or the spaces around, their email', async () => {
    const client = await signIn({ email: `  ${account.email.toUpperCase()} ` });
    expect((await client.get(me)).email).toBe(account.email);
  });

  test('get the same answer for a wrong password as for an unknown email', async () => {
    const wrong = await store.guest.request('POST', sessions, { ...account, password: 'not the password' });
    const unknown = await store.guest.request('POST', sessions, { ...account, email: 'nobody@example.com' });
    expect([wrong.status, wrong.body.code]).toEqual([401, 'invalid_credentials']);
    expect(unknown.body).toEqual(wrong.body);
  });

  test('have their password kept as an Argon2id hash', async () => {
    const [row] = await mallDb().select().from(accounts).where(eq(accounts.email, account.email));
    expect(row.passwordHash).toMatch(/^\$argon2id\$v=19\$m=19456,t=2,/);
  });

  test('sign out of one login at once, and keep their others', async () => {
    const [phone, laptop] = [await signIn(), await signIn()];
    await phone.delete(`${sessions}/current`);
    expect([(await phone.request('GET', me)).status, (await laptop.request('GET', me)).status]).toEqual([401, 200]);
  });

  test('are signed out when the login expires', async () => {
    const client = await signIn();
    await mallDb()
      .update(logins)
      .set({ expiresAt: new Date(Date.now() - 1000) })
      .where(eq(logins.tokenHash, hashToken(client.token)));
    expect((await client.request('GET', me)).status).toBe(401);
  });
});

test('an email can be registered once, however it is typed', async () => {
  const customer = await addCustomer(store);
  const { status, body } = await store.guest.request('POST', '/customers', {
    ...customer,
    email: ` ${customer.email.toUpperCase()}`,
  });
  expect([status, body.code, body.errors[0].field]).toEqual([409, 'email_taken', 'email']);
});

test("staff cannot change a customer's email or password", async () => {
  const { id, email, password } = await addCustomer(store);
  const changed = await store.admin.patch(`/admin/customers/${id}`, {
    lastName: 'New',
    email: 'x@example.com',
    password: 'taken over',
  });
  expect(changed).toMatchObject({ email, firstName: 'Test', lastName: 'New' });
  expect((await store.guest.request('POST', '/sessions', { email, password })).status).toBe(201);
});

test('a reset password replaces the old one and ends every login', async () => {
  const { admin, guest, credentials } = await openStore();
  const renewed = { ...credentials, password: newPassword() };
  await runOperation(resetStaffPassword, operator, renewed);

  expect((await admin.request('GET', '/admin/me')).status).toBe(401);
  expect((await guest.request('POST', '/admin/sessions', credentials)).status).toBe(401);
  expect((await guest.request('POST', '/admin/sessions', renewed)).status).toBe(201);
});

test('one address gets a limited number of tries, and others are not held up', async () => {
  const tryFrom = (address) => store.guest.request('POST', '/sessions', {}, { 'x-forwarded-for': address });
  for (let tries = 0; tries < CALLS_PER_MINUTE; tries += 1) expect((await tryFrom('127.0.0.2')).status).toBe(422);

  const refused = await tryFrom('127.0.0.2');
  expect([refused.status, refused.body.code]).toEqual([429, 'rate_limited']);
  expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);
  expect((await tryFrom('127.0.0.3')).status).toBe(422);
});
