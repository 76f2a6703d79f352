import { expect, onTestFinished, test } from 'vitest';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { environment } from '@/lib/platform/config/environment';
import { deliverMail } from '@/lib/platform/mail/deliver';
import { system } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';
import { eventually, outboxEntry, serverAt, smtpFor, startSmtp } from '../mail/smtp';
import { addCustomer, addProduct, buy, lineOf, statusOf } from '../support/client';
import { openStore, superUser } from '../support/mall';
import { freePort } from '../support/mall-process';

const deliver = async (store, id) =>
  runOperation(deliverMail, { store: await storeById(store.id), actor: system }, { id });

test('an order is taken while the mail server is down, and its mail goes out when the server is back', async () => {
  const [store, port] = [await openStore(), await freePort()];
  await store.root.patch('/admin/mail-server', serverAt(port));
  const { number } = await buy(store.guest, [lineOf(await addProduct(store))]);
  expect((await outboxEntry(store.admin, `Your order ${number}`, 'failed')).failure).toContain('ECONNREFUSED');

  const smtp = await startSmtp({ port });
  expect(await outboxEntry(store.admin, `Your order ${number}`, 'sent')).toMatchObject({ failure: null });
  expect(smtp.received.filter(({ recipients }) => recipients.includes('buyer@example.com'))).toMatchObject([
    { attachments: [{ contentType: 'application/pdf' }] },
  ]);
});

test('an order is taken while the mail server keeps its caller waiting', async () => {
  const store = await openStore();
  const waiting = [];
  let isStalled = true;
  const smtp = await smtpFor(store, { onConnect: (_session, accept) => (isStalled ? waiting.push(accept) : accept()) });
  const product = await addProduct(store);
  await buy(store.guest, [lineOf(product)]);
  await eventually(() => expect(waiting).not.toEqual([]));
  const { number } = await buy(store.guest, [lineOf(product)]);
  expect(smtp.received).toEqual([]);
  isStalled = false;
  for (const accept of waiting) accept();
  await smtp.mailTo('buyer@example.com', new RegExp(number));
});

test('without a server mail is kept, and staff can send it once there is one', async () => {
  const store = await openStore();
  const { email } = await addCustomer(store);
  const { id } = await outboxEntry(store.admin, email, 'kept');
  expect(await statusOf(store.admin, 'POST', `/admin/outbox/${id}/retry`)).toBe(409);
  const smtp = await smtpFor(store);
  await store.admin.post(`/admin/outbox/${id}/retry`);
  await outboxEntry(store.admin, email, 'sent');
  expect(smtp.received).toHaveLength(1);
  expect(await statusOf(store.admin, 'POST', `/admin/outbox/${id}/retry`)).toBe(409);
});

test('through SMTP_URL, two tries at once send a mail once, and its sign-in link is not kept', async () => {
  const store = await openStore();
  const customer = await addCustomer(store);
  await store.admin.post(`/admin/customers/${customer.id}/password-resets`);
  const { id } = await outboxEntry(store.admin, 'new password', 'kept');
  const smtp = await startSmtp();
  // The tests' worker has no SMTP_URL, so its job is run here.
  environment().SMTP_URL = `smtp://127.0.0.1:${smtp.port}`;
  onTestFinished(() => {
    environment().SMTP_URL = undefined;
  });
  await Promise.all([deliver(store, id), deliver(store, id)]);

  expect(smtp.received).toMatchObject([
    { recipients: [customer.email], text: expect.stringContaining('/account/password') },
  ]);
  expect(await store.root.get(`/admin/outbox/${id}`)).toMatchObject({ body: null, html: null, delivery: 'sent' });

  environment().SMTP_URL = `smtp://name:secret@127.0.0.1:${smtp.port}`;
  const { fromEnvironment } = await superUser.get('/admin/mall/mail-server');
  expect(fromEnvironment).toEqual({ host: `127.0.0.1:${smtp.port}`, fromAddress: 'no-reply@localhost' });
  expect(await statusOf(superUser, 'PATCH', '/admin/mall/mail-server', serverAt(smtp.port))).toBe(409);
});

test('a recipient who is refused for good is not tried again, and one who is put off is', async () => {
  const store = await openStore();
  await addCustomer(store, { email: 'gone@example.com' });
  await addCustomer(store, { email: 'full@example.com' });
  await smtpFor(store, {
    onRcptTo: ({ address }, _session, done) =>
      done(Object.assign(new Error('Not here'), { responseCode: address.startsWith('gone') ? 550 : 452 })),
  });
  await deliver(store, (await outboxEntry(store.admin, 'gone@', 'waiting')).id);
  expect((await outboxEntry(store.admin, 'gone@', 'failed')).failure).toContain('550 Not here');
  await expect(deliver(store, (await outboxEntry(store.admin, 'full@', 'waiting')).id)).rejects.toMatchObject({
    code: 'unavailable',
  });
});

test("a store's password signs in to its server, is never shown, and is not carried to another", async () => {
  const store = await openStore();
  const smtp = await startSmtp({
    authOptional: false,
    onAuth: ({ username, password }, _session, done) =>
      password === 'right one' ? done(null, { user: username }) : done(new Error('Wrong password')),
  });
  const server = serverAt(smtp.port, { username: 'shop' });
  const tryIt = () => store.admin.request('POST', '/admin/mail-server/test', { to: 'me@example.com' });
  await store.root.patch('/admin/mail-server', { ...server, password: 'wrong one' });
  expect(await tryIt()).toMatchObject({ status: 409, body: { detail: expect.stringContaining('Wrong password') } });

  await store.admin.patch('/admin/mail-server', { ...server, password: 'right one' });
  const saved = await store.admin.patch('/admin/mail-server', { ...server, fromAddress: 'new@example.com' });
  expect(saved.server).toEqual({ ...server, fromAddress: 'new@example.com', hasPassword: true });
  await tryIt();
  expect(smtp.received).toMatchObject([{ user: 'shop', from: { value: [{ address: 'new@example.com' }] } }]);

  const moved = await store.root.request('PATCH', '/admin/mail-server', { ...server, port: (await startSmtp()).port });
  expect(moved).toMatchObject({ status: 422, body: { errors: [{ field: 'password' }] } });
});

test('with STARTTLS chosen, nothing is sent to a server that does not offer it', async () => {
  const [store, smtp] = [await openStore(), await startSmtp()];
  await store.root.patch('/admin/mail-server', serverAt(smtp.port, { security: 'starttls' }));
  expect(await statusOf(store.admin, 'POST', '/admin/mail-server/test', { to: 'me@example.com' })).toBe(409);
  expect(smtp.received).toEqual([]);
});

test("a store's staff cannot name a server on the mall's own machine", async () => {
  const [store, smtp] = [await openStore(), await startSmtp()];
  const answer = await store.admin.request('PATCH', '/admin/mail-server', serverAt(smtp.port));
  expect(answer).toMatchObject({ status: 422, body: { errors: [{ field: 'host' }] } });
});

test("one store's stalled mail server does not hold up another's mail", async () => {
  const [stalled, other] = [await openStore(), await openStore()];
  const waiting = [];
  await smtpFor(stalled, { onConnect: (_session, accept) => waiting.push(accept) });
  const smtp = await smtpFor(other);
  for (const _ of [1, 2, 3, 4]) await addCustomer(stalled);
  await eventually(() => expect(waiting).not.toEqual([]));

  await smtp.mailTo((await addCustomer(other)).email);

  expect(waiting).toHaveLength(1);
});
