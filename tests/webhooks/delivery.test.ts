import { sql } from 'drizzle-orm';
import { Webhook } from 'standardwebhooks';
import { expect, test } from 'vitest';
import { deleteOldDeliveries } from '@/lib/engine/integrations/webhooks/deliveries';
import { post } from '@/lib/engine/integrations/webhooks/post';
import { standingAfter } from '@/lib/engine/integrations/webhooks/retries';
import { seal } from '@/lib/platform/config/sealing';
import { mallDb } from '@/lib/platform/db/handles';
import { guardedFetch } from '@/lib/platform/net/guarded-fetch';
import { eventually } from '../mail/smtp';
import { addCustomer, addProduct, addStaff, buy, lineOf, statusOf } from '../support/client';
import { addRole, openStore } from '../support/mall';
import { localServer, withOutbound } from '../support/picture-server';
import { fieldsAtFault } from '../support/selling';
import { accept, hangUp, listenTo } from './receiver';

const idOf = ({ headers }) => headers['webhook-id'];
const age = (receiver, days) =>
  mallDb().execute(
    sql`update webhook_deliveries set queued_at = now() - ${days}::int * interval '1 day' where endpoint_id = ${receiver.id}`,
  );

test('a receiver that is down and then back gets every event, signed, under the id of its first try', async () => {
  const store = await openStore();
  const receiver = await listenTo(store.root);
  receiver.answer = hangUp;
  const product = await addProduct(store, { name: 'Tōhoku “mug” 🍵', stock: 5 });
  await buy((await addCustomer(store)).client, [lineOf(product)]);
  await eventually(async () =>
    expect(await store.admin.get(receiver.path)).toMatchObject({ isDown: true, waiting: 4 }),
  );

  const taken = [];
  receiver.answer = (response, request) => taken.push(request) && accept(response);
  const log = await receiver.settled('delivered', 'delivered', 'delivered', 'delivered');

  const events = taken.map(({ body, headers }) => new Webhook(receiver.secret).verify(body, headers));
  expect(events.map(({ type }) => type).sort()).toEqual([
    'customer.created',
    'order.placed',
    'product.created',
    'stock.changed',
  ]);
  expect(taken.map(idOf).sort()).toEqual(log.map(({ id }) => id).sort());
  expect(taken.find((request) => idOf(request) === idOf(receiver.requests[0])).body).toBe(receiver.requests[0].body);
  expect(log[0].tries).toMatchObject([
    { status: 200, answer: 'Thanks' },
    { status: null, failure: 'unreachable' },
  ]);
  expect(await store.admin.get(receiver.path)).toMatchObject({ isDown: false, waiting: 0 });
});

test('pauses grow to six hours, and end after three days', () => {
  const queuedAt = new Date(0);
  let [delivery, now] = [{ type: 'order.placed', status: 'waiting', failures: 0, queuedAt }, queuedAt];
  const pauses = [];
  while (delivery.status === 'waiting' && pauses.length < 100) {
    delivery = { ...delivery, ...standingAfter(delivery, { status: 500 }, now) };
    pauses.push((delivery.nextTryAt - now) / 1000);
    now = delivery.nextTryAt;
  }
  expect(pauses).toEqual([5, 20, 80, 320, 1280, 5120, 20_480, ...Array(12).fill(21_600)]);
});

test('a redirect is a failure, and what was given up can be resent until it is pruned', async () => {
  const store = await openStore();
  const receiver = await listenTo(store.root, ['product.created']);
  receiver.answer = (response) => response.writeHead(307, { location: '/elsewhere' }).end(`\0${'x'.repeat(5000)}`);
  for (const _ of [1, 2]) await addProduct(store);
  await receiver.settled('waiting', 'waiting');
  await age(receiver, 3);
  await store.admin.patch(receiver.path, {});
  const [first] = await receiver.settled('failed', 'failed');
  expect(first.tries[0]).toMatchObject({ status: 307, answer: 'x'.repeat(999) });
  expect(new Set(receiver.requests.map(({ path }) => path))).toEqual(new Set(['/in']));

  receiver.answer = accept;
  await store.admin.post(`/admin/webhook-deliveries/${first.id}/resend`);
  await receiver.settled('delivered', 'failed');
  expect(await store.admin.post(`${receiver.path}/resend`)).toEqual({ count: 1 });
  await receiver.settled('delivered', 'delivered');

  for (const [days, left] of [
    [29, 2],
    [31, 0],
  ]) {
    await age(receiver, days);
    await deleteOldDeliveries(mallDb(), new Date());
    expect(await receiver.log()).toHaveLength(left);
  }
});

test("receivers that never answer hold up neither another store's events nor other jobs", async () => {
  const [slow, other] = [await openStore(), await openStore()];
  const held = [];
  for (const _ of [1, 2, 3, 4])
    (await listenTo(slow.root, ['product.created'])).answer = (response) => held.push(response);
  const receiver = await listenTo(other.root, ['product.created']);
  await addProduct(slow);
  await eventually(() => expect(held).toHaveLength(4));

  // An import is a job, as mail is.
  await other.admin.post('/admin/imports', 'Handle,Title,Variant Price\ncup,Cup,5');
  await receiver.next(1);
  expect(held.map(({ destroyed }) => destroyed)).toEqual([false, false, false, false]);
  held.forEach(accept);
});

test('a secret is given once, and the one that it replaces signs until the overlap ends', async () => {
  const store = await openStore();
  await store.admin.patch('/admin/audit-settings', { insert: 'detailed', edit: 'detailed' });
  const receiver = await listenTo(store.root, ['stock.low']);
  async function verifiedBy(...secrets) {
    const before = receiver.requests.length;
    await store.admin.post(`${receiver.path}/tests`);
    await eventually(() => expect(receiver.requests).toHaveLength(before + 1));
    const { body, headers } = receiver.requests[before];
    const verdicts = await Promise.allSettled(secrets.map(async (secret) => new Webhook(secret).verify(body, headers)));
    return verdicts.map(({ status }) => status === 'fulfilled');
  }

  const second = await store.admin.post(`${receiver.path}/secret`, {});
  expect(await verifiedBy(receiver.secret, second.secret)).toEqual([true, true]);
  await mallDb().execute(sql`update webhook_endpoints set former_secret_until = now() where id = ${receiver.id}`);
  expect(await verifiedBy(receiver.secret, second.secret)).toEqual([false, true]);
  const third = await store.admin.post(`${receiver.path}/secret`, { overlapHours: 0 });
  expect(await verifiedBy(second.secret, third.secret)).toEqual([false, true]);

  const kept = await mallDb().execute(sql`select to_jsonb(e) from webhook_endpoints e where id = ${receiver.id}
    union all select detail from audit_records where store_id = ${store.id} and operation like '%Webhook%'`);
  expect(kept.length).toBeGreaterThan(3);
  expect(JSON.stringify([kept, await store.admin.get('/admin/webhooks')])).not.toContain('whsec_');
});

test('subscribing, redirecting, reading and resending each take the right to read the data', async () => {
  const store = await openStore();
  const receiver = await listenTo(store.root, ['order.placed', 'product.created']);
  receiver.answer = (response, { body }) => response.writeHead(body.includes('order.placed') ? 500 : 200).end();
  await buy(store.guest, [lineOf(await addProduct(store))]);
  const [product, order] = await receiver.settled('delivered', 'waiting');
  const rights = ['read', 'insert', 'edit', 'delete'].map((right) => `webhooks:${right}`);
  const role = await addRole({
    rights: [...rights, 'products:read', 'orders:read'],
    privileges: ['seeOrderNumber', 'seeTracking'],
  });
  const { client } = await addStaff(store, [role]);
  const subscribe = (who, type) =>
    statusOf(who, 'POST', '/admin/webhooks', { name: 'Mine', url: 'https://app.test/', events: [type], isOn: false });

  for (const type of ['order.placed', 'refund.completed', 'stock.low', 'customer.created'])
    expect([type, await subscribe(client, type)]).toEqual([type, 403]);
  expect([await subscribe(client, 'product.updated'), await subscribe(store.admin, 'store.created')]).toEqual([
    201, 422,
  ]);
  expect((await client.get('/admin/webhook-deliveries')).items.map(({ id }) => id)).toEqual([product.id]);
  expect(await statusOf(client, 'GET', `/admin/webhook-deliveries/${order.id}`)).toBe(403);
  expect(await statusOf(client, 'POST', `/admin/webhook-deliveries/${order.id}/resend`)).toBe(403);
  expect(await statusOf(client, 'POST', `${receiver.path}/secret`, {})).toBe(403);
  await store.admin.patch(receiver.path, { events: ['product.created'] });
  // The order still waits.
  expect(await statusOf(client, 'PATCH', receiver.path, { url: `${receiver.url}/mine` })).toBe(403);

  await store.admin.post(`/admin/webhook-deliveries/${order.id}/resend`);
  const auditor = await addStaff(store, [await addRole({ rights: ['audit:read'] })]);
  const subjectFor = async (who) => (await who.get('/admin/audit?operation=resendWebhookDelivery')).items[0].subject;
  expect([await subjectFor(store.admin), await subjectFor(auditor.client)]).toEqual([order.label, '']);

  const { token } = await store.admin.post('/admin/api-keys', { name: 'Key', role: 'store-administrator' });
  expect(await subscribe(store.guest.as(token), 'product.updated')).toBe(403);
  expect(await statusOf((await openStore()).admin, 'GET', `/admin/webhook-deliveries/${product.id}`)).toBe(404);
});

test("only a super user's address may be private, and with outbound requests off nothing is sent", async () => {
  const store = await openStore();
  const receiver = await listenTo(store.root, ['stock.low']);
  const local = receiver.url.replace('127.0.0.1', 'localhost');
  for (const url of [
    receiver.url,
    local,
    'javascript:alert(1)',
    'ftp://app.test',
    'https://a:b@app.test',
    'app.test',
  ]) {
    const answer = await store.admin.request('PATCH', receiver.path, { url });
    expect([url, fieldsAtFault(answer)]).toEqual([url, ['url']]);
  }

  const endpoint = { url: local, secret: seal(receiver.secret), isTrusted: false };
  const delivery = { id: 'one', payload: '{}' };
  expect((await post(endpoint, delivery)).failure).toBe('privateHost');
  withOutbound({ isOn: false });
  expect((await post({ ...endpoint, isTrusted: true }, delivery)).failure).toBe('outboundOff');
  expect((await store.admin.request('POST', `${receiver.path}/tests`)).body.detail).toContain('no requests');
  expect(receiver.requests).toEqual([]);
});

test('the guarded fetch sends a form, follows no redirect, and keeps to its limits', async () => {
  const server = await localServer((request, response) => {
    if (request.url === '/large') return response.end('x'.repeat(2000));
    response.writeHead(302, { location: '/large', 'x-type': request.headers['content-type'] });
    request.pipe(response);
  });
  const limits = { seconds: 5, megabytes: 0.001 };
  const trusting = guardedFetch({ ...limits, isTrusted: true });

  const answer = await trusting(server.url, { method: 'POST', body: new URLSearchParams({ a: 'b c' }) });
  expect([answer.status, await answer.text()]).toEqual([302, 'a=b+c']);
  expect(answer.headers.get('x-type')).toContain('x-www-form-urlencoded');
  await expect(trusting(`${server.url}/large`)).rejects.toMatchObject({ reason: 'tooLarge' });
  await expect(guardedFetch(limits)(server.url)).rejects.toMatchObject({ reason: 'privateHost' });
  expect(server.asked).toHaveLength(2);
});
