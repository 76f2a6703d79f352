import { TEST_EVENT } from '@/lib/engine/tenancy/webhooks/event-types';
import type { DeliveryRow, Try } from '@/lib/engine/tenancy/webhooks/schema';

const SECOND = 1000;
const HOUR = 3600 * SECOND;

const FIRST_PAUSE = 5 * SECOND;
const LONGEST_PAUSE = 6 * HOUR;
const GIVES_UP_AFTER = 72 * HOUR;

/** A receiver that stays down gets one try a minute, however many deliveries wait for it. */
const LONGEST_REST = 60 * SECOND;

/** These say that the receiver cannot take anything now. Any other status may be about the one delivery. */
const UNAVAILABLE = [429, 502, 503, 504];

export const isAccepted = ({ status }: Try): boolean => status !== null && status >= 200 && status < 300;
export const findsItDown = ({ status }: Try): boolean => status === null || UNAVAILABLE.includes(status);

export const restAfter = (downCount: number, now: Date): Date | null =>
  downCount > 0 ? new Date(now.getTime() + Math.min(2 ** downCount * SECOND, LONGEST_REST)) : null;

/** Where a delivery stands after a try. */
export function standingAfter(
  { type, failures, queuedAt }: Pick<DeliveryRow, 'type' | 'failures' | 'queuedAt'>,
  tried: Try,
  now: Date,
): Pick<DeliveryRow, 'status' | 'failures' | 'nextTryAt'> {
  if (isAccepted(tried)) return { status: 'delivered', failures, nextTryAt: now };
  const givesUp = type === TEST_EVENT || now.getTime() - queuedAt.getTime() >= GIVES_UP_AFTER;
  const pause = Math.min(FIRST_PAUSE * 4 ** failures, LONGEST_PAUSE);
  return { status: givesUp ? 'failed' : 'waiting', failures: failures + 1, nextTryAt: new Date(now.getTime() + pause) };
}
