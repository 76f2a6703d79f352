// Products, stock and customers have many writers and reach siblings, so triggers note their events.

import { randomUUID } from 'node:crypto';
import { eq, sql } from 'drizzle-orm';
import {
  type OrderRecord,
  orderEdited,
  orderPlaced,
  orderStatusChanged,
  ordersImported,
  paymentChanged,
  refundEnded,
  returnChanged,
} from '@/lib/engine/orders/events';
import { storeAdded, storeChanged } from '@/lib/engine/tenancy/events';
import type { mallEventTypes, StoreEventType } from '@/lib/engine/tenancy/webhooks/event-types';
import { type EventRow, mallWebhookEndpoints } from '@/lib/engine/tenancy/webhooks/schema';
import { mallDb } from '@/lib/platform/db/handles';
import type { Listener } from '@/lib/platform/events/events';
import { runLater } from '@/lib/platform/jobs/enqueue';
import type { MallContext, StoreContext } from '@/lib/platform/operations/define';
import { PREPARING_LANE, prepareMallWebhooks } from './prepare';

async function note(
  { db, store }: StoreContext,
  type: StoreEventType,
  orderIds: string[],
  facts: EventRow['facts'] = {},
): Promise<void> {
  if (!store.webhookEvents.includes(type) || orderIds.length === 0) return;
  await db.execute(sql`
    insert into webhook_events (type, facts, subject_id)
    select ${type}::text, ${JSON.stringify(facts)}::jsonb, unnest(${sql.param(orderIds)}::uuid[])`);
}

const noteRecord = (context: StoreContext, type: StoreEventType, { orderId, id }: OrderRecord<string>): Promise<void> =>
  note(context, type, [orderId], { id });

/** The job is the note, since the transaction may be one of a store's own database. */
async function noteForMall(
  { db, now }: MallContext,
  type: (typeof mallEventTypes)[number],
  slug: string,
): Promise<void> {
  if ((await mallDb().$count(mallWebhookEndpoints, eq(mallWebhookEndpoints.isOn, true))) === 0) return;
  const event = { eventId: randomUUID(), type, slug, occurredAt: now.toISOString() };
  await runLater(db, null, prepareMallWebhooks, [event], PREPARING_LANE);
}

export const webhookListeners: Listener[] = [
  orderPlaced.listener((context, { id }) => note(context, 'order.placed', [id])),
  orderStatusChanged.listener((context, { order, from }) =>
    note(context, 'order.status_changed', [order.id], { from, to: order.status }),
  ),
  orderEdited.listener((context, { id }) => note(context, 'order.updated', [id])),
  ordersImported.listener((context, { ids }) => note(context, 'order.imported', ids)),
  paymentChanged.listener((context, payment) => noteRecord(context, `payment.${payment.outcome}`, payment)),
  refundEnded.listener((context, refund) => noteRecord(context, `refund.${refund.outcome}`, refund)),
  returnChanged.listener((context, sentBack) => noteRecord(context, `return.${sentBack.outcome}`, sentBack)),
  storeAdded.listener((context, { slug }) => noteForMall(context, 'store.created', slug)),
  storeChanged.listener((context, { slug }) => noteForMall(context, 'store.updated', slug)),
];
