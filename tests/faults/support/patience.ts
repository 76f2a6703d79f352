import { vi } from 'vitest';

/** Enough for a loaded machine, and far less than a lock or a lost connection would last if nothing ended it. */
export const PATIENCE_MS = 120_000;

/** Tries until `check` no longer throws. */
export const eventually = (check, interval = 100) => vi.waitFor(check, { timeout: PATIENCE_MS, interval });

/** Waits for a truthy answer, and gives it. */
export const until = (what, look, interval = 20) =>
  eventually(async () => (await look()) || Promise.reject(new Error(`Waited in vain for ${what}`)), interval);

export const secondsSince = (began) => ((performance.now() - began) / 1000).toFixed(1);
