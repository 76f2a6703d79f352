import { LRUCache } from 'lru-cache';
import { onInvalidation } from '@/lib/platform/cache/invalidation';
import type { Store } from '@/lib/platform/operations/define';
import { processWide } from '@/lib/platform/process-wide';
import { registeredHooks } from './registry';

const MOST_ANSWERS = 20_000;

export interface Memory<T> {
  /** What is known already, if it is. */
  peek(store: Store, question: unknown[]): { answer: T } | undefined;
  /** Callers that come while it is being asked share the one answer. A failure is not remembered. */
  recall(store: Store, question: unknown[], ask: () => Promise<T>): Promise<T>;
}

interface Entry<T> {
  /** Another configuration may answer otherwise. */
  registration: unknown;
  pending: Promise<T>;
  settled?: { answer: T };
}

/** For a hook that every page or cart would otherwise wait for. Each process remembers by itself. */
export function answerMemory<T>(hook: string, seconds: number): Memory<T> {
  const entries = (): LRUCache<string, Entry<T>> =>
    processWide(`answersOf.${hook}`, () => {
      const answers = new LRUCache<string, Entry<T>>({ max: MOST_ANSWERS, ttl: seconds * 1000 });
      onInvalidation((tag) => tag === 'everything' && answers.clear());
      return answers;
    });
  const keyOf = (store: Store, question: unknown[]): string => JSON.stringify([store.id, ...question]);
  const entryAt = (key: string): Entry<T> | undefined => {
    const entry = entries().get(key);
    return entry?.registration === registeredHooks() ? entry : undefined;
  };
  return {
    peek: (store, question) => entryAt(keyOf(store, question))?.settled,
    recall(store, question, ask) {
      const key = keyOf(store, question);
      const known = entryAt(key);
      if (known) return known.pending;
      const entry: Entry<T> = { registration: registeredHooks(), pending: ask() };
      entries().set(key, entry);
      entry.pending.then(
        (answer) => Object.assign(entry, { settled: { answer } }),
        () => entries().delete(key),
      );
      return entry.pending;
    },
  };
}
