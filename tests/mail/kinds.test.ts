import { expect, test } from 'vitest';
import { writeOrderMail } from '@/lib/engine/orders/order-mail';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { translatorFor } from '@/lib/platform/i18n/messages';
import { system } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';
import { textOf } from '../documents/read-pdf';
import { addCustomer, addProduct, anAddress, buy, lineOf } from '../support/client';
import { openStore } from '../support/mall';
import { smtpFor } from './smtp';

const BUYER = 'buyer@example.com';

function expectInBothParts(mail, ...texts) {
  for (const text of texts) {
    expect(mail.text).toContain(text);
    expect(mail.html).toContain(text);
  }
}

test('a new customer is welcomed, and can follow a mailed link to a new password', async () => {
  const store = await openStore({ name: 'Lamp Shop' });
  await store.admin.patch('/admin/settings', { contactEmail: 'help@example.com' });
  const smtp = await smtpFor(store);
  const { email } = await addCustomer(store, { firstName: 'Żaneta' });
  const welcome = await smtp.mailTo(email, /^Welcome to Lamp Shop$/);
  expectInBothParts(welcome, 'Welcome, Żaneta', `${store.url}/account`);
  expect(welcome.from.value).toEqual([{ name: 'Lamp Shop', address: 'shop@example.com' }]);
  expect(welcome.replyTo.text).toBe('help@example.com');

  await store.guest.post('/password-resets', { email });
  const reset = await smtp.mailTo(email, /new password/);
  const token = /token=(\S+)/.exec(reset.text)[1];
  expectInBothParts(reset, token);
  await store.guest.post('/password', { token, password: 'another password' });
  expect(await store.guest.post('/sessions', { email, password: 'another password' })).toHaveProperty('token');
});

test.for([
  ['USD', 4074, '$40.74'],
  ['JPY', 4074, '¥4,074'],
  ['KWD', 4074, 'KWD 4.074'],
])(
  'in %s, the confirmation, its invoice and the mail to staff show the total of the order',
  async ([currency, total, shown]) => {
    const store = await openStore({ currency });
    await store.admin.post('/admin/tax-rates', { taxClass: 'standard', country: 'US', rate: '10.05' });
    const smtp = await smtpFor(store);
    const order = await buy(store.guest, [lineOf(await addProduct(store, { name: 'Lamp', price: 1234 }), 3)]);
    expect(order.totals.total).toBe(total);

    const confirmation = await smtp.mailTo(BUYER, /Your order 1001/);
    const alert = await smtp.mailTo(store.credentials.email, /New order 1001/);
    for (const mail of [confirmation, alert]) {
      expectInBothParts(mail, 'Lamp', anAddress.street);
      expect(mail.text.replace(/\s+/g, ' ')).toContain(`Total ${shown}`);
      expect(mail.html.replace(/<[^>]+>/g, ' ').replace(/\s+/g, ' ')).toContain(`Total ${shown}`);
    }
    expect(confirmation.attachments).toMatchObject([
      { filename: 'invoice-INV-00001.pdf', contentType: 'application/pdf' },
    ]);
    expect(await textOf(confirmation.attachments[0].content)).toContain(`Total ${shown}`);
  },
);

test('a shopper hears of shipping, of each step of a return, and of the refund', async () => {
  const store = await openStore();
  const smtp = await smtpFor(store);
  const order = await buy(store.guest, [lineOf(await addProduct(store, { name: 'Lamp', price: 4000 }), 2)]);
  const path = `/admin/orders/${order.number}`;
  await store.admin.post(`${path}/payments`, {});
  await store.admin.post(`${path}/status`, {
    status: 'shipped',
    trackingNumber: 'TRACK-7',
    comment: 'Left today',
    notify: true,
  });
  expectInBothParts(await smtp.mailTo(BUYER, /Order 1001: Shipped/), 'TRACK-7', 'Left today');

  await store.guest.post(`/orders/${order.key}/returns`, {
    lines: [{ lineId: order.lines[0].id, quantity: 1 }],
    reason: 'Too dim',
  });
  const [{ rma }] = (await store.admin.get('/admin/returns')).items;
  expectInBothParts(await smtp.mailTo(store.credentials.email, /Return request/), rma, 'Too dim', '$40.00');
  expectInBothParts(await smtp.mailTo(BUYER, /Your return/), rma, 'We have your request');

  smtp.received.length = 0;
  await store.admin.patch(`/admin/returns/${rma}`, { status: 'received', notify: true });
  const received = await smtp.mailTo(BUYER, /Your return/);
  expect(await textOf(received.attachments[0].content)).toContain('Total credited $40.00');

  await store.admin.post(`${path}/refunds`, { amount: 4000, notify: true });
  expectInBothParts(await smtp.mailTo(BUYER, /Your refund/), '$40.00');
});

test('staff hear when stock falls to its reorder level', async () => {
  const store = await openStore();
  await store.admin.patch('/admin/settings', { reorderLevel: 2 });
  const smtp = await smtpFor(store);
  await buy(store.guest, [lineOf(await addProduct(store, { name: 'Lamp', stock: 5 }), 3)]);
  expect((await smtp.mailTo(store.credentials.email, /Low stock/)).text).toMatch(/Lamp\s+2/);
});

test('staff hear of an order that needs attention', async () => {
  const store = await openStore();
  const smtp = await smtpFor(store);
  const order = await buy(store.guest, [lineOf(await addProduct(store))]);
  const news = { orderId: order.id, status: 'pending', kind: 'staff-attention', attention: 'late-payment' };
  await runOperation(writeOrderMail, { store: await storeById(store.id), actor: system }, news);
  const mail = await smtp.mailTo(store.credentials.email, /1001 needs attention/);
  expectInBothParts(mail, translatorFor('en')('attention.late-payment'), `/admin/orders/${order.id}`);
});

test("what shoppers and staff type stays text, in a mail's body and in its headers", async () => {
  const store = await openStore({ name: 'Shop "A" <b>\r\nBcc: other@example.com' });
  await store.admin.patch('/admin/mail-templates/welcome', {
    subject: 'Hello {{ customer.firstName }}',
    body: '<p title="{{ customer.lastName }}">{{ customer.firstName }} {{ customer.lastName }}</p>',
  });
  const smtp = await smtpFor(store);
  const { email } = await addCustomer(store, {
    firstName: 'Al\r\nCc: other@example.com',
    lastName: '"><a href="/x">{{ 6 | times: 7 }}</a>',
  });
  const welcome = await smtp.mailTo(email);
  expect(welcome.subject).toBe('Hello Al Cc: other@example.com');
  expect(welcome.recipients).toEqual([email]);
  expect([welcome.cc, welcome.bcc]).toEqual([undefined, undefined]);
  expect(welcome.from.value).toEqual([{ name: 'Shop "A" <b> Bcc: other@example.com', address: 'shop@example.com' }]);
  expect(welcome.text).toContain('"><a href="/x">{{ 6 | times: 7 }}</a>');
  expect(welcome.html).not.toMatch(/<a href="\/x"|<b>/);

  await buy(store.guest, [lineOf(await addProduct(store, { name: '<i>Salt</i> & {% pepper %}' }))]);
  const confirmation = await smtp.mailTo(BUYER);
  expect(confirmation.text).toContain('<i>Salt</i> & {% pepper %}');
  expect(confirmation.html).toContain('&lt;i&gt;Salt&lt;/i&gt; &amp; {% pepper %}');
});
