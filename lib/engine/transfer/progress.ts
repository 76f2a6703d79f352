import { setImmediate } from 'node:timers/promises';

/** Hears how much of one step is done, from 0 to 1. Awaiting it gives the process's other work a turn. */
export type Progress = (fraction: number) => Promise<void>;

/** A job's whole progress bar, which never moves back. */
export function progressOf(report: (percent: number) => Promise<void>): Progress {
  let shown = 0;
  return async (fraction) => {
    const percent = Math.floor(100 * fraction);
    if (percent <= shown) return setImmediate();
    shown = percent;
    await report(percent);
  };
}

/** Gives one step its stretch of a larger one. */
export function partOf(progress: Progress, from: number, to: number): Progress {
  return (fraction) => progress(from + (to - from) * fraction);
}

export const BATCH = 1000;

export async function* batchesOf<Item>(items: Item[], progress?: Progress): AsyncIterable<Item[]> {
  for (let start = 0; start < items.length; start += BATCH) {
    if (start > 0) await progress?.(start / items.length);
    yield items.slice(start, start + BATCH);
  }
}
