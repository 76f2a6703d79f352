import { processWide } from '@/lib/platform/process-wide';
import { storePageCache } from './store-page-cache';

const MAX_BYTES = 16 * 1024 * 1024;
/** About 10,000 items of a feed. */
const LARGEST_FILE = 12 * 1024 * 1024;

const { files, beingMade } = processWide('keptFiles', () => ({
  files: storePageCache<Buffer[]>(Date.now, MAX_BYTES),
  // Of many who ask at once, only one gathers a copy in memory.
  beingMade: new Set<string>(),
}));

/** A file that is sent while it is made, and kept as a page is. One that is too large is never in memory whole. */
export async function* keptFile(slug: string, name: string, make: () => AsyncIterable<string>): AsyncGenerator<Buffer> {
  const key = `/s/${slug}/${name}`;
  const { kept, keep } = await files.lookUp(key);
  if (kept) return yield* kept;
  const isMaker = !beingMade.has(key);
  beingMade.add(key);
  let chunks: Buffer[] | null = isMaker ? [] : null;
  let bytes = 0;
  try {
    for await (const text of make()) {
      const chunk = Buffer.from(text);
      bytes += chunk.length;
      if (bytes > LARGEST_FILE) chunks = null;
      chunks?.push(chunk);
      yield chunk;
    }
    if (chunks) keep(chunks);
  } finally {
    if (isMaker) beingMade.delete(key);
  }
}
