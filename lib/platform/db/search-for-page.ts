import { type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { onlyRow } from './columns';
import type { Db } from './handles';

interface Sought {
  where: SQL | undefined;
  orderBy: [key: SQLWrapper, direction: 'asc' | 'desc'][];
  limit: number;
  offset: number;
}

/** A page's ids and the number of all matches, in one pass. For a search that must read every row of a table. */
export async function searchForPage(
  db: Db,
  table: PgTable & { id: PgColumn },
  { where, orderBy, limit, offset }: Sought,
): Promise<{ ids: string[]; total: number }> {
  const keys = sql.join(
    orderBy.map(([key], at) => sql`${key} as ${sql.raw(`key_${at}`)}`),
    sql`, `,
  );
  const order = sql.raw(orderBy.map(([, direction], at) => `key_${at} ${direction}`).join());
  return onlyRow(
    await db.execute<{ ids: string[]; total: number }>(sql`
      with found as materialized (select ${table.id} as id, ${keys} from ${table} where ${where ?? sql`true`})
      select array(select id::text from found order by ${order} limit ${limit} offset ${offset}) as ids,
        (select count(*)::int from found) as total`),
  );
}
