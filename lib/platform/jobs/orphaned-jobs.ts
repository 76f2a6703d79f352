import postgres from 'postgres';
import { databaseUrl } from '@/lib/platform/db/connections';
import type { Database } from '@/lib/platform/db/scopes';
import { log } from '@/lib/platform/log';

const CHECK_EVERY_MS = 5000;

interface OrphanWatch {
  showLifeOf(workerId: string): void;
  stop(): Promise<void>;
}

/**
 * The queue waits four hours before it hands out a killed worker's job again. Here each worker holds an advisory lock,
 * which dies with its connection, and any job whose worker holds none is released.
 */
export function watchForOrphanedJobs(database: Database): OrphanWatch {
  const connection = postgres(databaseUrl(database), { max: 1, max_lifetime: null, onnotice: () => {} });
  let ownId: string | undefined;

  async function check(): Promise<void> {
    if (!ownId) return;
    // Taken again each time, in case the connection was lost and has come back.
    await connection`select pg_advisory_lock(hashtext(${ownId}))`;
    await connection`
      select graphile_worker.force_unlock_workers(array_agg(worker))
      from (select distinct locked_by as worker from graphile_worker.jobs
            where locked_by <> ${ownId} and locked_at < now() - interval '2 seconds') as busy
      where pg_try_advisory_xact_lock(hashtext(worker))
      having count(*) > 0`;
    // A worker that died on a job's last try could not say so itself.
    for (const records of ['jobs', 'mall_jobs']) {
      await connection`
      update ${connection(records)} set status = 'failed'
      where status in ('queued', 'running') and id::text in (
        select key from graphile_worker.jobs where attempts >= max_attempts and locked_at is null)`;
    }
  }
  const checkQuietly = (): void => {
    check().catch((err: unknown) => log.warn({ err }, 'Could not look for orphaned jobs'));
  };
  const timer = setInterval(checkQuietly, CHECK_EVERY_MS);

  return {
    showLifeOf(workerId) {
      ownId = workerId;
      checkQuietly();
    },
    async stop() {
      clearInterval(timer);
      await connection.end({ timeout: 2 });
    },
  };
}
