// Drizzle takes longer to write a large query than PostgreSQL takes to answer it. So those that shoppers cause all the
// time are written once, with placeholders.

import { type Placeholder, type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import { LRUCache } from 'lru-cache';
import { fallbacksOf } from '@/lib/platform/i18n/localized';
import { clientOf, type Db } from './handles';

export type Given<Values> = { [Name in keyof Values]: Placeholder<string, Values[Name]> };

/** A value, or its place in a compiled query. */
export type Param<Value> = Value | Placeholder<string, Value>;

interface Prepared<Result> {
  execute(values: Record<string, unknown>): Promise<Result>;
}

/** One of Drizzle's queries, which can be run as it is, or compiled. */
export interface Compilable<Result> extends PromiseLike<Result> {
  prepare(name: string): Prepared<Result>;
}

const placeholders = new Proxy({}, { get: (_, name: string) => sql.placeholder(name) });

/**
 * `write` must depend on nothing but its arguments, since one text serves every store. A query that reads translated
 * text is written once for each `language` that it is run with.
 */
export function compiled<Values extends Record<string, unknown>, Result>(
  write: (db: Db, given: Given<Values>, language: string) => Compilable<Result>,
): (db: Db, values: Values, language?: string) => Promise<Result> {
  const written = new LRUCache<string, Prepared<Result>>({ max: 100 });
  return (db, values, language = '') => {
    const key = language && JSON.stringify(fallbacksOf(language));
    let query = written.get(key);
    if (!query) {
      // It is kept without the connection, and so the scope, of its first caller.
      query = Object.assign(write(db, placeholders as Given<Values>, language).prepare(''), { client: null });
      written.set(key, query);
    }
    const bound: Prepared<Result> = Object.create(query, { client: { value: clientOf(db) } });
    return bound.execute(values);
  };
}

const asInstant = { mapToDriverValue: (time: Date): string => time.toISOString() };

export const instantParam = (time: Param<Date>): SQL => sql`${sql.param(time, asInstant)}::timestamptz`;

/** The planner cannot count these ids. Where it can, it takes a short list for a reason to plan every call anew. */
export const isAmongIds = (column: SQLWrapper, ids: Param<string[]>): SQL =>
  sql`${column} = any((select ${sql.param(ids)}::uuid[])::uuid[])`;
