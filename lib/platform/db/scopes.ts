import { type SQL, sql } from 'drizzle-orm';
import { type PgColumn, type PgPolicy, pgPolicy, uuid } from 'drizzle-orm/pg-core';

/** The role that requests run as. It owns no table and bypasses no policy. */
export const APP_ROLE = 'galleria_app';

/** Null for the main database; else a store's own, as `databaseUrl` reads it. */
export type Database = string | null;

export interface Scope {
  id: string;
  poolId: string;
  catalogId: string;
  database: Database;
}

export type ScopeKind = 'store' | 'pool' | 'catalog';
export const scopeKinds: ScopeKind[] = ['store', 'pool', 'catalog'];

// A setting that a finished transaction once made reads as '', not as null.
const current = (kind: ScopeKind): SQL => sql.raw(`nullif(current_setting('galleria.${kind}', true), '')::uuid`);

/** Defaults to the transaction's scope, so an insert never has to name it. */
export const scopeColumn = (kind: ScopeKind) => uuid().notNull().default(current(kind));

/**
 * The policy of a table in the given scope. It checks every scope column that the table has: foreign keys ignore
 * policies, so this is what stops a store's row from pointing into a catalogue or pool that is not its own.
 */
export function scopePolicy<Kind extends ScopeKind>(kind: Kind, table: Record<`${Kind}Id`, PgColumn>): PgPolicy {
  const checks = scopeKinds
    .filter((other) => `${other}Id` in table)
    .map((other) => sql`${sql.raw(`${other}_id`)} = ${current(other)}`);
  const inScope = sql.join(checks, sql` and `);
  return pgPolicy(`${kind}_scope`, { using: inScope, withCheck: inScope });
}

/** The policy of a mall table: no request's role sees a row. Only `mallDb()` reaches it. */
export function mallPolicy(): PgPolicy {
  return pgPolicy('mall_scope', { using: sql`false` });
}
