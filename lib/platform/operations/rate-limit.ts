import { RateLimiterMemory } from 'rate-limiter-flexible';
import { environment } from '@/lib/platform/config/environment';
import { processWide } from '@/lib/platform/process-wide';
import { Problem } from './problem';

export const CALLS_PER_MINUTE = 30;

const limiter = processWide('rateLimiter', () => new RateLimiterMemory({ points: CALLS_PER_MINUTE, duration: 60 }));

export async function countAgainstAddress(operationName: string, address: string): Promise<void> {
  if (!environment().GALLERIA_RATE_LIMITS) return;
  const { consumedPoints, msBeforeNext } = await limiter.penalty(`${operationName} ${address}`);
  if (consumedPoints <= CALLS_PER_MINUTE) return;
  const seconds = Math.ceil(msBeforeNext / 1000);
  throw new Problem('rate_limited', { values: { seconds }, details: { retryAfter: seconds } });
}
