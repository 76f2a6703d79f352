import { pipeline } from 'node:stream/promises';
import type { Connection } from './connection';

/** The operation of the job that takes a backup, and so finds itself in it. */
export const BACKUP_JOB = 'runBackup';
/** The code of the scheduled job that queues it. */
export const BACKUP_SCHEDULE = 'backup';

/**
 * The queue's jobs. They are kept as the arguments of `add_job` and not as the queue's tables, which change with its
 * library. One that is out of tries has its failure too, since a super user may yet have it tried again.
 */
export const COPY_JOBS = `copy (
  select job.task_identifier, stored.payload, job.queue_name, job.run_at, job.max_attempts, job.key, job.priority,
    case when job.attempts >= job.max_attempts and job.locked_at is null then coalesce(job.last_error, '') end
  from graphile_worker.jobs job join graphile_worker._private_jobs stored using (id)
  where job.task_identifier <> '${BACKUP_JOB}'
  order by id) to stdout`;

/** Replaces the queue's jobs. One that was under way starts again, as after a crash. */
export async function loadJobs(sql: Connection, rows: AsyncIterable<Buffer>): Promise<void> {
  await sql`truncate graphile_worker._private_jobs, graphile_worker._private_job_queues`;
  await sql`create temporary table restored_jobs (
    position serial, task text, payload json, lane text, run_at timestamptz, tries int, key text, priority int,
    failure text) on commit drop`;
  await pipeline(
    rows,
    await sql`copy restored_jobs (task, payload, lane, run_at, tries, key, priority, failure) from stdin`.writable(),
  );
  const failed = await sql<{ id: string; failure: string }[]>`with added as materialized (
      select (graphile_worker.add_job(task, payload, lane, run_at, tries, key, priority)).id, failure
      from (select * from restored_jobs order by position) in_order)
    select id::text, failure from added where failure is not null`;
  for (const { id, failure } of failed)
    await sql`select from graphile_worker.permanently_fail_jobs(array[${id}::bigint], ${failure || null}::text)`;
}
