import { type SQL, sql } from 'drizzle-orm';
import { columnList, type Reference } from '@/lib/engine/mall/copying/table-shape';
import { Refusal } from '@/lib/engine/transfer/findings';
import { databaseErrorCode, UNIQUE_VIOLATION } from '@/lib/platform/db/errors';
import { planForBulkWrite } from '@/lib/platform/db/statistics';
import { found } from '@/lib/platform/operations/problem';
import { labelOf } from './choose-kinds';
import { given, here, incoming, type Landing, listed } from './landing';
import { xmlFile } from './layout';
import { requireDistinct } from './map-ids';
import { namedBy, type Section, sectionOf } from './sections';

const ENOUGH_TO_PLAN_AFRESH = 100;

const wholeOf = (section: Section): Section => found(namedBy(section, found(section.rule.partOf)));

function isSameRow({ identity, rule }: Section): SQL {
  // Such an identity may hold nulls.
  if (rule.identity)
    return sql`jsonb_build_array(${listed(identity.map(here))}) = jsonb_build_array(${listed(identity.map(given))})`;
  return sql.join([sql`true`, ...identity.map((column) => sql`${here(column)} = ${given(column)}`)], sql` and `);
}

/** Lays one section over its table. Only a row that differs is written, so no other is locked. */
export async function writeRows(landing: Landing, section: Section): Promise<void> {
  const { db, staged } = landing;
  const { name, rule, sequence, identity } = section;
  const { rows, columns } = found(staged.get(section));
  const [table, rowsGiven] = [sql.identifier(name), sql`${incoming(section)} given`];
  await removeReplaced(landing, section);
  if (rows === 0) return;
  await requireDistinct(landing, section);

  if (rule.parts === 'fixed') {
    const whole = given(found(rule.partOf));
    await db.execute(sql`delete from ${rowsGiven} where ${whole} is not null
      and not exists (select from ${incoming(wholeOf(section))} whole where whole.id = ${whole} and whole.fate = 'created')`);
  }
  if (rule.leavesOut) await db.execute(sql`update ${rowsGiven} set fate = 'skipped' where ${rule.leavesOut(landing)}`);

  const kept = ['id', ...identity, ...(rule.keeps?.(landing) ?? [])];
  const updated = columns.filter((column) => rule.updates?.includes(column) ?? !kept.includes(column));
  const updates = listed(updated.map((column) => rule.merges?.[column] ?? given(column)));
  const differs = sql`${rule.updatesIf ?? sql`true`} and row(${listed(updated.map(here))}) is distinct from row(${updates})`;
  const isChanged = updated.length > 0 ? differs : sql`false`;
  if (!sequence || !identity.includes(sequence)) {
    await db.execute(sql`update ${rowsGiven}
      set fate = case when ${isChanged} then 'changed' else 'unchanged' end, was = case when ${isChanged} then to_jsonb(here) end
      from ${table} here where ${isSameRow(section)} and given.fate = 'created'`);
  }

  const added = { ...Object.fromEntries(columns.map((column) => [column, given(column)])), ...rule.adds?.(landing) };
  for (const reference of section.shape.references) {
    const value = added[reference.column];
    if (value) await requireNamed(landing, section, reference, value);
  }

  if (rows >= ENOUGH_TO_PLAN_AFRESH) await planForBulkWrite(db);
  // A changed row may give up a slug that a new one takes, and may get a new one as its parent. So they go together.
  const update = sql`update ${table} here set (${columnList(updated)}) = row(${updates})
    from ${rowsGiven} where ${isSameRow(section)} and given.fate = 'changed' returning 1`;
  await db.execute(sql`with changed as (${updated.length > 0 ? update : sql`select`})
    insert into ${table} (${columnList(Object.keys(added))}) select ${listed(Object.values(added))} from ${rowsGiven}
    where given.fate = 'created' and (select count(*) from changed) >= 0 order by given.line`);
  if (rule.partOf) {
    await db.execute(sql`insert into incoming_touches select distinct ${given(rule.partOf)}, ${name}::text
      from ${rowsGiven} where given.fate in ('created', 'changed')`);
  }
}

async function removeReplaced(landing: Landing, section: Section): Promise<void> {
  const { name, rule } = section;
  const whole = rule.partOf ? here(rule.partOf) : sql`null::uuid`;
  const isReplaced =
    rule.parts === 'replaced'
      ? sql`${whole} in (select id from ${incoming(wholeOf(section))})`
      : rule.replaces?.(landing);
  if (!isReplaced) return;
  await landing.db.execute(sql`
    with removed as (delete from ${sql.identifier(name)} here
      where ${isReplaced} and not exists (select from ${incoming(section)} given where ${isSameRow(section)})
      returning ${whole} as id)
    insert into incoming_touches select id, ${name}::text from removed`);
}

/** What a row names has been written by now, unless it is neither in the archive nor in the store. */
export async function requireNamed(
  { db, run, kinds }: Landing,
  section: Section,
  { table, foreignColumn }: Pick<Reference, 'table' | 'foreignColumn'>,
  value: SQL,
): Promise<void> {
  const named = sectionOf(table);
  const lacksIn = (rows: SQL): SQL =>
    sql`not exists (select from ${rows} named where named.${sql.identifier(foreignColumn)} = ${value})`;
  const lacks = sql`given.fate in ('created', 'changed') and ${value} is not null
    and ${lacksIn(sql`${table}`)} and ${named === section ? lacksIn(incoming(section)) : sql`true`}`;
  const [first] = await db.execute<{ line: number; count: number }>(
    sql`select min(line) as line, count(*)::int from ${incoming(section)} given where ${lacks} having count(*) > 0`,
  );
  if (!first) return;
  const values = { kind: labelOf(run, section.kind), needed: labelOf(run, named.kind), count: first.count };
  if (section.rule.isDispensable) {
    run.findings.warn(first.line, 'archiveLeftOut', values);
    await db.execute(sql`update ${incoming(section)} given set fate = 'skipped' where ${lacks}`);
  } else if (kinds.includes(named.kind)) {
    throw new Refusal(
      'archiveDangling',
      { file: xmlFile(section.kind), table: section.name, named: named.name },
      first.line,
    );
  } else throw new Refusal('archiveNeeds', values, first.line);
}

/** The database has the last word on a row. Where it refuses one, this says so in the report. */
export async function explainingRefusals(section: Section, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    const code = databaseErrorCode(error) ?? '';
    // Bad data, a broken constraint, or a value past one of PostgreSQL's limits.
    if (!/^(21|22|23|54)/.test(code)) throw error;
    const { constraint_name: constraint = code } = Object((error as Error).cause ?? error);
    const values = { file: xmlFile(section.kind), table: section.name, constraint: String(constraint) };
    throw new Refusal(code === UNIQUE_VIOLATION ? 'archiveClash' : 'archiveConstraint', values);
  }
}
