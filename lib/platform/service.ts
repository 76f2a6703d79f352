import { setTimeout as sleep } from 'node:timers/promises';
import { environment, SetupError } from '@/lib/platform/config/environment';
import { collectGarbageSooner } from '@/lib/platform/config/heap';
import { LEAVING_MS, longestStopMs } from '@/lib/platform/config/stop-time';
import { closeConnections } from '@/lib/platform/db/connections';
import { loadMallKeys } from '@/lib/platform/fleet/keys';
import { joinFleet, type Presence } from '@/lib/platform/fleet/presence';
import type { ProcessKind } from '@/lib/platform/fleet/schema';
import { log, logAs } from '@/lib/platform/log';

/** For whoever pressed Ctrl-C, and is waiting. */
const HURRIED_MS = 4000;

export type Stop = () => Promise<void>;

export interface Serving {
  /** Takes no new work, and resolves when the work in hand is done. `notice` is over at once after Ctrl-C. */
  drain(notice: Promise<void>): Promise<void>;
  build?: string;
}

/**
 * The life of a child of the `galleria` command: it says when it is ready, drains on a signal, and ends when its parent
 * is gone, so that not even `kill -9` leaves it holding the port.
 */
export async function serveUntilStopped(kind: ProcessKind, start: () => Promise<Serving>): Promise<void> {
  logAs(kind);
  collectGarbageSooner();
  let running: { serving: Serving; presence: Presence } | undefined;
  let isStopping = false;
  const hurried = new Promise<void>((resolve) => process.on('SIGINT', resolve).on('SIGHUP', resolve));

  async function shutDown(): Promise<void> {
    if (!running) process.exit(0);
    if (isStopping) return;
    isStopping = true;
    await drainAndLeave(running.serving, running.presence, hurried);
    process.exit(0);
  }
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, shutDown);
  process.on('disconnect', () => process.exit(1));
  if (process.send && !process.connected) process.exit(1);

  try {
    if (!(await loadMallKeys()))
      throw new SetupError('The mall has no keys yet; set GALLERIA_SECRET, or run `galleria start` first.');
    const serving = await start();
    running = { serving, presence: await joinFleet(kind, serving.build) };
  } catch (err) {
    if (err instanceof SetupError) log.error(err.message);
    else log.error({ err }, 'The process could not start');
    process.exit(1);
  }
  process.send?.('ready');
}

async function drainAndLeave(serving: Serving, presence: Presence, hurried: Promise<void>): Promise<void> {
  const warn = (err: unknown): void => log.warn({ err }, 'The process did not stop cleanly');
  log.info('draining');
  void presence.showDraining();
  const notice = Promise.race([sleep(environment().GALLERIA_DRAIN_NOTICE_SECONDS * 1000), hurried]);
  const outOfTime = Promise.race([sleep(longestStopMs() - LEAVING_MS), hurried.then(() => sleep(HURRIED_MS))]);
  const isCutShort = await Promise.race([serving.drain(notice).catch(warn), outOfTime.then(() => true)]);
  if (isCutShort) log.warn('The time to stop is over, so the work in hand is cut short');

  const left = presence.leave().then(() => (isCutShort ? undefined : closeConnections()));
  await Promise.race([left.catch(warn), sleep(LEAVING_MS)]);
}
