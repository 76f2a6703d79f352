import { expect, onTestFinished, test } from 'vitest';
import { addCustomer, statusOf, unique } from '../support/client';
import { changeSharing, openStore, superUser } from '../support/mall';
import { outboxEntry, serverAt, smtpFor, startSmtp } from './smtp';

async function mallSmtp() {
  const smtp = await startSmtp();
  await superUser.patch('/admin/mall/mail-server', serverAt(smtp.port, { fromAddress: 'mall@example.com' }));
  onTestFinished(() => superUser.delete('/admin/mall/mail-server'));
  return smtp;
}

async function rewordResets(store) {
  await store.admin.patch('/admin/mail-templates/reset', { subject: 'By the store', body: '{{ link }}' });
  await superUser.patch('/admin/mall/mail-templates/reset', { subject: 'By the mall', body: '{{ link }}' });
  onTestFinished(() => superUser.delete('/admin/mall/mail-templates/reset'));
}

const withLinks = ({ received }) => received.filter(({ text }) => text.includes('token='));

test("a store's mail goes through its own server, and through the mall's without one", async () => {
  const [store, mall] = [await openStore({ name: 'Lamp Shop' }), await mallSmtp()];
  const own = await smtpFor(store);
  const first = await addCustomer(store);
  await own.mailTo(first.email);
  await store.admin.delete('/admin/mail-server');
  const { from } = await mall.mailTo((await addCustomer(store)).email);
  expect(from.value).toEqual([{ name: 'Lamp Shop', address: 'mall@example.com' }]);
  expect(mall.received.flatMap(({ recipients }) => recipients)).not.toContain(first.email);
  expect(own.received).toHaveLength(1);
});

test("sign-in links for staff use the mall's template and server only", async () => {
  const [store, mall] = [await openStore(), await mallSmtp()];
  const own = await smtpFor(store);
  await rewordResets(store);
  await store.guest.post('/admin/password-resets', { email: store.credentials.email });
  expect(await mall.mailTo(store.credentials.email)).toMatchObject({
    subject: 'By the mall',
    text: expect.stringContaining('token='),
  });

  const [newcomer, colleague] = [`${unique('staff')}@example.com`, (await openStore()).credentials.email];
  for (const email of [newcomer, colleague]) await store.admin.post('/admin/staff', { email, roles: ['call-centre'] });
  expect((await mall.mailTo(newcomer, /invited/)).html).toContain('token=');
  expect((await mall.mailTo(colleague, /now work/)).text).toContain(`${store.url}/admin`);
  expect(own.received).toEqual([]);
});

test("sign-in links of a shared pool use the mall's template and server only", async () => {
  const [store, sibling, mall] = [await openStore(), await openStore(), await mallSmtp()];
  await store.admin.patch('/admin/settings', { contactEmail: 'help@example.com' });
  const own = await smtpFor(store);
  await rewordResets(store);
  const twice = await addCustomer(store);
  await addCustomer(sibling, { email: twice.email });
  await changeSharing(store, { shareCustomersWith: sibling.slug });
  expect((await mall.mailTo(twice.email, /needs a new password/)).text).toContain('token=');

  const { email } = await addCustomer(store);
  await own.mailTo(email, /Welcome/);
  await store.guest.post('/password-resets', { email });
  const reset = await mall.mailTo(email);
  expect(reset.subject).toBe('By the mall');
  expect(reset.replyTo).toBeUndefined();
  expect(withLinks(own)).toEqual([]);
});

test("without a server of the mall's, a shared pool's link is kept, and sealed against the store's staff", async () => {
  const store = await openStore({ shareCustomersWith: (await openStore()).slug });
  const own = await smtpFor(store);
  await store.guest.post('/password-resets', { email: (await addCustomer(store)).email });
  const { id } = await outboxEntry(store.admin, 'new password', 'kept');
  expect(await statusOf(store.admin, 'GET', `/admin/outbox/${id}`)).toBe(403);
  expect(await statusOf(store.admin, 'POST', `/admin/outbox/${id}/retry`)).toBe(409);
  await outboxEntry(store.admin, 'Welcome', 'sent');
  expect(withLinks(own)).toEqual([]);
});

test("the mall's server and templates are a super user's alone", async () => {
  const [staff, mall] = [(await openStore()).admin.at('localhost'), await mallSmtp()];
  expect(await statusOf(staff, 'PATCH', '/admin/mall/mail-server', serverAt(mall.port))).toBe(403);
  expect(
    await statusOf(staff, 'PATCH', '/admin/mall/mail-templates/reset', { subject: 'Mine', body: '{{ link }}' }),
  ).toBe(403);
  await superUser.post('/admin/mall/mail-server/test', { to: 'me@example.com' });
  expect((await mall.mailTo('me@example.com')).text).toContain('Your mail server works');
});
