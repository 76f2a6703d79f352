import { once } from 'node:events';
import { createServer } from 'node:net';
import { sql } from 'drizzle-orm';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { poolOf } from '@/lib/platform/db/connections';
import { mallDb, mallTransaction, storeReader, storeTransaction } from '@/lib/platform/db/handles';
import { addBundle, addFile } from '../goods/goods';
import { addGroup, addList, addSpecial } from '../prices/pricing';
import { addCustomer, addProduct, anAddress, finishedJob, lineOf, readyCart } from '../support/client';
import { openStore } from '../support/mall';

const fillers = import.meta.glob('../*/fill-tables.ts', { eager: true });

const MALL_TABLES = [
  'hostnames',
  'mall_audit_records',
  'mall_jobs',
  'mall_mail_servers',
  'mall_mail_templates',
  'mall_mails',
  'mall_rewordings',
  'mall_settings',
  'role_assignments',
  'roles',
  'staff',
  'staff_failures',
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
    store = await openStore();
    const { slug } = await store.admin.post('/admin/categories', { name: 'Things' });
    const images = [{ sourceUrl: 'https://images.example/a.jpg' }];
    product = await addProduct(store, { manufacturer: 'Maker', categories: [slug], images, stock: 5 });
    await store.admin.post('/admin/tag-groups', { name: 'Material', newTags: ['Oak'] });
    await store.admin.patch(`/admin/products/${product.slug}/tags`, { tags: ['oak'] });
    await store.admin.patch(`/admin/categories/${slug}/tag-groups`, { groups: ['material'] });
    await store.admin.post('/admin/tax-rates', { taxClass: 'standard', country: 'US', rate: '5' });
    await store.admin.post('/admin/attributes', { name: 'Finish', type: 'text' });
    await store.admin.patch(`/admin/products/${product.slug}/specifications`, { values: { finish: 'Oiled' } });
    await addBundle(store, [lineOf(product)]);
    await addFile(store, product, 'Instructions');
    const customer = await addCustomer(store);
    await store.admin.post('/admin/payment-methods', { module: 'test-gateway' });
    const cart = await readyCart(customer.client, [lineOf(product)]);
    const payment = { paymentMethod: 'test-gateway', expectedTotal: cart.totals.total };
    const order = await customer.client.post(`/carts/${cart.id}/checkout`, payment);
    await customer.client.post('/me/addresses', { address: anAddress });
    await store.guest.request('POST', '/sessions', { ...customer, password: 'wrong' });
    await addList(store, product, { 1: 900 }, { groups: [(await addGroup(store)).id] });
    await addSpecial(store, product, { price: 800 });
    await store.admin.post(`/admin/customers/${customer.id}/password-resets`);
    await store.admin.post(`/admin/customers/${customer.id}/sessions`);
    await store.admin.patch('/admin/rewordings/en/storefront.cart.title', { text: 'Basket' });
    await store.admin.post('/admin/tax-classes', { name: 'Books' });
    await store.admin.patch('/admin/seo-templates', { homeTitle: 'Home' });
    await store.admin.patch('/admin/analytics', { measurementId: 'G-AB12CD34' });
    await store.admin.post('/admin/categories', { name: 'Former' });
    await store.admin.patch('/admin/categories/former', { slug: 'present' });
    for (const areas of ['tax-areas', 'delivery-areas'])
      await store.admin.post(`/admin/${areas}`, { name: 'Home', countries: ['US'] });
    const secrets = { secretKey: 'sk_test_notreal', webhookSecret: 'whsec_notreal' };
    await store.admin.post('/admin/payment-methods', { module: 'stripe', secrets });
    await customer.client.post(`/orders/${order.key}/payments`, { token: 'approve' });
    await store.admin.post(`/admin/orders/${order.number}/refunds`, { amount: 1 });
    await store.admin.post(`/admin/orders/${order.number}/returns`, {
      lines: [{ lineId: order.lines[0].id, quantity: 1 }],
    });
    for (const { fillTables } of Object.values(fillers)) await fillTables(store, customer);
    await store.admin.patch('/admin/menus/header', { entries: [{ kind: 'product', target: product.slug }] });
    await store.guest.post('/contact', { name: 'A Shopper', email: 'shopper@example.com', message: 'Hello' });
    await store.admin.post('/admin/home-sections', { kind: 'chosen', products: [product.slug] });
    await store.admin.patch(`/admin/products/${product.slug}`, { model: 'M1', published: true });
    const { subject, body } = await store.admin.get('/admin/mail-templates/welcome');
    await store.admin.patch('/admin/mail-templates/welcome', { subject: `${subject}!`, body });
    await once(mailServer.listen(0, '127.0.0.1'), 'listening');
    const server = { host: '127.0.0.1', port: mailServer.address().port, security: 'none' };
    await store.root.patch('/admin/mail-server', { ...server, fromAddress: 'shop@example.com' });
    await finishedJob(
      store.admin,
      await store.admin.post('/admin/imports?dryRun=true', 'Handle,Title,Variant Price\na,A,1'),
    );
    [full, other] = [await storeById(store.id), await storeById((await openStore()).id)];
    await store.admin.post('/admin/synonyms', { words: ['TV', 'television'] });
    await storeTransaction(full, (db) =>
      db.execute(sql`with i as (insert into search_indexes default values) insert into search_changes default values`),
    );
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
