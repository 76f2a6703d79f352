import { getTableName, sql } from 'drizzle-orm';
import { beforeAll, describe, expect, test } from 'vitest';
import { treatments } from '@/lib/engine/mall/copying/treatments';
import { countSales } from '@/lib/engine/marketing/sales/count-sales';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { checkOf } from '@/lib/engine/transfer/archive/checks/column-checks';
import { kindCodes } from '@/lib/engine/transfer/archive/kinds';
import { rules } from '@/lib/engine/transfer/archive/rules';
import { sections } from '@/lib/engine/transfer/archive/sections';
import { storeReader } from '@/lib/platform/db/handles';
import { system } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';
import { buy, lineOf, stockOf } from '../support/client';
import { fullStore } from '../support/full-store';
import { openStore } from '../support/mall';
import { importFile } from '../transfer/importing';
import { archiveOf, messagesOf, textOf, unzipped } from './archiving';
import { rowsOf } from './rows';

test('every table that is exported belongs to one kind of data', () => {
  const exported = treatments
    .filter((treatment) => treatment.export !== 'skip')
    .map(({ table }) => getTableName(table));
  const archived = sections.filter(({ name, shape }) => name === shape.name).map(({ name }) => name);

  expect(archived.toSorted()).toEqual(exported.toSorted());
  expect(Object.keys(rules).filter((name) => !sections.some((section) => section.name === name))).toEqual([]);
});

test('every JSON column has a check, since pages trust its shape', () => {
  const unchecked = sections.flatMap((section) =>
    section.fields
      .filter((field) => field.type === 'jsonb' && !checkOf(section, field))
      .map(({ name }) => `${section.name}.${name}`),
  );
  expect(unchecked).toEqual([]);
});

describe('a store with a row in every table', () => {
  let source;
  let product;
  let customer;
  let archive;
  let target;

  beforeAll(async () => {
    ({ store: source, product, customer } = await fullStore());
    await source.admin.patch(`/admin/products/${product.slug}`, {
      name: 'A & B <c> ]]> \u0001\u001f\uffff \r\n\t "🦊" \u0085 end',
      model: 'bell\u0007 &amp; \r\n \ufffe x',
    });
    archive = await archiveOf(source.root, kindCodes);
    target = await openStore();
  }, 60_000);

  test('is checked without a change, and then arrives table by table with new ids', async () => {
    const empty = await rowsOf(target);
    const checked = await importFile(target, archive, '?dryRun=true');
    expect(checked).toMatchObject({ status: 'done', format: 'archive', errors: [], offeredKinds: kindCodes });
    expect(await rowsOf(target)).toEqual(empty);

    const report = await importFile(target, archive);
    expect(report.counts).toEqual(checked.counts);
    expect(messagesOf(report.warnings)).toMatch(/Enter the keys of “.+” again/);

    const [original, copy] = [await rowsOf(source), await rowsOf(target, source)];
    for (const [table, rows] of Object.entries(original)) {
      // No certificate has been sold here.
      if (table !== 'sold_codes') expect.soft([table, rows.length]).not.toEqual([table, 0]);
      expect.soft({ [table]: copy[table] }).toEqual({ [table]: rows });
    }
    expect((await target.admin.get(`/admin/products/${product.slug}`)).id).not.toBe(product.id);
  });

  test('changes nothing the second time, nor in the store that it came from', async () => {
    for (const store of [target, source]) {
      const before = await rowsOf(store);
      const { status, counts } = await importFile(store, archive);

      expect(status).toBe('done');
      expect(counts.filter(({ created, changed }) => created + changed > 0)).toEqual([]);
      expect(await rowsOf(store)).toEqual(before);
    }
  });

  test('sells on where it left off, to a customer who signs in as before', async () => {
    const { token } = await target.guest.post('/sessions', { email: customer.email, password: customer.password });
    const copy = await target.guest.get(`/products/${product.slug}`);
    const [stock, { items }] = [await stockOf(target, copy), await target.admin.get('/admin/orders')];
    const order = await buy(target.guest.as(token), [lineOf(copy)]);

    expect(Number(order.number)).toBe(1001 + items.length);
    expect(await stockOf(target, copy)).toBe(stock - 1);
    expect((await target.guest.get('/products?q=end')).items.map(({ slug }) => slug)).toEqual([product.slug]);
    const store = await storeById(target.id);
    await runOperation(countSales, { store, actor: system }, {});
    expect((await storeReader(store).execute(sql`select from product_pairs`)).length).toBeGreaterThan(0);
  });

  test('gives away no secret, login or token', async () => {
    const secrets = await storeReader(await storeById(source.id)).execute(sql`
      select key::text as secret from orders union all select cart_id::text from orders
      union all select key::text from registries union all select stop_token::text from mail_consents
      union all select stop_token::text from subscribers union all select token_hash from customer_logins
      union all select sealed_code from gift_cards union all select sealed_secrets from method_secrets
      union all select content_key from product_files union all select password_hash from customers`);
    const text = textOf(await unzipped(await archiveOf(source.root)));

    expect(secrets.length).toBeGreaterThan(10);
    expect(secrets.filter(({ secret }) => text.includes(secret))).toEqual([]);
    expect(text).not.toMatch(/sk_test_|G-AB12CD34/);
  });

  test.for(['products,prices,groups,tax', 'settings', 'customers,groups'])(
    'gives just %s when asked',
    async (kinds) => {
      const [byExport, byImport] = [await openStore(), await openStore()];
      const empty = await rowsOf(byImport, source);
      expect((await importFile(byExport, await archiveOf(source.admin, kinds))).errors).toEqual([]);
      expect((await importFile(byImport, archive, `?kinds=${kinds}`)).errors).toEqual([]);

      const [original, one, other] = [
        await rowsOf(source),
        await rowsOf(byExport, source),
        await rowsOf(byImport, source),
      ];
      for (const { name, kind } of sections.filter(({ kind }) => kind !== 'stock' && kind !== 'passwords')) {
        const expected = (kinds.split(',').includes(kind) ? original : empty)[name].length;
        expect.soft([name, one[name].length, other[name].length]).toEqual([name, expected, expected]);
      }
    },
  );

  test('says which kind another needs, and finds it when it has come in an archive of its own', async () => {
    const store = await openStore();
    const refused = await importFile(store, archive, '?kinds=prices');
    expect(refused.status).toBe('failed');
    expect(messagesOf(refused.errors)).toMatch(/^“Prices” needs “Products”/);

    const inTurn = [
      'settings',
      'tax',
      'methods',
      'groups',
      'products',
      'prices',
      'customers',
      'segments',
      'promotions',
    ];
    const rest = kindCodes.filter((kind) => !inTurn.includes(kind) && kind !== 'passwords');
    for (const kind of [...inTurn, ...rest])
      expect([kind, (await importFile(store, await archiveOf(source.admin, kind))).errors]).toEqual([kind, []]);
    const [original, copy] = [await rowsOf(source), await rowsOf(store, source)];
    for (const table of ['orders', 'order_lines', 'promotion_uses', 'links', 'registry_order_lines', 'reviews'])
      expect.soft(copy[table]).toEqual(original[table]);
  }, 60_000);
});
