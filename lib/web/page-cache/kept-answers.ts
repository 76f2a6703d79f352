import { openStoreBySlug } from '@/lib/engine/tenancy/directory';
import { processWide } from '@/lib/platform/process-wide';
import { asAnyone, type Call } from '@/lib/web/call';
import type { StorefrontParams } from '@/lib/web/routing';
import { storePageCache } from './store-page-cache';

const MAX_BYTES = 24 * 1024 * 1024;

const answers = processWide('keptAnswers', () => storePageCache<unknown>(Date.now, MAX_BYTES));

/** As `asAnyone`, for what many of a store's pages show. An answer is kept as a page is, and must not be changed. */
export function fromMemory(params: StorefrontParams): Call {
  const ask = asAnyone(params);
  return async (operation, input) => {
    const { id, url } = await openStoreBySlug(params.store);
    const key = `/s/${params.store}/${params.view} ${id} ${url} ${operation.name} ${JSON.stringify(input)}`;
    const read = (): ReturnType<typeof ask<typeof operation.input, typeof operation.output>> => ask(operation, input);
    return answers.obtain(key, read) as ReturnType<typeof read>;
  };
}
