import { and, eq, gt, lte, type SQL, sql } from 'drizzle-orm';
import type { DeliveryRow, EndpointRow, Try, WebhookTables } from '@/lib/engine/tenancy/webhooks/schema';
import type { Db } from '@/lib/platform/db/handles';
import { post } from './post';
import { findsItDown, isAccepted, restAfter, standingAfter } from './retries';

const TRIES_KEPT = 20;

const isReady = sql`is_on and coalesce(rests_until <= now(), true)`;

export const isWaitingAt = ({ deliveries }: WebhookTables, endpointId: string): SQL =>
  sql`${eq(deliveries.endpointId, endpointId)} and ${deliveries.status} = 'waiting'`;

/** Sends what is due, one delivery at a time, and begins none after the deadline. */
export async function sendToEndpoint(db: Db, tables: WebhookTables, id: string, deadline: number): Promise<void> {
  const { endpoints, deliveries } = tables;
  while (Date.now() < deadline) {
    // Read each time, so that a new address or secret, or switching it off, holds from the next delivery on.
    const [endpoint] = await db
      .select()
      .from(endpoints)
      .where(and(eq(endpoints.id, id), isReady));
    if (!endpoint) return;
    const [delivery] = await db
      .select()
      .from(deliveries)
      .where(and(isWaitingAt(tables, id), lte(deliveries.nextTryAt, sql`now()`)))
      .orderBy(deliveries.nextTryAt, deliveries.sequence)
      .limit(1);
    if (!delivery) return;
    const tried = await post(endpoint, delivery);
    await recordTry(db, tables, delivery, tried);
    await recordHealth(db, tables, endpoint, tried);
  }
}

/** The account may have been deleted during the try, so the statement itself looks at `isErased`. */
async function recordTry(db: Db, { deliveries }: WebhookTables, delivery: DeliveryRow, tried: Try): Promise<void> {
  const standing = standingAfter(delivery, tried, new Date());
  const kept = sql`case when is_erased then ${JSON.stringify([{ ...tried, answer: '' }])}::jsonb
    else ${JSON.stringify([tried])}::jsonb end`;
  await db
    .update(deliveries)
    .set({
      ...standing,
      tries: sql`${kept} || (tries - ${TRIES_KEPT - 1}::int)`,
      payload: standing.status === 'waiting' ? undefined : sql`case when not is_erased then payload end`,
    })
    .where(eq(deliveries.id, delivery.id));
}

async function recordHealth(db: Db, tables: WebhookTables, endpoint: EndpointRow, tried: Try): Promise<void> {
  const { endpoints } = tables;
  const downCount = findsItDown(tried) ? endpoint.downCount + 1 : 0;
  if (downCount === endpoint.downCount) return;
  await db
    .update(endpoints)
    .set({ downCount, restsUntil: restAfter(downCount, new Date()) })
    .where(eq(endpoints.id, endpoint.id));
  if (isAccepted(tried)) await bringForward(db, tables, endpoint.id);
}

/** For a receiver that is back, or has a new address: what waits for it need not sit out its pause. */
export async function bringForward(db: Db, tables: WebhookTables, endpointId: string): Promise<void> {
  await db
    .update(tables.deliveries)
    .set({ nextTryAt: sql`created_at` })
    .where(and(isWaitingAt(tables, endpointId), gt(tables.deliveries.nextTryAt, sql`now()`)));
}
