import { isDeepStrictEqual } from 'node:util';
import type { Findings } from '@/lib/engine/transfer/findings';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { awaitTurn } from './stored';

/** Where a plan's faults go. The report hears them when a product is checked, and not again when it is written. */
export type Notes = Pick<Findings, 'error' | 'warn' | 'warnOnce'>;

export const unlessLacking = <T>(next: T | null | undefined, stored: T | null | undefined): T | null =>
  next === undefined ? (stored ?? null) : next;

export function isStoredAlready<Row extends object>(row: Row, stored: NoInfer<Row> | undefined): boolean {
  if (!stored) return false;
  for (const field in row) {
    if (row[field] !== stored[field] && !isDeepStrictEqual(row[field], stored[field])) return false;
  }
  return true;
}

/** What one writer plans, the next must know of, also in a dry run that stores none of it. */
export function oncePerRun<Value>(open: (run: ImportRun) => Promise<Value>): (run: ImportRun) => Promise<Value> {
  const opened = new WeakMap<ImportRun, Promise<Value>>();
  async function openInTurn(run: ImportRun): Promise<Value> {
    if (run.writes) await awaitTurn(run.context);
    return open(run);
  }
  return (run) => {
    const value = opened.get(run) ?? openInTurn(run);
    opened.set(run, value);
    return value;
  };
}
