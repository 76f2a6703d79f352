import { countDistinct, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { productFiles } from '@/lib/engine/catalog/files/schema';
import { listings } from '@/lib/engine/catalog/schema';
import { onlyRow } from '@/lib/platform/db/columns';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { instant } from '@/lib/platform/operations/fields';
import { indexNameOf, isMissingIndex, meilisearch, usesMeilisearch } from './meilisearch/client';
import { queueSync } from './meilisearch/sync';
import { searchChanges, searchIndexes } from './schema';

const meilisearchState = z.object({
  status: z
    .enum(['current', 'rebuilding', 'building', 'behind', 'failed', 'unreachable'])
    .describe('Meilisearch answers searches in the first two, and PostgreSQL in the others'),
  products: z.int().nullable().describe('In the index; null if there is none, or no answer'),
  rebuild: z.enum(['waiting', 'failed']).nullable().describe('Of a rebuild that was asked for and is not done'),
  waiting: z.int().describe('Changed products that it has yet to be sent'),
  builtAt: instant.nullable(),
  updatedAt: instant.nullable(),
});

const indexState = z.object({
  products: z.int().describe("Published, and so in PostgreSQL's index, which is never behind"),
  files: z.int().describe('Whose text is searched'),
  meilisearch: meilisearchState.nullable().describe('Null without MEILISEARCH_URL'),
});

export type IndexState = z.output<typeof indexState>;
type MeilisearchState = z.output<typeof meilisearchState>;

async function readMeilisearchState({ db, store }: StoreContext): Promise<MeilisearchState> {
  const [[index], changes, held] = await Promise.all([
    db.select().from(searchIndexes),
    db
      .select({ products: countDistinct(searchChanges.productId), any: sql<boolean>`count(*) > 0` })
      .from(searchChanges),
    meilisearch('search')
      .index(indexNameOf(store.id))
      .getStats()
      .then(
        ({ numberOfDocuments }) => numberOfDocuments,
        (error: unknown) => (isMissingIndex(error) ? 'missing' : 'unreachable'),
      ),
  ]);
  const statusOf = (): MeilisearchState['status'] => {
    if (held === 'unreachable') return 'unreachable';
    const isBuilt = index?.builtAt && held !== 'missing';
    if (isBuilt && !onlyRow(changes).any) return index.rebuildsWanted > 0 ? 'rebuilding' : 'current';
    if (index?.hasFailed) return 'failed';
    return isBuilt ? 'behind' : 'building';
  };
  return {
    status: statusOf(),
    rebuild: index?.rebuildsWanted ? (index.hasFailed ? 'failed' : 'waiting') : null,
    products: typeof held === 'number' ? held : null,
    waiting: onlyRow(changes).products,
    builtAt: index?.builtAt?.toISOString() ?? null,
    updatedAt: index?.updatedAt?.toISOString() ?? null,
  };
}

export const getSearchIndex = defineOperation({
  name: 'getSearchIndex',
  summary: "Read the state of the store's search index",
  route: 'GET /admin/search-index',
  access: { panel: 'search', right: 'read' },
  input: z.object({}),
  output: indexState,
  async run(context) {
    const { db } = context;
    const isPublished = sql`${productFiles.productId} in (select product_id from listings where published)`;
    const [products, files, state] = await Promise.all([
      db.$count(listings, eq(listings.published, true)),
      db.$count(productFiles, sql`${productFiles.text} <> '' and ${isPublished}`),
      usesMeilisearch() ? readMeilisearchState(context) : null,
    ]);
    return { products, files, meilisearch: state };
  },
});

export const rebuildSearchIndex = defineOperation({
  name: 'rebuildSearchIndex',
  summary: "Build the store's index in Meilisearch afresh, in the background, while the old one goes on answering",
  route: 'POST /admin/search-index/rebuilds',
  status: 202,
  access: { panel: 'search', right: 'edit' },
  input: z.object({}),
  output: z.object({ isQueued: z.boolean().describe("False without Meilisearch: PostgreSQL's index is never behind") }),
  async run({ db, store }) {
    if (!usesMeilisearch()) return { isQueued: false };
    await db
      .insert(searchIndexes)
      .values({ rebuildsWanted: 1 })
      .onConflictDoUpdate({
        target: searchIndexes.storeId,
        set: { rebuildsWanted: sql`${searchIndexes.rebuildsWanted} + 1`, hasFailed: false },
      });
    await queueSync(db, store.id);
    return { isQueued: true };
  },
});
