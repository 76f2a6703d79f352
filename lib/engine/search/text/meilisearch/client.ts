import { type EnqueuedTaskPromise, Meilisearch, MeilisearchApiError } from 'meilisearch';
import { environment } from '@/lib/platform/config/environment';

/** A shopper waits for a search. Nobody waits for a job. */
const PATIENCE_MS = { search: 1000, job: 30_000 };
const TASK_WAIT = { timeout: 600_000, interval: 50 };

export const usesMeilisearch = (): boolean => environment().MEILISEARCH_URL !== undefined;

export function meilisearch(use: keyof typeof PATIENCE_MS): Meilisearch {
  const { MEILISEARCH_URL: host, MEILISEARCH_KEY: apiKey } = environment();
  if (!host) throw new Error('MEILISEARCH_URL is not set');
  return new Meilisearch({ host, apiKey, timeout: PATIENCE_MS[use], defaultWaitOptions: TASK_WAIT });
}

/** Each store has an index of its own, so there is no filter to forget. */
export const indexNameOf = (storeId: string): string => `galleria-${storeId}`;

/** A write is only accepted at first, and can fail later. */
export async function finished(write: EnqueuedTaskPromise): Promise<void> {
  const { status, type, error } = await write.waitTask();
  if (status !== 'succeeded') throw new Error(`Meilisearch's ${type} has ${status}: ${error?.message}`);
}

export const isMissingIndex = (error: unknown): boolean =>
  error instanceof MeilisearchApiError && error.cause?.code === 'index_not_found';

export async function hasIndex(client: Meilisearch, name: string): Promise<boolean> {
  try {
    await client.getRawIndex(name);
    return true;
  } catch (error) {
    if (isMissingIndex(error)) return false;
    throw error;
  }
}
