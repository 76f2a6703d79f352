import { eq, sql } from 'drizzle-orm';
import ipaddr from 'ipaddr.js';
import { RateLimiterMemory } from 'rate-limiter-flexible';
import { environment } from '@/lib/platform/config/environment';
import { isDatabaseAway } from '@/lib/platform/db/errors';
import { mallDb } from '@/lib/platform/db/handles';
import { rateLimits } from '@/lib/platform/fleet/schema';
import { processWide } from '@/lib/platform/process-wide';
import { Problem } from './problem';

export const CALLS_PER_MINUTE = 30;

const limiter = processWide('rateLimiter', () => new RateLimiterMemory({ points: CALLS_PER_MINUTE, duration: 60 }));

export const WRONG_CODES = 10;

const guesses = processWide('guessLimiter', () => new RateLimiterMemory({ points: WRONG_CODES, duration: 600 }));

interface Standing {
  consumedPoints: number;
  msBeforeNext: number;
}

/** Outside the caller's transaction, which a refusal rolls back. */
async function countInDatabase(key: string, points: number, seconds: number): Promise<Standing | undefined> {
  const isOver = sql`${rateLimits.endsAt} <= now()`;
  const standing = {
    consumedPoints: sql<number>`case when ${isOver} then 0 else ${rateLimits.points} end`,
    msBeforeNext: sql<number>`(extract(epoch from ${rateLimits.endsAt} - now()) * 1000)::float8`,
  };
  if (points === 0) return (await mallDb().select(standing).from(rateLimits).where(eq(rateLimits.key, key)))[0];
  const [counted] = await mallDb()
    .insert(rateLimits)
    .values({ key, points, endsAt: sql`now() + make_interval(secs => ${seconds})` })
    .onConflictDoUpdate({
      target: rateLimits.key,
      set: {
        points: sql`${standing.consumedPoints} + excluded.points`,
        endsAt: sql`case when ${isOver} then excluded.ends_at else ${rateLimits.endsAt} end`,
      },
    })
    .returning(standing);
  return counted;
}

/**
 * The database holds the count of all processes. Each keeps its own as well, which turns a flood away without a query,
 * and goes on alone for a store whose own database is up while the main one is away.
 */
async function count(own: RateLimiterMemory, key: string, points: number): Promise<void> {
  if (!environment().GALLERIA_RATE_LIMITS) return;
  function refuseIfPast(standing: Standing | null | undefined): void {
    if (!standing || standing.consumedPoints <= own.points) return;
    const seconds = Math.ceil(standing.msBeforeNext / 1000);
    throw new Problem('rate_limited', { values: { seconds }, details: { retryAfter: seconds } });
  }
  refuseIfPast(await (points > 0 ? own.penalty(key, points) : own.get(key)));
  await countInDatabase(key, points, own.duration).then(refuseIfPast, (error: unknown) => {
    if (!isDatabaseAway(error)) throw error;
  });
}

/** Whoever has one IPv6 address has its whole /64. An IPv4 address counts once, however it is written. */
function networkOf(address: string): string {
  if (!address.includes(':') || !ipaddr.isValid(address)) return address;
  const parsed = ipaddr.process(address);
  return parsed instanceof ipaddr.IPv6 ? `${parsed.toNormalizedString().split(':', 4).join(':')}::/64` : String(parsed);
}

export const countAgainstAddress = (operationName: string, address: string): Promise<void> =>
  count(limiter, `${operationName} ${networkOf(address)}`, 1);

/**
 * Called once codes have been looked up, and before anything is said of them. Only wrong ones count, but past the limit
 * a right one is refused too, since the difference would be the answer.
 */
export async function limitGuessing({ address }: { address?: string }, wrongCodes: number): Promise<void> {
  if (address) await count(guesses, `wrong codes ${networkOf(address)}`, wrongCodes);
}
