import { and, desc, eq, getTableColumns, lt, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { eventTypes, TEST_EVENT } from '@/lib/engine/tenancy/webhooks/event-types';
import { deliveryStatuses, mallTables, storeTables, tablesOf } from '@/lib/engine/tenancy/webhooks/schema';
import { environment } from '@/lib/platform/config/environment';
import { contains, isAnyOf, onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { fetchFailures } from '@/lib/platform/net/fetch-outside';
import { isSuperUser } from '@/lib/platform/operations/access';
import type { MallContext } from '@/lib/platform/operations/define';
import { id, instant, text } from '@/lib/platform/operations/fields';
import { offsetOf, type Page, type Paging, pagingInput, toPage } from '@/lib/platform/operations/paging';
import { found, wrongState } from '@/lib/platform/operations/problem';
import { payloadOf } from './payloads';
import { readableTypes, requireReadable } from './rights';
import { sendSoon } from './send';

const KEPT_DAYS = 30;

const tryView = z.object({
  at: instant,
  milliseconds: z.int(),
  status: z.int().nullable().describe('Of the answer, if one came'),
  failure: z.enum(fetchFailures).nullable().describe('Why none came'),
  answer: z.string().describe('Its first 1,000 bytes. From a private address, only for a super user.'),
});

export const deliveryView = z.object({
  id: id.describe('Sent as `webhook-id`, with every try'),
  endpoint: z.object({ id, name: z.string(), isOn: z.boolean() }),
  type: z.enum(eventTypes),
  label: z.string().describe('What it is about'),
  status: z.enum(deliveryStatuses),
  tries: z.array(tryView).describe('The last 20, newest first'),
  nextTryAt: instant.nullable(),
  createdAt: instant,
});

export const openDelivery = deliveryView.extend({
  payload: z.string().nullable().describe('As it is sent. Null once the account that it concerns has been deleted.'),
});

export type DeliveryView = z.output<typeof deliveryView>;
export type OpenDelivery = z.output<typeof openDelivery>;

export const deliveryFilter = pagingInput.extend({
  q: text(200).optional().describe('Part of a label, or a whole id'),
  endpointId: id.optional(),
  type: z.enum(eventTypes).optional(),
  status: z.enum(deliveryStatuses).optional(),
});

async function readDeliveries(context: MallContext, where: SQL | undefined, paging: Paging): Promise<DeliveryView[]> {
  const { endpoints, deliveries } = tablesOf(context);
  const { id, type, label, status, tries, nextTryAt, createdAt } = getTableColumns(deliveries);
  const rows = await context.db
    .select({
      ...{ id, type, label, status, tries, nextTryAt, createdAt },
      endpoint: { id: endpoints.id, name: endpoints.name, isOn: endpoints.isOn },
      restsUntil: endpoints.restsUntil,
    })
    .from(deliveries)
    .innerJoin(endpoints, eq(endpoints.id, deliveries.endpointId))
    .where(where)
    .orderBy(desc(deliveries.sequence))
    .limit(paging.limit)
    .offset(offsetOf(paging));
  return rows.map(({ restsUntil, nextTryAt: due, ...row }) => ({
    ...row,
    tries: row.tries.map(({ isPrivate, ...tried }) =>
      isPrivate && !isSuperUser(context.actor) ? { ...tried, answer: '' } : tried,
    ),
    nextTryAt: row.status === 'waiting' ? (restsUntil && restsUntil > due ? restsUntil : due).toISOString() : null,
    createdAt: row.createdAt.toISOString(),
  }));
}

export async function listDeliveries(
  context: MallContext,
  { q, endpointId, type, status, ...paging }: z.output<typeof deliveryFilter>,
): Promise<Page<DeliveryView>> {
  const { deliveries } = tablesOf(context);
  const sought = id.safeParse(q).data;
  const where = and(
    isAnyOf(deliveries.type, readableTypes(context)),
    endpointId ? eq(deliveries.endpointId, endpointId) : undefined,
    type && eq(deliveries.type, type),
    status && eq(deliveries.status, status),
    sought ? eq(deliveries.id, sought) : undefined,
    q && !sought ? contains(deliveries.label, q) : undefined,
  );
  const [items, total] = await Promise.all([
    readDeliveries(context, where, paging),
    context.db.$count(deliveries, where),
  ]);
  return toPage(items, total, paging);
}

async function findDelivery(context: MallContext, id: string): Promise<DeliveryView> {
  const [delivery] = await readDeliveries(context, eq(tablesOf(context).deliveries.id, id), { limit: 1 });
  requireReadable(context, [found(delivery).type]);
  return found(delivery);
}

export async function readDelivery(context: MallContext, { id }: { id: string }): Promise<OpenDelivery> {
  const { deliveries } = tablesOf(context);
  const delivery = await findDelivery(context, id);
  const [stored] = await context.db
    .select({ payload: sql<string | null>`case when not is_erased then payload end` })
    .from(deliveries)
    .where(eq(deliveries.id, id));
  return { ...delivery, payload: found(stored).payload };
}

/** For what staff ask to have sent now: it ends the endpoint's rest. */
async function rouse(context: MallContext, endpointId: string): Promise<void> {
  const { endpoints } = tablesOf(context);
  const [endpoint] = await context.db
    .update(endpoints)
    .set({ restsUntil: null })
    .where(eq(endpoints.id, endpointId))
    .returning({ isOn: endpoints.isOn });
  if (!found(endpoint).isOn) throw wrongState('endpointOff');
  if (!environment().GALLERIA_OUTBOUND) throw wrongState('webhooksOff');
  await sendSoon(context);
}

/** Ahead of whatever else waits, since the first try may be the only one before the endpoint rests again. */
const AT_ONCE = new Date(0);

export async function sendTest(context: MallContext, { id: endpointId }: { id: string }): Promise<DeliveryView> {
  const { db, store, now } = context;
  const { deliveries } = tablesOf(context);
  await rouse(context, endpointId);
  const payload = payloadOf(TEST_EVENT, now, store?.slug ?? null, {});
  const added = await db
    .insert(deliveries)
    .values({ endpointId, type: TEST_EVENT, label: '', payload, nextTryAt: AT_ONCE })
    .returning({ id: deliveries.id });
  return findDelivery(context, onlyRow(added).id);
}

async function queueAgain(context: MallContext, where: SQL | undefined, nextTryAt: Date): Promise<number> {
  const { deliveries } = tablesOf(context);
  const { count } = await context.db
    .update(deliveries)
    .set({ status: 'waiting', failures: 0, queuedAt: context.now, nextTryAt })
    .where(and(where, eq(deliveries.isErased, false)));
  return count;
}

export async function resend(context: MallContext, { id }: { id: string }): Promise<DeliveryView> {
  await rouse(context, (await findDelivery(context, id)).endpoint.id);
  if ((await queueAgain(context, eq(tablesOf(context).deliveries.id, id), AT_ONCE)) === 0)
    throw wrongState('deliveryErased');
  return findDelivery(context, id);
}

export async function resendFailed(context: MallContext, { id }: { id: string }): Promise<{ count: number }> {
  const { endpointId, status, type } = tablesOf(context).deliveries;
  await rouse(context, id);
  const hasFailed = and(eq(endpointId, id), eq(status, 'failed'), isAnyOf(type, readableTypes(context)));
  return { count: await queueAgain(context, hasFailed, context.now) };
}

export async function deleteOldDeliveries(db: Db, now: Date): Promise<void> {
  const limit = new Date(now.getTime() - KEPT_DAYS * 86_400_000);
  for (const { deliveries } of [storeTables, mallTables])
    await db.delete(deliveries).where(lt(deliveries.queuedAt, limit));
}
