import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { type Db, mallDb } from '@/lib/platform/db/handles';
import { defineOperation } from '@/lib/platform/operations/define';

/** PostgreSQL gives the draft of a rebuilt index this ending, and leaves it behind if it is interrupted. */
const LEFT_OVER = /_cc(new|old)\d*$/;

async function textIndexesIn(db: Db): Promise<string[]> {
  const rows = await db.execute<{ name: string }>(sql`
    select indexname as name from pg_indexes
    where schemaname = 'public' and indexdef like '%search\\_keys(%' order by indexname`);
  return rows.map(({ name }) => name);
}

export const rebuildTextIndexes = defineOperation({
  name: 'rebuildTextIndexes',
  summary: "Build PostgreSQL's search indexes afresh, in these databases, while they go on answering",
  scope: 'mall',
  access: 'system',
  // An index cannot be rebuilt beside writes inside a transaction.
  callsOut: true,
  input: z.object({ databases: z.array(z.string().nullable()) }),
  output: z.object({ indexes: z.int() }),
  async run({ reportProgress }, { databases }) {
    let indexes = 0;
    for (const [done, database] of databases.entries()) {
      const db = mallDb(database);
      const names = await textIndexesIn(db);
      for (const [at, name] of names.entries()) {
        if (LEFT_OVER.test(name)) await db.execute(sql`drop index concurrently if exists ${sql.identifier(name)}`);
        else await db.execute(sql`reindex index concurrently ${sql.identifier(name)}`);
        await reportProgress((100 * (done + (at + 1) / names.length)) / databases.length);
      }
      indexes += names.filter((name) => !LEFT_OVER.test(name)).length;
    }
    return { indexes };
  },
});
