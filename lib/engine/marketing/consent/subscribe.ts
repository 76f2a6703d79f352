import { randomUUID } from 'node:crypto';
import { and, eq, gt, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { sendMail, storeSource } from '@/lib/engine/mail/send-mail';
import { onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { urlInLanguage } from '@/lib/platform/i18n/language-paths';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id, publicEmail } from '@/lib/platform/operations/fields';
import { Problem, wrongState } from '@/lib/platform/operations/problem';
import { accountConsents, consents, signUpPlaces } from './schema';

const LINK_MS = 7 * 86_400_000;
const PAUSE_MS = 10 * 60_000;
const FORGET_MS = 30 * 86_400_000;
export const MOST_UNANSWERED = 5;

type Consent = typeof consents.$inferSelect;

const isLinkAlive = (now: Date): SQL => gt(consents.askedAt, new Date(now.getTime() - LINK_MS));

/** Anyone can type a stranger's address, and this is all that it then gets. Every link in them still works. */
async function mayAskAgain({ db, now }: StoreContext, { id, inbox }: Consent): Promise<boolean> {
  await db.execute(sql`select pg_advisory_xact_lock(hashtext(${`consent ${inbox}`}))`);
  const open = await db
    .select()
    .from(consents)
    .where(and(eq(consents.inbox, inbox), sql`unanswered > 0`, isLinkAlive(now)));
  const isTooSoon = open.some((other) => other.id === id && now.getTime() - Number(other.askedAt) < PAUSE_MS);
  return !isTooSoon && open.reduce((sum, { unanswered }) => sum + unanswered, 0) < MOST_UNANSWERED;
}

async function askToConfirm(context: StoreContext, consent: Consent, source: Consent['source']): Promise<void> {
  const { db, store, language, now } = context;
  const aliveToken = now.getTime() - Number(consent.askedAt) < LINK_MS ? consent.confirmToken : null;
  const confirmToken = aliveToken ?? randomUUID();
  await db
    .update(consents)
    .set({
      confirmToken,
      askedAt: now,
      unanswered: aliveToken ? consent.unanswered + 1 : 1,
      // A stranger must not be able to rewrite the record of a consent.
      ...(consent.status !== 'subscribed' && { source, language }),
    })
    .where(eq(consents.id, consent.id));
  const link = urlInLanguage(store, language, `/account/newsletter/${confirmToken}`);
  await sendMail(db, storeSource(store, language), 'newsletter', [{ to: consent.email, variables: { link } }]);
}

export const requestNewsletter = defineOperation({
  name: 'requestNewsletter',
  summary: 'Ask for the newsletter, which mails a link to confirm. The answer is the same for every address.',
  route: 'POST /newsletter',
  status: 202,
  access: 'public',
  rateLimited: true,
  input: z.object({ email: publicEmail, source: z.enum(signUpPlaces).default('api') }),
  output: z.object({ email: z.string() }),
  async run(context, { email, source }) {
    const { db, store, actor } = context;
    if (!store.offersNewsletter) throw wrongState('noNewsletter');
    const consent = onlyRow(
      await db
        .insert(consents)
        .values({ email })
        .onConflictDoUpdate({ target: [consents.storeId, consents.email], set: { email } })
        .returning(),
    );
    if (actor.kind === 'customer' && actor.email === email && !actor.assistant)
      await db
        .insert(accountConsents)
        .values({ customerId: actor.id, askedFor: email })
        .onConflictDoUpdate({
          target: [accountConsents.storeId, accountConsents.customerId],
          set: { askedFor: email },
        });
    if (await mayAskAgain(context, consent)) await askToConfirm(context, consent, source);
    return { email };
  },
});

const hasLink = (token: string, now: Date): SQL | undefined => and(eq(consents.confirmToken, token), isLinkAlive(now));

export const getNewsletterRequest = defineOperation({
  name: 'getNewsletterRequest',
  summary: 'Read which address the token in a confirmation mail is for',
  route: 'GET /newsletter/confirmations/{token}',
  access: 'public',
  input: z.object({ token: id }),
  output: z.object({ email: z.string().nullable().describe('Null if the link has expired or has been used') }),
  async run({ db, now }, { token }) {
    const [consent] = await db.select().from(consents).where(hasLink(token, now));
    return { email: consent?.email ?? null };
  },
});

export const confirmNewsletter = defineOperation({
  name: 'confirmNewsletter',
  summary: 'Subscribe, by the token in a confirmation mail',
  route: 'POST /newsletter/confirmations/{token}',
  access: 'public',
  input: z.object({ token: id }),
  output: z.object({ email: z.string() }),
  async run({ db, now, address }, { token }) {
    const [consent] = await db.select().from(consents).where(hasLink(token, now)).for('no key update');
    if (!consent) throw new Problem('link_expired');
    const { email, status } = consent;
    const record = status !== 'subscribed' && {
      confirmedAt: now,
      confirmedFrom: address ?? null,
      unsubscribedAt: null,
    };
    await db
      .update(consents)
      .set({ confirmToken: null, unanswered: 0, ...record })
      .where(eq(consents.id, consent.id));
    await db
      .update(accountConsents)
      .set({ askedFor: null, confirmedFor: email })
      .where(eq(accountConsents.askedFor, email));
    await db
      .update(accountConsents)
      .set({ hasUnsubscribed: false })
      .where(sql`customer_id in (select id from customers where email = ${email})`);
    return { email };
  },
});

/** Addresses that were typed, and never confirmed or mailed. */
export async function forgetUnconfirmed(db: Db, now: Date): Promise<void> {
  const before = new Date(now.getTime() - FORGET_MS).toISOString();
  await db
    .delete(consents)
    .where(sql`status in ('pending', 'none') and not is_mailed and coalesce(asked_at < ${before}::timestamptz, true)`);
}
