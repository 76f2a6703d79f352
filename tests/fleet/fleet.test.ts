import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { request } from 'node:http';
import { connect } from 'node:net';
import path from 'node:path';
import { json } from 'node:stream/consumers';
import postgres from 'postgres';
import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { CALLS_PER_MINUTE } from '@/lib/platform/operations/rate-limit';
import {
  addProduct,
  Client,
  lineOf,
  newPassword,
  openStoreAs,
  readyCart,
  resultOf,
  submitCart,
} from '../support/client';
import { galleria } from '../support/mall-process';
import { onDatabase } from '../support/table-digests';
import { newDatabase, newUser } from '../transfer/backup-support';
import { machines } from './machines';
import { hasS3Server, startS3Server } from './s3-server';

const PATIENT = { timeout: 300_000 };
const SOON = { timeout: 30_000 };
const CSV = (handle) => `Handle,Title,Variant Price\n${handle},Imported,1.50`;

describe.runIf(hasS3Server)('two web servers and a worker that share a database and a bucket', PATIENT, () => {
  const { newFolder, startWeb, startWorker, tidyUp } = machines();
  const credentials = { email: 'admin@example.com', password: newPassword() };
  const settings = {
    GALLERIA_SECRET: newPassword() + newPassword(),
    GALLERIA_METRICS_TOKEN: newPassword(),
    GALLERIA_ADMIN_PASSWORD: credentials.password,
  };
  let s3;
  let one;
  let two;
  let worker;
  let root;
  let store;
  let picture;

  const via = (web, { host, token }) => new Client(web.api.send, web.origin, host, token);
  const page = (web, address) => fetch(web.origin + address, { headers: { 'x-forwarded-host': store.host } });
  const healthOf = async ({ origin }) => (await fetch(`${origin}/healthz`)).status;
  const inDatabase = (statement) => onDatabase(settings.DATABASE_URL, (sql) => sql.unsafe(statement));
  const metricsOf = ({ origin }, token = settings.GALLERIA_METRICS_TOKEN) =>
    fetch(`${origin}/metrics`, { headers: { authorization: `Bearer ${token}` } });

  async function command(words, more) {
    const run = galleria(words, { ...settings, GALLERIA_DATA_DIR: newFolder(), ...more });
    return { code: await run.exited, output: run.stdout + run.stderr };
  }

  beforeAll(async () => {
    s3 = await startS3Server();
    Object.assign(settings, s3.settings, { DATABASE_URL: await newDatabase(await newUser('createdb')) });
    [one, two, worker] = await Promise.all([startWeb(settings), startWeb(settings), startWorker(settings)]);
    root = one.api.as((await one.api.post('/admin/sessions', credentials)).token);
    store = await openStoreAs(root);
  }, PATIENT.timeout);
  afterAll(() => tidyUp().finally(() => s3?.stop()), PATIENT.timeout);

  test('they start at once on an empty database, make one super user, and know of each other', async () => {
    const { processes, warnings, files } = await via(two, root).get('/admin/system');
    expect(processes.map(({ kind }) => kind)).toEqual(['web', 'web', 'worker']);
    expect([warnings, files]).toEqual([[], 's3://mall/live/']);
    expect([one, two].filter(({ stdout }) => stdout.includes('the one in GALLERIA_ADMIN_PASSWORD'))).toHaveLength(1);
  });

  test('what one is sent, the others can serve and import, and none keeps it on its disk', async () => {
    const png = await sharp({ create: { width: 9, height: 9, channels: 3, background: '#a52' } })
      .png()
      .toBuffer();
    picture = `/media/${(await store.admin.post('/admin/images', png)).key}/400.webp`;
    await resultOf(store.admin, await via(two, store.admin).post('/admin/imports', CSV('peg')));
    const manual = randomBytes(17 * 1024 * 1024);
    const file = await store.admin.post('/admin/products/peg/files?name=manual.bin', manual);
    const downloaded = await via(two, store.admin).get(`/admin/products/peg/files/${file.id}/content`);

    expect(downloaded.equals(manual)).toBe(true);
    expect((await page(two, picture)).headers.get('content-type')).toBe('image/webp');
    expect([one, two, worker].filter(({ folder }) => existsSync(path.join(folder, 'files')))).toEqual([]);
  });

  test("a store's address, sealed by one, is opened by the others, and the store is cloned and sells", async () => {
    const databaseUrl = await newDatabase(await newUser());
    const far = await openStoreAs(root, { databaseUrl });
    await resultOf(far.admin, await via(two, far.admin).post('/admin/imports', CSV('hook')));
    const clone = { slug: 'far-copy', name: 'A Copy', ownDatabase: true };
    await resultOf(root, await root.post(`/admin/stores/${far.slug}/clone`, clone));

    const guest = two.api.at('far-copy.localhost');
    const cart = await readyCart(guest, [lineOf(await guest.get('/products/hook'))]);
    expect((await submitCart(one.api.at(guest.host), cart)).status).toBe(201);
    expect((await root.get('/admin/system')).queues.map(({ queue }) => queue)).toEqual(['mall', 'far-copy', far.slug]);
  });

  test('refreshing the caches at one reaches the other', async () => {
    const shown = async () => (await page(two, '/products/peg')).text();
    expect(await shown()).toContain('Imported');
    await inDatabase(`update products set name = '{"en": "Renamed by hand"}'`);
    expect(await shown()).not.toContain('Renamed by hand');

    await root.post('/admin/system/cache-refreshes');
    await expect.poll(shown, SOON).toContain('Renamed by hand');
  });

  test('an address has one limit, however its tries are spread', async () => {
    const statuses = [];
    for (let tries = 0; tries <= CALLS_PER_MINUTE; tries += 1)
      statuses.push((await via(tries % 2 ? one : two, store.guest).request('POST', '/sessions', {})).status);
    expect(statuses).toEqual([...Array(CALLS_PER_MINUTE).fill(422), 429]);
  });

  test('a request has one line, under an id that its problem and its job carry', async () => {
    const refused = await store.guest.request('GET', '/admin/orders/1001');
    const queued = await store.admin.request('POST', '/admin/imports', CSV('nail'), { 'x-request-id': 'from-a-proxy' });
    const cached = await page(two, '/products/peg');
    const linesOf = (run, id) => () => run.lines().filter(({ requestId }) => requestId === id);
    const facts = { level: 'info', store: store.slug, ms: expect.any(Number) };

    expect(refused.body.requestId).toBe(refused.headers.get('x-request-id'));
    await expect
      .poll(linesOf(one, refused.body.requestId), SOON)
      .toMatchObject([{ ...facts, process: 'web', method: 'GET', path: '/api/v1/admin/orders/{number}', status: 401 }]);
    await expect
      .poll(linesOf(two, cached.headers.get('x-request-id')), SOON)
      .toMatchObject([{ ...facts, path: '/products/peg', status: 200 }]);
    await expect
      .poll(linesOf(worker, 'from-a-proxy'), SOON)
      .toContainEqual(expect.objectContaining({ ...facts, msg: 'job', jobId: queued.body.id }));
  });

  test('no secret reaches a log, from a path, a query, a header or a failed statement', async () => {
    const cart = await readyCart(store.guest, [lineOf(await addProduct(store))]);
    const { key } = (await submitCart(store.guest, cart)).body;
    const [token, password] = [randomBytes(32).toString('base64url'), newPassword()];
    const addresses = [`/orders/${key}`, `/account/password?token=${token}`, `/cart/reminder/${token}`];
    for (const address of [...addresses, `/api/v1/carts/${cart.id}/nothing`]) await page(one, address);

    await inDatabase(`alter table customers add constraint broken check (false) not valid;
      alter table orders rename to gone`);
    const customer = { email: 'private@example.com', password, firstName: 'Test', lastName: 'Shopper' };
    const failed = [await store.guest.request('POST', '/customers', customer), await page(one, addresses[0])];
    await inDatabase('alter table customers drop constraint broken; alter table gone rename to orders');

    expect(failed.map(({ status }) => status)).toEqual([500, 500]);
    const codes = () => one.lines().flatMap(({ err, store }) => (err ? `${store} ${err.code}` : []));
    await expect.poll(codes, SOON).toEqual(expect.arrayContaining([`${store.slug} 23514`, `${store.slug} 42P01`]));
    const printed = [one, two, worker].map(({ stdout, stderr }) => stdout + stderr).join('');
    const { DATABASE_URL, GALLERIA_S3_ENDPOINT: _, GALLERIA_S3_BUCKET: __, ...secrets } = settings;
    const hidden = [key, cart.id, token, password, customer.email, '$argon2', root.token, store.admin.token];
    for (const secret of [...hidden, new URL(DATABASE_URL).password, ...Object.values(secrets)])
      expect(printed).not.toContain(secret);
  });

  test('metrics need the token, and name no store and no path', async () => {
    const [web, work] = await Promise.all([two, worker].map(async (run) => (await metricsOf(run)).text()));
    expect([(await metricsOf(two, 'wrong')).status, (await metricsOf(worker, '')).status]).toEqual([401, 401]);
    expect(web).toMatch(/^galleria_http_requests_total\{area="api",method="POST",status="422"\} 15$/m);
    expect(web).toMatch(/^galleria_operations_total\{operation="signInCustomer",outcome="refused"\} 16$/m);
    expect(web).toMatch(/^galleria_page_cache_lookups_total\{result="hit"\} [1-9]/m);
    expect(web).toMatch(/^galleria_pool_connections\{database="main",pool="reader",state="idle"\} [1-9]/m);
    expect(work).toMatch(/^galleria_jobs_total\{operation="runImport",outcome="done"\} [1-9]/m);
    expect(work).toMatch(/^galleria_queue_jobs\{database="own",state="failed"\} 0$/m);
    expect(work).toMatch(/^process_resident_memory_bytes [1-9]/m);
    expect(web + work).not.toMatch(new RegExp(`${store.slug}|peg`));
  });

  let backup;
  test('a backup goes into the bucket, and the screen will not restore it under the others', async () => {
    backup = (await resultOf(root, await root.post('/admin/backups'))).name;
    const refused = await root.request('POST', `/admin/backups/${backup}/restore`, { confirmation: 'localhost' });
    expect(refused.body).toMatchObject({ status: 409, detail: expect.stringMatching(/^2 other processes/) });
  });

  test('on SIGTERM a worker finishes its job, and takes no other', async () => {
    const holder = postgres(settings.DATABASE_URL, { max: 1 });
    await holder`begin`;
    await holder`lock table listings`;
    const job = await store.admin.post('/admin/imports', CSV('screw'));
    const statusOf = async ({ id }) => (await store.admin.get(`/admin/jobs/${id}`)).status;
    await expect.poll(() => statusOf(job), SOON).toBe('running');

    const exited = worker.stop('SIGTERM');
    await expect.poll(() => healthOf(worker), SOON).toBe(503);
    const later = await root.post('/admin/backups');
    await holder.end();

    expect([await exited, await statusOf(job)]).toEqual([0, 'done']);
    expect((await root.get(`/admin/jobs/${later.id}`)).status).toBe('queued');
    expect((await root.get('/admin/system')).warnings).toEqual(['noWorker']);
  });

  /** A request whose body is yet to come. */
  async function inFlight({ origin }) {
    const headers = { 'x-forwarded-host': store.host, expect: '100-continue' };
    const sending = request(`${origin}/api/v1/carts`, { method: 'POST', headers });
    await once(sending, 'continue');
    return sending;
  }

  test('on SIGTERM a web server says 503, closes idle connections, and answers what it has begun', async () => {
    const idle = connect(two.port, '127.0.0.1');
    idle.write('GET /healthz HTTP/1.1\r\nHost: localhost\r\n\r\n');
    await once(idle, 'data');
    const sending = await inFlight(two);

    const exited = two.stop('SIGTERM');
    await once(idle.resume(), 'close');
    await expect.poll(() => Promise.all([healthOf(two), healthOf(one)]), SOON).toEqual([503, 200]);
    const [response] = await once(sending.end('{"lines": []}'), 'response');

    expect([response.statusCode, response.headers.connection]).toEqual([201, 'close']);
    expect([await json(response), await exited]).toMatchObject([{ lines: [] }, 0]);
  });

  test("the bucket's backup restores into a data folder, and from there into another bucket, with another secret", async () => {
    const noBucket = Object.fromEntries(Object.keys(s3.settings).map((name) => [name, '']));
    const [file, moved] = [`${newFolder()}.zip`, newFolder()];
    expect(await command(['restore', `s3://mall/live/backups/${backup}.zip`], {})).toEqual({
      code: 1,
      output: expect.stringContaining("s3://mall/live/ holds a mall's files"),
    });
    await writeFile(file, await root.get(`/admin/backups/${backup}/file`));
    const laptop = { ...noBucket, GALLERIA_SECRET: '', GALLERIA_DATA_DIR: moved };
    laptop.DATABASE_URL = await newDatabase(await newUser('createdb'));
    expect(await command(['restore', file], laptop)).toMatchObject({ code: 0 });
    expect(await command(['backup', '--output', `${moved}.zip`], laptop)).toMatchObject({ code: 0 });

    const next = { DATABASE_URL: laptop.DATABASE_URL, GALLERIA_S3_BUCKET: 'mall/next' };
    next.GALLERIA_SECRET = newPassword() + newPassword();
    expect(await command(['restore', `${moved}.zip`, '--overwrite'], next)).toMatchObject({ code: 0 });
    two = await startWeb({ ...settings, ...next, GALLERIA_METRICS_TOKEN: '', GALLERIA_DRAIN_SECONDS: '1' });
    expect((await page(two, picture)).status).toBe(200);
    expect((await metricsOf(two)).status).toBe(404);
  });

  test('a request that never ends holds a stop up only for as long as it may', async () => {
    const broken = once(await inFlight(two), 'error');
    expect(await two.stop('SIGTERM')).toBe(0);
    await broken;
    expect(two.lines().at(-1)).toMatchObject({ level: 'warn', msg: expect.stringContaining('cut short') });
  });

  test('a start with wrong credentials for the bucket says which to check', async () => {
    expect(await command(['worker'], { GALLERIA_S3_SECRET_KEY: 'wrong' })).toEqual({
      code: 1,
      output: expect.stringMatching(/Files cannot be kept in s3:\/\/mall\/live\/ .*GALLERIA_S3_SECRET_KEY\.\n$/),
    });
  });
});
