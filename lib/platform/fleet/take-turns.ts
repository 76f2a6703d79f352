import postgres from 'postgres';
import { databaseUrl } from '@/lib/platform/db/connections';
import { liftTimeLimits } from '@/lib/platform/db/time-limits';

/** Waits for any process of the mall that is doing the work of this name. The lock dies with its holder. */
export async function inTurn<T>(name: string, work: () => Promise<T>): Promise<T> {
  const connection = postgres(databaseUrl(), { max: 1, max_lifetime: null, connect_timeout: 10 });
  try {
    await liftTimeLimits(connection);
    await connection`select pg_advisory_lock(hashtext(${`galleria.${name}`}))`;
    return await work();
  } finally {
    await connection.end({ timeout: 2 });
  }
}
