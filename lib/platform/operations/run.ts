import type { z } from 'zod';
import { announce, type CacheTag, invalidateHere } from '@/lib/platform/cache/invalidation';
import {
  DEADLOCK,
  databaseErrorCode,
  FOREIGN_KEY_VIOLATION,
  PAST_A_LIMIT,
  UNIQUE_VIOLATION,
} from '@/lib/platform/db/errors';
import { type Db, mallDb, mallTransaction, storeReader, storeTransaction } from '@/lib/platform/db/handles';
import { DEFAULT_LANGUAGE } from '@/lib/platform/i18n/messages';
import { type Actor, requireAccess } from './access';
import type { Operation, Store, StoreContext } from './define';
import { Problem } from './problem';
import { countAgainstAddress } from './rate-limit';
import { validate } from './validate';

export interface Caller {
  /** Null on the mall's own hostname. */
  store: Store | null;
  actor: Actor;
  language?: string;
  /** Where the request came from, for rate limits. */
  address?: string;
  now?: Date;
  onProgress?(percent: number): Promise<void>;
  /** Runs around the operation inside its transaction, so that a job's record commits with the job's work. */
  wrap?<T>(db: Db, run: () => Promise<T>): Promise<T>;
}

/** Refuses a caller before their input is looked at. The runner does this; an adapter may, before it reads a body. */
export function admit(operation: Operation, { store, actor }: Caller): void {
  const answersHere = operation.scope === 'mall' ? operation.anyHostname || !store : store !== null;
  if (!answersHere) throw new Problem('not_found');
  requireAccess(actor, operation.access, store);
}

/** The only way in: pages, server actions, the HTTP API, jobs and the command line all come through here. */
export async function runOperation<Input extends z.ZodType, Output extends z.ZodType>(
  operation: Operation<Input, Output>,
  caller: Caller,
  rawInput: z.input<Input>,
): Promise<z.output<Output>> {
  admit(operation, caller);
  if (operation.rateLimited && caller.address) await countAgainstAddress(operation.name, caller.address);
  const input = validate(operation.input, rawInput);

  const tags = new Set<CacheTag>();
  const output = await withHandle(operation, caller.store, async (db) => {
    const run = (): Promise<z.output<Output>> => operation.run(contextFor(caller, db, tags), input);
    const result = await (caller.wrap ? caller.wrap(db, run) : run());
    if (tags.size > 0) await announce(db, [...tags]);
    return result;
  }).catch(explainRefusal);
  // This process need not wait for its own notification: the caller's next request already sees the change.
  for (const tag of tags) invalidateHere(tag);

  if (process.env.NODE_ENV !== 'production') operation.output.parse(output);
  return output;
}

function withHandle<T>(operation: Operation, store: Store | null, work: (db: Db) => Promise<T>): Promise<T> {
  const onlyReads = operation.route?.startsWith('GET ');
  if (operation.scope === 'mall' || !store) return onlyReads ? work(mallDb()) : mallTransaction(work);
  return onlyReads ? work(storeReader(store)) : storeTransaction(store, work);
}

function contextFor(caller: Caller, db: Db, tags: Set<CacheTag>): StoreContext {
  return {
    db,
    // `admit` has made sure of a store wherever the operation's context promises one.
    store: caller.store as Store,
    actor: caller.actor,
    language: caller.language ?? caller.store?.language ?? DEFAULT_LANGUAGE,
    now: caller.now ?? new Date(),
    invalidate: (tag) => tags.add(tag),
    reportProgress: async (percent) => caller.onProgress?.(percent),
  };
}

function explainRefusal(error: unknown): never {
  const code = databaseErrorCode(error);
  // Operations check names and references first, so these fail only when another write came between.
  if (code === UNIQUE_VIOLATION || code === FOREIGN_KEY_VIOLATION || code === DEADLOCK) throw new Problem('conflict');
  throw code === PAST_A_LIMIT ? new Problem('text_too_long') : error;
}
