import { type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import type { Db } from '@/lib/platform/db/handles';

const ROWS_PER_PAGE = 500;
const ID_BYTES = 16;

interface Wanted {
  id: SQLWrapper;
  from: SQL;
  where: SQL | undefined;
  orderBy: SQL;
  /** About how many ordinary rows each makes. */
  weight?: SQL;
}

/** The ids of one page, in order, packed. */
export type PackedPage = Buffer;

/**
 * Settles in one statement what a file holds, and in which order, at 16 bytes each. Its pages are then read by id, so
 * the search runs once, nothing is missed or doubled when rows change, and no connection waits for a slow client.
 */
export async function selectPages(db: Db, { id, from, where, orderBy, weight }: Wanted): Promise<PackedPage[]> {
  const pages = await db.execute<{ ids: Buffer }>(sql`
    select string_agg(uuid_send(id), '' order by reached) as ids from (
      select ${id} as id, sum(${weight ?? sql`1`}) over (order by ${orderBy} rows unbounded preceding) as reached
      from ${from} where ${where ?? sql`true`}
    ) chosen
    group by div(reached, ${sql.raw(String(ROWS_PER_PAGE))}) order by min(reached)`);
  return pages.map(({ ids }) => ids);
}

export const idsOf = (page: PackedPage): string[] => page.toString('hex').match(/.{32}/g) ?? [];

export const countOf = (pages: PackedPage[]): number => pages.reduce((sum, { length }) => sum + length, 0) / ID_BYTES;

/** The rows that were read for a page, in its order. What has been deleted meanwhile is left out. */
export function inOrderOf<Row extends { id: string }>(ids: string[], rows: Row[]): Row[] {
  const byId = new Map(rows.map((row) => [row.id.replaceAll('-', ''), row]));
  return ids.flatMap((id) => byId.get(id) ?? []);
}
