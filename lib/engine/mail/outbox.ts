import { desc, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { unseal } from '@/lib/platform/config/sealing';
import { contains } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { hasMailServer, queueDelivery } from '@/lib/platform/mail/post-mail';
import { mails, mallMails } from '@/lib/platform/mail/schema';
import { isSuperUser } from '@/lib/platform/operations/access';
import { defineOperation, type MallContext } from '@/lib/platform/operations/define';
import { id, instant, text } from '@/lib/platform/operations/fields';
import { offsetOf, type Page, pageOf, pagingInput, toPage } from '@/lib/platform/operations/paging';
import { found, Problem, wrongState } from '@/lib/platform/operations/problem';

type Outbox = typeof mails | typeof mallMails;

const envelope = z.object({
  id,
  recipient: z.string(),
  subject: z.string(),
  hasSignInLink: z.boolean(),
  sentAt: instant.nullable(),
  failure: z.string().nullable().describe('Why the last try failed'),
  createdAt: instant,
});

const openMail = envelope.extend({
  body: z.string().nullable().describe('Null once a sign-in link has been sent'),
  html: z.string().nullable(),
  documentId: id.nullable().describe('Attached'),
});
const outboxFilters = pagingInput.extend({ q: text(200).optional() });

export type Envelope = z.output<typeof envelope>;
export type OpenMail = z.output<typeof openMail>;

function toEnvelope({
  id,
  recipient,
  subject,
  hasSignInLink,
  sentAt,
  failure,
  createdAt,
}: typeof mallMails.$inferSelect): Envelope {
  return {
    id,
    recipient,
    subject,
    hasSignInLink,
    failure,
    sentAt: sentAt?.toISOString() ?? null,
    createdAt: createdAt.toISOString(),
  };
}

async function readEnvelopes(
  db: Db,
  outbox: Outbox,
  { q, ...paging }: z.output<typeof outboxFilters>,
): Promise<Page<Envelope>> {
  const where = q ? contains(sql`${outbox.recipient} || ' ' || ${outbox.subject}`, q) : undefined;
  const [rows, total] = await Promise.all([
    db
      .select()
      .from(outbox)
      .where(where)
      .orderBy(desc(outbox.createdAt), outbox.id)
      .limit(paging.limit)
      .offset(offsetOf(paging)),
    db.$count(outbox, where),
  ]);
  return toPage(rows.map(toEnvelope), total, paging);
}

async function readMail({ db, actor }: MallContext, outbox: Outbox, id: string): Promise<OpenMail> {
  const mail = found((await db.select().from(outbox).where(eq(outbox.id, id)))[0]);
  if (mail.hasSignInLink && !isSuperUser(actor)) throw new Problem('forbidden', { reason: 'refusals.signInLink' });
  return {
    ...toEnvelope(mail),
    body: mail.body && unseal(mail.body),
    html: mail.html && unseal(mail.html),
    documentId: mail.documentId,
  };
}

export const listOutbox = defineOperation({
  name: 'listOutbox',
  summary: "List this store's mail, newest first",
  route: 'GET /admin/outbox',
  access: { panel: 'outbox', right: 'read' },
  input: outboxFilters,
  output: pageOf(envelope),
  run: ({ db }, filters) => readEnvelopes(db, mails, filters),
});

export const getMail = defineOperation({
  name: 'getMail',
  summary: "Open a mail of this store's. One with a sign-in link opens to a super user alone.",
  route: 'GET /admin/outbox/{id}',
  access: { panel: 'outbox', right: 'read' },
  audit: 'always',
  input: z.object({ id }),
  output: openMail,
  run: (context, { id }) => readMail(context, mails, id),
});

export const listMallOutbox = defineOperation({
  name: 'listMallOutbox',
  summary: 'List the mail to staff, newest first',
  route: 'GET /admin/mall/outbox',
  scope: 'mall',
  access: 'super-user',
  input: outboxFilters,
  output: pageOf(envelope),
  run: ({ db }, filters) => readEnvelopes(db, mallMails, filters),
});

export const getMallMail = defineOperation({
  name: 'getMallMail',
  summary: 'Open a mail to a member of staff',
  route: 'GET /admin/mall/outbox/{id}',
  scope: 'mall',
  access: 'super-user',
  audit: 'always',
  input: z.object({ id }),
  output: openMail,
  run: (context, { id }) => readMail(context, mallMails, id),
});

async function retry(db: Db, storeId: string | null, id: string): Promise<Envelope> {
  const outbox = storeId ? mails : mallMails;
  const mail = found((await db.select().from(outbox).where(eq(outbox.id, id)))[0]);
  if (mail.sentAt) throw wrongState('mailSent');
  if (!(await hasMailServer(db, mail.isMalls ? null : storeId))) throw wrongState('noMailServer');
  await queueDelivery(db, storeId, [id]);
  return toEnvelope(mail);
}

export const retryMail = defineOperation({
  name: 'retryMail',
  summary: 'Try now to send a mail that has not gone out',
  route: 'POST /admin/outbox/{id}/retry',
  access: { panel: 'outbox', right: 'edit' },
  rateLimited: true,
  input: z.object({ id }),
  output: envelope,
  run: ({ db, store }, { id }) => retry(db, store.id, id),
});

export const retryMallMail = defineOperation({
  name: 'retryMallMail',
  summary: 'Try now to send a mail to staff that has not gone out',
  route: 'POST /admin/mall/outbox/{id}/retry',
  scope: 'mall',
  access: 'super-user',
  input: z.object({ id }),
  output: envelope,
  run: ({ db }, { id }) => retry(db, null, id),
});
