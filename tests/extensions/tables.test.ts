import { column, createTable, defineTable } from 'galleria-mall';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { configure } from '@/lib/configure';
import { loadDatabase } from '@/lib/engine/transfer/backup/load-database';
import { withBackup } from '@/lib/engine/transfer/backup/open-backup';
import { claimTarget } from '@/lib/engine/transfer/backup/target';
import { seal } from '@/lib/platform/config/sealing';
import { knownMigrations, migrate } from '@/lib/platform/db/migrate';
import { addCustomer, addProduct, openStoreAs, resultOf, statusOf, unique, withClients } from '../support/client';
import { definitions, onDatabase, tableDigests } from '../support/table-digests';
import { command, newDatabase, newPath, startMall, tidyUp } from '../transfer/backup-support';
import withTables from './with-tables';

const PATIENT = { timeout: 300_000 };
const settings = { GALLERIA_DATA_DIR: newPath('extended') };
let mall;

async function start(more) {
  await mall?.stop();
  mall = await startMall({ ...settings, ...more });
  await mall.work();
}

beforeAll(async () => {
  settings.DATABASE_URL = await newDatabase();
  // Under tsx, as the worker and the command line are: loading a theme's CSS would end the process.
  await start({ TEST_CONFIG: 'tests/extensions/with-tables.ts' });
}, PATIENT.timeout);

afterAll(async () => {
  configure({});
  await tidyUp();
}, PATIENT.timeout);

async function stockedStore(fields) {
  const store = await openStoreAs(mall.root, fields);
  const product = await addProduct(store);
  const stockist = await store.admin.post('/admin/stockists', { name: 'Corner Shop', city: 'Leith', isShown: true });
  await store.guest.post('/shelves', { stockistId: stockist.id, productId: product.id });
  const customer = await addCustomer(store, { email: 'regular@example.com' });
  await customer.client.post('/notes', { text: `At ${store.slug}` });
  await expect.poll(() => store.guest.get('/notes'), { timeout: 30_000 }).toHaveLength(1);
  return { ...store, product, stockist, customer };
}

const jobAt = async (store, action, input) =>
  resultOf(mall.root, await mall.root.post(`/admin/stores/${store.slug}/${action}`, input));

test("a store sees only its own rows, and a clone's point at the clone's own", PATIENT, async () => {
  const source = await stockedStore();
  const sibling = await openStoreAs(mall.root, { shareCustomersWith: source.slug, shareProductsWith: source.slug });
  const foreign = { stockistId: source.stockist.id, productId: (await addProduct(sibling)).id };

  expect((await sibling.admin.get('/admin/stockists')).total).toBe(0);
  expect(await statusOf(sibling.admin, 'DELETE', `/admin/stockists/${source.stockist.id}`)).toBe(404);
  expect(await statusOf(sibling.guest, 'POST', '/shelves', foreign)).toBe(409);

  for (const fields of [{ shareCustomersWith: null, shareProductsWith: null }, { ownDatabase: true }]) {
    const slug = unique('copy');
    const admin = { email: `${slug}@example.com`, password: 'a-long-password' };
    const cloned = await jobAt(source, 'clone', { slug, name: 'Copy', admin, ...fields });
    const copy = await withClients(mall.root, cloned, admin);
    const { items } = await copy.guest.get('/stockists');
    const product = await copy.admin.get(`/admin/products/${source.product.slug}`);

    expect(items).toMatchObject([{ name: 'Corner Shop' }]);
    expect([items[0].id, product.id]).not.toContain(source.stockist.id);
    expect(product.id).not.toBe(source.product.id);
    expect(await copy.guest.get('/shelves')).toMatchObject([{ stockistId: items[0].id, productId: product.id }]);
    expect(await copy.guest.get('/notes')).toEqual([]);
  }
});

test('the scheduled job forgets old suggestions, and leaves the rest', PATIENT, async () => {
  const store = await openStoreAs(mall.root);
  const { admin, guest } = store;
  await admin.post('/admin/stockists', { name: 'Old and shown', city: 'Leith', isShown: true });
  await guest.post('/stockists', { name: 'Old', city: 'Oban' });
  await onDatabase(
    settings.DATABASE_URL,
    (sql) => sql`update stockists set created_at = now() - interval '91 days' where store_id = ${store.id}`,
  );
  await guest.post('/stockists', { name: 'New', city: 'York' });
  await admin.post('/admin/schedules/forget-hidden-stockists/runs', {});

  const names = async () => (await admin.get('/admin/stockists')).items.map(({ name }) => name);
  await expect.poll(names, { timeout: 60_000 }).toEqual(['New', 'Old and shown']);
});

test('rows follow their customer through a change of sharing, even while the extension is out', PATIENT, async () => {
  const [host, joiner] = [await stockedStore(), await stockedStore()];
  const rowsOf = (table) =>
    onDatabase(settings.DATABASE_URL, (sql) => sql`select * from ${sql(table)} where store_id = ${joiner.id}`);

  await start({});
  await jobAt(joiner, 'sharing', { shareCustomersWith: host.slug, shareProductsWith: host.slug });
  expect(await rowsOf('notes')).toMatchObject([{ customer_id: host.customer.id, text: `At ${joiner.slug}` }]);
  await jobAt(joiner, 'sharing', { shareCustomersWith: null, shareProductsWith: null });

  expect(await rowsOf('notes')).toMatchObject([{ customer_id: host.customer.id }]);
  expect(await rowsOf('shelves')).toMatchObject([{ product_id: joiner.product.id }]);
});

test(
  'a restore makes the tables from their migrations, or without those keeps the rows shut away',
  PATIENT,
  async () => {
    const file = newPath('backup');
    expect(await command(['backup', '--output', file], settings)).toMatchObject({ code: 0 });
    const own = async (sql) => {
      const { stockists, shelves, notes } = await tableDigests(sql);
      return { stockists, shelves, notes, definitions: await definitions(sql) };
    };
    async function restoredWith(config, read) {
      configure(config);
      const { sql, begin, close } = await claimTarget(await newDatabase(), { overwrite: false });
      await begin();
      const load = { storeId: null, migrations: knownMigrations(), onProgress: async () => {} };
      const strangers = await withBackup(file, {}, (backup) =>
        loadDatabase(sql, { ...load, backup, dumped: backup.manifest.main }),
      );
      return [strangers, await read(sql).finally(close)];
    }
    const shutAway = (sql) =>
      sql`select count(*)::int, has_table_privilege('galleria_app', 'notes', 'select') from notes`;

    expect(await restoredWith(withTables, own)).toEqual([[], await onDatabase(settings.DATABASE_URL, own)]);
    expect(await restoredWith({}, (sql) => shutAway(sql).values())).toEqual([
      ['notes', 'shelves', 'stockists'],
      [[3, false]],
    ]);
  },
);

test('migrations run once, also when two processes start together, and refuse an unfit table', PATIENT, async () => {
  const url = await newDatabase();
  const migrating = (config) => {
    configure(config);
    return migrate(seal(url));
  };
  const once = {
    name: 'once',
    sql: `${createTable('tally', 'n int')} insert into tally (store_id) values (gen_random_uuid())`,
  };
  await Promise.all([migrating({ migrations: [once] }), migrating({ migrations: [once] })]);
  expect(await onDatabase(url, (sql) => sql`table tally`)).toHaveLength(1);

  const things = (columns) => createTable('things', columns);
  const refers = (to, actions = '') => things(`x uuid, foreign key (store_id, x) references ${to} ${actions}`);
  const declared = (columns, clone) => [{ table: defineTable('things', columns), clone }];
  for (const [sentence, sql, tables] of [
    ['has no wall', 'create table things (store_id uuid not null, id uuid not null)'],
    ['has no wall', `${things('x int')} create policy open on things using (true)`],
    ['has no wall', `${things('x int')} alter policy store_scope on things using (true)`],
    ['left out of backups', 'create schema mine; create table mine.things ()'],
    ['Add store_id to the columns of', things('code text unique')],
    ['has the column pool_id', things('pool_id uuid')],
    ['refer only to store_customers', things('x uuid references stores (id)')],
    ['on update cascade on delete cascade', refers('listings (store_id, product_id)')],
    ['Add store_id to both sides', things('x uuid, foreign key (x, id) references tally (store_id, id)')],
    ['declares the column shoe_size', things('x int'), declared({ shoeSize: column.integer() }, 'skip')],
    ['a clone does not copy', refers('tally (store_id, id)'), declared({}, 'copy')],
    ['no migration makes it', 'select 1', declared({}, 'skip')],
    ['"things" failed, and changed nothing: syntax error', 'create tabel things ()'],
  ]) {
    await expect(migrating({ migrations: [once, { name: 'things', sql }], tables })).rejects.toThrow(sentence);
  }
  await expect(migrating({ migrations: [{ ...once, sql: 'select 1' }] })).rejects.toThrow('has changed since it ran');
  expect(await onDatabase(url, (sql) => sql`select from pg_tables where tablename = 'things'`)).toHaveLength(0);
});
