import { setImmediate } from 'node:timers/promises';

/** Hears how much of one step is done, from 0 to 1. Awaiting it gives the process's other work a turn. */
export type Progress = (fraction: number) => Promise<void>;

/** Gives one step its stretch of the job's progress bar. */
export function stretchOf(report: (percent: number) => Promise<void>, from: number, to: number): Progress {
  let shown = from;
  return async (fraction) => {
    const percent = Math.floor(from + (to - from) * fraction);
    if (percent <= shown) return setImmediate();
    shown = percent;
    await report(percent);
  };
}

const BATCH = 1000;

export async function inBatches<Item>(
  items: Item[],
  progress: Progress,
  work: (batch: Item[]) => Promise<void> | void,
): Promise<void> {
  for (let start = 0; start < items.length; start += BATCH) {
    if (start > 0) await progress(start / items.length);
    await work(items.slice(start, start + BATCH));
  }
}
