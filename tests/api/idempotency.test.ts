import { fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { eq, sql } from 'drizzle-orm';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { mallDb } from '@/lib/platform/db/handles';
import { deleteOldIdempotentRequests } from '@/lib/platform/idempotency/claim';
import { runOnce } from '@/lib/platform/idempotency/run-once';
import { idempotentRequests } from '@/lib/platform/idempotency/schema';
import { guest } from '@/lib/platform/operations/access';
import { Problem } from '@/lib/platform/operations/problem';
import { addCustomer, addProduct, buy, finishedJob, lineOf, unique } from '../support/client';
import { openStore, superUser } from '../support/mall';

const post = (client, path, body, key, headers = {}) =>
  client.request('POST', path, body, { 'Idempotency-Key': key, ...headers });
const isReplay = ({ headers }) => headers.get('idempotent-replayed') === 'true';
const aProduct = () => ({ name: unique('Mug'), variants: [{ price: 100 }] });
const countOf = async ({ name }) => (await store.admin.get(`/admin/products?q=${name}`)).total;
const ofStore = ({ id }) => eq(idempotentRequests.storeId, id);

/** Sends twins at once, and gives the one answer that they all got. */
async function sendTwins(count, client, path, body) {
  const key = randomUUID();
  const answers = await Promise.all(Array.from({ length: count }, () => post(client, path, body, key)));
  const [first, ...others] = answers.filter((answer) => !isReplay(answer));
  expect(others).toEqual([]);
  for (const { status, body } of answers) expect([status, body]).toEqual([first.status, first.body]);
  return first;
}

let store;
beforeAll(async () => {
  store = await openStore();
});

test('a replay gives the first answer, and the key is refused for another body or route', async () => {
  const [product, key] = [aProduct(), randomUUID()];
  const first = await post(store.admin, '/admin/products', product, key);
  await store.admin.patch(`/admin/products/${first.body.slug}`, { model: 'Changed since' });
  const again = await post(store.admin, '/admin/products', { variants: product.variants, name: product.name }, key);

  expect([first.status, isReplay(first)]).toEqual([201, false]);
  expect([again.status, isReplay(again), again.body]).toEqual([201, true, first.body]);
  expect(await countOf(product)).toBe(1);
  for (const [path, body] of [
    ['/admin/products', aProduct()],
    ['/admin/categories', product],
  ])
    expect((await post(store.admin, path, body, key)).body).toMatchObject({
      status: 422,
      code: 'idempotency_key_reused',
    });
  expect((await post(store.admin, '/admin/products', product, 'x'.repeat(256))).body.errors).toMatchObject([
    { field: 'Idempotency-Key' },
  ]);
});

test('a refusal leaves the key free', async () => {
  const key = randomUUID();
  expect((await post(store.admin, '/admin/products', {}, key)).status).toBe(422);
  expect((await post(store.admin, '/admin/products', aProduct(), key)).status).toBe(201);
});

test("a key is its sender's: a guest's short one counts for their address, and a long one wherever they go", async () => {
  const [other, customer, long] = [await openStore(), await addCustomer(store), randomUUID()];
  const cartOf = async (client, key, address) =>
    (await post(client, '/carts', {}, key, { 'x-forwarded-for': address })).body.id;
  const first = await cartOf(store.guest, '1', '192.0.2.1');

  expect(await cartOf(store.guest, '1', '192.0.2.1')).toBe(first);
  expect(await cartOf(store.guest, '1', '192.0.2.2')).not.toBe(first);
  expect(await cartOf(customer.client, '1', '192.0.2.1')).not.toBe(first);
  expect(await cartOf(other.guest, '1', '192.0.2.1')).not.toBe(first);
  expect(await cartOf(store.guest, long, '192.0.2.1')).toBe(await cartOf(store.guest, long, '192.0.2.2'));
});

test('more twins than there are connections run once: in a store, at the mall, as a question and through a gateway', async () => {
  const product = aProduct();
  expect((await sendTwins(25, store.admin, '/admin/products', product)).status).toBe(201);
  expect(await countOf(product)).toBe(1);

  const opening = { slug: unique('shop'), name: 'Twin', currency: 'USD', country: 'US' };
  expect((await sendTwins(10, superUser, '/admin/stores', opening)).status).toBe(201);

  const lines = [lineOf(await addProduct(store))];
  expect((await sendTwins(2, store.admin, '/admin/price-explanations', { lines })).status).toBe(200);

  await store.admin.post('/admin/payment-methods', { module: 'test-gateway' });
  const order = await buy(store.guest, lines, 'test-gateway');
  await store.guest.post(`/orders/${order.key}/payments`, { token: 'approve' });
  await sendTwins(5, store.admin, `/admin/orders/${order.number}/refunds`, { amount: 300 });
  expect((await store.admin.get(`/admin/orders/${order.number}`)).refundable).toBe(700);
});

test('twins in two processes run once', async () => {
  const child = fork('tests/api/keyed-caller.ts', { execArgv: ['--import', 'tsx'] });
  onTestFinished(() => void child.kill());
  await once(child, 'message');
  const [body, key] = [aProduct(), randomUUID()];
  const headers = { 'x-forwarded-host': store.host, authorization: `Bearer ${store.admin.token}` };
  child.send({ path: '/admin/products', headers: { ...headers, 'Idempotency-Key': key }, body });
  const [[theirs], ours] = await Promise.all([once(child, 'message'), post(store.admin, '/admin/products', body, key)]);

  expect([ours.status, theirs]).toEqual([201, ours.body]);
  expect(await countOf(body)).toBe(1);
});

test('an upload sent again gives the same job, and another file is refused', async () => {
  const [file, key] = ['Handle,Title,Variant Price\nplate,Plate,1', randomUUID()];
  const [first, again] = [
    await post(store.admin, '/admin/imports', file, key),
    await post(store.admin, '/admin/imports', file, key),
  ];

  expect([again.status, isReplay(again), again.body.id]).toEqual([202, true, first.body.id]);
  expect((await post(store.admin, '/admin/imports', `${file}0`, key)).body.code).toBe('idempotency_key_reused');
  expect((await finishedJob(store.admin, first.body)).status).toBe('done');
  expect((await store.admin.get('/admin/imports')).total).toBe(1);
});

test("a stored answer is sealed, lies in its store's database, and expires", async () => {
  const own = await openStore({ ownDatabase: true });
  const [customer, key] = [await addCustomer(own), randomUUID()];
  const db = mallDb((await storeById(own.id)).database);
  const signIn = async () => (await post(own.guest, '/sessions', customer, key)).body.token;
  const token = await signIn();

  const [row] = await db.select().from(idempotentRequests);
  const stored = JSON.stringify(row) + Buffer.from(row.answer, 'base64').toString();
  for (const secret of [token, key, customer.password]) expect(stored).not.toContain(secret);
  expect(await signIn()).toBe(token);

  await db.update(idempotentRequests).set({ expiresAt: sql`now() - interval '1 second'` });
  expect(await signIn()).not.toBe(token);
  for (const [hours, left] of [
    [23, 1],
    [25, 0],
  ]) {
    await deleteOldIdempotentRequests(db, new Date(Date.now() + hours * 3_600_000));
    expect(await db.$count(idempotentRequests)).toBe(left);
  }
});

/** An operation that adds a row for each run that commits, and does `meanwhile` before it ends. */
async function counting(callsOut, meanwhile) {
  const own = await openStore();
  const write = ({ db }) => db.execute(sql`insert into allowed_origins (origin) values (${unique('run')})`);
  let runs = 0;
  const operation = {
    ...{ name: 'counting', route: 'POST /counting', access: 'public', callsOut, input: z.object({}), output: z.int() },
    async run(context) {
      const run = ++runs;
      await (callsOut ? context.step(write) : write(context));
      await meanwhile(run);
      return run;
    },
  };
  const caller = { store: await storeById(own.id), actor: guest };
  return {
    send: () => runOnce(operation, caller, {}, { key: 'key', onReplay() {} }).catch(({ code }) => code),
    lapse: () =>
      mallDb()
        .update(idempotentRequests)
        .set({ heldUntil: new Date(0) })
        .where(ofStore(own)),
    commits: async () => (await own.admin.get('/admin/allowed-origins')).origins.length,
  };
}

test.for([
  { callsOut: undefined, second: 2, first: 'conflict' },
  { callsOut: true, second: 'request_interrupted', first: 1 },
])('a try that falls silent is replaced only if it has written nothing: callsOut $callsOut', async (expected) => {
  let second;
  const request = await counting(expected.callsOut, async (run) => {
    if (run > 1) return;
    await request.lapse();
    second = await request.send();
  });

  expect({ callsOut: expected.callsOut, first: await request.send(), second }).toEqual(expected);
  expect(await request.commits()).toBe(1);
});

test('a failure after a step has committed is the answer for good', async () => {
  const request = await counting(true, () => Promise.reject(new Problem('gateway_failed')));
  expect([await request.send(), await request.send()]).toEqual(['gateway_failed', 'gateway_failed']);
  expect(await request.commits()).toBe(1);
});
