import { randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import { and, eq, gt, lt, ne, not, or, sql } from 'drizzle-orm';
import { poolOf } from '@/lib/platform/db/connections';
import { type Db, mallDb } from '@/lib/platform/db/handles';
import { newestApplied, newestMigration } from '@/lib/platform/db/migrate';
import { sweepScratch } from '@/lib/platform/files/scratch';
import { storageIdentity } from '@/lib/platform/files/storage';
import { log } from '@/lib/platform/log';
import { type ProcessKind, processes, rateLimits } from './schema';
import { VERSION } from './version';

const BEAT_MS = 10_000;
const HOUR_MS = 3_600_000;

/** By the database's clock, on which all machines agree. */
const isAlive = gt(processes.seenAt, sql`now() - interval '30 seconds'`);

export type RunningProcess = typeof processes.$inferSelect;

export function runningProcesses(db: Db): Promise<RunningProcess[]> {
  return db.select().from(processes).where(isAlive).orderBy(processes.kind, processes.startedAt);
}

/** Those that the command which started this process cannot stop. */
export function countOtherProcesses(db: Db): Promise<number> {
  return db.$count(processes, and(isAlive, or(ne(processes.host, hostname()), ne(processes.parentPid, process.ppid))));
}

export interface Presence {
  showDraining(): Promise<void>;
  leave(): Promise<void>;
}

/** Keeps this process's row fresh, for the system page and for a restore that must know that it is alone. */
export async function joinFleet(kind: ProcessKind, build?: string): Promise<Presence> {
  const own = {
    ...{ id: randomUUID(), kind, build, host: hostname(), pid: process.pid, parentPid: process.ppid },
    ...{ version: VERSION, node: process.versions.node, migration: newestMigration() },
    storage: await storageIdentity(),
  };
  let isDraining = false;
  let lastBeat = Promise.resolve();
  const warnings = new Set<string>();

  function warnOnce(warning: string): void {
    if (!warnings.has(warning)) log.warn(warning);
    warnings.add(warning);
  }

  async function showLife(): Promise<void> {
    const db = mallDb();
    const state = { isDraining, memoryBytes: process.memoryUsage.rss(), seenAt: sql`now()` };
    await db
      .insert(processes)
      .values({ ...own, ...state })
      .onConflictDoUpdate({ target: processes.id, set: state });
    await db.delete(processes).where(not(isAlive));
    await db.delete(rateLimits).where(lt(rateLimits.endsAt, sql`now()`));
    if ((await newestApplied(poolOf('owner'))) > own.migration)
      warnOnce('A newer version of Galleria has migrated the database, so this process should be replaced');
    if ((await db.$count(processes, ne(processes.storage, own.storage))) > 0)
      warnOnce("Another of the mall's processes keeps its files elsewhere; give them all one GALLERIA_S3_BUCKET");
  }

  function beat(): Promise<void> {
    lastBeat = showLife().catch((err: unknown) =>
      log.warn({ err }, 'Could not tell the database that this process lives'),
    );
    return lastBeat;
  }

  await beat();
  const timer = setInterval(beat, BEAT_MS);
  // Each machine has a scratch folder of its own, which a job on another cannot clear.
  const sweep = (): Promise<void> => sweepScratch(new Date(Date.now() - 24 * HOUR_MS));
  setInterval(() => sweep().catch((err: unknown) => log.warn({ err }, 'Could not clear the scratch folder')), HOUR_MS);

  return {
    showDraining() {
      isDraining = true;
      return beat();
    },
    async leave() {
      clearInterval(timer);
      await lastBeat;
      await mallDb().delete(processes).where(eq(processes.id, own.id));
    },
  };
}
