import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { expect } from 'vitest';
import { eventually } from './patience';

/** A mail server and a webhook receiver on loopback. Each keeps only what arrived whole. */
export async function startReceivers() {
  const [mails, events] = [[], []];
  const smtp = new SMTPServer({
    ...{ disabledCommands: ['STARTTLS'], authOptional: true, disableReverseLookup: true, closeTimeout: 200 },
    async onData(stream, { envelope }, done) {
      const mail = await simpleParser(stream).catch(() => null);
      if (!mail) return;
      const [id] = /[\da-f-]{36}/.exec(mail.messageId);
      mails.push({ id, to: envelope.rcptTo[0].address, hasInvoice: mail.attachments.length > 0 });
      done();
    },
  });
  smtp.on('error', () => {});
  const http = createServer(async (request, response) => {
    const body = await text(request).catch(() => null);
    if (body) events.push({ id: request.headers['webhook-id'], ...JSON.parse(body) });
    response.end();
  });
  await Promise.all([smtp.listen(0, '127.0.0.1'), http.listen(0, '127.0.0.1')].map((one) => once(one, 'listening')));
  return {
    ...{ mails, events },
    smtpUrl: `smtp://127.0.0.1:${smtp.server.address().port}`,
    webhookUrl: `http://127.0.0.1:${http.address().port}/`,
    async stop() {
      http.close().closeAllConnections();
      await new Promise((resolve) => smtp.close(resolve));
    },
  };
}

const distinct = (values) => [...new Set(values)].sort();

/** Waits until all that was promised has arrived, and nothing else. A repeat must carry the id of the first. */
export function expectAllDelivered({ sql, receivers: { mails, events }, receipts }) {
  return eventually(async () => {
    const orders = receipts.flatMap(({ order, email }) => (order ? { id: order.id, email } : []));
    const invoices = mails.filter(({ hasInvoice }) => hasInvoice);
    const placed = events.filter(({ type }) => type === 'order.placed');
    const invoiced = new Set(invoices.map(({ to }) => to));
    expect(
      orders.filter(({ email }) => !invoiced.has(email)),
      'orders without their mail',
    ).toEqual([]);
    expect(distinct(placed.map(({ data }) => data.order.id))).toEqual(distinct(orders.map(({ id }) => id)));
    expect(distinct(placed.map(({ id }) => id))).toHaveLength(distinct(orders.map(({ id }) => id)).length);

    const outbox = await sql`select id from mails union all select id from mall_mails`;
    expect(distinct(mails.map(({ id }) => id))).toEqual(distinct(outbox.map(({ id }) => id)));
    const waiting = await sql`
      select subject from mails where sent_at is null
      union all select type from webhook_deliveries where status <> 'delivered'
      union all select type from mall_webhook_deliveries where status <> 'delivered'`;
    expect([...waiting]).toEqual([]);
  });
}
