import { once } from 'node:events';
import { createServer } from 'node:net';
import { sql } from 'drizzle-orm';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { writeAllEntries } from '@/lib/engine/catalog/lists/write-entries';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { poolOf } from '@/lib/platform/db/connections';
import { mallDb, mallTransaction, storeReader, storeTransaction } from '@/lib/platform/db/handles';
import { finishedJob } from '../support/client';
import { fullStore } from '../support/full-store';
import { openStore } from '../support/mall';

const MALL_TABLES = [
  'api_keys',
  'hostnames',
  'identity_provider_stores',
  'identity_providers',
  'mall_audit_records',
  'mall_idempotent_requests',
  'mall_job_runs',
  'mall_jobs',
  'mall_mail_servers',
  'mall_mail_templates',
  'mall_mails',
  'mall_rewordings',
  'mall_schedules',
  'mall_settings',
  'mall_webhook_deliveries',
  'mall_webhook_endpoints',
  'role_assignments',
  'role_rule_holders',
  'role_rules',
  'roles',
  'schedule_clock',
  'staff',
  'staff_failures',
  'staff_identities',
  'staff_links',
  'staff_logins',
  'stores',
];
const SCOPE_COLUMNS = ['store_id', 'pool_id', 'catalog_id'];

function readTables(db) {
  return db.execute(sql`
    select relname as name, relrowsecurity as secured,
      array(select attname::text from pg_attribute where attrelid = c.oid and attnum > 0) as columns,
      (select coalesce(json_agg(json_build_object('name', policyname, 'cmd', cmd, 'using', qual, 'check', with_check)), '[]')
       from pg_policies where schemaname = 'public' and tablename = relname) as policies
    from pg_class c where relkind in ('r', 'p') and relnamespace = 'public'::regnamespace order by 1`);
}

const scopeColumnsOf = (table) => SCOPE_COLUMNS.filter((column) => table.columns.includes(column));

/** Policies add up, so a second one could open what the first closes. */
function isWalled(table) {
  const [policy, ...others] = table.policies;
  if (!table.secured || !policy || others.length > 0 || policy.cmd !== 'ALL') return false;
  if (MALL_TABLES.includes(table.name)) return policy.using === 'false';
  const columns = scopeColumnsOf(table);
  const checks = (column) =>
    policy.using.includes(`${column} = (NULLIF(current_setting('galleria.${column.slice(0, -3)}'`);
  return columns.length > 0 && columns.every(checks) && policy.check === policy.using && !policy.using.includes(' OR ');
}

const unwalled = async (db) => (await readTables(db)).filter((table) => !isWalled(table)).map((table) => table.name);

test('every table has a scope and the policy for it', async () => {
  expect((await readTables(mallDb())).length).toBeGreaterThan(20);
  expect(await unwalled(mallDb())).toEqual([]);
});

test('a new table without a policy is noticed', async () => {
  const noticed = await mallTransaction(async (db) => {
    await db.execute(sql`create table forgotten (store_id uuid not null)`);
    const names = await unwalled(db);
    await db.execute(sql`drop table forgotten`);
    return names;
  });
  expect(noticed).toEqual(['forgotten']);
});

test('every reference between scoped tables includes a scope column', async () => {
  const references = await mallDb().execute(sql`
    select conname as name, conrelid::regclass::text as "table",
      array(select attname::text from pg_attribute where attrelid = conrelid and attnum = any(conkey)) as columns
    from pg_constraint where contype = 'f' and connamespace = 'public'::regnamespace`);
  const scoped = references.filter(({ table }) => !MALL_TABLES.includes(table));

  expect(scoped.length).toBeGreaterThan(10);
  expect(scoped.filter((reference) => scopeColumnsOf(reference).length === 0)).toEqual([]);
});

test('requests run as a role that owns nothing and bypasses nothing', async () => {
  const [role] = await poolOf('app')`
    select rolsuper, rolbypassrls, (select count(*)::int from pg_class where relowner = r.oid) as owned
    from pg_roles r where rolname = current_user`;
  expect(role).toEqual({ rolsuper: false, rolbypassrls: false, owned: 0 });
});

describe('with a row in every scoped table', () => {
  const mailServer = createServer((socket) => socket.destroy());
  let store;
  let full;
  let other;
  let product;
  let scopedTables;

  beforeAll(async () => {
    ({ store, product } = await fullStore());
    await once(mailServer.listen(0, '127.0.0.1'), 'listening');
    const server = { host: '127.0.0.1', port: mailServer.address().port, security: 'none' };
    await store.root.patch('/admin/mail-server', { ...server, fromAddress: 'shop@example.com' });
    await finishedJob(
      store.admin,
      await store.admin.post('/admin/imports?dryRun=true', 'Handle,Title,Variant Price\na,A,1'),
    );
    [full, other] = [await storeById(store.id), await storeById((await openStore()).id)];
    await storeTransaction(full, (db) =>
      db.execute(sql`with i as (insert into search_indexes default values) insert into search_changes default values`),
    );
    await storeTransaction(full, (db) => db.execute(sql`insert into kept_lists default values`));
    await mallTransaction((db) => writeAllEntries(db, full.id));
    await storeTransaction(full, (db) => db.execute(sql`insert into list_changes (is_of_sales) values (true)`));
    scopedTables = (await readTables(mallDb())).filter(({ name }) => !MALL_TABLES.includes(name));
  });

  afterAll(async () => {
    await store.root.delete('/admin/mail-server');
    mailServer.close();
  });

  test('a query without a where clause sees none of them from another store', async () => {
    const ids = { store_id: full.id, pool_id: full.poolId, catalog_id: full.catalogId };
    for (const table of scopedTables) {
      const [column] = scopeColumnsOf(table);
      const isOurs = async (scope) =>
        (await storeReader(scope).execute(sql`select * from ${sql.identifier(table.name)}`)).some(
          (row) => row[column] === ids[column],
        );
      expect.soft([table.name, await isOurs(full), await isOurs(other)]).toEqual([table.name, true, false]);
    }
  });

  test('a query outside any scope sees nothing', async () => {
    for (const { name } of scopedTables)
      expect(await poolOf('app')`select * from ${poolOf('app')(name)}`).toHaveLength(0);
  });

  test("a request cannot reach the mall's tables or the queue", async () => {
    for (const name of [...MALL_TABLES, 'graphile_worker.jobs']) {
      await expect(storeReader(full).execute(sql.raw(`select * from ${name}`))).rejects.toMatchObject({
        cause: { code: '42501' },
      });
    }
  });

  test("a row cannot be written into, or pointed at, another store's scope", async () => {
    const refusal = (statement) =>
      storeTransaction(other, (db) => db.execute(statement)).catch((error) => error.cause.code);

    expect(await refusal(sql`insert into categories (store_id, slug) values (${full.id}, 'planted')`)).toBe('42501');
    expect(
      await refusal(
        sql`insert into listings (catalog_id, product_id, published) values (${full.catalogId}, ${product.id}, true)`,
      ),
    ).toBe('42501');
    expect(await refusal(sql`insert into listings (product_id, published) values (${product.id}, true)`)).toBe('23503');
  });

  test('a reading operation cannot write', async () => {
    await expect(storeReader(full).execute(sql`delete from cart_lines`)).rejects.toMatchObject({
      cause: { code: '25006' },
    });
  });

  test('reads that share connections never see one another’s scope', async () => {
    const scopes = Array.from({ length: 400 }, (_, i) => (i % 2 ? full : other));
    const seen = await Promise.all(
      scopes.map((scope) => storeReader(scope).execute(sql`select store_id from store_settings`)),
    );
    expect(seen.map((rows) => rows.map((row) => row.store_id))).toEqual(scopes.map((scope) => [scope.id]));
  });
});
