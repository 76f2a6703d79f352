import { and, type Placeholder, type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import { bigint, jsonb, timestamp, uuid } from 'drizzle-orm/pg-core';
import { fallbacksOf, type Localized } from '@/lib/platform/i18n/localized';

export const idColumn = () => uuid().notNull().defaultRandom();
export const instantColumn = () => timestamp({ withTimezone: true });
export const createdAtColumn = () => instantColumn().notNull().defaultNow();
/** Minor units. */
export const amountColumn = () => bigint({ mode: 'number' });
export const localizedColumn = () => jsonb().$type<Localized>().notNull().default({});

/** Unlike `inArray`, this is one statement for any number of values, so it is prepared once. */
export function isAnyOf(column: SQLWrapper, values: readonly string[] | Placeholder): SQL {
  return sql`${column} = any(${sql.param(values)})`;
}

/** Case-insensitive, and the text's own `%` and `_` match only themselves. */
export function contains(column: SQLWrapper, text: string): SQL {
  return sql`${column} ilike ${`%${text.replace(/[\\%_]/g, '\\$&')}%`}`;
}

/** The SQL twin of `inLanguage`. */
export function columnInLanguage(column: SQLWrapper, language: string): SQL<string> {
  const candidates = fallbacksOf(language).map(({ language: code, takesBlank }) =>
    takesBlank ? sql`${column} ->> ${code}::text` : sql`nullif(${column} ->> ${code}::text, '')`,
  );
  return sql`coalesce(${sql.join(candidates, sql`, `)}, jsonb_path_query_first(${column}, '$.* ? (@ != "")') #>> '{}', '')`;
}

/** For a statement that cannot come back empty, such as an insert or a count. */
export function onlyRow<Row>(rows: Row[]): Row {
  const [row] = rows;
  if (row === undefined) throw new Error('The statement returned no row');
  return row;
}

/** From the start of the first day to the end of the last, in a time zone. Either may be left open. */
export function isWithinDays(
  column: SQLWrapper,
  { from, to }: { from?: string; to?: string },
  timeZone: string,
): SQL | undefined {
  const startOf = (day: SQL): SQL => sql`(${day})::timestamp at time zone ${timeZone}::text`;
  return and(
    from ? sql`${column} >= ${startOf(sql`${from}::date`)}` : undefined,
    to ? sql`${column} < ${startOf(sql`${to}::date + 1`)}` : undefined,
  );
}
