import { gt } from 'drizzle-orm';
import type { IndexSwap } from 'meilisearch';
import { listings } from '@/lib/engine/catalog/schema';
import { isAnyOf } from '@/lib/platform/db/columns';
import type { StoreContext } from '@/lib/platform/operations/define';
import { finished, hasIndex, indexNameOf, meilisearch } from './client';
import { documentReader, type ProductDocument, settingsOf } from './documents';

const BATCH = 2000;
/** Meilisearch takes 100 MB in a request, and a character is up to three bytes. */
const MOST_CHARACTERS_SENT = 10_000_000;

async function send(indexName: string, documents: ProductDocument[]): Promise<void> {
  if (documents.length > 1 && JSON.stringify(documents).length > MOST_CHARACTERS_SENT) {
    await send(indexName, documents.slice(0, documents.length >> 1));
    await send(indexName, documents.slice(documents.length >> 1));
  } else if (documents.length > 0) {
    await finished(meilisearch('job').index(indexName).addDocuments(documents, { primaryKey: 'id' }));
  }
}

/** Fills a new index beside the one in use, which goes on answering until the two are swapped. */
export async function buildIndex(context: StoreContext): Promise<void> {
  const client = meilisearch('job');
  const name = indexNameOf(context.store.id);
  const next = `${name}-next`;
  if (await hasIndex(client, next)) await finished(client.deleteIndex(next));
  await finished(client.createIndex(next, { primaryKey: 'id' }));
  await finished(client.index(next).updateSettings(await settingsOf(context)));

  const read = await documentReader(context);
  let documents: ProductDocument[] = [];
  do {
    const last = documents.at(-1);
    documents = await read(last && gt(listings.productId, last.id), BATCH);
    await send(next, documents);
  } while (documents.length === BATCH);

  if (!(await hasIndex(client, name))) await finished(client.createIndex(name, { primaryKey: 'id' }));
  // The client's type asks for `rename`, which older servers refuse.
  await finished(client.swapIndexes([{ indexes: [name, next] } as IndexSwap]));
  await finished(client.deleteIndex(next));
}

/** Writes these products as they are now, and removes those that are no longer published. */
export async function updateIndex(context: StoreContext, productIds: string[]): Promise<void> {
  const name = indexNameOf(context.store.id);
  const read = await documentReader(context);
  for (let from = 0; from < productIds.length; from += BATCH) {
    const batch = productIds.slice(from, from + BATCH);
    const documents = await read(isAnyOf(listings.productId, batch), BATCH);
    await send(name, documents);
    const kept = new Set(documents.map(({ id }) => id));
    const gone = batch.filter((id) => !kept.has(id));
    if (gone.length > 0) await finished(meilisearch('job').index(name).deleteDocuments(gone));
  }
}
