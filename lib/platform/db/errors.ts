import { sql } from 'drizzle-orm';
import type { Db } from './handles';

export const UNIQUE_VIOLATION = '23505';
export const FOREIGN_KEY_VIOLATION = '23503';

/** The code that PostgreSQL or the driver gave, looking through Drizzle's wrapper. */
export function databaseErrorCode(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  return 'code' in error && typeof error.code === 'string' ? error.code : databaseErrorCode(error.cause);
}

/** Tries a write inside a transaction. If it fails with `code`, it is undone and the transaction goes on. */
export async function unlessRefused(db: Db, code: string, write: () => Promise<unknown>): Promise<boolean> {
  await db.execute(sql`savepoint attempt`);
  try {
    await write();
    return true;
  } catch (error) {
    if (databaseErrorCode(error) !== code) throw error;
    await db.execute(sql`rollback to savepoint attempt`);
    return false;
  }
}
