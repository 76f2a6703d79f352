import { onlyRow } from '@/lib/platform/db/columns';
import { appliedOwnMigrations } from '@/lib/platform/db/own-migrations';
import type { FileToZip } from '@/lib/platform/files/zip';
import { type Connection, copyTarget, quoted, tablesOf } from './connection';
import { type DumpedDatabase, jobsEntry, tableEntry } from './manifest';
import { COPY_JOBS } from './queue';

const LINE_FEED = 0x0a;

export interface Dump {
  /** Null for the main database. */
  storeId: string | null;
  /** From `pg_export_snapshot()`. */
  snapshot?: string;
  /** From 0 to 1. */
  onProgress(share: number): Promise<void>;
  explain(error: unknown): Error;
}

/**
 * Gives a database's entries, all from one snapshot, and returns what the manifest says of them. Each must be read to
 * its end before the next is asked for. The transaction stays open for the caller.
 */
export async function* dumpDatabase(
  sql: Connection,
  { storeId, snapshot, onProgress, explain }: Dump,
): AsyncGenerator<FileToZip, DumpedDatabase> {
  await sql`begin isolation level repeatable read read only`;
  if (snapshot) await sql.unsafe(`set transaction snapshot '${snapshot.replace(/[^\w-]/g, '')}'`);
  const { takenAt } = onlyRow(await sql<{ takenAt: Date }[]>`select now() as "takenAt"`);
  const tables = await tablesOf(sql);
  const migrations = await sql<{ at: number }[]>`
    select created_at::float8 as at from drizzle.__drizzle_migrations order by 1`;
  const ownMigrations = await appliedOwnMigrations(sql);
  // Keeps out a migration, whose rewritten table would look empty to this snapshot. No write waits for such a lock.
  await sql.unsafe(`lock table ${tables.map(({ name }) => quoted(name)).join(', ')} in access share mode`);

  let rows = 0;
  async function* copy(statement: string): AsyncIterable<Buffer> {
    rows = 0;
    try {
      for await (const chunk of (await sql.unsafe(statement).readable()) as AsyncIterable<Buffer>) {
        for (let at = chunk.indexOf(LINE_FEED); at >= 0; at = chunk.indexOf(LINE_FEED, at + 1)) rows += 1;
        yield chunk;
      }
    } catch (error) {
      throw explain(error);
    }
  }

  const dumped: DumpedDatabase['tables'] = [];
  const allBytes = tables.reduce((sum, { bytes }) => sum + bytes, 1);
  let doneBytes = 0;
  for (const { name, columns, bytes } of tables) {
    yield { name: tableEntry(storeId, name), content: copy(`copy ${copyTarget({ name, columns })} to stdout`) };
    dumped.push({ name, columns, rows });
    doneBytes += bytes;
    await onProgress(doneBytes / allBytes);
  }
  yield { name: jobsEntry(storeId), content: copy(COPY_JOBS) };

  // Sequences know no snapshot. Read after the rows, they are past all of them.
  const sequences = await sql<{ name: string; value: string }[]>`
    select sequencename as name, last_value::text as value from pg_sequences
    where schemaname = 'public' and last_value is not null order by 1`;
  return {
    takenAt: takenAt.toISOString(),
    migrations: migrations.map(({ at }) => at),
    ownMigrations,
    tables: dumped,
    sequences: Object.fromEntries(sequences.map(({ name, value }) => [name, value])),
    jobs: rows,
  };
}
