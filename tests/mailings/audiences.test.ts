import { expect, test } from 'vitest';
import { requestNewsletter } from '@/lib/engine/marketing/consent/subscribe';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { guest } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';
import { addSegment, all, where } from '../segments/segmenting';
import { addCustomer, addProduct, buy, lineOf, statusOf, unique } from '../support/client';
import { openStore } from '../support/mall';
import { fieldsAtFault } from '../support/selling';
import { confirmTokenFor, draft, mailingWhen, newEmail, outboxFor, readersOf, send, subscribe } from './support';

test('each audience reaches its own people, and as many as the draft counted', async () => {
  const store = await openStore();
  const [member, buyer, watcher, refuser] = await Promise.all([1, 2, 3, 4].map(() => addCustomer(store)));
  const group = await store.admin.post('/admin/customer-groups', { name: 'Trade' });
  for (const { id } of [member, refuser]) await store.admin.patch(`/admin/customers/${id}`, { groupId: group.id });
  await refuser.client.delete('/me/newsletter');
  await buy(buyer.client, [lineOf(await addProduct(store))]);
  const segment = await addSegment(store, all(where('orderCount', 'atLeast', 1)));
  const product = await addProduct(store, { stock: 0 });
  const reader = await subscribe(store);
  await watcher.client.post(`/products/${product.slug}/price-notifications`);
  for (const email of [reader, newEmail()])
    await store.guest.post(`/products/${product.slug}/stock-notifications`, {
      variantId: product.variants[0].id,
      email,
    });

  for (const [audience, target, expected] of [
    ['subscribers', null, [reader]],
    ['customers', null, [member.email, buyer.email, watcher.email]],
    ['customer', member.email.toUpperCase(), [member.email]],
    ['group', group.id, [member.email]],
    ['segment', segment.id, [buyer.email]],
    ['watchers', product.slug, [watcher.email, reader]],
  ]) {
    const { id } = await draft(store, { audience, target });
    expect([audience, (await store.admin.get(`/admin/mailings/${id}`)).reach.recipients]).toEqual([
      audience,
      expected.length,
    ]);
    await store.admin.delete(`/admin/mailings/${id}`);
    expect(await readersOf(store, { audience, target })).toEqual(expected.sort());
  }

  const sent = await send(store, { audience: 'segment', target: segment.id });
  await store.admin.delete(`/admin/segments/${segment.id}`);
  const orphan = await store.admin.post(`/admin/mailings/${sent.id}/duplicate`);
  expect(await statusOf(store.admin, 'POST', `/admin/mailings/${orphan.id}/send`)).toBe(409);
  await expect(draft(await openStore(), { audience: 'group', target: group.id })).rejects.toThrow('422');
});

test("a mail has its reader's name as text, whole links and a way out, and a test unsubscribes nobody", async () => {
  const store = await openStore();
  const customer = await addCustomer(store, { firstName: '<b>Ann</b> {{ 6 | times: 7 }}' });
  await subscribe(store, customer.email);
  const nameless = await subscribe(store);
  const mailing = await send(store, {
    body: '<p>Hi {{ customer.firstName | default: "there" }}, <a href="/new">look</a></p><script>alert(1)</script>',
    buttonLabel: 'Shop',
    buttonLink: '/specials',
  });
  const mails = Object.fromEntries((await outboxFor(store, mailing.subject)).map((mail) => [mail.recipient, mail]));
  expect(mails[nameless].body).toContain('Hi there,');
  const { html } = mails[customer.email];
  expect(html).toContain('Hi &lt;b&gt;Ann&lt;/b&gt; {{ 6 | times: 7 }},');
  for (const path of ['/new"', '/specials"', '/account/unsubscribe/'])
    expect(html).toContain(`href="${store.url}${path}`);
  expect(html).not.toContain('alert(1)');

  const copy = await store.admin.post(`/admin/mailings/${mailing.id}/duplicate`);
  expect(copy).toMatchObject({ status: 'draft', body: mailing.body, buttonLink: '/specials' });
  await store.admin.post(`/admin/mailings/${copy.id}/test`, { to: nameless });
  const [trial] = await outboxFor(store, '[Test]');
  expect(trial.body).toContain('Hi Sample,');
  const token = /unsubscribe\/([\w-]+)/.exec(trial.body)[1];
  expect(await statusOf(store.guest, 'POST', `/newsletter/unsubscriptions/${token}`)).toBe(404);
});

test('a faulty draft is refused at its field, and one that was edited or sent meanwhile is not sent', async () => {
  const store = await openStore();
  await subscribe(store);
  const good = { subject: unique('News'), body: '<p>Hello</p>', audience: 'subscribers' };
  for (const [field, fault] of [
    ['body', { body: '<p>{% if %}</p>' }],
    ['body', { body: '<p> </p>' }],
    ['buttonLink', { buttonLabel: 'Go', buttonLink: 'javascript:alert(1)' }],
    ['buttonLink', { buttonLabel: 'Go' }],
    ['target', { audience: 'group' }],
    ['language', { language: 'de' }],
  ])
    expect(fieldsAtFault(await store.admin.request('POST', '/admin/mailings', { ...good, ...fault }))).toEqual([field]);

  const mailing = await draft(store, good);
  const path = `/admin/mailings/${mailing.id}`;
  await store.admin.patch(path, { body: '<p>Changed</p>' });
  expect(await statusOf(store.admin, 'POST', `${path}/send`, { revision: mailing.revision })).toBe(409);
  const presses = await Promise.all([1, 2, 3].map(() => statusOf(store.admin, 'POST', `${path}/send`)));
  expect(presses.sort()).toEqual([202, 409, 409]);
  await mailingWhen(store, mailing, { status: 'sent' });
  expect(await outboxFor(store, good.subject)).toHaveLength(1);
  expect(await statusOf(store.admin, 'PATCH', path, { subject: 'Too late' })).toBe(409);
});

test('a mailing in one language reaches its readers alone, with links in it', async () => {
  const store = await openStore();
  await store.admin.post('/admin/languages', { language: 'de' });
  const [english, german] = [await subscribe(store), newEmail()];
  await runOperation(
    requestNewsletter,
    { store: await storeById(store.id), actor: guest, language: 'de' },
    { email: german },
  );
  await store.guest.post(`/newsletter/confirmations/${await confirmTokenFor(store, german)}`);

  expect(await readersOf(store, { language: 'en' })).toEqual([english]);
  const { subject } = await send(store, { language: 'de' });
  expect(await outboxFor(store, subject)).toMatchObject([
    { recipient: german, body: expect.stringContaining('/de/account/unsubscribe/') },
  ]);
});
