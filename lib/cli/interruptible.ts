import type { Lifetime } from './lifetime';

/** For work that must clear up after itself when a signal comes. */
export async function interruptible<T>(lifetime: Lifetime, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const interruption = new AbortController();
  let isRunning = true;
  const running = work(interruption.signal).finally(() => {
    isRunning = false;
  });
  lifetime.atEnd(async () => {
    if (!isRunning) return;
    interruption.abort();
    await running.catch(() => console.error('It was interrupted before it had finished.'));
  });
  return running;
}
