import { isIP } from 'node:net';
import { eq, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { outsideUrl } from '@/lib/engine/integrations/outside-url';
import { type EventType, eventTypes } from '@/lib/engine/tenancy/webhooks/event-types';
import { type EndpointRow, tablesOf } from '@/lib/engine/tenancy/webhooks/schema';
import { seal } from '@/lib/platform/config/sealing';
import { contains, onlyRow } from '@/lib/platform/db/columns';
import { hostOf } from '@/lib/platform/net/fetch-outside';
import { isLocalName, isPermitted } from '@/lib/platform/net/outbound';
import { isSuperUser } from '@/lib/platform/operations/access';
import type { MallContext } from '@/lib/platform/operations/define';
import { id, instant, requiredText, text } from '@/lib/platform/operations/fields';
import { type Page, pagingInput, sliceToPage } from '@/lib/platform/operations/paging';
import { found, invalidField, wrongState } from '@/lib/platform/operations/problem';
import { requireReadable } from './rights';
import { sendSoon } from './send';
import { bringForward, isWaitingAt } from './send-to-endpoint';
import { newSecret, overlapOf } from './signing';

const MOST_ENDPOINTS = 10;

export const endpointView = z.object({
  id,
  name: z.string(),
  url: z.string(),
  events: z.array(z.enum(eventTypes)),
  isOn: z.boolean(),
  isDown: z.boolean().describe('Its last try got no answer, or one that says it is unavailable'),
  waiting: z.int().describe('Deliveries'),
  failed: z.int().describe('Deliveries that were given up'),
  formerSecretUntil: instant.nullable().describe('Until then, the secret that was replaced signs too'),
  createdAt: instant,
});

export const endpointWithSecret = endpointView.extend({ secret: z.string().describe('Given this once') });

export type EndpointView = z.output<typeof endpointView>;
type WithSecret = z.output<typeof endpointWithSecret>;

export const endpointSettings = z.object({
  name: requiredText(100),
  url: outsideUrl,
  isOn: z.boolean().optional().describe('While it is off, no event is kept for it'),
});

type Settings = z.output<typeof endpointSettings> & { events: EventType[] };

export const endpointFilter = pagingInput.extend({ q: text(200).optional() });

export const secretReplacement = z.object({
  id,
  overlapHours: z.int().min(0).max(168).default(24).describe('For how long the present secret signs too'),
});

async function readEndpoints(context: MallContext, where: SQL | undefined): Promise<EndpointView[]> {
  const { endpoints, deliveries } = tablesOf(context);
  const counted = (status: string): SQL<number> =>
    sql`(select count(*)::int from ${deliveries} where endpoint_id = ${endpoints}.id and status = ${status})`;
  const rows = await context.db
    .select({ endpoint: endpoints, waiting: counted('waiting'), failed: counted('failed') })
    .from(endpoints)
    .where(where)
    .orderBy(endpoints.createdAt);
  return rows.map(({ endpoint, ...counts }) => {
    const { id, name, url, events, isOn, downCount, createdAt } = endpoint;
    return {
      ...{ id, name, url, events, isOn, isDown: downCount > 0, ...counts },
      formerSecretUntil: overlapOf(endpoint, context.now)?.toISOString() ?? null,
      createdAt: createdAt.toISOString(),
    };
  });
}

export async function listEndpoints(
  context: MallContext,
  { q, ...paging }: z.output<typeof endpointFilter>,
): Promise<Page<EndpointView>> {
  return sliceToPage(await readEndpoints(context, q ? contains(sql`name || ' ' || url`, q) : undefined), paging);
}

export async function readEndpoint(context: MallContext, { id }: { id: string }): Promise<EndpointView> {
  return found((await readEndpoints(context, eq(tablesOf(context).endpoints.id, id)))[0]);
}

/** Only what is plain without a lookup is refused now. The guard judges the name again at every try. */
function judgeAddress({ actor, store }: MallContext, url: string): { url: string; isTrusted: boolean } {
  const host = hostOf(new URL(url));
  const isTrusted = isSuperUser(actor) && (!store || isLocalName(host));
  const address = /(^|\.)localhost$/.test(host) ? '127.0.0.1' : host;
  if (!isTrusted && isIP(address) && !isPermitted(address)) throw invalidField('url', 'privateHost');
  return { url, isTrusted };
}

/** The store's entry in the directory says which events are listened to. */
function tellDirectory({ store, invalidate }: MallContext): void {
  if (store) invalidate(`settings:${store.id}`);
}

export async function addEndpoint(
  context: MallContext,
  { name, url, events, isOn = true }: Settings,
): Promise<WithSecret> {
  const { db, now } = context;
  const { endpoints } = tablesOf(context);
  requireReadable(context, events);
  if ((await db.$count(endpoints)) >= MOST_ENDPOINTS) throw wrongState('tooManyEndpoints', { most: MOST_ENDPOINTS });
  const secret = newSecret();
  const row = { name, isOn, ...judgeAddress(context, url), secret: seal(secret), createdAt: now };
  const added = await db
    .insert(endpoints)
    .values({ ...row, events: [...new Set(events)] })
    .returning({ id: endpoints.id });
  tellDirectory(context);
  return { ...(await readEndpoint(context, onlyRow(added))), secret };
}

/** Whoever changes an endpoint could have its data sent to themselves, what still waits for it included. */
async function lockToChange(context: MallContext, id: string): Promise<EndpointRow> {
  const { db } = context;
  const tables = tablesOf(context);
  const { endpoints, deliveries } = tables;
  const endpoint = found((await db.select().from(endpoints).where(eq(endpoints.id, id)).for('update'))[0]);
  const waiting = await db.selectDistinct({ type: deliveries.type }).from(deliveries).where(isWaitingAt(tables, id));
  requireReadable(context, [...endpoint.events, ...waiting.map(({ type }) => type)]);
  return endpoint;
}

export async function changeEndpoint(
  context: MallContext,
  { id, name, url, events, isOn }: Partial<Settings> & { id: string },
): Promise<EndpointView> {
  const { db } = context;
  const tables = tablesOf(context);
  const before = await lockToChange(context, id);
  requireReadable(context, events ?? []);
  const moved = url && url !== before.url ? { ...judgeAddress(context, url), downCount: 0 } : undefined;
  await db
    .update(tables.endpoints)
    .set({ name, isOn, events: events && [...new Set(events)], restsUntil: null, ...moved })
    .where(eq(tables.endpoints.id, id));
  await bringForward(db, tables, id);
  await sendSoon(context);
  tellDirectory(context);
  return readEndpoint(context, { id });
}

export async function replaceSecret(
  context: MallContext,
  { id, overlapHours }: z.output<typeof secretReplacement>,
): Promise<WithSecret> {
  const { endpoints } = tablesOf(context);
  const before = await lockToChange(context, id);
  const secret = newSecret();
  const formerSecretUntil = overlapHours > 0 ? new Date(context.now.getTime() + overlapHours * 3_600_000) : null;
  await context.db
    .update(endpoints)
    .set({ secret: seal(secret), formerSecret: formerSecretUntil && before.secret, formerSecretUntil })
    .where(eq(endpoints.id, id));
  return { ...(await readEndpoint(context, { id })), secret };
}

export async function removeEndpoint(context: MallContext, { id }: { id: string }): Promise<Record<string, never>> {
  const { endpoints } = tablesOf(context);
  await lockToChange(context, id);
  await context.db.delete(endpoints).where(eq(endpoints.id, id));
  tellDirectory(context);
  return {};
}
