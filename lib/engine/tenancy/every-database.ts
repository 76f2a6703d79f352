import type { Db } from '@/lib/platform/db/handles';
import type { Database } from '@/lib/platform/db/scopes';
import { type Visit, visitDatabases } from '@/lib/platform/db/visit';
import { ownDatabases } from './read-store';

/** The main database, and each that a store has to itself. */
export async function visitEveryDatabase<Row>(
  read: (db: Db) => Promise<Row[]>,
): Promise<Visit<{ database: Database }, Row>> {
  const databases = [null, ...(await ownDatabases())].map((database) => ({ database }));
  return visitDatabases(databases, read);
}
