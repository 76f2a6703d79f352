import { databaseUrl, lockKeeper } from '@/lib/platform/db/connections';
import { isDatabaseAway } from '@/lib/platform/db/errors';
import type { Database } from '@/lib/platform/db/scopes';
import { log } from '@/lib/platform/log';

const CHECK_EVERY_MS = 2000;

interface OrphanWatch {
  showLifeOf(workerId: string): void;
  /** The ids of the jobs that this worker knows it is running. */
  inHand: Set<string>;
  stop(): Promise<void>;
}

/**
 * The queue waits four hours before it hands out a killed worker's job again. Here each worker holds an advisory lock,
 * which dies with its connection, and any job whose worker holds none is released.
 */
export function watchForOrphanedJobs(database: Database): OrphanWatch {
  const connection = lockKeeper(databaseUrl(database));
  const inHand = new Set<string>();
  const ownIds: string[] = [];
  let suspects: string[] = [];
  let isChecking = false;

  /** A connection that broke while a job was being taken or handed back leaves it, and its lane, locked by the living. */
  async function releaseOwnStrays(lockedIds: string[]): Promise<number> {
    const notInHand = lockedIds.filter((id) => !inHand.has(id));
    // Seen once, it may only be on its way.
    const strays = notInHand.filter((id) => suspects.includes(id));
    suspects = notInHand;
    if (strays.length === 0) return 0;
    await connection`
      with released as (
        update graphile_worker._private_jobs set locked_by = null, locked_at = null
        where id = any(${strays}::bigint[]) and locked_by = any(${ownIds}::text[])
          and locked_at < now() - interval '2 seconds'
        returning job_queue_id)
      update graphile_worker._private_job_queues set locked_by = null, locked_at = null
      where id in (select job_queue_id from released) and locked_by = any(${ownIds}::text[])`;
    return strays.length;
  }

  async function releaseFromTheDead(workers: string[]): Promise<number> {
    if (workers.length === 0) return 0;
    const released = await connection`
      select graphile_worker.force_unlock_workers(array_agg(worker)) from unnest(${workers}::text[]) as worker
      where pg_try_advisory_xact_lock(hashtext(worker)) having count(*) > 0`;
    return released.length;
  }

  /** A worker that died on a job's last try could not say so itself. */
  async function failSpentJobs(): Promise<void> {
    for (const records of ['jobs', 'mall_jobs']) {
      await connection`
      update ${connection(records)} set status = 'failed'
      where status in ('queued', 'running') and id::text in (
        select key from graphile_worker.jobs where attempts >= max_attempts and locked_at is null)`;
    }
  }

  async function check(): Promise<void> {
    // Taken again each time, in case the connection was lost and has come back.
    await connection`select pg_advisory_lock(hashtext(id)) from unnest(${ownIds}::text[]) as id`;
    const locked = await connection<{ id: string; worker: string }[]>`
      select id::text, locked_by as worker from graphile_worker.jobs where locked_at < now() - interval '2 seconds'`;
    const own = locked.filter(({ worker }) => ownIds.includes(worker)).map(({ id }) => id);
    const others = locked.map(({ worker }) => worker).filter((worker) => !ownIds.includes(worker));
    const released = (await releaseOwnStrays(own)) + (await releaseFromTheDead([...new Set(others)]));
    // What the queue's workers wake on.
    if (released > 0) await connection`select pg_notify('jobs:insert', '{"count": 10}')`;
    await failSpentJobs();
  }

  function checkQuietly(): void {
    if (isChecking) return;
    isChecking = true;
    check()
      .catch((err: unknown) =>
        isDatabaseAway(err) ? undefined : log.warn({ err }, 'Could not look for orphaned jobs'),
      )
      .finally(() => {
        isChecking = false;
      });
  }
  const timer = setInterval(checkQuietly, CHECK_EVERY_MS);

  return {
    inHand,
    showLifeOf(workerId) {
      ownIds.push(workerId);
      checkQuietly();
    },
    async stop() {
      clearInterval(timer);
      await connection.end({ timeout: 2 });
    },
  };
}
