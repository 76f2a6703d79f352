import { eq, inArray, sql } from 'drizzle-orm';
import { z } from 'zod';
import { readStoreView } from '@/lib/engine/mall/store-view';
import { mallEventTypes } from '@/lib/engine/tenancy/webhooks/event-types';
import {
  mallWebhookDeliveries,
  mallWebhookEndpoints,
  webhookDeliveries,
  webhookEndpoints,
  webhookEvents,
} from '@/lib/engine/tenancy/webhooks/schema';
import { runLater } from '@/lib/platform/jobs/enqueue';
import { defineOperation } from '@/lib/platform/operations/define';
import { id, instant } from '@/lib/platform/operations/fields';
import { describeEvents, payloadOf } from './payloads';
import { sendSoon } from './send';

/** The trigger on `webhook_events` names it too. Stores take turns in it, a batch at a time. */
export const PREPARING_LANE = 'webhook-events';
const BATCH = 100;

export const prepareWebhooks = defineOperation({
  name: 'prepareWebhooks',
  summary: "Turn a store's noted events into deliveries for its endpoints",
  access: 'system',
  input: z.object({}),
  output: z.object({}),
  async run(context): Promise<Record<string, never>> {
    const { db, store } = context;
    const { sequence } = webhookEvents;
    // The lock keeps an endpoint from being deleted under its new deliveries.
    const endpoints = await db.select().from(webhookEndpoints).where(eq(webhookEndpoints.isOn, true)).for('key share');
    const oldest = db.select({ sequence }).from(webhookEvents).orderBy(sequence).limit(BATCH);
    const taken = await db.delete(webhookEvents).where(inArray(sequence, oldest)).returning();
    const wanted = taken
      .filter(({ type }) => endpoints.some(({ events }) => events.includes(type)))
      .sort((a, b) => a.sequence - b.sequence);
    const contents = await describeEvents(context, wanted);

    const deliveries = wanted.flatMap((event) => {
      const { type, subjectId, occurredAt } = event;
      const content = contents.get(event);
      if (!content) return [];
      const payload = payloadOf(type, occurredAt, store.slug, content.data);
      return endpoints
        .filter(({ events }) => events.includes(type))
        .map((endpoint) => ({ endpointId: endpoint.id, type, subjectId, label: content.label, payload }));
    });
    if (deliveries.length > 0) {
      await db.insert(webhookDeliveries).values(deliveries);
      await sendSoon(context);
    }
    if (taken.length === BATCH) await runLater(db, store.id, prepareWebhooks, [{}], PREPARING_LANE);
    return {};
  },
});

export const prepareMallWebhooks = defineOperation({
  name: 'prepareMallWebhooks',
  summary: "Turn what has happened to a store into deliveries for the mall's endpoints",
  scope: 'mall',
  access: 'system',
  input: z.object({ eventId: id, type: z.enum(mallEventTypes), slug: z.string(), occurredAt: instant }),
  output: z.object({}),
  async run(context, { eventId, type, slug, occurredAt }) {
    const { db } = context;
    const endpoints = await db
      .select()
      .from(mallWebhookEndpoints)
      .where(sql`is_on and ${type} = any(events)`)
      .for('key share');
    if (endpoints.length === 0) return {};
    const store = await readStoreView(context, { slug });
    const payload = payloadOf(type, new Date(occurredAt), slug, { store });
    const deliveries = endpoints.map(({ id: endpointId }) => ({
      // A job can be handed out twice.
      id: sql`derived_id(${eventId}::uuid, ${endpointId}::uuid)`,
      ...{ endpointId, type, subjectId: store.id, label: store.name, payload },
    }));
    await db.insert(mallWebhookDeliveries).values(deliveries).onConflictDoNothing();
    await sendSoon(context);
    return {};
  },
});
