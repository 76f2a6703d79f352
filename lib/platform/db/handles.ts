import { sql } from 'drizzle-orm';
import { PgDialect } from 'drizzle-orm/pg-core';
import { PostgresJsDatabase, PostgresJsSession } from 'drizzle-orm/postgres-js';
import type postgres from 'postgres';
import type { PendingQuery, Row, Sql, TransactionSql } from 'postgres';
import { appPool, ownerPool, readerPool } from './connections';
import { APP_ROLE, type Scope } from './scopes';

export type Db = Omit<PostgresJsDatabase, 'query'>;

type Parameters = postgres.ParameterOrJSON<never>[];

const dialect = new PgDialect({ casing: 'snake_case' });
// A statement with more parameters is a multi-row insert, whose text rarely repeats.
const MOST_PREPARED_PARAMETERS = 40;
const ENTER_SCOPE = `select set_config('galleria.store', $1, true), set_config('galleria.pool', $2, true),
  set_config('galleria.catalog', $3, true)`;
const ENTER_SCOPE_TO_READ = `${ENTER_SCOPE}, set_config('transaction_read_only', 'on', true)`;

function statement(client: Sql | TransactionSql, text: string, parameters: Parameters): PendingQuery<Row[]> {
  return client.unsafe(text, parameters, { prepare: parameters.length <= MOST_PREPARED_PARAMETERS, simple: false });
}

/** All that Drizzle asks of its driver. */
interface Driver {
  unsafe(text: string, parameters: Parameters): unknown;
  begin?(work: (driver: Driver) => Promise<unknown>): Promise<unknown>;
}

function drizzleOver(driver: Driver): Db {
  const session = new PostgresJsSession(driver as Sql, dialect, undefined);
  return new PostgresJsDatabase(dialect, session, undefined);
}

/** The runner has begun the transaction already, so an operation's own `db.transaction()` is a savepoint. */
function transactionDriver(transaction: TransactionSql): Driver {
  return {
    unsafe: (text, parameters) => statement(transaction, text, parameters),
    begin: (work) => transaction.savepoint((inner) => work(transactionDriver(inner))),
  };
}

const scopeParameters = (scope: Scope): Parameters => [scope.id, scope.poolId, scope.catalogId];

/**
 * Reads within a store's scope. Each query goes out in one batch with the scope's settings, which makes the two one
 * implicit transaction at a third of the cost of BEGIN and COMMIT.
 */
export function storeReader(scope: Scope): Db {
  const pool = readerPool();
  const unsafe: Driver['unsafe'] = (text, parameters) => {
    const query = statement(pool, text, parameters);
    const rows = Promise.resolve().then(async () => {
      const [, result] = await pool.batch([statement(pool, ENTER_SCOPE_TO_READ, scopeParameters(scope)), query]);
      return result;
    });
    // The batch leaves a tick later, after Drizzle has had its chance to ask for rows as arrays.
    const values = (): Promise<unknown> => {
      query.values();
      return rows;
    };
    return Object.assign(rows, { values });
  };
  return drizzleOver({ unsafe });
}

export function storeTransaction<T>(scope: Scope, work: (db: Db) => Promise<T>): Promise<T> {
  return appPool().begin(async (transaction) => {
    await statement(transaction, ENTER_SCOPE, scopeParameters(scope));
    return work(drizzleOver(transactionDriver(transaction)));
  }) as Promise<T>;
}

/** The one handle that row-level security does not bind: for the mall's own tables and work that spans stores. */
export function mallDb(): Db {
  return drizzleOver({ unsafe: (text, parameters) => statement(ownerPool(), text, parameters) });
}

export function mallTransaction<T>(work: (db: Db) => Promise<T>): Promise<T> {
  return ownerPool().begin((transaction) => work(drizzleOver(transactionDriver(transaction)))) as Promise<T>;
}

/** Puts part of a mall transaction behind one store's walls. */
export async function withinStore(db: Db, scope: Scope, work: () => Promise<void>): Promise<void> {
  await db.execute(sql`select set_config('role', ${APP_ROLE}, true), set_config('galleria.store', ${scope.id}, true),
    set_config('galleria.pool', ${scope.poolId}, true), set_config('galleria.catalog', ${scope.catalogId}, true)`);
  await work();
  await db.execute(sql`set local role none`);
}
