import type { z } from 'zod';
import { auditRow, keepAuditRow, planAudit } from '@/lib/platform/audit/record';
import { announce, type CacheTag, invalidateHere } from '@/lib/platform/cache/invalidation';
import {
  DEADLOCK,
  databaseErrorCode,
  FOREIGN_KEY_VIOLATION,
  PAST_A_LIMIT,
  UNIQUE_VIOLATION,
} from '@/lib/platform/db/errors';
import { type Db, heldStoreTransaction, mallDb, mallTransaction, storeReader } from '@/lib/platform/db/handles';
import { DEFAULT_LANGUAGE, type Wording } from '@/lib/platform/i18n/messages';
import { inVoiceOf } from '@/lib/platform/i18n/voice';
import { measureOperation } from '@/lib/platform/telemetry/measurements';
import { noteInTrace } from '@/lib/platform/telemetry/trace';
import { type Applicant, admit, storeFor } from './admit';
import { type GroupPrices, type Operation, onlyReads, type Store, type StoreContext } from './define';
import { type Answers, untilAnswered } from './outside';
import { isProblem, Problem } from './problem';
import { countAgainstAddress } from './rate-limit';
import { validate } from './validate';

export interface Caller extends Applicant, GroupPrices {
  language?: string;
  reader?: Wording;
  currency?: string;
  visitor?: string;
  /** Where the request came from, for rate limits and the audit. */
  address?: string;
  now?: Date;
  onProgress?(percent: number): Promise<void>;
  /** Runs around the operation inside its transaction, so that a job's record commits with the job's work. */
  wrap?<T>(db: Db, run: () => Promise<T>): Promise<T>;
  /** Runs last in the transaction of each `step`. */
  onStep?(db: Db): Promise<void>;
}

/** The only way in: pages, server actions, the HTTP API, jobs and the command line all come through here. */
export function runOperation<Input extends z.ZodType, Output extends z.ZodType>(
  operation: Operation<Input, Output>,
  caller: Caller,
  rawInput: z.input<Input>,
): Promise<z.output<Output>> {
  noteInTrace('store', caller.store?.slug);
  return measureOperation(operation.name, () => admitAndRun(operation, caller, rawInput));
}

async function admitAndRun<Input extends z.ZodType, Output extends z.ZodType>(
  operation: Operation<Input, Output>,
  caller: Caller,
  rawInput: z.input<Input>,
): Promise<z.output<Output>> {
  admit(operation, caller);
  if (operation.rateLimited && caller.address) await countAgainstAddress(operation.name, caller.address);
  const input = validate(operation.input, rawInput);

  const store = storeFor(operation, caller);
  const audit = await planAudit(operation, store, caller.actor);

  async function perform(context: StoreContext): Promise<z.output<Output>> {
    const before = audit && (await operation.before?.(context, input));
    const after = await operation.run(context, input);
    if (audit)
      await keepAuditRow(context.db, operation, audit, {
        ...auditRow(audit, { input, before, after }),
        address: caller.address,
      });
    return after;
  }

  const output = await withContext({ ...caller, store }, handleFor(operation, store), (context) =>
    caller.wrap ? caller.wrap(context.db, () => perform(context)) : perform(context),
  );
  if (process.env.NODE_ENV !== 'production') operation.output.parse(output);
  return output;
}

type Handle = <T>(work: (db: Db, answers?: Answers) => Promise<T>) => Promise<T>;

const inTransactionOf =
  (store: Store): Handle =>
  (work) =>
    untilAnswered((answers) => heldStoreTransaction(store, (db) => work(db, answers)));

const inMallTransaction: Handle = (work) => untilAnswered((answers) => mallTransaction((db) => work(db, answers)));

function handleFor(operation: Operation, store: Store | null): Handle {
  const isBare = onlyReads(operation) || operation.callsOut;
  if (operation.scope === 'mall' || !store) return isBare ? (work) => work(mallDb()) : inMallTransaction;
  return isBare ? (work) => work(storeReader(store)) : inTransactionOf(store);
}

async function withContext<T>(caller: Caller, handle: Handle, work: (context: StoreContext) => Promise<T>): Promise<T> {
  const tags = new Set<CacheTag>();
  const output = await handle(async (db, answers) => {
    const context = { ...contextFor(caller, db, tags), answers };
    const result = await inVoiceOf(caller.store, () => work(context)).catch(unlessItKeepsWrites);
    if (tags.size > 0) await announce(db, [...tags]);
    return result;
  }).catch(explainRefusal);
  if (isProblem(output)) throw output;
  // This process need not wait for its own notification: the caller's next request already sees the change.
  for (const tag of tags) invalidateHere(tag);
  return output;
}

function unlessItKeepsWrites(error: unknown): Problem {
  if (isProblem(error) && error.options.keepsWrites) return error;
  throw error;
}

function contextFor(caller: Caller, db: Db, tags: Set<CacheTag>): StoreContext {
  // `admit` has made sure of a store wherever the operation's context promises one.
  const store = caller.store as Store;
  return {
    db,
    store,
    step: (work) =>
      withContext(caller, inTransactionOf(store), async (context) => {
        const result = await work(context);
        await caller.onStep?.(context.db);
        return result;
      }),
    actor: caller.actor,
    language: caller.language ?? caller.store?.language ?? DEFAULT_LANGUAGE,
    reader: caller.reader,
    currency: caller.currency ?? store?.currency,
    priceList: caller.priceList,
    isTaxExempt: caller.isTaxExempt,
    visitor: caller.visitor,
    now: caller.now ?? new Date(),
    address: caller.address,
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
