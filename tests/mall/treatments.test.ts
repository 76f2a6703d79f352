import { getTableName, sql } from 'drizzle-orm';
import { getTableConfig } from 'drizzle-orm/pg-core';
import { expect, test } from 'vitest';
import { columnsInto } from '@/lib/engine/mall/copying/apply-move';
import { shapeOf } from '@/lib/engine/mall/copying/table-shape';
import { treatments } from '@/lib/engine/mall/copying/treatments';
import { standardModules } from '@/lib/modules/standard-modules';
import { mallDb, mallTransaction } from '@/lib/platform/db/handles';

const declared = treatments.map(({ table }) => getTableName(table));
const treatmentOf = (table) => treatments.find((treatment) => treatment.table === table);
const namesWhere = (isWrong) => treatments.filter(isWrong).map(({ table }) => getTableName(table));

async function undeclared(db) {
  const tables = await db.execute(sql`select tablename as name from pg_tables where schemaname = 'public'`);
  return tables.map(({ name }) => name).filter((name) => !declared.includes(name));
}

test('every table declares, once, how cloning, sharing and export treat it', async () => {
  expect(await undeclared(mallDb())).toEqual([]);
  expect(new Set(declared).size).toBe(declared.length);
});

test('a new table that does not is noticed', async () => {
  const noticed = await mallTransaction(async (db) => {
    await db.execute(sql`create table unheard_of (store_id uuid not null)`);
    const names = await undeclared(db);
    await db.execute(sql`drop table unheard_of`);
    return names;
  });
  expect(noticed).toEqual(['unheard_of']);
});

test("a store's table stays put only if it points into no pool and no catalogue", () => {
  const pointsOut = (table) =>
    shapeOf(table).scope !== undefined && ['pool', 'catalog'].some((kind) => columnsInto({ kind }, table).length > 0);
  expect(namesWhere(({ table, sharing }) => (sharing === 'stays') === pointsOut(table))).toEqual([]);
});

test('a table of a pool or a catalogue says how it moves, after those that it refers to', () => {
  const isShared = (table) => ['pool', 'catalog'].includes(shapeOf(table).scope);
  const comesTooEarly = ({ table }, at) =>
    shapeOf(table).references.some((reference) => treatments.indexOf(treatmentOf(reference.table)) > at);

  expect(
    namesWhere(({ table, sharing }) => sharing !== 'ends' && isShared(table) !== (typeof sharing === 'object')),
  ).toEqual([]);
  expect(namesWhere((treatment, at) => isShared(treatment.table) && comesTooEarly(treatment, at))).toEqual([]);
});

test('a table that is cloned refers only to tables that are cloned, but for the rules that name customers', () => {
  const refersToSkipped = (table) =>
    shapeOf(table).references.some((reference) => treatmentOf(reference.table).clone === 'skip');
  // Those go only to a clone that shares the customers, as the tests of promotions show.
  expect(namesWhere(({ table, clone }) => clone === 'copy' && refersToSkipped(table))).toEqual(['promotion_customers']);
});

test('no secret is cloned or exported', () => {
  const secretsOf = (table) => getTableConfig(table).columns.filter(({ name }) => /secret|password|token/i.test(name));
  const isExported = (rule, column) => rule !== 'skip' && !rule.without?.includes(column);

  expect(treatments.flatMap(({ table }) => secretsOf(table)).length).toBeGreaterThan(3);
  expect(namesWhere(({ table, clone }) => clone === 'copy' && secretsOf(table).length > 0)).toEqual([]);
  expect(
    namesWhere((treatment) => secretsOf(treatment.table).some((column) => isExported(treatment.export, column))),
  ).toEqual([]);
});

test('no module keeps a secret in its settings, which are cloned whole', () => {
  const settings = standardModules.flatMap((module) => Object.keys(module.settings.shape));

  expect(settings).toContain('price');
  expect(settings.filter((name) => /secret|password|token|key/i.test(name))).toEqual([]);
});
