import { eq, sql } from 'drizzle-orm';
import { readMallSettings } from '@/lib/platform/config/mall-settings';
import type { Db } from '@/lib/platform/db/handles';
import { isProblem, Problem } from '@/lib/platform/operations/problem';
import type { Moment, Realm } from './realm';

/** Attempts for one email take turns, so that a burst of guesses is counted like a series. */
export async function takeTurn({ kind }: Realm, db: Db, email: string): Promise<void> {
  await db.execute(sql`select pg_advisory_xact_lock(hashtext(${`attempt ${kind} ${email}`}))`);
}

/** Runs one attempt to prove who one is, unless too many have failed of late. It fails by returning its problem. */
export async function countedAttempt<T>(
  realm: Realm,
  { db, now }: Moment,
  email: string,
  attempt: () => Promise<T | Problem>,
): Promise<T> {
  const { kind, failures } = realm;
  const settings = await readMallSettings();
  const { failures: most, minutes } = kind === 'staff' ? settings.staffLockout : settings.customerLockout;
  const isOwn = eq(failures.email, email);
  await takeTurn(realm, db, email);

  const [earlier] = await db.delete(failures).where(isOwn).returning();
  const secondsLeft = earlier ? Math.ceil((earlier.lastAt.getTime() - now.getTime()) / 1000) + minutes * 60 : 0;
  const count = earlier && secondsLeft > 0 ? earlier.count : 0;
  if (count >= most) {
    throw new Problem('locked_out', {
      values: { minutes: Math.ceil(secondsLeft / 60) },
      details: { retryAfter: secondsLeft },
    });
  }

  const outcome = await attempt();
  if (!isProblem(outcome)) return outcome;
  await db.insert(failures).values({ email, count: count + 1, lastAt: now });
  throw new Problem(outcome.code, { ...outcome.options, keepsWrites: true });
}
