import { once } from 'node:events';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { onTestFinished, vi } from 'vitest';

export const eventually = (check) => vi.waitFor(check, { timeout: 45_000, interval: 50 });

/** A real SMTP server on loopback, for the length of one test. */
export async function startSmtp({ port = 0, ...options } = {}) {
  const received = [];
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    authOptional: true,
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 200,
    async onData(stream, { envelope, user }, done) {
      // A test may end, and close the server, with a mail half sent.
      const mail = await simpleParser(stream).catch(() => null);
      if (!mail) return;
      received.push(Object.assign(mail, { user, recipients: envelope.rcptTo.map(({ address }) => address) }));
      done();
    },
    ...options,
  });
  server.on('error', () => {});
  await once(server.listen(port, '127.0.0.1'), 'listening');
  onTestFinished(() => new Promise((resolve) => server.close(resolve)));
  return {
    port: server.server.address().port,
    received,
    /** The first mail to this address whose subject matches, once it has come. */
    mailTo: (address, subject = /./) =>
      eventually(() => {
        const mail = received.find((mail) => mail.recipients.includes(address) && subject.test(mail.subject));
        if (!mail) throw new Error(`No ${subject} for ${address} among: ${received.map((mail) => mail.subject)}`);
        return mail;
      }),
  };
}

export const serverAt = (port, fields = {}) => ({
  host: '127.0.0.1',
  port,
  security: 'none',
  fromAddress: 'shop@example.com',
  ...fields,
});

/** Gives the store a server of its own. Only a super user may name one on loopback. */
export async function smtpFor(store, options = {}) {
  const smtp = await startSmtp(options);
  await store.root.patch('/admin/mail-server', serverAt(smtp.port));
  // Or the worker would go on trying the port, which another test may be given.
  onTestFinished(() => store.root.delete('/admin/mail-server'));
  return smtp;
}

/** An outbox's entry for a subject, once its delivery is in this state. */
export const outboxEntry = (client, subject, delivery, outbox = '/admin/outbox') =>
  eventually(async () => {
    const [mail] = (await client.get(`${outbox}?q=${encodeURIComponent(subject)}`)).items;
    if (mail?.delivery !== delivery) throw new Error(`"${subject}" is not ${delivery}: ${JSON.stringify(mail)}`);
    return mail;
  });
