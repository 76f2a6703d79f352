import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { consents } from '@/lib/engine/marketing/consent/schema';
import { confirmNewsletter, MOST_UNANSWERED, requestNewsletter } from '@/lib/engine/marketing/consent/subscribe';
import { mailRestocked } from '@/lib/engine/marketing/notifications/jobs';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { storeReader } from '@/lib/platform/db/handles';
import { guest } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';
import { smtpFor } from '../mail/smtp';
import { runJob, visiting } from '../marketing/support';
import { addCustomer, addProduct, buy, lineOf, statusOf } from '../support/client';
import { changeSharing, cloneStore, openStore, superUser } from '../support/mall';
import {
  clickOnce,
  confirmTokenFor,
  draft,
  newEmail,
  oneClickUrlOf,
  outboxFor,
  readersOf,
  send,
  subscribe,
  tokenIn,
} from './support';

const later = async (store, minutes) => ({
  store: await storeById(store.id),
  actor: guest,
  now: new Date(Date.now() + minutes * 60_000),
});
const statuses = async (store) =>
  Object.fromEntries((await store.admin.get('/admin/subscribers')).items.map(({ email, status }) => [email, status]));
const reachOf = async (store, fields) =>
  (await store.admin.get(`/admin/mailings/${(await draft(store, fields)).id}`)).reach;

test('only the mailed link subscribes, once and for a week, and reading it changes nothing', async () => {
  const store = await openStore();
  const email = newEmail();
  await store.guest.post('/newsletter', { email: ` ${email.toUpperCase()} ` });
  const token = await confirmTokenFor(store, email);
  const path = `/newsletter/confirmations/${token}`;
  expect(await store.guest.get(path)).toEqual({ email });
  expect(await statuses(store)).toEqual({ [email]: 'pending' });
  expect((await reachOf(store)).recipients).toBe(0);

  await expect(runOperation(confirmNewsletter, await later(store, 8 * 24 * 60), { token })).rejects.toThrow(
    'link_expired',
  );
  expect(await statusOf((await openStore()).guest, 'POST', path)).toBe(422);
  await store.guest.post(path);
  expect(await readersOf(store)).toEqual([email]);

  await store.admin.post(
    `/admin/subscribers/${(await store.admin.get('/admin/subscribers')).items[0].id}/unsubscription`,
  );
  expect(await statusOf(store.guest, 'POST', path)).toBe(422);
  await runOperation(requestNewsletter, await later(store, 11), { email });
  expect(await statuses(store)).toEqual({ [email]: 'unsubscribed' });
  await store.guest.post(`/newsletter/confirmations/${await confirmTokenFor(store, email)}`);
  expect(await statuses(store)).toEqual({ [email]: 'subscribed' });

  await store.admin.patch('/admin/settings', { offersNewsletter: false });
  expect(await statusOf(store.guest, 'POST', '/newsletter', { email: newEmail() })).toBe(409);
});

test("the form cannot flood a stranger's inbox, and the export keeps a formula as text", async () => {
  const store = await openStore();
  await Promise.all([1, 2, 3].map(() => store.guest.post('/newsletter', { email: 'stranger@example.com' })));
  expect(await outboxFor(store, 'stranger')).toHaveLength(1);
  for (let n = 0; n < 8; n += 1) await store.guest.post('/newsletter', { email: `stranger+${n}@example.com` });
  expect(await outboxFor(store, 'stranger')).toHaveLength(MOST_UNANSWERED);

  await subscribe(store, '+1+2@example.com');
  const lines = String(await store.admin.get('/admin/subscriber-export?status=subscribed'))
    .trim()
    .split(/\r?\n/);
  expect(lines).toHaveLength(2);
  expect(lines[1]).toMatch(/^"?'\+1\+2@example\.com"?,subscribed,en,api,/);
});

test('in a shared pool, a store mails only its own customers, and consent stays with the store', async () => {
  const first = await openStore();
  const second = await openStore({ shareCustomersWith: first.slug });
  const [stayer, visitor, buyer] = await Promise.all([1, 2, 3].map(() => addCustomer(first)));
  await second.guest.post('/sessions', visitor);
  await buy(visiting(buyer, second).client, [lineOf(await addProduct(second))]);
  await subscribe(first, visitor.email, visitor.client);

  const all = { audience: 'customers' };
  expect(await reachOf(second, all)).toEqual({ recipients: 2, unsubscribed: 0, elsewhere: 1 });
  expect(await readersOf(second, all)).toEqual([visitor.email, buyer.email].sort());
  expect((await reachOf(second)).recipients).toBe(0);
  await expect(draft(second, { audience: 'customer', target: stayer.email })).rejects.toThrow('422');

  await visiting(visitor, second).client.delete('/me/newsletter');
  expect(await reachOf(second, all)).toEqual({ recipients: 1, unsubscribed: 1, elsewhere: 1 });
  expect(await visitor.client.get('/me/newsletter')).toMatchObject({ status: 'subscribed' });
  expect(await readersOf(first)).toEqual([visitor.email]);

  await changeSharing(second, { shareCustomersWith: null });
  expect(await readersOf(second, all)).toEqual([buyer.email]);
  expect(await statuses(await cloneStore(first))).toEqual({});
});

test('a refusal follows a customer to a new address, and a subscription goes with a deleted account', async () => {
  const store = await openStore();
  const [mover, leaver] = [await addCustomer(store), await addCustomer(store)];
  await subscribe(store, leaver.email, leaver.client);
  const { subject } = await send(store, { audience: 'customer', target: mover.email });
  await mover.client.patch('/me', { email: newEmail(), password: mover.password });
  const [mail] = await outboxFor(store, subject);
  await store.guest.post(`/newsletter/unsubscriptions/${tokenIn(mail.body, '/account/unsubscribe')}`);
  expect(await readersOf(store, { audience: 'customers' })).toEqual([leaver.email]);

  await leaver.client.post('/me/deletion', { password: leaver.password });
  expect(await statuses(store)).toEqual({ [mover.email]: 'unsubscribed' });
});

test('a login that follows a customer to a sibling does not let that store advertise to them', async () => {
  const first = await openStore();
  const second = await openStore({ shareCustomersWith: first.slug });
  const customer = await addCustomer(first);
  async function followLogin() {
    const challenge = createHash('sha256').update('verifier').digest('hex');
    const { ticket } = await customer.client.post('/sessions/hand-overs', { challenge });
    await second.guest.post('/sessions/claims', { ticket, verifier: 'verifier' });
  }

  await followLogin();
  expect(await reachOf(second, { audience: 'customers' })).toMatchObject({ recipients: 0, elsewhere: 1 });
  await second.guest.post('/sessions', customer);
  await followLogin();
  expect(await reachOf(second, { audience: 'customers' })).toMatchObject({ recipients: 1, elsewhere: 0 });
});

test('a deleted account leaves no address at any store of its pool, but for a refusal', async () => {
  const first = await openStore();
  const [second, third] = await Promise.all([1, 2].map(() => openStore({ shareCustomersWith: first.slug })));
  const [stranger, leaver] = [await openStore(), await addCustomer(first)];
  await send(first, { audience: 'customers' });
  const email = newEmail();
  await leaver.client.patch('/me', { email, password: leaver.password });
  await subscribe(second, email, visiting(leaver, second).client);
  await subscribe(stranger, email);
  await visiting(leaver, third).client.delete('/me/newsletter');
  const { subject } = await send(second);

  await leaver.client.post('/me/deletion', { password: leaver.password });
  const rowsAt = async ({ id }) =>
    (
      await storeReader(await storeById(id))
        .select()
        .from(consents)
    ).map(({ status }) => status);
  expect(await Promise.all([first, second, third, stranger].map(rowsAt))).toEqual([
    [],
    [],
    ['unsubscribed'],
    ['subscribed'],
  ]);
  expect(await outboxFor(second, subject)).toMatchObject([{ delivery: 'withdrawn' }]);
});

test("a customer's download has the whole record of their consent", async () => {
  const store = await openStore();
  const { email, client } = await addCustomer(store);
  await client.post('/newsletter', { email, source: 'account' });
  const token = await confirmTokenFor(store, email);
  await runOperation(confirmNewsletter, { ...(await later(store, 1)), address: '192.0.2.7' }, { token });
  expect((await client.get('/me/data')).newsletter).toMatchObject({ source: 'account', confirmedFrom: '192.0.2.7' });
});

test('one click stops mailings and notifications, under maintenance too, while opening the address does not', async () => {
  const store = await openStore();
  const customer = await addCustomer(store);
  const [soldOut, other] = [await addProduct(store, { stock: 0 }), await addProduct(store)];
  await customer.client.post(`/products/${soldOut.slug}/stock-notifications`, { variantId: soldOut.variants[0].id });
  await customer.client.post(`/products/${other.slug}/price-notifications`);
  const smtp = await smtpFor(store);
  await send(store, { audience: 'customers' });
  await store.admin.patch(`/admin/products/${soldOut.slug}`, { variants: [{ id: soldOut.variants[0].id, stock: 5 }] });
  await runJob(store, mailRestocked);
  const urls = [
    oneClickUrlOf(await smtp.mailTo(customer.email, /^News/)),
    oneClickUrlOf(await smtp.mailTo(customer.email, /^Back in stock/)),
  ];
  const standing = async () => [await statuses(store), (await store.admin.get('/admin/notifications')).total];

  await superUser.patch(`/admin/stores/${store.slug}`, { status: 'maintenance' });
  const elsewhere = new URL((await openStore()).url).host;
  for (const url of urls) {
    expect((await clickOnce(url, 'GET')).headers.get('location')).toMatch(/^\/account\//);
    await clickOnce(url.replace(new URL(url).host, elsewhere));
  }
  expect(await standing()).toEqual([{}, 1]);
  for (const url of [...urls, ...urls]) expect((await clickOnce(url)).status).toBe(200);
  expect(await standing()).toEqual([{ [customer.email]: 'unsubscribed' }, 0]);
});
