import { LRUCache } from 'lru-cache';

/** For what takes long to make and never changes, such as a formatter or a parsed template. */
export function memoized<Words extends string[], Made extends NonNullable<unknown>>(
  make: (...words: Words) => Made,
): (...words: Words) => Made {
  const known = new LRUCache<string, Made>({ max: 200 });
  return (...words) => {
    const key = words.join('\0');
    const made = known.get(key) ?? make(...words);
    known.set(key, made);
    return made;
  };
}
