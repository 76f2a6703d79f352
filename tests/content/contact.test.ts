import { expect, test } from 'vitest';
import { MOST_FROM_ONE_SENDER, MOST_MAILED } from '@/lib/engine/content/contact/send-message';
import { smtpFor } from '../mail/smtp';
import { statusOf } from '../support/client';
import { openStore } from '../support/mall';

const aMessage = { name: 'A Shopper', email: 'shopper@example.com', message: 'Hello' };

test('a message is kept and mailed, and nothing typed reaches a header', async () => {
  const [store, neighbour] = [await openStore(), await openStore()];
  await store.admin.patch('/admin/settings', { contactEmail: 'help@example.com' });
  const smtp = await smtpFor(store);

  await store.guest.post('/contact', { ...aMessage, name: 'Eve\r\nBcc: x@example.com', message: '<b>{{ 1 }}</b>' });

  const mail = await smtp.mailTo('help@example.com');
  expect(mail.replyTo.text).toBe('help@example.com');
  expect(JSON.stringify(mail.headerLines)).not.toMatch(/shopper@|Eve|x@example/);
  expect(mail.html).toContain('&lt;b&gt;{{ 1 }}&lt;/b&gt;');
  const [{ id, done }] = (await store.admin.get('/admin/messages?q=shopper@')).items;
  expect([done, (await store.admin.patch(`/admin/messages/${id}`, { done: true })).done]).toEqual([false, true]);
  expect((await store.admin.get('/admin/messages?done=false')).total).toBe(0);
  expect(await statusOf(neighbour.admin, 'GET', `/admin/messages/${id}`)).toBe(404);
});

test('a robot that fills in the trap is thanked and forgotten', async () => {
  const store = await openStore();
  expect(await statusOf(store.guest, 'POST', '/contact', { ...aMessage, website: 'https://example.com' })).toBe(201);
  expect((await store.admin.get('/admin/messages')).total).toBe(0);
});

test('one sender is limited even in parallel, and a flood is kept without being mailed', async () => {
  const store = await openStore();
  const send = (count, emailAt) =>
    Promise.all(
      Array.from({ length: count }, (_, at) =>
        statusOf(store.guest, 'POST', '/contact', { ...aMessage, email: emailAt(at) }),
      ),
    );

  const statuses = await send(MOST_FROM_ONE_SENDER + 2, () => aMessage.email);
  await send(MOST_MAILED, (at) => `sender${at}@example.com`);

  expect(statuses.filter((status) => status === 429)).toHaveLength(2);
  expect((await store.admin.get('/admin/messages')).total).toBe(MOST_FROM_ONE_SENDER + MOST_MAILED);
  expect((await store.admin.get('/admin/outbox?q=New message')).total).toBe(MOST_MAILED);
});
