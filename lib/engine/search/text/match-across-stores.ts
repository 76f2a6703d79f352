import { type SQL, sql } from 'drizzle-orm';
import { listings } from '@/lib/engine/catalog/schema';
import type { Db } from '@/lib/platform/db/handles';
import type { Scope } from '@/lib/platform/db/scopes';
import { grammarOf } from './grammar';
import { postgresBackEnd } from './postgres/back-end';
import { searchText } from './search-text';

/** As `matchText`, with the mall's handle on one database. The ranks of different databases can be compared. */
export async function matchAcrossStores(
  db: Db,
  stores: Scope[],
  text: string,
  language: string,
): Promise<{ matches: SQL; rank: SQL }> {
  const reach = { db, stores, isMallWide: true };
  const backEnd = postgresBackEnd(reach, language);
  const found = await searchText({ reach, backEnd, grammar: grammarOf([language]), language }, text);
  // A database cannot know whether another has better hits, so none fills up its answer with near ones.
  const hits = found.hits.filter(({ isFull }) => isFull);

  const storeIds = sql.param(hits.map(({ storeId }) => storeId));
  const productIds = sql.param(hits.map(({ productId }) => productId));
  const scores = Object.fromEntries(hits.map(({ storeId, productId, score }) => [storeId + productId, score]));
  return {
    matches: sql`(${listings.storeId}, ${listings.productId}) in (select * from unnest(${storeIds}::uuid[], ${productIds}::uuid[]))`,
    rank: sql`(${JSON.stringify(scores)}::jsonb -> (${listings.storeId}::text || ${listings.productId}))::float8`,
  };
}
