import { randomUUID } from 'node:crypto';
import { databaseUrl, lockKeeper } from '@/lib/platform/db/connections';

export interface LifeSigns {
  /** This scheduler's name. */
  worker: string;
  /** Must have succeeded before a run is taken. Asking again covers a connection that was lost and has come back. */
  show(): Promise<void>;
  isGone(worker: string): Promise<boolean>;
  end(): Promise<void>;
}

/** A scheduler holds an advisory lock, which dies with its connection. Unlike a heartbeat, it outlasts a busy process. */
export function lifeSigns(): LifeSigns {
  const worker = `scheduler ${randomUUID()}`;
  const connection = lockKeeper(databaseUrl());
  return {
    worker,
    async show() {
      await connection`select pg_advisory_lock(hashtextextended(${worker}, 0))`;
    },
    async isGone(other) {
      // After PostgreSQL has restarted, the living need a moment to take their locks again.
      const [row] = await connection<{ isFree: boolean }[]>`
        select pg_try_advisory_xact_lock(hashtextextended(${other}, 0))
          and now() > pg_postmaster_start_time() + interval '10 seconds' as "isFree"`;
      return row?.isFree === true;
    },
    end: () => connection.end({ timeout: 2 }),
  };
}
