import { and, eq, lte } from 'drizzle-orm';
import { z } from 'zod';
import { TemplateFault } from '@/lib/engine/mail/liquid';
import { queueForStores } from '@/lib/engine/marketing/sweep';
import { runLater } from '@/lib/platform/jobs/enqueue';
import type { Message } from '@/lib/platform/mail/message';
import { postMail } from '@/lib/platform/mail/post-mail';
import { failureOf, storeTransport } from '@/lib/platform/mail/transport';
import { isWithoutMail } from '@/lib/platform/mail/without-mail';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { handOver, type Line, openLine } from './hand-over';
import { letterTo, type Stationery, stationeryFor } from './letter';
import { nextRecipient, type Recipient, type Result, recordResult } from './recipients';
import { mailings } from './schema';

export const MAILS_PER_BATCH = 50;
const BATCH_MS = 10_000;
const PAUSE_MS = 2 * 60_000;

const nothing = z.object({});

export async function queueBatches({ db, store }: StoreContext, ids: string[]): Promise<void> {
  if (isWithoutMail()) return;
  const inputs = ids.map((id) => ({ id }));
  // All stores' mailings take turns in one lane, so they tie up one of the worker's slots and never an order's mail.
  await runLater(db, store.id, sendMailingBatch, inputs, 'mailings');
}

async function pause({ step }: StoreContext, id: string, failure: string | null): Promise<void> {
  await step(({ db, now }) =>
    db
      .update(mailings)
      .set({ resumeAt: new Date(now.getTime() + (failure ? PAUSE_MS : 0)), failure })
      .where(and(eq(mailings.id, id), eq(mailings.status, 'sending'))),
  );
}

type Turn = Result & { message?: Message };

/** With a server, the mail counts as `unsure` before it is handed over, so a crash cannot send it twice. */
async function prepare(
  { db, store }: StoreContext,
  recipient: Recipient,
  stationery: Stationery,
  hasServer: boolean,
): Promise<Turn> {
  if (recipient.hasUnsubscribed) return { outcome: 'skipped' };
  if (isWithoutMail()) return { outcome: 'sent' };
  try {
    const letter = letterTo(recipient, stationery);
    const id = `${recipient.mailingId}.${recipient.consentId}`;
    if (hasServer) return { outcome: 'unsure', message: { ...letter, id } };
    await postMail(db, store.id, [{ ...letter, hasSignInLink: false, isMalls: false }]);
    return { outcome: 'kept' };
  } catch (error) {
    if (error instanceof TemplateFault) return { outcome: 'refused', failure: error.message };
    throw error;
  }
}

/** Answers whether the mailing goes on. */
async function mailNext(context: StoreContext, id: string, stationery: Stationery, line?: Line): Promise<boolean> {
  const taken = await context.step(async (inside) => {
    const recipient = await nextRecipient(inside, id);
    if (!recipient) return undefined;
    const { message, ...result } = await prepare(inside, recipient, stationery, line !== undefined);
    await recordResult(inside, recipient, result);
    return { recipient, message };
  });
  if (!taken?.message || !line) return taken !== undefined;
  const { pauses, ...result } = await handOver(line, taken.message, taken.recipient.deferrals);
  await context.step((inside) => recordResult(inside, taken.recipient, result));
  if (pauses) await pause(context, id, result.failure ?? null);
  return !pauses;
}

async function sendBatch(context: StoreContext, id: string): Promise<void> {
  const { db, store } = context;
  const [mailing] = await db.select().from(mailings).where(eq(mailings.id, id));
  if (mailing?.status !== 'sending') return;
  // Its links would lead to a closed door.
  if (store.status !== 'active') return pause(context, id, null);
  const transport = isWithoutMail() ? undefined : await storeTransport(db);
  const line = transport && (await openLine(transport).catch(failureOf));
  if (typeof line === 'string') return pause(context, id, line);

  const stationery = await stationeryFor(context, mailing);
  const deadline = Date.now() + BATCH_MS;
  for (let count = 0; count < MAILS_PER_BATCH && Date.now() < deadline; count += 1)
    if (!(await mailNext(context, id, stationery, line))) return;
  await context.step((inside) => queueBatches(inside, [id]));
}

export const sendMailingBatch = defineOperation({
  name: 'sendMailingBatch',
  summary: 'Send the next mails of a mailing, and queue the batch after',
  access: 'system',
  callsOut: true,
  input: z.object({ id }),
  output: nothing,
  async run(context, { id }): Promise<Record<string, never>> {
    await sendBatch(context, id);
    return {};
  },
});

export const resumeMailings = defineOperation({
  name: 'resumeMailings',
  summary: 'Go on with the mailings whose pause is over',
  access: 'system',
  input: nothing,
  output: nothing,
  async run(context) {
    const due = await context.db
      .update(mailings)
      .set({ resumeAt: null, failure: null })
      .where(lte(mailings.resumeAt, context.now))
      .returning({ id: mailings.id });
    await queueBatches(
      context,
      due.map(({ id }) => id),
    );
    return {};
  },
});

export const findPausedMailings = defineOperation({
  name: 'findPausedMailings',
  summary: 'Queue a job for every store with a mailing whose pause is over',
  scope: 'mall',
  access: 'system',
  schedule: '* * * * *',
  input: nothing,
  output: nothing,
  async run({ now }) {
    await queueForStores(resumeMailings, (db) =>
      db.selectDistinct({ storeId: mailings.storeId }).from(mailings).where(lte(mailings.resumeAt, now)),
    );
    return {};
  },
});
