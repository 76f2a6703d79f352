import type { Db } from './handles';

export const UNIQUE_VIOLATION = '23505';
export const FOREIGN_KEY_VIOLATION = '23503';
export const DEADLOCK = '40P01';
export const LOCK_NOT_AVAILABLE = '55P03';
export const INSUFFICIENT_PRIVILEGE = '42501';
export const DUPLICATE_TABLE = '42P07';
export const TOO_MANY_CONNECTIONS = '53300';
export const PAST_A_LIMIT = '54000';

/** The code that PostgreSQL or the driver gave, looking through Drizzle's wrapper. */
export function databaseErrorCode(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  return 'code' in error && typeof error.code === 'string' ? error.code : databaseErrorCode(error.cause);
}

/** Tries a write inside a transaction. If it fails with `code`, it is undone and the transaction goes on. */
export async function unlessRefused(db: Db, code: string, write: (db: Db) => Promise<unknown>): Promise<boolean> {
  try {
    await db.transaction(write);
    return true;
  } catch (error) {
    if (databaseErrorCode(error) !== code) throw error;
    return false;
  }
}

// The driver's and the network's codes for a lost connection, and PostgreSQL's for a database that takes none.
const AWAY =
  /^(E(CONN\w+|NOTFOUND|AI_AGAIN|(HOST|NET)UNREACH|TIMEDOUT|PIPE)|CONNECT_TIMEOUT|CONNECTION_\w+|57P0[123]|3D000|53300|55000)$/;

export const isDatabaseAway = (error: unknown): boolean => AWAY.test(databaseErrorCode(error) ?? '');
