import { setTimeout as sleep } from 'node:timers/promises';
import type { RunningMall } from './running-mall';

const LOOK_MS = 1000;
const QUIET_SHARE = 0.05;
const MOST_LOOKS = 60;

/** The mall's CPU time in milliseconds, while the caller does this. */
export async function cpuOf(mall: RunningMall, work: () => Promise<unknown>): Promise<number> {
  const before = mall.cpuTime();
  await work();
  const after = mall.cpuTime();
  return after.node + after.postgres - before.node - before.postgres;
}

/** Until queued jobs and the database's own upkeep are over, or for a minute at most. */
export async function untilQuiet(mall: RunningMall): Promise<void> {
  for (let looks = 0; looks < MOST_LOOKS; looks += 1)
    if ((await cpuOf(mall, () => sleep(LOOK_MS))) < QUIET_SHARE * LOOK_MS) return;
}
