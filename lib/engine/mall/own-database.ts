import { getTableName, sql } from 'drizzle-orm';
import { z } from 'zod';
import { staff } from '@/lib/engine/access/schema';
import { storeSettings } from '@/lib/engine/tenancy/schema';
import { closeConnections, OWN_DATABASE_PREFIX } from '@/lib/platform/db/connections';
import { databaseErrorCode, INSUFFICIENT_PRIVILEGE } from '@/lib/platform/db/errors';
import { type Db, mallDb, mallTransaction } from '@/lib/platform/db/handles';
import { migrate } from '@/lib/platform/db/migrate';
import { invalidField, isProblem } from '@/lib/platform/operations/problem';

export const databaseAddress = z
  .string()
  .trim()
  .max(1000)
  .refine((url) => /^postgres(ql)?:\/\//.test(url) && URL.canParse(url), 'databaseUrl');

export const databaseBeside = (storeId: string): string => OWN_DATABASE_PREFIX + storeId.replaceAll('-', '');

/**
 * Makes a store's own database ready, and fills it in one transaction. The store exists only once the caller commits its
 * row in the main database, so a database that was filled for nothing is never seen. A job's next try starts it afresh.
 */
export async function fillOwnDatabase(database: string, fill: (db: Db) => Promise<void>): Promise<void> {
  if (!database.startsWith(OWN_DATABASE_PREFIX)) {
    await prepareGivenDatabase(database);
    return mallTransaction(fill, database);
  }

  const drop = (): Promise<unknown> =>
    mallDb().execute(sql`drop database if exists ${sql.identifier(database)} with (force)`);
  try {
    await drop();
    await mallDb().execute(sql`create database ${sql.identifier(database)} template template0 encoding 'UTF8'`);
    await mallDb().execute(sql`revoke connect on database ${sql.identifier(database)} from public`);
    await migrate(database);
    await mallTransaction(fill, database);
  } catch (error) {
    await closeConnections(database);
    await drop();
    throw databaseErrorCode(error) === INSUFFICIENT_PRIVILEGE
      ? invalidField('ownDatabase', 'cannotCreateDatabase')
      : error;
  }
}

/** It must be empty, or hold Galleria's tables with nothing in them, as a try that failed leaves it. */
async function prepareGivenDatabase(database: string): Promise<void> {
  const db = mallDb(database);
  try {
    const tables = await db.execute<{ name: string }>(
      sql`select tablename as name from pg_tables where schemaname = 'public'`,
    );
    const isGallerias = tables.some(({ name }) => name === getTableName(storeSettings));
    const isInUse = isGallerias ? (await db.$count(storeSettings)) + (await db.$count(staff)) > 0 : tables.length > 0;
    if (isInUse) throw invalidField('databaseUrl', 'databaseInUse');
    await migrate(database);
  } catch (error) {
    await closeConnections(database);
    if (isProblem(error)) throw error;
    throw invalidField('databaseUrl', 'databaseUnusable', { reason: databaseErrorCode(error) ?? '' });
  }
}
