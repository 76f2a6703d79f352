import { getTableName } from 'drizzle-orm';
import { toSnakeCase } from 'drizzle-orm/casing';
import { getTableConfig, type PgColumn, type PgTable } from 'drizzle-orm/pg-core';
import { variants } from '@/lib/engine/catalog/schema';
import { customers } from '@/lib/engine/customers/schema';
import { ownerOfIds, scopeKindIn, shapeOf, type TableShape } from '@/lib/engine/mall/copying/table-shape';
import type { Treatment } from '@/lib/engine/mall/copying/treatment';
import { treatments } from '@/lib/engine/mall/copying/treatments';
import { coupons } from '@/lib/engine/pricing/promotions/schema';
import { found } from '@/lib/platform/operations/problem';
import { type ArchiveKind, archiveKinds, kindCodes } from './kinds';
import type { NaturalKey, Rule } from './rule';
import { rules } from './rules';

export interface Field {
  name: string;
  column: PgColumn;
  /** As PostgreSQL names it. */
  type: string;
}

/** One `<table>` of an archive, worked out from the table's declaration, its treatment and its rule. */
export interface Section {
  name: string;
  kind: ArchiveKind;
  treatment: Treatment;
  shape: TableShape;
  rule: Rule;
  fields: Field[];
  /** Tells its rows apart within the scope. Empty for a table of one row. */
  identity: string[];
  /** The column that numbers its rows in order of entry. An archive has them in that order, without the numbers. */
  sequence?: string;
  /** Other rows name its rows by `id`, which an import maps. */
  ownsIds: boolean;
  keys: NaturalKey[];
}

/** Columns that go with another kind of data than the rest of their row. */
const excerpts: Record<string, [table: PgTable, ...columns: PgColumn[]]> = {
  stock_levels: [variants, variants.id, variants.stock],
  passwords: [customers, customers.id, customers.passwordHash],
  sold_codes: [coupons, coupons.id, coupons.code],
};

const namesOf = (columns: { name: string }[]): string[] =>
  columns.map(({ name }) => toSnakeCase(name)).filter((name) => !scopeKindIn(name));

function describe(name: string, kind: ArchiveKind): Section {
  const [whole, ...excerpt] = excerpts[name] ?? [];
  const treatment = found(treatments.find(({ table }) => (whole ? table === whole : getTableName(table) === name)));
  const { columns, primaryKeys, uniqueConstraints } = getTableConfig(treatment.table);
  const withheld = typeof treatment.export === 'object' ? treatment.export.without : [];
  const travelling = whole ? excerpt : columns.filter((column) => !withheld.includes(column));
  const fields = travelling
    .filter(({ generated, generatedIdentity }) => !generated && !generatedIdentity)
    .flatMap((column) => namesOf([column]).map((name) => ({ name, column, type: column.getSQLType() })));
  const rule = rules[name] ?? {};
  const identity = rule.identity ?? namesOf(primaryKeys[0]?.columns ?? []);
  const uniques = uniqueConstraints
    .map(({ columns, nullsNotDistinct }): NaturalKey => {
      return { columns: namesOf(columns), takesNulls: nullsNotDistinct || undefined };
    })
    .filter(({ columns }) => columns.every((column) => fields.some(({ name }) => name === column)));
  return {
    ...{ name, kind, treatment, rule, fields, identity },
    shape: shapeOf(treatment.table),
    sequence: namesOf(columns.filter(({ generatedIdentity }) => generatedIdentity))[0],
    ownsIds: !whole && identity.join() === 'id',
    keys: rule.keys ?? uniques,
  };
}

/** Each comes after those that its foreign keys lead to. */
function inOrderOfNeed(all: Section[]): Section[] {
  const ordered = new Set<Section>();
  function add(section: Section): void {
    const needed = new Set([section.shape.name, ...section.shape.references.map(({ table }) => getTableName(table))]);
    for (const other of all) if (other !== section && needed.has(other.name) && !ordered.has(other)) add(other);
    ordered.add(section);
  }
  all.forEach(add);
  return [...ordered];
}

export const sections: Section[] = inOrderOfNeed(
  kindCodes.flatMap((kind) => archiveKinds[kind].tables.map((name) => describe(name, kind))),
);

export const sectionNamed = (name: string): Section => found(sections.find((section) => section.name === name));
export const sectionOf = (table: PgTable): Section => sectionNamed(getTableName(table));

/** The section whose ids a column holds, if that is another one or another row. */
export function namedBy(section: Section, column: string): Section | undefined {
  const mentioned = section.rule.mentions?.[column];
  if (mentioned) return sectionNamed(mentioned);
  if (column === 'id' && section.name === section.shape.name) return undefined;
  const owner = ownerOfIds(section.treatment.table, column);
  return owner && sectionOf(owner);
}

/** All that it takes to find a row in another store. */
export function keyFieldsOf({ fields, keys, rule }: Section): Field[] {
  const names = ['id', rule.partOf, ...keys.flatMap(({ columns, onlyIf }) => [...columns, onlyIf])];
  return fields.filter(({ name }) => names.includes(name));
}

/** The sections outside these kinds whose rows they name, directly or through a key. */
export function sectionsNamedBy(kinds: ArchiveKind[]): Section[] {
  const named = new Set<Section>();
  function follow(section: Section, fields: Field[]): void {
    for (const other of fields.flatMap(({ name }) => namedBy(section, name) ?? [])) {
      if (kinds.includes(other.kind) || named.has(other)) continue;
      named.add(other);
      follow(other, keyFieldsOf(other));
    }
  }
  for (const section of sections) if (kinds.includes(section.kind)) follow(section, section.fields);
  return sections.filter((section) => named.has(section));
}

export const isStructured = ({ type }: Field): boolean => type === 'jsonb' || type.endsWith('[]');
