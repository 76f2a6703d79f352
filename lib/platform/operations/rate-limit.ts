import { RateLimiterMemory } from 'rate-limiter-flexible';
import { environment } from '@/lib/platform/config/environment';
import { processWide } from '@/lib/platform/process-wide';
import { Problem } from './problem';

export const CALLS_PER_MINUTE = 30;

const limiter = processWide('rateLimiter', () => new RateLimiterMemory({ points: CALLS_PER_MINUTE, duration: 60 }));

export const WRONG_CODES = 10;

const guesses = processWide('guessLimiter', () => new RateLimiterMemory({ points: WRONG_CODES, duration: 600 }));

async function count(counter: RateLimiterMemory, key: string, points: number): Promise<void> {
  if (!environment().GALLERIA_RATE_LIMITS) return;
  const standing = await (points > 0 ? counter.penalty(key, points) : counter.get(key));
  if (!standing || standing.consumedPoints <= counter.points) return;
  const seconds = Math.ceil(standing.msBeforeNext / 1000);
  throw new Problem('rate_limited', { values: { seconds }, details: { retryAfter: seconds } });
}

export const countAgainstAddress = (operationName: string, address: string): Promise<void> =>
  count(limiter, `${operationName} ${address}`, 1);

/**
 * Called once codes have been looked up, and before anything is said of them. Only wrong ones count, but past the limit
 * a right one is refused too, since the difference would be the answer.
 */
export async function limitGuessing({ address }: { address?: string }, wrongCodes: number): Promise<void> {
  if (address) await count(guesses, address, wrongCodes);
}
