import type { ReservedSql, Sql } from 'postgres';

/**
 * For one connection that copies much, or waits its turn, on a managed server with limits of its own. Start-up
 * parameters would not do: the driver leaves out one whose value is 0.
 */
export async function liftTimeLimits(connection: Sql | ReservedSql): Promise<void> {
  await connection`
    select set_config(name, '0', false)
    from unnest(array['statement_timeout', 'lock_timeout', 'idle_in_transaction_session_timeout', 'idle_session_timeout']) as name`;
}
