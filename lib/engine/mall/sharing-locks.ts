import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'drizzle-orm';
import { onlyRow } from '@/lib/platform/db/columns';
import { LOCK_NOT_AVAILABLE, unlessRefused } from '@/lib/platform/db/errors';
import type { Db } from '@/lib/platform/db/handles';
import type { Scope } from '@/lib/platform/db/scopes';
import { Problem } from '@/lib/platform/operations/problem';

const WAIT = { tries: 200, milliseconds: 2000 };

/** Changes of sharing take turns. */
export async function lockSharing(db: Db): Promise<void> {
  await db.execute(sql`select pg_advisory_xact_lock(hashtext('sharing'))`);
}

/** No store joins or leaves a pool or a catalogue until this transaction ends. */
export async function holdSharingStill(db: Db): Promise<void> {
  await db.execute(sql`select pg_advisory_xact_lock_shared(hashtext('sharing'))`);
}

/**
 * Waits for the writes in these pools and catalogues to end, and keeps new ones out: see `hold_scope`. While it waits
 * so do they, so behind a long import it steps back and tries again.
 */
export async function lockScopes(db: Db, scopeIds: string[]): Promise<void> {
  const lock = async (attempt: Db): Promise<void> => {
    await attempt.execute(sql`set local lock_timeout = '500ms'`);
    await attempt.execute(sql`
      select pg_advisory_xact_lock(uuid_hash_extended(id, 0)) from unnest(${sql.param(scopeIds.toSorted())}::uuid[]) as id`);
    await attempt.execute(sql`set local lock_timeout = default`);
  };
  for (let tries = 0; tries < WAIT.tries; tries += 1) {
    if (await unlessRefused(db, LOCK_NOT_AVAILABLE, lock)) return;
    await sleep(WAIT.milliseconds);
  }
  throw new Problem('unavailable');
}

/** For a store's staff, who must not be able to keep the mall's few connections waiting. */
export async function holdScopeOrRefuse(db: Db, { id, poolId, catalogId }: Scope): Promise<void> {
  const { hold } = onlyRow(
    await db.execute<{ hold: string }>(sql`select hold_scope(${id}, ${poolId}, ${catalogId}) as hold`),
  );
  if (hold !== 'held') throw new Problem(hold === 'stale' ? 'conflict' : 'unavailable');
}
