import { setTimeout as sleep } from 'node:timers/promises';
import { log } from '@/lib/platform/log';
import { type Db, mallDb } from './handles';
import type { Database } from './scopes';

const PATIENCE_MS = 5000;

export interface Visit<Place, Row> {
  rows: Row[];
  /** Those whose own database did not answer. */
  unreached: Place[];
}

/** Asks each database that these stores live in, once. One that is down or slow is left out, and the rest answer. */
export async function visitDatabases<Place extends { database: Database }, Row>(
  places: Place[],
  read: (db: Db, placesThere: Place[]) => Promise<Row[]>,
): Promise<Visit<Place, Row>> {
  const unreached: Place[] = [];
  const answers = [...new Set(places.map((place) => place.database))].map(async (database): Promise<Row[]> => {
    const there = places.filter((place) => place.database === database);
    if (!database) return read(mallDb(), there);
    const rows = await Promise.race([
      Promise.resolve()
        .then(() => read(mallDb(database), there))
        .catch((err: unknown) => log.warn({ err }, "A store's own database did not answer")),
      sleep(PATIENCE_MS, undefined, { ref: false }),
    ]);
    if (!rows) unreached.push(...there);
    return rows ?? [];
  });
  return { rows: (await Promise.all(answers)).flat(), unreached };
}
