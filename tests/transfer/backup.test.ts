import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import fc from 'fast-check';
import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { databaseBeside } from '@/lib/engine/mall/own-database';
import { loadDatabase } from '@/lib/engine/transfer/backup/load-database';
import { withBackup } from '@/lib/engine/transfer/backup/open-backup';
import { restoreMall } from '@/lib/engine/transfer/backup/restore-mall';
import { claimTarget } from '@/lib/engine/transfer/backup/target';
import { knownMigrations } from '@/lib/platform/db/migrate';
import { hasFile } from '@/lib/platform/files/storage';
import { zipOf } from '@/lib/platform/files/zip';
import { addProduct, buy, finishedJob, lineOf, mailedLink, openStoreAs, resultOf } from '../support/client';
import { definitions, onDatabase, tableDigests } from '../support/table-digests';
import {
  command,
  entriesOf,
  newDatabase,
  newPath,
  newUser,
  onServer,
  refusalOf,
  startMall,
  tidyUp,
  withName,
} from './backup-support';

const PATIENT = { timeout: 300_000 };
const AWKWARD = 'Tab\there \\N \\. "Ünï" 🫖\'; drop table orders; --';
const file = newPath('backup');
const live = { GALLERIA_DATA_DIR: newPath('live') };
const digestsOf = (url) => onDatabase(url, tableDigests);
let mall;
let stores;
let picture;
/** The live mall's databases, and what they held at the backup. */
let sources;
let digests;
let entries;

function plant(folder, key, age = 0) {
  const place = path.join(folder, key);
  mkdirSync(path.dirname(place), { recursive: true });
  writeFileSync(place, key);
  for (const each of [place, path.dirname(place)]) utimesSync(each, Date.now() / 1000 - age, Date.now() / 1000 - age);
  return place;
}

beforeAll(async () => {
  live.DATABASE_URL = await newDatabase();
  const elsewhere = await newDatabase();
  mall = await startMall(live);
  stores = [];
  for (const fields of [{}, { ownDatabase: true }, { databaseUrl: elsewhere }]) {
    const store = await openStoreAs(mall.root, fields);
    const product = await addProduct(store, {
      name: `Teapot ${AWKWARD}`,
      description: `${AWKWARD}\r\n\\.\n`,
      stock: 5,
    });
    await buy(store.guest, [lineOf(product)]);
    stores.push({ ...store, product });
  }
  await stores[0].root.post('/admin/staff', { email: 'invited@example.com', roles: ['orders'] });
  const png = await sharp({ create: { width: 9, height: 9, channels: 3, background: `#${randomUUID().slice(0, 6)}` } })
    .png()
    .toBuffer();
  const { key } = await stores[0].admin.post('/admin/images', png);
  picture = `images/${key.slice(0, 2)}/${key}-1600.webp`;
  const leftOut = [picture.replace('1600', '400'), 'imports/upload', 'backups/old.zip', `downloads/a.${randomUUID()}`];
  for (const each of [...leftOut, 'downloads/manual', 'new-folder/thing'])
    plant(live.GALLERIA_DATA_DIR, `files/${each}`);

  sources = [live.DATABASE_URL, withName(live.DATABASE_URL, databaseBeside(stores[1].id)), elsewhere];
  await onDatabase(live.DATABASE_URL, async (sql) => {
    const [{ id }] = await sql`select id::text from graphile_worker.add_job('runHook', '{}')`;
    await sql`select from graphile_worker.permanently_fail_jobs(array[${id}::bigint], 'The ERP is down')`;
  });
  digests = await Promise.all(sources.map(digestsOf));
  expect(await command(['backup', '--output', file], live)).toMatchObject({ code: 0 });
  entries = await entriesOf(file);
}, PATIENT.timeout);

afterAll(tidyUp, PATIENT.timeout);

/** A copy with some entries changed, and with checksums to match unless told otherwise. */
async function edited(changes, { resums = true } = {}) {
  const files = [...new Map([...entries, ...Object.entries(changes)])].filter(([, content]) => content !== null);
  const sums = files
    .filter(([name]) => name !== 'SHA256SUMS')
    .map(([name, content]) => `${createHash('sha256').update(content).digest('hex')}  ${name}\n`);
  const copy = newPath('edited');
  const contentOf = (name, content) => (resums && name === 'SHA256SUMS' ? sums.join('') : content);
  await writeFile(copy, zipOf(files.map(([name, content]) => ({ name, content: [contentOf(name, content)] }))));
  return copy;
}

function manifestWith(change) {
  const manifest = JSON.parse(entries.get('manifest.json'));
  change(manifest);
  return { 'manifest.json': JSON.stringify(manifest) };
}

const check = (copy) => refusalOf(withBackup(copy, {}, async () => {}));
const tryRestore = (copy, options) => refusalOf(withBackup(copy, {}, (backup) => restoreMall(backup, options)));

test('the file is private, has the files that cannot be made again, and lacks the password of the database', () => {
  const { database, ...keys } = JSON.parse(readFileSync(path.join(live.GALLERIA_DATA_DIR, 'secrets.json')));

  expect(statSync(file).mode & 0o777).toBe(0o600);
  expect([...entries.keys()].filter((name) => name.startsWith('files/'))).toEqual(
    ['downloads/manual', picture, 'new-folder/thing'].map((key) => `files/${key}`),
  );
  expect(JSON.parse(entries.get('keys.json'))).toEqual(keys);
  expect([...entries.values()].some((content) => content.includes(database))).toBe(false);
});

describe('a trial restore on the live server, by a user who is no superuser', PATIENT, () => {
  const trial = { GALLERIA_DATA_DIR: newPath('trial'), GALLERIA_HOST: 'trial.test' };
  let copy;
  const placesOfStores = async () => {
    const rows = await onDatabase(trial.DATABASE_URL, (sql) => sql`select id, database from stores`);
    return stores.map(({ id }) =>
      withName(trial.DATABASE_URL, rows.find((row) => row.id === id).database ?? new URL(trial.DATABASE_URL).pathname),
    );
  };
  // Its rows say where each store's database now is.
  const butStores = ({ stores: _, ...others }) => others;

  test('has every table of every database, with all of their rules and with statistics', async () => {
    trial.DATABASE_URL = await newDatabase(await newUser('createdb'));
    const { code, output } = await command(['restore', file], trial);

    expect([code, output]).toEqual([0, expect.stringContaining(`beside the main one: ${stores[2].slug}.`)]);
    const places = await placesOfStores();
    expect((await Promise.all(places.map(digestsOf))).map(butStores)).toEqual(digests.map(butStores));
    expect(digests.map(({ orders }) => orders.split(' ')[0])).toEqual(['1', '1', '1']);
    for (const place of places) {
      expect(await onDatabase(place, definitions)).toEqual(await onDatabase(live.DATABASE_URL, definitions));
      expect(await onDatabase(place, (sql) => sql`select from pg_stats where tablename = 'orders'`)).not.toHaveLength(
        0,
      );
    }
    expect(readFileSync(path.join(trial.GALLERIA_DATA_DIR, 'files', picture))).toEqual(entries.get(`files/${picture}`));
  });

  test('opens its secrets, sends the mail that was promised, searches and sells, under another hostname', async () => {
    copy = await startMall(trial);
    const invitation = await mailedLink(copy.root, '/admin/mall/outbox', 'invited@example.com');
    // The invitation was sealed under the old hostname, and the orders' mail was still in the queue.
    expect([invitation.hostname, ...digests.map(({ mails }) => mails)]).toEqual([
      'localhost',
      ...Array(3).fill('0 rows '),
    ]);
    await copy.work();
    for (const { slug, product } of stores) {
      const root = copy.root.at(`${slug}.trial.test`);
      const guest = root.as(undefined);
      const mailed = async () => (await root.get('/admin/outbox?q=buyer@example.com')).total;
      await expect.poll(mailed, { timeout: 60_000 }).toBe(1);
      expect((await guest.get('/products?q=teapot')).items.map(({ name }) => name)).toEqual([product.name]);
      expect((await buy(guest, [lineOf(product)])).number).toBe('1002');
      expect((await root.get(`/admin/products/${product.slug}`)).variants[0].stock).toBe(3);
    }
  });

  test('has written nothing to the databases of the live mall', async () => {
    expect(await Promise.all(sources.map(digestsOf))).toEqual(digests);
  });

  test('is not restored over while it runs, nor afterwards unless told to', async () => {
    const url = trial.DATABASE_URL;
    expect(await tryRestore(file, { url, overwrite: true })).toContain('Galleria is using the database');
    await copy.stop();

    expect(await tryRestore(file, { url, overwrite: false })).toContain('holds a mall or a store');
    const intoEmpty = await command(['restore', file], { ...trial, DATABASE_URL: await newDatabase() });
    expect(intoEmpty).toEqual({ code: 1, output: expect.stringMatching(/The data folder \S+ holds a mall/) });
  });

  test('stays as it was when a restore over it fails at the last database', async () => {
    const url = trial.DATABASE_URL;
    const databases = () =>
      onServer(`select datname from pg_database where datdba = '${new URL(url).username}'::regrole order by 1`);
    const before = [await digestsOf(url), await databases()];
    const last = JSON.parse(entries.get('manifest.json')).stores.at(-1).storeId;
    const broken = await edited({ [`databases/${last}/tables/orders.tsv`]: 'no order\n' });

    expect(await tryRestore(broken, { url, overwrite: true })).toMatch(
      /^The restore failed \(.+\)\. Nothing was changed/,
    );
    expect([await digestsOf(url), await databases()]).toEqual(before);
    expect(await hasFile(picture)).toBe(false);
  });

  test('is replaced when told to, with its stores at the addresses that are given', async () => {
    const owner = trial.DATABASE_URL;
    await onServer(`alter role ${new URL(owner).username} nocreatedb`);
    expect(await tryRestore(file, { url: owner, overwrite: true })).toContain('need a database of their own');

    const given = [await newDatabase(owner), await newDatabase(owner)];
    const flags = given.flatMap((url, at) => ['--store-database', `${stores[at + 1].slug}=${url}`]);
    const { code, output } = await command(['restore', file, '--overwrite', ...flags], trial);

    expect([code, output]).toEqual([0, expect.stringContaining('no longer uses: galleria_store_')]);
    expect((await Promise.all([owner, ...given].map(digestsOf))).map(butStores)).toEqual(digests.map(butStores));
    copy = await startMall(trial);
    await buy(copy.root.at(`${stores[2].slug}.trial.test`).as(undefined), [lineOf(stores[2].product)]);
    expect((await digestsOf(given[1])).orders).toMatch(/^2 rows/);
    await copy.stop();
  });
});

test("a database with another program's tables is refused even with --overwrite", async () => {
  const url = await newDatabase();
  await onDatabase(url, (sql) => sql`create table orders (id int)`);
  expect(await tryRestore(file, { url, overwrite: true })).toContain('tables that Galleria did not make');
});

test('a later version migrates what it has loaded, and keeps a table that was added by hand', PATIENT, async () => {
  const name = 'notes"; drop table orders; --';
  const copy = await edited({
    ...manifestWith(({ main }) => main.tables.push({ name, columns: ['a "b"'], rows: 1 })),
    [`databases/main/tables/${encodeURIComponent(name)}.tsv`]: 'kept\n',
  });
  const statements = ['alter table orders rename email to mailbox', 'update orders set mailbox = upper(mailbox)'];
  const migrations = [...knownMigrations(), { sql: statements, hash: 'later', folderMillis: 9e12 }];
  const { sql, begin, close } = await claimTarget(await newDatabase(), { overwrite: false });
  await begin();
  const strangers = await withBackup(copy, {}, (backup) =>
    loadDatabase(sql, { backup, dumped: backup.manifest.main, storeId: null, migrations, onProgress: async () => {} }),
  );
  const found = [await sql`select mailbox from orders`.values(), await sql`table ${sql(name)}`.values()];
  await close();

  expect(strangers).toEqual([name]);
  expect(found.flat(2)).toEqual(['BUYER@EXAMPLE.COM', 'kept']);
});

test('a restore keeps a job that is out of tries as it is, and owes no scheduled run', PATIENT, async () => {
  const failed = (sql) =>
    sql`select task_identifier, attempts::int, last_error from graphile_worker.jobs where attempts > 0`.values();
  const copy = await edited({
    ...manifestWith(({ main }) =>
      Object.assign(
        main.tables.find(({ name }) => name === 'schedule_clock'),
        { rows: 1 },
      ),
    ),
    'databases/main/tables/schedule_clock.tsv': 't\t2020-01-01 00:00:00+00\n',
  });
  const { sql, begin, close } = await claimTarget(await newDatabase(), { overwrite: false });
  await begin();
  const load = { storeId: null, migrations: knownMigrations(), onProgress: async () => {} };
  await withBackup(copy, {}, (backup) => loadDatabase(sql, { ...load, backup, dumped: backup.manifest.main }));
  const found = [[...(await failed(sql))], (await sql`table schedule_clock`).length];
  await close();

  expect(found).toEqual([[['runHook', 25, 'The ERP is down']], 0]);
});

describe('the check of a file', PATIENT, () => {
  test('refuses a newer backup, an edited one and other zips', async () => {
    const refusals = [
      [manifestWith((manifest) => Object.assign(manifest, { version: 2 })), 'newer version'],
      [manifestWith(({ stores }) => stores[0].migrations.push(9e12)), 'newer version'],
      [{ 'manifest.json': '{"format": "galleria-store"}' }, 'not a backup of a mall'],
      [{ 'keys.json': '{}' }, 'was edited'],
      [{ 'databases/main/jobs.tsv': null }, 'was edited'],
      [{ 'files/downloads/manual': null, 'files/backups/planted.zip': 'x' }, 'was edited'],
      [{ 'databases/main/tables/orders.tsv': '' }, 'checksums', { resums: false }],
      [{}, 'not refused'],
    ];
    for (const [changes, words, options] of refusals)
      expect(await check(await edited(changes, options))).toContain(words);
  });

  test('lets no cut or mangled file pass, unless all that it holds is intact', async () => {
    const whole = readFileSync(file);
    const place = fc.noBias(fc.nat(whole.length - 1));
    const copy = newPath('mangled');
    await fc.assert(
      fc.asyncProperty(place, fc.boolean(), fc.uint8Array({ minLength: 1, maxLength: 8 }), async (at, isCut, noise) => {
        const rest = isCut ? [] : [noise, whole.subarray(at + noise.length)];
        writeFileSync(copy, Buffer.concat([whole.subarray(0, at), ...rest]));
        const verdict = await check(copy);
        if (verdict === 'not refused') expect(await entriesOf(copy)).toEqual(entries);
        else expect(verdict).toMatch(/damaged|not a backup/);
      }),
      { seed: 10, numRuns: 25 },
    );
  });
});

describe('the backups that the mall keeps', PATIENT, () => {
  const kinds = async () => (await mall.root.get('/admin/backups')).items.map(({ kind }) => kind);
  const state = () => mall.root.get('/admin/backup-state');
  async function runNow(code) {
    const path = `/admin/mall/schedules/${code}/runs`;
    const { id } = await mall.root.post(path);
    await expect
      .poll(async () => (await mall.root.get(`${path}/${id}`)).status, { timeout: 60_000 })
      .toMatch(/done|failed/);
    // Names go by the second.
    await new Promise((resolve) => setTimeout(resolve, 1000));
    return mall.root.get(`${path}/${id}`);
  }

  test('are taken one at a time, and a download is whole and audited', async () => {
    const job = await mall.root.post('/admin/backups');
    expect((await mall.root.post('/admin/backups')).id).toBe(job.id);
    await mall.work();
    const { name, bytes } = await resultOf(mall.root, job);
    const copy = newPath('download');
    writeFileSync(copy, await mall.root.get(`/admin/backups/${name}/file`));

    expect([statSync(copy).size, await check(copy)]).toEqual([bytes, 'not refused']);
    expect((await entriesOf(copy)).get('databases/main/jobs.tsv').toString()).not.toContain('runBackup');
    expect((await mall.root.get('/admin/mall/audit')).items[0]).toMatchObject({
      operation: 'downloadBackup',
      subject: name,
    });
    expect((await mall.root.request('GET', '/admin/backups/..%2F..%2Fsecrets.json/file')).status).toBe(404);
  });

  test('take an upload that is whole, and restore none without the typed word', async () => {
    const whole = readFileSync(file);
    expect((await mall.root.request('POST', '/admin/backup-uploads', whole.subarray(0, -9))).body.detail).toContain(
      'cut short',
    );
    const { name } = await mall.root.post('/admin/backup-uploads', whole);
    expect((await mall.root.request('POST', `/admin/backups/${name}/restore`, { confirmation: 'yes' })).status).toBe(
      422,
    );
    expect([(await kinds()).sort(), (await state()).restore]).toEqual([['manual', 'uploaded'], null]);

    await mall.root.delete(`/admin/backups/${name}`);
    expect(readdirSync(path.join(live.GALLERIA_DATA_DIR, 'files/backups'))).toEqual([
      expect.stringContaining('manual'),
      'old.zip',
    ]);
  });

  test('are taken by the scheduled job, which keeps the newest', async () => {
    expect((await mall.root.patch('/admin/mall/schedules/backup', { settings: { keptBackups: 1 } })).isOn).toBe(false);
    expect((await runNow('backup')).outcome).toMatch(/^Wrote a backup of [\d.]+ MB/);
    const [first] = (await mall.root.get('/admin/backups')).items;
    await runNow('backup');

    expect(await kinds()).toEqual(['scheduled', 'manual']);
    expect((await mall.root.request('GET', `/admin/backups/${first.name}`)).status).toBe(404);
  });

  test('fail loudly, and delete none, while the database of a store is away', async () => {
    const before = readdirSync(path.join(live.GALLERIA_DATA_DIR, 'files/backups'));
    await onServer(`alter database ${databaseBeside(stores[1].id)} allow_connections false`);
    expect(await runNow('backup')).toMatchObject({
      status: 'failed',
      outcome: expect.stringContaining(stores[1].slug),
    });

    expect((await state()).failure.detail).toContain(`The database of the store ${stores[1].slug} could not be read`);
    expect(readdirSync(path.join(live.GALLERIA_DATA_DIR, 'files/backups'))).toEqual(before);
    await onServer(`alter database ${databaseBeside(stores[1].id)} allow_connections true`);
    await finishedJob(mall.root, await mall.root.post('/admin/backups'));
    expect((await state()).failure).toBeNull();
  });

  test('leave out a deleted store whose database is gone, which a restore then points at none', async () => {
    const { id, slug } = stores[1];
    await mall.root.patch(`/admin/stores/${slug}`, { status: 'deleted' });
    await onServer(`alter database ${databaseBeside(id)} allow_connections false`);
    const { status, log } = await runNow('backup');
    await onServer(`alter database ${databaseBeside(id)} allow_connections true`);
    expect([status, log[0].text, (await state()).leftOut]).toEqual(['done', expect.stringContaining(slug), [slug]]);

    const [{ name }] = (await mall.root.get('/admin/backups')).items;
    const restored = { GALLERIA_DATA_DIR: newPath('without'), DATABASE_URL: await newDatabase() };
    const kept = path.join(live.GALLERIA_DATA_DIR, 'files/backups', `${name}.zip`);
    expect(await command(['restore', kept], restored)).toMatchObject({ code: 0 });
    const [row] = await onDatabase(
      restored.DATABASE_URL,
      (sql) => sql`select database, (select count(*)::int from mall_job_runs where status = 'running') as running
        from stores where id = ${id}`,
    );
    expect(row).toEqual({ database: `${databaseBeside(id)}_gone`, running: 0 });
  });

  test('what killed processes left in the scratch folder is swept after a day', async () => {
    const folders = [
      plant(live.GALLERIA_DATA_DIR, 'scratch/old/x', 90_000),
      plant(live.GALLERIA_DATA_DIR, 'scratch/new/x'),
    ];
    await runNow('housekeeping');
    expect(folders.map(existsSync)).toEqual([false, true]);
  });
});
