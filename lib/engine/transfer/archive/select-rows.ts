import { and, type SQL, sql } from 'drizzle-orm';
import { isOwnRow } from '@/lib/engine/mall/copying/own-rows';
import type { Scope } from '@/lib/platform/db/scopes';
import { found } from '@/lib/platform/operations/problem';
import type { ArchiveKind } from './kinds';
import {
  type Field,
  isStructured,
  keyFieldsOf,
  namedBy,
  type Section,
  sectionOf,
  sections,
  sectionsNamedBy,
} from './sections';

export const UUID_PATTERN = '[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}';

/** Some columns of some rows of a table. `where` is over `mine`. */
export interface Selection {
  section: Section;
  fields: Field[];
  where: SQL;
}

const ofMine = (column: string): SQL => sql`mine.${sql.identifier(column)}`;
const rowsOf = ({ section, where }: Omit<Selection, 'fields'>): SQL =>
  sql`${sql.identifier(section.shape.name)} mine where ${where}`;

function isExported(section: Section, store: Scope): SQL {
  const { treatment, rule, shape } = section;
  // A mere note may name a sibling's customer or manufacturer, which stays behind.
  const namesOwnRows = (treatment.isMereNote ? shape.references : []).map(({ column, table, foreignColumn }) => {
    const named = rowsOf({ section: sectionOf(table), where: isExported(sectionOf(table), store) });
    return sql`(${ofMine(column)} is null or ${ofMine(column)} in (select ${ofMine(foreignColumn)} from ${named}))`;
  });
  return found(and(isOwnRow(treatment, store), rule.exportsIf, ...namesOwnRows));
}

export function selectKind(kind: ArchiveKind, store: Scope): Selection[] {
  return sections
    .filter((section) => section.kind === kind)
    .map((section) => ({ section, fields: section.fields, where: isExported(section, store) }));
}

/** Of the kinds that are left out, the keys of just those rows that the chosen kinds name. */
export function selectKeys(kinds: ArchiveKind[], store: Scope): Selection[] {
  const naming = kinds.flatMap((kind) => selectKind(kind, store));
  // A key names only sections before its own.
  const keys = sectionsNamedBy(kinds)
    .toReversed()
    .map((section): Selection => {
      const ids = naming.flatMap((user) =>
        user.fields.filter(({ name }) => namedBy(user.section, name) === section).map((field) => idsIn(user, field)),
      );
      // An order's number takes a privilege to see.
      const fields = keyFieldsOf(section).filter(({ name }) => section.name !== 'orders' || name === 'id');
      const where = ids.length > 0 ? sql`mine.id in (${sql.join(ids, sql` union all `)})` : sql`false`;
      naming.push({ section, fields, where });
      return { section, fields, where };
    });
  return keys.toReversed();
}

function idsIn(user: Selection, field: Field): SQL {
  const value = ofMine(field.name);
  const ids = isStructured(field) ? sql`(regexp_matches(${value}::text, ${UUID_PATTERN}::text, 'g'))[1]::uuid` : value;
  return sql`select ${ids} from ${rowsOf(user)}`;
}

/** Each row as `cells`: its values as the archive writes them. */
export function queryOf(selection: Selection): SQL {
  const { rule, sequence, identity } = selection.section;
  const cells = selection.fields.map((field) => {
    const value = rule.exportsAs?.[field.name] ?? ofMine(field.name);
    if (isStructured(field)) return sql`to_jsonb(${value})::text`;
    return /^(timestamp|date)/.test(field.type) ? sql`to_jsonb(${value}) #>> '{}'` : sql`(${value})::text`;
  });
  const order = (sequence ? [sequence] : identity).map(ofMine);
  return sql`select to_json(array[${sql.join(cells, sql`, `)}]) as cells from ${rowsOf(selection)}
    ${order.length > 0 ? sql`order by ${sql.join(order, sql`, `)}` : sql``}`;
}
