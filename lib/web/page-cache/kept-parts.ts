import { processWide } from '@/lib/platform/process-wide';
import { storePageCache } from './install';

const MAX_BYTES = 24 * 1024 * 1024;
/** About 10,000 items of a feed. */
const LARGEST_FILE = MAX_BYTES / 2;

const { parts, beingMade } = processWide('keptParts', () => ({
  parts: storePageCache<{ value: unknown }>(Date.now, MAX_BYTES),
  // The cache dates what it is given from the first miss, so only one maker at a time may give it anything.
  beingMade: new Set<string>(),
}));

const keyOf = (slug: string, name: string): string => `/s/${slug}/${name}`;

/** Something that is the same for all of a store's guests. It is kept for as long as the store's pages would be. */
export async function keptPart<Part>(slug: string, name: string, make: () => Promise<Part>): Promise<Part> {
  const key = keyOf(slug, name);
  const kept = await parts.get(key);
  if (kept) return kept.value as Part;
  if (beingMade.has(key)) return make();
  beingMade.add(key);
  try {
    const value = await make();
    parts.set(key, { value });
    return value;
  } finally {
    beingMade.delete(key);
  }
}

/** The same for a file that is sent while it is made. One that is too large to keep is never in memory whole. */
export async function* keptFile(slug: string, name: string, make: () => AsyncIterable<string>): AsyncGenerator<Buffer> {
  const key = keyOf(slug, name);
  const kept = await parts.get(key);
  if (kept) return yield* kept.value as Buffer[];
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
    if (chunks) parts.set(key, { value: chunks });
  } finally {
    if (isMaker) beingMade.delete(key);
  }
}
