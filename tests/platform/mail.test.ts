import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { afterEach, expect, test } from 'vitest';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { environment } from '@/lib/platform/config/environment';
import { deliverMail } from '@/lib/platform/mail/deliver';
import { system } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';
import { addCustomer } from '../support/client';
import { openStore } from '../support/mall';
import { freePort } from '../support/mall-process';

afterEach(() => {
  environment().SMTP_URL = undefined;
});

test('with SMTP set, mail waits for the server, goes out once, and its link is not kept', async () => {
  const port = await freePort();
  environment().SMTP_URL = `smtp://127.0.0.1:${port}`;
  const store = await openStore({ name: 'Shop\r\nBcc: thief@example.com' });
  const customer = await addCustomer(store);
  await store.admin.post(`/admin/customers/${customer.id}/password-resets`);
  const [{ id }] = (await store.admin.get('/admin/outbox')).items;
  // The tests' worker has no SMTP_URL, so its job is run here.
  const deliver = async () => runOperation(deliverMail, { store: await storeById(store.id), actor: system }, { id });
  await expect(deliver()).rejects.toThrow('ECONNREFUSED');

  const received = [];
  const server = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    async onData(stream, { envelope }, done) {
      received.push({ to: envelope.rcptTo.map(({ address }) => address), message: await text(stream) });
      done();
    },
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  await Promise.all([deliver(), deliver()]).finally(() => server.close());

  expect(received).toEqual([{ to: [customer.email], message: expect.stringContaining('/account/password') }]);
  expect(received[0].message).not.toMatch(/^Bcc:/m);
  expect(await store.root.get(`/admin/outbox/${id}`)).toMatchObject({ body: null, sentAt: expect.any(String) });
});
