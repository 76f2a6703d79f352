import { sql } from 'drizzle-orm';
import { expect, onTestFinished, test } from 'vitest';
import { consents } from '@/lib/engine/marketing/consent/schema';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { awaitTurn } from '@/lib/engine/transfer/products/stored';
import { mallDb, storeTransaction } from '@/lib/platform/db/handles';
import { eventually, smtpFor } from '../mail/smtp';
import { draft, mailingWhen } from '../mailings/support';
import { addProduct, buy, lineOf, resultOf } from '../support/client';
import { openStore } from '../support/mall';
import { accept, listenTo } from '../webhooks/receiver';

test("an order's mail goes out while three imports, a mailing, a mail server and a webhook's receiver all hang", async () => {
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  onTestFinished(() => release());
  const [shop, stuck, ...importers] = await Promise.all(Array.from({ length: 5 }, () => openStore()));
  const [mug, cup] = [await addProduct(shop), await addProduct(stuck)];
  const inbox = await smtpFor(shop);

  const imports = [];
  for (const { id, admin } of importers) {
    const store = await storeById(id);
    await new Promise((hasTurn) =>
      storeTransaction(store, (db) =>
        awaitTurn({ db, store })
          .then(hasTurn)
          .then(() => released),
      ),
    );
    imports.push(await admin.post('/admin/imports', Buffer.from('Handle,Title,Variant Price\nmug,Mug,5.00')));
  }
  const waitingImports = async () =>
    (await mallDb().execute(sql`select from pg_locks where locktype = 'advisory' and not granted`)).length;
  await eventually(async () => expect(await waitingImports()).toBe(3));

  const unanswered = [];
  await smtpFor(stuck, {
    onData(stream, { envelope }, done) {
      unanswered.push(envelope.rcptTo[0].address);
      stream.resume().on('end', () => released.then(() => done()));
    },
  });
  const receiver = await listenTo(stuck.root, ['order.placed']);
  receiver.answer = (response) => released.then(() => accept(response));
  const reader = { email: 'reader@example.com', confirmedAt: new Date() };
  await storeTransaction(await storeById(stuck.id), (db) => db.insert(consents).values(reader));
  const mailing = await draft(stuck);
  await stuck.admin.post(`/admin/mailings/${mailing.id}/send`);
  await buy(stuck.guest, [lineOf(cup)]);
  await eventually(() => expect([unanswered.length, receiver.requests.length]).toEqual([2, 1]));

  const order = await buy(shop.guest, [lineOf(mug)]);
  await inbox.mailTo('buyer@example.com', new RegExp(order.number));
  expect([await waitingImports(), unanswered.length]).toEqual([3, 2]);

  release();
  for (const [at, job] of imports.entries()) expect((await resultOf(importers[at].admin, job)).products).toBe(1);
  await mailingWhen(stuck, mailing, { status: 'sent' });
}, 120_000);
