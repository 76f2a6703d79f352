import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import postgres from 'postgres';
import { afterAll, afterEach, describe, expect, test } from 'vitest';
import { recordedServer } from '@/lib/cli/postgres/leftovers';
import { refusalOfPort } from '@/lib/platform/config/listen-addresses';
import { addProduct, buy, Client, finishedJob, lineOf, newPassword, openStoreAs, unique } from '../support/client';
import { freePort, galleria, launch } from '../support/mall-process';

const PATIENT = { timeout: 300_000 };
// Private to its owner, which as root is not the account that PostgreSQL runs as.
const scratch = mkdtempSync(path.join(tmpdir(), 'galleria-cli-'));
afterAll(() => rmSync(scratch, { recursive: true }));

async function newMall(more = {}) {
  const port = await freePort();
  const folder = path.join(scratch, unique('mall'));
  const api = new Client((request) => fetch(request), `http://127.0.0.1:${port}`);
  const signIn = async (password) =>
    api.as((await api.post('/admin/sessions', { email: 'admin@example.com', password })).token);
  return {
    port,
    folder,
    api,
    signIn,
    settings: { PORT: `${port}`, GALLERIA_DATA_DIR: folder, GALLERIA_DEMO: 'off', ...more },
  };
}

async function refusal(settings, words = ['start']) {
  const run = galleria(words, settings);
  expect(await run.exited).toBe(1);
  return run.stderr;
}

const passwordIn = (output) => output.match(/\w{5}(-\w{5}){3}/)?.[0];

describe('one mall, through its life', PATIENT, async () => {
  const { port, folder, api, signIn, settings } = await newMall();
  const databasePort = () => recordedServer(path.join(folder, 'postgres')).port;
  let mall;
  let password;
  let store;
  afterAll(() => mall.stop(), PATIENT.timeout);

  async function start(run = galleria(['start'], settings)) {
    mall = run;
    await mall.ready;
  }

  test('the first start prints its address and a password that works', async () => {
    await start();
    password = passwordIn(mall.stdout);
    store = await openStoreAs(await signIn(password));

    expect(mall.stdout).toContain(`http://localhost:${port}/admin`);
    expect((await fetch(`${api.origin}/healthz`)).status).toBe(200);
  });

  test('it listens on localhost alone', async () => {
    // Another loopback address would be taken too if it listened on all of them.
    expect(await refusalOfPort(port, '127.0.0.2')).not.toBe('EADDRINUSE');
    expect(await refusalOfPort(port, '127.0.0.1')).toBe('EADDRINUSE');
  });

  test('a second start on the same folder gets one sentence, and does no harm', async () => {
    expect(await refusal({ ...settings, PORT: `${await freePort()}` })).toMatch(
      /^Galleria is already running on [^\n]+\.\n$/,
    );
    expect((await store.guest.get('/store')).slug).toBe(store.slug);
  });

  test('a lost password is reset while it runs', async () => {
    const reset = galleria(['reset-password'], settings);
    expect(await reset.exited).toBe(0);

    await expect(signIn(password)).rejects.toThrow('401');
    password = passwordIn(reset.stdout);
    await signIn(password);
    expect(await refusal(settings, ['reset-password', 'nobody@example.com'])).toBe(
      'No member of staff has the email nobody@example.com.\n',
    );
  });

  test('after kill -9 the next start recovers, with every order', async () => {
    const { number } = await buy(store.guest, [lineOf(await addProduct(store))]);
    const order = await store.admin.get(`/admin/orders/${number}`);
    await mall.stop('SIGKILL');
    await start(launch(['npm', 'start'], settings));

    expect(await store.admin.get(`/admin/orders/${number}`)).toEqual(order);
    expect(passwordIn(mall.stdout)).toBeUndefined();
  });

  test('it recovers too when npm and the database are what was killed', async () => {
    process.kill(recordedServer(path.join(folder, 'postgres')).pid, 'SIGKILL');
    mall.child.kill('SIGKILL');
    await start();

    expect((await store.admin.get('/admin/orders')).total).toBe(1);
  });

  test('Ctrl-C stops everything', async () => {
    const ports = [port, databasePort()];
    expect(await mall.stop('SIGINT')).toBe(0);
    expect(await Promise.all(ports.map((each) => refusalOfPort(each, '127.0.0.1')))).toEqual([null, null]);
  });

  test('a lost password is reset while it is stopped, and it stays stopped', async () => {
    const reset = galleria(['reset-password'], settings);

    expect([await reset.exited, passwordIn(reset.stdout)]).toEqual([0, expect.any(String)]);
    expect(recordedServer(path.join(folder, 'postgres'))).toBeNull();
    expect(readFileSync(path.join(folder, 'postgres.log'), 'utf8')).not.toContain(passwordIn(reset.stdout));
  });
});

describe('other set-ups', PATIENT, () => {
  let tidy = async () => {};
  afterEach(() => tidy());

  test('a busy port gets one sentence', async () => {
    const { port, settings } = await newMall();
    const squatter = createServer();
    await once(squatter.listen(port, '127.0.0.1'), 'listening');
    tidy = () => squatter.close();

    expect(await refusal(settings)).toBe(`Port ${port} is already in use; free it, or set PORT to another.\n`);
  });

  test('an unreachable database gets one sentence, without its password', async () => {
    const host = `127.0.0.1:${await freePort()}`;
    const { settings } = await newMall({ DATABASE_URL: `postgres://someone:${newPassword()}@${host}/shop` });
    expect(await refusal(settings)).toBe(
      `The database at ${host} cannot be reached (ECONNREFUSED); check DATABASE_URL.\n`,
    );
  });

  test('a mistyped setting is named', async () => {
    expect(await refusal((await newMall({ PORT: 'eighty' })).settings)).toBe(
      'PORT must be a number from 1 to 65535.\n',
    );
  });

  test('a first start that is killed half-way through the demo begins afresh', async () => {
    const { api, settings } = await newMall({ GALLERIA_DEMO: '' });
    const killed = galleria(['start'], settings);
    tidy = () => killed.stop();
    await expect.poll(() => killed.stdout, PATIENT).toContain('Stocking the demo');
    const files = path.join(settings.GALLERIA_DATA_DIR, 'files');
    await expect.poll(() => existsSync(files), PATIENT).toBe(true);
    await killed.stop('SIGKILL');

    const mall = galleria(['start'], { ...settings, GALLERIA_DEMO: 'off' });
    tidy = () => mall.stop();
    await mall.ready;
    expect((await api.get('/stores')).total).toBe(0);
  });

  test('a first start that is stopped just short of ready still shows its password', async () => {
    const { settings } = await newMall();
    const mall = galleria(['start'], settings);
    tidy = () => mall.stop();
    await expect.poll(() => mall.stdout, { ...PATIENT, interval: 20 }).toContain('Starting the web server');
    await mall.stop();

    expect(mall.stdout).toMatch(/Password +\S+ +\(shown only this once\)/);
  });

  test('it runs on an outside database whose user is no superuser, behind a proxy', async () => {
    const url = new URL(process.env.DATABASE_URL);
    const server = postgres(url.href, { max: 1 });
    Object.assign(url, { username: 'tenant', password: newPassword(), pathname: '/outside' });
    await server.unsafe(`create role tenant login password '${url.password}'`);
    await server`grant galleria_app to tenant`;
    await server`create database outside owner tenant`;
    await server.end();

    const password = newPassword();
    const outside = {
      DATABASE_URL: url.href,
      GALLERIA_DEMO: '',
      GALLERIA_ADMIN_PASSWORD: password,
      GALLERIA_BEHIND_PROXY: 'on',
    };
    const { api, signIn, settings } = await newMall(outside);
    const mall = galleria(['start'], settings);
    tidy = () => mall.stop();
    await mall.ready;

    expect((await api.get('/stores')).total).toBe(0);
    const store = await openStoreAs(await signIn(password));
    await finishedJob(
      store.admin,
      await store.admin.post('/admin/imports', 'Handle,Title,Variant Price\npeg,Peg,1.50'),
    );
    expect((await buy(store.guest, [lineOf(await store.guest.get('/products/peg'))])).totals.total).toBe(150);
    expect(store.url).toBe(`https://${store.slug}.localhost`);
    expect(mall.stdout).not.toContain(password);
  });
});
