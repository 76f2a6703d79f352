import { and, eq, isNull } from 'drizzle-orm';
import type { NodemailerError } from 'nodemailer';
import { z } from 'zod';
import { unseal } from '@/lib/platform/config/sealing';
import type { Db } from '@/lib/platform/db/handles';
import type { FileDownload } from '@/lib/platform/files/download';
import { print } from '@/lib/platform/files/printer';
import { log } from '@/lib/platform/log';
import type { MallContext, Store } from '@/lib/platform/operations/define';
import { defineOperation } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { found, Problem } from '@/lib/platform/operations/problem';
import { toSendOptions } from './message';
import { mails, mallMails } from './schema';
import type { Transport } from './transport';
import { failureOf, mallTransport, storeTransport } from './transport';

type Outbox = typeof mails | typeof mallMails;
type StoredMail = typeof mallMails.$inferSelect;

/** Whether the mall's server alone may carry it. A store may have come to share its customers while a mail waited. */
export const isForMallServer = (mail: StoredMail, store: Store | null): boolean =>
  !store || mail.isMalls || (mail.hasSignInLink && store.sharesCustomers);

/** The lock keeps two tries from both sending it. */
async function lockUnsent(db: Db, outbox: Outbox, id: string): Promise<StoredMail | undefined> {
  const [mail] = await db
    .select()
    .from(outbox)
    .where(and(eq(outbox.id, id), isNull(outbox.sentAt), eq(outbox.isWithdrawn, false)))
    .for('update');
  return mail;
}

async function send(
  { db, now }: MallContext,
  outbox: Outbox,
  mail: StoredMail,
  transport: Transport,
  attachments: () => Promise<FileDownload[]> = async () => [],
): Promise<void> {
  const isThis = eq(outbox.id, mail.id);
  try {
    const files = await attachments();
    await (await transport.open()).sendMail({
      ...toSendOptions({ ...mail, body: unseal(found(mail.body)), html: unseal(found(mail.html)) }, transport),
      attachments: files.map(({ filename, type, content }) => ({
        filename,
        contentType: type,
        content: Buffer.from(content),
      })),
    });
  } catch (error) {
    log.warn({ err: error, mail: mail.id }, 'A mail did not go out');
    const { command, responseCode = 0 } = error as NodemailerError;
    await db
      .update(outbox)
      .set({ failure: failureOf(error) })
      .where(isThis);
    // A recipient who is refused for good will be refused again. For all else, the queue tries later.
    if (command === 'RCPT TO' && responseCode >= 550) return;
    throw new Problem('unavailable', { keepsWrites: true });
  }
  await db
    .update(outbox)
    .set({ sentAt: now, failure: null, ...(mail.hasSignInLink && { body: null, html: null }) })
    .where(isThis);
}

export const deliverMail = defineOperation({
  name: 'deliverMail',
  summary: "Send one mail of a store's outbox",
  access: 'system',
  crew: 'mail',
  input: z.object({ id }),
  output: z.object({}),
  async run(context, { id }) {
    const mail = await lockUnsent(context.db, mails, id);
    if (!mail) return {};
    const { documentId, giftId } = mail;
    const attached = documentId ? { documentId } : giftId && { giftId };
    const transport = await (isForMallServer(mail, context.store) ? mallTransport() : storeTransport(context.db));
    if (transport)
      await send(context, mails, mail, transport, async () => (attached ? [await print(context, attached)] : []));
    return {};
  },
});

export const deliverMallMail = defineOperation({
  name: 'deliverMallMail',
  summary: "Send one mail of the mall's outbox",
  scope: 'mall',
  access: 'system',
  crew: 'mail',
  input: z.object({ id }),
  output: z.object({}),
  async run(context, { id }) {
    const [mail, transport] = [await lockUnsent(context.db, mallMails, id), await mallTransport()];
    if (mail && transport) await send(context, mallMails, mail, transport);
    return {};
  },
});
