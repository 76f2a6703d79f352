import { type SQL, sql } from 'drizzle-orm';
import type { Db } from '@/lib/platform/db/handles';
import type { Scope } from '@/lib/platform/db/scopes';

/** Where a search looks: in one store, behind its walls, or with the mall's handle in several of one database. */
export interface Reach {
  db: Db;
  stores: Pick<Scope, 'id' | 'catalogId'>[];
  isMallWide: boolean;
}

export const reachOf = ({ db, store }: { db: Db; store: Scope }): Reach => ({ db, stores: [store], isMallWide: false });

export const storeIdsOf = ({ stores }: Reach): string[] => stores.map(({ id }) => id);
export const catalogIdsOf = ({ stores }: Reach): string[] => stores.map(({ catalogId }) => catalogId);

/** A FROM clause of the function's rows as `found`, each with `place.at`, its store's position counted from 1. */
export function callInReach(reach: Reach, name: 'search_hits' | 'search_codes', argument: SQL): SQL {
  if (!reach.isMallWide) return sql`(values (1)) as place (at), ${sql.raw(name)}(${argument}) as found`;
  return sql`unnest(${sql.param(storeIdsOf(reach))}::uuid[], ${sql.param(catalogIdsOf(reach))}::uuid[])
    with ordinality as place (store, catalog, at), ${sql.raw(`${name}_in`)}(store, catalog, ${argument}) as found`;
}

export function storeAt({ stores }: Reach, at: number): Reach['stores'][number] {
  const store = stores[at - 1];
  if (!store) throw new Error('A hit came from a store that was not asked');
  return store;
}
