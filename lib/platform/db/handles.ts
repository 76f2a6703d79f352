import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'drizzle-orm';
import { PgDialect } from 'drizzle-orm/pg-core';
import { PostgresJsDatabase, PostgresJsSession } from 'drizzle-orm/postgres-js';
import type postgres from 'postgres';
import type { PendingQuery, Row, Sql, TransactionSql } from 'postgres';
import { Problem } from '@/lib/platform/operations/problem';
import { poolOf } from './connections';
import { APP_ROLE, type Database, type Scope } from './scopes';

export type Db = Omit<PostgresJsDatabase, 'query'>;

type Parameters = postgres.ParameterOrJSON<never>[];

const dialect = new PgDialect({ casing: 'snake_case' });
// A statement with more parameters is a multi-row insert, whose text rarely repeats.
const MOST_PREPARED_PARAMETERS = 40;
const ENTER_SCOPE = `select set_config('galleria.store', $1, true), set_config('galleria.pool', $2, true),
  set_config('galleria.catalog', $3, true)`;
const ENTER_SCOPE_TO_READ = `${ENTER_SCOPE}, set_config('transaction_read_only', 'on', true)`;

const ENTER_SCOPE_TO_WRITE = `${ENTER_SCOPE}, hold_scope($1::uuid, $2::uuid, $3::uuid) as hold`;

/** What `hold_scope` answers: a change of sharing is under way, or has given the store another scope. */
type Hold = 'held' | 'busy' | 'stale';
const WAIT_FOR_SCOPE = { tries: 200, milliseconds: 100 };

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

export const clientOf = (db: Db): Driver => Reflect.get(db._.session, 'client');
export const isInTransaction = (db: Db): boolean => clientOf(db).begin !== undefined;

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
  const pool = poolOf('reader', scope.database);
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

function inScope<T>(scope: Scope, enter: string, work: (db: Db, hold: Hold) => Promise<T>): Promise<T> {
  return poolOf('app', scope.database).begin(async (transaction) => {
    const [entered] = await statement(transaction, enter, scopeParameters(scope));
    return work(drizzleOver(transactionDriver(transaction)), entered?.hold);
  }) as Promise<T>;
}

/** For rows that name the store alone, such as a job's progress. Any other write needs `heldStoreTransaction`. */
export function storeTransaction<T>(scope: Scope, work: (db: Db) => Promise<T>): Promise<T> {
  return inScope(scope, ENTER_SCOPE, work);
}

/**
 * Keeps the store in its pool and catalogue until the end, so that no row is written into a scope that it has left.
 * It waits for a change of sharing without a connection, or one store's shoppers would use up those of all.
 */
export async function heldStoreTransaction<T>(scope: Scope, work: (db: Db) => Promise<T>): Promise<T> {
  for (let tries = 0; tries < WAIT_FOR_SCOPE.tries; tries += 1) {
    const done = await inScope(scope, ENTER_SCOPE_TO_WRITE, async (db, hold) => {
      if (hold === 'stale') throw new Problem('conflict');
      return hold === 'held' ? { result: await work(db) } : undefined;
    });
    if (done) return done.result;
    await sleep(WAIT_FOR_SCOPE.milliseconds);
  }
  throw new Problem('unavailable');
}

/** Reads that all see one moment, and hold up no write. */
export function storeSnapshot<T>(scope: Scope, work: (db: Db) => Promise<T>): Promise<T> {
  return poolOf('app', scope.database).begin('isolation level repeatable read read only', async (transaction) => {
    const [entered] = await statement(transaction, ENTER_SCOPE_TO_WRITE, scopeParameters(scope));
    // In a scope that the store has left, its tables would look empty.
    if (entered?.hold !== 'held') throw new Problem('conflict');
    return work(drizzleOver(transactionDriver(transaction)));
  }) as Promise<T>;
}

/** The one handle that row-level security does not bind: for the mall's own tables and work that spans stores. */
export function mallDb(database: Database = null): Db {
  return drizzleOver({ unsafe: (text, parameters) => statement(poolOf('owner', database), text, parameters) });
}

export function mallTransaction<T>(work: (db: Db) => Promise<T>, database: Database = null): Promise<T> {
  return poolOf('ownerTransactions', database).begin((transaction) =>
    work(drizzleOver(transactionDriver(transaction))),
  ) as Promise<T>;
}

/** Puts part of a mall transaction behind one store's walls. */
export async function withinStore<T>(db: Db, scope: Scope, work: (db: Db) => Promise<T>): Promise<T> {
  const { id, poolId, catalogId } = scope;
  await db.execute(sql`select set_config('role', ${APP_ROLE}, true), set_config('galleria.store', ${id}, true),
    set_config('galleria.pool', ${poolId}, true), set_config('galleria.catalog', ${catalogId}, true)`);
  const result = await work(db);
  await db.execute(sql`set local role none`);
  return result;
}
