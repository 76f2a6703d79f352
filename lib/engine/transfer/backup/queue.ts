import { pipeline } from 'node:stream/promises';
import type { Connection } from './connection';

/** The operation of the job that takes a backup, and so finds itself in it. */
export const BACKUP_JOB = 'runBackup';
/** The code of the scheduled job that queues it. */
export const BACKUP_SCHEDULE = 'backup';

/**
 * The jobs that wait or are under way. They are kept as the arguments of `add_job` and not as the queue's tables,
 * which change with its library.
 */
export const COPY_JOBS = `copy (
  select job.task_identifier, stored.payload, job.queue_name, job.run_at, job.max_attempts, job.key, job.priority
  from graphile_worker.jobs job join graphile_worker._private_jobs stored using (id)
  where (job.attempts < job.max_attempts or job.locked_at is not null) and job.task_identifier <> '${BACKUP_JOB}'
  order by id) to stdout`;

/** Replaces the queue's jobs. One that was under way starts again, as after a crash. */
export async function loadJobs(sql: Connection, rows: AsyncIterable<Buffer>): Promise<void> {
  await sql`truncate graphile_worker._private_jobs, graphile_worker._private_job_queues`;
  await sql`create temporary table restored_jobs (
    position serial, task text, payload json, lane text, run_at timestamptz, tries int, key text, priority int)
    on commit drop`;
  await pipeline(
    rows,
    await sql`copy restored_jobs (task, payload, lane, run_at, tries, key, priority) from stdin`.writable(),
  );
  await sql`select count(graphile_worker.add_job(task, payload, lane, run_at, tries, key, priority))
    from (select * from restored_jobs order by position) in_order`;
}
