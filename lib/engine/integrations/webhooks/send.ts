import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { mallTables, storeTables, type WebhookTables } from '@/lib/engine/tenancy/webhooks/schema';
import { environment } from '@/lib/platform/config/environment';
import { isDatabaseAway } from '@/lib/platform/db/errors';
import { type Db, mallDb } from '@/lib/platform/db/handles';
import { runLater } from '@/lib/platform/jobs/enqueue';
import { runAt } from '@/lib/platform/jobs/run-at';
import { log } from '@/lib/platform/log';
import { defineOperation, type MallContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { sendToEndpoint } from './send-to-endpoint';

/** A lane takes one of a worker's places at most, so no receiver can keep mail waiting. */
const LANE = 'webhooks';
const ENDPOINTS_AT_ONCE = 50;
/** A round begins no try after this, so that a worker which is told to stop soon can. */
const ROUND_MS = 10_000;
const LOOK_AGAIN_MS = 250;
/** After a fault of our own, or while outbound requests are off, what is due would otherwise be tried without end. */
const PAUSE_MS = 60_000;

interface Backlog {
  tables: WebhookTables;
  endpointId: string;
  /** Milliseconds until its next try, which are none or fewer once that is due. */
  wait: number;
}

/** The endpoints that have deliveries waiting, those that answer first. */
async function readBacklogs(db: Db, allTables: WebhookTables[]): Promise<Backlog[]> {
  const backlogs: Backlog[] = [];
  for (const tables of allTables) {
    const rows = await db.execute<Omit<Backlog, 'tables'>>(sql`
      select id as "endpointId", extract(epoch from greatest(next_try_at, rests_until) - now())::float * 1000 as wait
      from ${tables.endpoints} endpoint, lateral (
        select next_try_at from ${tables.deliveries} where endpoint_id = endpoint.id and status = 'waiting'
        order by next_try_at limit 1) soonest
      where is_on order by down_count > 0, wait`);
    backlogs.push(...rows.map((row) => ({ ...row, tables })));
  }
  return backlogs;
}

/** Endpoints are served side by side, and one that falls due meanwhile joins in. False after a fault that may last. */
async function sendRound(db: Db, allTables: WebhookTables[]): Promise<boolean> {
  const deadline = Date.now() + ROUND_MS;
  const sending = new Map<string, Promise<unknown>>();
  const faulty = new Map<string, unknown>();
  try {
    do {
      for (const { tables, endpointId, wait } of await readBacklogs(db, allTables)) {
        if (wait > 0 || sending.has(endpointId) || faulty.has(endpointId) || sending.size >= ENDPOINTS_AT_ONCE)
          continue;
        const sent = sendToEndpoint(db, tables, endpointId, deadline).catch((err: unknown) => {
          faulty.set(endpointId, err);
          log.error({ err, endpointId }, 'Could not send to a webhook endpoint');
        });
        sending.set(
          endpointId,
          sent.finally(() => sending.delete(endpointId)),
        );
      }
      if (sending.size > 0) await Promise.race([Promise.all(sending.values()), sleep(LOOK_AGAIN_MS)]);
    } while (sending.size > 0 && Date.now() < deadline);
  } finally {
    await Promise.all(sending.values());
  }
  return [...faulty.values()].every(isDatabaseAway);
}

export const sendWebhooks = defineOperation({
  name: 'sendWebhooks',
  summary: "Send one database's webhook deliveries that are due, and queue itself for the next",
  scope: 'mall',
  access: 'system',
  callsOut: true,
  input: z.object({ ownDatabaseOf: id.optional().describe('A store. Without it, the main database.') }),
  output: z.object({}),
  async run(_context, input): Promise<Record<string, never>> {
    const database = input.ownDatabaseOf ? (await storeById(input.ownDatabaseOf)).database : null;
    const db = mallDb(database);
    const allTables = database ? [storeTables] : [storeTables, mallTables];
    const wentWell = environment().GALLERIA_OUTBOUND && (await sendRound(db, allTables));
    const leastWait = wentWell ? 0 : PAUSE_MS;
    const waits = (await readBacklogs(db, allTables)).map(({ wait }) => Math.max(wait, leastWait));
    if (waits.length > 0) await runAt(db, sendWebhooks, input, new Date(Date.now() + Math.min(...waits)), LANE);
    return {};
  },
});

/** For whoever has made a delivery due, in the same transaction. */
export function sendSoon({ db, store }: Pick<MallContext, 'db' | 'store'>): Promise<void> {
  return runLater(db, null, sendWebhooks, [store?.database ? { ownDatabaseOf: store.id } : {}], LANE);
}
