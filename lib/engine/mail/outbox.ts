import { desc, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { unseal } from '@/lib/platform/config/sealing';
import { contains } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { readerOf, type Translator } from '@/lib/platform/i18n/messages';
import { isForMallServer } from '@/lib/platform/mail/deliver';
import { hasMailServer, queueDelivery } from '@/lib/platform/mail/post-mail';
import { mails, mallMails } from '@/lib/platform/mail/schema';
import { failureText } from '@/lib/platform/mail/transport';
import type { Actor } from '@/lib/platform/operations/access';
import { isAllowed, isSuperUser } from '@/lib/platform/operations/access';
import type { Store, StoreContext } from '@/lib/platform/operations/define';
import { defineOperation, type MallContext } from '@/lib/platform/operations/define';
import { id, instant, text } from '@/lib/platform/operations/fields';
import { offsetOf, type Page, pageOf, pagingInput, toPage } from '@/lib/platform/operations/paging';
import { found, Problem, wrongState } from '@/lib/platform/operations/problem';

const envelope = z.object({
  id,
  recipient: z.string(),
  subject: z.string(),
  hasSignInLink: z.boolean(),
  delivery: z
    .enum(['sent', 'failed', 'waiting', 'kept', 'withdrawn'])
    .describe('`kept` while there is no mail server for it'),
  sentAt: instant.nullable(),
  failure: z.string().nullable().describe('Why the last try failed'),
  createdAt: instant,
});

const openMail = envelope.extend({
  body: z.string().nullable().describe('Null once a sign-in link has been sent'),
  html: z.string().nullable(),
  documentId: id.nullable().describe('Attached'),
  giftId: id.nullable().describe('Attached'),
});
const outboxFilters = pagingInput.extend({ q: text(200).optional() });

export type Envelope = z.output<typeof envelope>;
export type OpenMail = z.output<typeof openMail>;

type StoredMail = typeof mallMails.$inferSelect;

/** An outbox, as one operation reads it. */
interface Tray {
  db: Db;
  outbox: typeof mails | typeof mallMails;
  store: Store | null;
  t: Translator;
}

const storeTray = (context: StoreContext): Tray => ({
  db: context.db,
  outbox: mails,
  store: context.store,
  t: readerOf(context).t,
});
const mallTray = (context: MallContext): Tray => ({
  db: context.db,
  outbox: mallMails,
  store: null,
  t: readerOf(context).t,
});

async function envelopeMaker({ db, store, t }: Tray): Promise<(mail: StoredMail) => Envelope> {
  const [hasMalls, hasAny] = await Promise.all([hasMailServer(db, null), hasMailServer(db, store?.id ?? null)]);
  function deliveryOf(mail: StoredMail): Envelope['delivery'] {
    if (mail.sentAt) return 'sent';
    if (mail.isWithdrawn) return 'withdrawn';
    if (!(isForMallServer(mail, store) ? hasMalls : hasAny)) return 'kept';
    return mail.failure === null ? 'waiting' : 'failed';
  }
  return (mail) => {
    const { id, recipient, subject, hasSignInLink, sentAt, failure, createdAt } = mail;
    return {
      ...{ id, recipient, subject, hasSignInLink },
      failure: failure && failureText(failure, t),
      delivery: deliveryOf(mail),
      sentAt: sentAt?.toISOString() ?? null,
      createdAt: createdAt.toISOString(),
    };
  };
}

const findMail = async ({ db, outbox }: Tray, id: string): Promise<StoredMail> =>
  found((await db.select().from(outbox).where(eq(outbox.id, id)))[0]);

async function readEnvelopes(tray: Tray, { q, ...paging }: z.output<typeof outboxFilters>): Promise<Page<Envelope>> {
  const { db, outbox } = tray;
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
  return toPage(rows.map(await envelopeMaker(tray)), total, paging);
}

/** That operation stands in a higher area. */
const SEEING_GIFT_CODES = { name: 'downloadGift', access: { panel: 'gifts', right: 'edit' } } as const;

async function readMail(tray: Tray, actor: Actor, id: string): Promise<OpenMail> {
  const mail = await findMail(tray, id);
  if (mail.hasSignInLink && !isSuperUser(actor)) throw new Problem('forbidden', { reason: 'refusals.signInLink' });
  if ((mail.giftId || mail.leadsToGifts) && !isAllowed(actor, SEEING_GIFT_CODES, tray.store))
    throw new Problem('forbidden', { reason: 'refusals.giftMail' });
  const toEnvelope = await envelopeMaker(tray);
  return {
    ...toEnvelope(mail),
    body: mail.body && unseal(mail.body),
    html: mail.html && unseal(mail.html),
    documentId: mail.documentId,
    giftId: mail.giftId,
  };
}

export const listOutbox = defineOperation({
  name: 'listOutbox',
  summary: "List this store's mail, newest first",
  route: 'GET /admin/outbox',
  access: { panel: 'outbox', right: 'read' },
  input: outboxFilters,
  output: pageOf(envelope),
  run: (context, filters) => readEnvelopes(storeTray(context), filters),
});

export const getMail = defineOperation({
  name: 'getMail',
  summary:
    "Open a mail of this store's. One with a sign-in link opens to a super user alone, and a gift to those who may edit gifts.",
  route: 'GET /admin/outbox/{id}',
  access: { panel: 'outbox', right: 'read' },
  audit: 'always',
  input: z.object({ id }),
  output: openMail,
  run: (context, { id }) => readMail(storeTray(context), context.actor, id),
});

export const listMallOutbox = defineOperation({
  name: 'listMallOutbox',
  summary: 'List the mail to staff, newest first',
  route: 'GET /admin/mall/outbox',
  scope: 'mall',
  access: 'super-user',
  input: outboxFilters,
  output: pageOf(envelope),
  run: (context, filters) => readEnvelopes(mallTray(context), filters),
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
  run: (context, { id }) => readMail(mallTray(context), context.actor, id),
});

async function retry(tray: Tray, id: string): Promise<Envelope> {
  const toEnvelope = await envelopeMaker(tray);
  const mail = toEnvelope(await findMail(tray, id));
  if (mail.delivery === 'sent') throw wrongState('mailSent');
  if (mail.delivery === 'withdrawn') throw wrongState('mailWithdrawn');
  if (mail.delivery === 'kept') throw wrongState('noMailServer');
  await queueDelivery(tray.db, tray.store?.id ?? null, [id]);
  return mail;
}

export const retryMail = defineOperation({
  name: 'retryMail',
  summary: 'Try now to send a mail that has not gone out',
  route: 'POST /admin/outbox/{id}/retry',
  access: { panel: 'outbox', right: 'edit' },
  rateLimited: true,
  input: z.object({ id }),
  output: envelope,
  run: (context, { id }) => retry(storeTray(context), id),
});

export const retryMallMail = defineOperation({
  name: 'retryMallMail',
  summary: 'Try now to send a mail to staff that has not gone out',
  route: 'POST /admin/mall/outbox/{id}/retry',
  scope: 'mall',
  access: 'super-user',
  input: z.object({ id }),
  output: envelope,
  run: (context, { id }) => retry(mallTray(context), id),
});
