import { AsyncLocalStorage } from 'node:async_hooks';
import { isDatabaseAway } from '@/lib/platform/db/errors';
import { processWide } from '@/lib/platform/process-wide';

export const REQUEST_ID_HEADER = 'x-request-id';

/** What is known of the request or job that is being served. Every line of the log gets its id and its store. */
export interface Trace {
  /** A job has that of the request that queued it. */
  requestId: string;
  /** Its slug. */
  store?: string;
  /** The pattern of an API call's path, which holds none of its values. */
  route?: string;
  /** It has failed because a database was away. */
  hasMetOutage?: true;
}

const traces = processWide('traces', () => new AsyncLocalStorage<Trace>());

export const currentTrace = (): Trace | undefined => traces.getStore();

export const withTrace = <T>(trace: Trace, work: () => T): T => traces.run(trace, work);

/** The first to know a fact has the say. */
export function noteInTrace(fact: 'store' | 'route', value: string | undefined): void {
  const trace = currentTrace();
  if (trace) trace[fact] ??= value;
}

export function noteIfOutage(error: unknown): void {
  const trace = currentTrace();
  if (trace && isDatabaseAway(error)) trace.hasMetOutage = true;
}
