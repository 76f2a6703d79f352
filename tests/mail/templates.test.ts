import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { mailTemplates } from '@/lib/engine/mail/schema';
import { sendMail, storeSource } from '@/lib/engine/mail/send-mail';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { dataPath } from '@/lib/platform/config/environment';
import { storeTransaction } from '@/lib/platform/db/handles';
import { addCustomer, addProduct, buy, lineOf } from '../support/client';
import { openStore, superUser } from '../support/mall';
import { smtpFor } from './smtp';

const shop = await openStore();
const preview = (body, code = 'welcome', subject = 'Hello') =>
  shop.admin.request('POST', `/admin/mail-templates/${code}/preview`, { subject, body });

async function expectRefused(answer, message, field = 'body') {
  expect(await answer).toMatchObject({
    status: 422,
    body: { errors: [{ field, message: expect.stringMatching(message) }] },
  });
}

test('every standard template previews, as does all that its editor offers to insert', async () => {
  for (const [client, path] of [
    [shop.admin, '/admin/mail-templates'],
    [superUser, '/admin/mall/mail-templates'],
  ]) {
    const { items } = await client.get(path);
    expect(items.length).toBeGreaterThan(3);
    for (const { code } of items) {
      const { subject, body, variables, parts } = await client.get(`${path}/${code}`);
      const offered = [...variables, ...parts].map(({ liquid }) => liquid).join(' ');
      const letter = await client.post(`${path}/${code}/preview`, { subject, body: body + offered });
      expect(letter.subject + letter.body).not.toMatch(/\{[{%]|undefined|\[object/);
    }
  }
});

test("a reworded template is its own store's alone, until it is reset", async () => {
  const [store, other] = await Promise.all([openStore(), openStore()]);
  const [smtp, otherSmtp] = await Promise.all([smtpFor(store), smtpFor(other)]);
  await store.admin.patch('/admin/mail-templates/welcome', {
    subject: 'Ahoy {{ customer.firstName }}',
    body: '<p>Aboard</p>',
  });
  expect((await smtp.mailTo((await addCustomer(store)).email)).subject).toBe('Ahoy Test');
  expect((await otherSmtp.mailTo((await addCustomer(other)).email)).subject).toBe('Welcome to Test Store');
  await store.admin.delete('/admin/mail-templates/welcome');
  expect((await smtp.mailTo((await addCustomer(store)).email)).subject).toBe('Welcome to Test Store');
});

test("a status's own template goes before the general one", async () => {
  const store = await openStore();
  const smtp = await smtpFor(store);
  await store.admin.patch('/admin/mail-templates/status', { subject: 'General: {{ order.status }}', body: 'News' });
  await store.admin.patch('/admin/mail-templates/status-shipped', { subject: 'On its way', body: 'Soon' });
  const product = await addProduct(store);
  for (const status of ['shipped', 'cancelled']) {
    const { number } = await buy(store.guest, [lineOf(product)]);
    await store.admin.post(`/admin/orders/${number}/status`, { status, notify: true });
  }
  expect((await smtp.mailTo('buyer@example.com', /^On its way$/)).text).toContain('Soon');
  expect((await smtp.mailTo('buyer@example.com', /^General/)).subject).toBe('General: Cancelled');
});

test('a mail takes the template of its language', async () => {
  const store = await openStore();
  const smtp = await smtpFor(store);
  await store.admin.patch('/admin/mail-templates/welcome', { language: 'en', subject: 'Hello', body: 'In English' });
  const scope = await storeById(store.id);
  // English is the only catalogue, so the API takes no other language.
  await storeTransaction(scope, async (db) => {
    await db.insert(mailTemplates).values({ code: 'welcome', language: 'pl', subject: 'Cześć', body: 'Po polsku' });
    for (const language of ['pl', 'en', 'de'])
      await sendMail(db, storeSource(scope, language), 'welcome', [{ to: `${language}@example.com`, variables: {} }]);
  });
  expect(await smtp.mailTo('pl@example.com')).toMatchObject({
    subject: 'Cześć',
    html: expect.stringContaining('lang="pl"'),
  });
  expect((await smtp.mailTo('en@example.com')).subject).toBe('Hello');
  expect((await smtp.mailTo('de@example.com')).subject).toBe('Willkommen bei Test Store');
});

test('a test send carries the unsaved draft with sample values', async () => {
  const store = await openStore();
  const smtp = await smtpFor(store);
  await store.admin.post('/admin/mail-templates/confirmation/test', {
    to: 'me@example.com',
    subject: 'Draft {{ order.number }}',
    body: "{% include 'order-summary' %}",
  });
  expect(await smtp.mailTo('me@example.com')).toMatchObject({
    subject: '[Test] Draft 1001',
    text: expect.stringContaining('Sample product'),
  });
  expect(await store.admin.get('/admin/mail-templates/confirmation')).toMatchObject({ isReworded: false });
});

test('a template with a fault, or a reset without its link, is not saved', async () => {
  const save = (code, subject, body) => shop.admin.request('PATCH', `/admin/mail-templates/${code}`, { subject, body });
  await expectRefused(save('welcome', 'Hello', '{% if customer %}'), /not closed/);
  await expectRefused(save('welcome', '{{ store.name | shout }}', 'Hello'), /shout/, 'subject');
  await expectRefused(save('reset', 'Hello', 'No link here'), /must hold its link/);
  await expectRefused(save('reset', '{{ link }}', '{{ link }}'), /cannot be part/, 'subject');
  expect((await shop.admin.get('/admin/mail-templates')).items.filter(({ isReworded }) => isReworded)).toEqual([]);
});

test('a template that fails on real values gives way to the standard one', async () => {
  const store = await openStore();
  const smtp = await smtpFor(store);
  const body = "{% if customer.firstName == 'Big' %}{% assign all = (1..9000000) %}{% endif %}Hello";
  await store.admin.patch('/admin/mail-templates/welcome', { subject: 'Own', body });
  expect((await smtp.mailTo((await addCustomer(store, { firstName: 'Big' })).email)).subject).toBe(
    'Welcome to Test Store',
  );
});

test('a template that runs too long is stopped', async () => {
  const body =
    '{% assign n = (1..3000) %}{% for a in n %}{% for b in n %}{% for c in n %}{% endfor %}{% endfor %}{% endfor %}';
  await expectRefused(preview(body), /limit exceeded/);
  expect((await preview('Still here')).body.body).toContain('Still here');
});

test('a template that takes too much memory is stopped', async () => {
  await expectRefused(
    preview("{% assign a = 'x' %}{% for i in (1..26) %}{% assign a = a | append: a %}{% endfor %}"),
    /memory/,
  );
  await expectRefused(preview(`{% for i in (1..200) %}${'x'.repeat(10_000)}{% endfor %}`), /output limit/);
  await expectRefused(preview('{% capture a %}{{ a }}{{ a }}{% endcapture %}'), /capture/);
  expect((await preview('<table><tr><td colspan="5000">Wide</td></tr></table>')).body.html).not.toContain('colspan');
});

test('a template cannot read a file, or what objects inherit', async () => {
  const file = dataPath('template-probe.liquid');
  writeFileSync(file, 'Private words');
  for (const tag of ['include', 'render', 'layout'])
    await expectRefused(preview(`{% ${tag} '${file}' %}`), /not found/);
  const { body } = await preview('[{{ customer.constructor }}{{ store.__proto__ }}{{ process }}]');
  expect(body.body).toContain('[]');
});

test("nothing in a template's markup can run", async () => {
  const { body } = await preview(
    '<script>run()</script><img src="/a.png" onerror="run()"><a href="javascript:run()">Go</a><iframe src="/"></iframe>',
  );
  expect(body.html).toContain('<img src="/a.png" />');
  expect(body.html).not.toMatch(/run\(\)|<iframe/);
});
