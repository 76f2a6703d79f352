import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { consents } from '@/lib/engine/marketing/consent/schema';
import { MAILS_PER_BATCH, resumeMailings, sendMailingBatch } from '@/lib/engine/marketing/mailings/batches';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { storeTransaction } from '@/lib/platform/db/handles';
import { withoutMail } from '@/lib/platform/mail/without-mail';
import { system } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';
import { eventually, smtpFor } from '../mail/smtp';
import { runJob } from '../marketing/support';
import { addProduct, buy, lineOf } from '../support/client';
import { openStore, superUser } from '../support/mall';
import { draft, mailingWhen } from './support';

const soon = () => new Date(Date.now() + 3 * 60_000);
const isReader = (address) => address.startsWith('reader');

async function storeWithReaders(count) {
  const store = await openStore();
  const readers = Array.from({ length: count }, (_, at) => `reader${at}@example.com`).sort();
  const rows = readers.map((email) => ({ email, confirmedAt: new Date() }));
  await storeTransaction(await storeById(store.id), (db) => db.insert(consents).values(rows));
  return { store, readers, mailing: await draft(store) };
}

/** A server that notes each mail, and answers once `before` has. */
async function notingServer(store, before) {
  const taken = [];
  await smtpFor(store, {
    onData(stream, { envelope }, done) {
      stream.resume().on('end', async () => {
        taken.push(envelope.rcptTo[0].address);
        await before(taken);
        done();
      });
    },
  });
  return taken;
}

const start = (store, { id }) => store.admin.post(`/admin/mailings/${id}/send`);
/** No job is queued, so the test runs the batches. */
const startByHand = (store, mailing) => withoutMail(() => start(store, mailing));
const runBatch = async (store, { id }) =>
  runOperation(sendMailingBatch, { store: await storeById(store.id), actor: system }, { id });

test('killed while the server holds a mail, a mailing goes on from there and mails nobody twice', async () => {
  const { store, readers, mailing } = await storeWithReaders(9);
  const taken = await notingServer(store, async ({ length }) => {
    if (length === 4) await Promise.all([death, child.kill('SIGKILL')]);
  });
  await startByHand(store, mailing);
  const job = { name: 'sendMailingBatch', input: { id: mailing.id }, storeId: store.id };
  const child = spawn(process.execPath, ['--import', 'tsx/esm', 'tests/support/killed-job.ts', JSON.stringify(job)], {
    stdio: 'inherit',
  });
  const death = once(child, 'close');
  expect(await death).toEqual([null, 'SIGKILL']);
  await mailingWhen(store, mailing, { status: 'sending', progress: { outcomes: { sent: 3, unsure: 1, waiting: 5 } } });

  // As if the queue handed the job out twice.
  await Promise.all([runBatch(store, mailing), runBatch(store, mailing)]);
  const { progress } = await mailingWhen(store, mailing, { status: 'sent' });
  expect(progress).toMatchObject({ outcomes: { sent: 8, unsure: 1 }, missed: [{ email: taken[3] }] });
  expect(taken.sort()).toEqual(readers);
});

test("an order's mail passes a mailing that waits for the server, and stopping spares the rest", async () => {
  const { store, mailing } = await storeWithReaders(5);
  const gate = new AbortController();
  const opened = once(gate.signal, 'abort');
  const taken = await notingServer(store, (all) => isReader(all.at(-1)) && opened);
  try {
    await start(store, mailing);
    await eventually(() => expect(taken).toHaveLength(1));
    await buy(store.guest, [lineOf(await addProduct(store))]);
    await eventually(() => expect(taken).toContain('buyer@example.com'));
    await store.admin.post(`/admin/mailings/${mailing.id}/stop`);
  } finally {
    gate.abort();
  }
  await mailingWhen(store, mailing, { status: 'stopped', progress: { outcomes: { sent: 1 } } });
  await runBatch(store, mailing);
  expect(taken.filter(isReader)).toHaveLength(1);
});

test('a mailing of more than a batch waits out maintenance, and skips whoever unsubscribed meanwhile', async () => {
  const { store, readers, mailing } = await storeWithReaders(MAILS_PER_BATCH + 5);
  await startByHand(store, mailing);
  await superUser.patch(`/admin/stores/${store.slug}`, { status: 'maintenance' });
  await runBatch(store, mailing);
  await mailingWhen(store, mailing, { isPaused: true, progress: { outcomes: { waiting: readers.length } } });
  const [leaver] = (await store.admin.get('/admin/subscribers')).items;
  await store.admin.post(`/admin/subscribers/${leaver.id}/unsubscription`);

  await superUser.patch(`/admin/stores/${store.slug}`, { status: 'active' });
  await runJob(store, resumeMailings, soon());
  await mailingWhen(store, mailing, { status: 'sent', progress: { outcomes: { skipped: 1 } } });
  const { items } = await store.admin.get('/admin/outbox?limit=250');
  expect(items.map(({ recipient }) => recipient).sort()).toEqual(readers.filter((email) => email !== leaver.email));
});

test('a refused address does not end a mailing, and a server that puts it off only pauses it', async () => {
  const { store, readers, mailing } = await storeWithReaders(4);
  const refusal = (message, responseCode) => Object.assign(new Error(message), { responseCode });
  let isBusy = true;
  const smtp = await smtpFor(store, {
    onMailFrom: (_from, _session, done) => done(isBusy ? refusal('Slow down', 451) : null),
    onRcptTo: ({ address }, _session, done) => done(address === readers[0] ? refusal('No such user', 550) : null),
  });
  await start(store, mailing);
  const paused = await mailingWhen(store, mailing, { isPaused: true, progress: { outcomes: { waiting: 4 } } });
  expect(paused.failure).toContain('Slow down');

  isBusy = false;
  await runJob(store, resumeMailings, soon());
  const { progress } = await mailingWhen(store, mailing, { status: 'sent', failure: null });
  expect(progress.missed).toEqual([{ email: readers[0], failure: expect.stringContaining('No such user') }]);
  expect(smtp.received.flatMap(({ recipients }) => recipients).sort()).toEqual(readers.slice(1));
});
