import { and, eq, isNull } from 'drizzle-orm';
import { createTransport } from 'nodemailer';
import { z } from 'zod';
import { environment } from '@/lib/platform/config/environment';
import { unseal } from '@/lib/platform/config/sealing';
import type { Db } from '@/lib/platform/db/handles';
import { defineOperation } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { mails, mallMails } from './schema';

/** A failure is thrown, so that the queue tries again later. */
async function deliver(
  db: Db,
  table: typeof mails | typeof mallMails,
  id: string,
  now: Date,
): Promise<Record<string, never>> {
  const { SMTP_URL, GALLERIA_MAIL_FROM, GALLERIA_HOST } = environment();
  const [mail] = await db
    .select()
    .from(table)
    .where(and(eq(table.id, id), isNull(table.sentAt)))
    .for('update');
  if (!mail?.body || !SMTP_URL) return {};
  await createTransport({
    url: SMTP_URL,
    connectionTimeout: 10_000,
    greetingTimeout: 10_000,
    socketTimeout: 30_000,
  }).sendMail({
    from: { name: mail.sender, address: GALLERIA_MAIL_FROM ?? `no-reply@${GALLERIA_HOST}` },
    to: { name: '', address: mail.recipient },
    subject: mail.subject,
    text: unseal(mail.body),
  });
  await db
    .update(table)
    .set({ sentAt: now, body: mail.hasSignInLink ? null : mail.body })
    .where(eq(table.id, id));
  return {};
}

export const deliverMail = defineOperation({
  name: 'deliverMail',
  summary: "Send one mail of a store's outbox",
  access: 'system',
  input: z.object({ id }),
  output: z.object({}),
  run: ({ db, now }, { id }) => deliver(db, mails, id, now),
});

export const deliverMallMail = defineOperation({
  name: 'deliverMallMail',
  summary: "Send one mail of the mall's outbox",
  scope: 'mall',
  access: 'system',
  input: z.object({ id }),
  output: z.object({}),
  run: ({ db, now }, { id }) => deliver(db, mallMails, id, now),
});
