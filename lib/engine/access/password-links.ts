import { and, eq, gt } from 'drizzle-orm';
import { z } from 'zod';
import type { MailSource } from '@/lib/engine/mail/send-mail';
import { sendMail } from '@/lib/engine/mail/send-mail';
import { randomToken } from '@/lib/platform/config/secrets';
import { isAnyOf } from '@/lib/platform/db/columns';
import { newPassword, requiredText } from '@/lib/platform/operations/fields';
import { Problem } from '@/lib/platform/operations/problem';
import { hashToken } from './login-tokens';
import { replacePassword } from './own-password';
import type { Account, Moment, Realm } from './realm';

/** Why a link is sent, which decides its mail's words and how many hours it lasts. */
const LINK_HOURS = { reset: 1, invitation: 7 * 24, merge: 7 * 24, connection: 7 * 24 };

const MOST_RESETS_AN_HOUR = 3;

export const newPasswordByLink = z.object({ token: requiredText(100), password: newPassword });

/** Who writes to an account of this language, and the page that takes its token. */
export type Sender = (language: string | null) => MailSource & { page: string };

export async function mailPasswordLinks(
  { accounts, links }: Realm,
  { db, now }: Moment,
  sender: Sender,
  occasion: keyof typeof LINK_HOURS,
  recipients: Pick<Account, 'id'>[],
): Promise<void> {
  const expiresAt = new Date(now.getTime() + LINK_HOURS[occasion] * 3_600_000);
  const ids = recipients.map(({ id }) => id);
  const issued = (await db.select().from(accounts).where(isAnyOf(accounts.id, ids))).map((account) => ({
    ...account,
    token: randomToken(),
  }));
  await db
    .insert(links)
    .values(issued.map(({ id, token }) => ({ accountId: id, tokenHash: hashToken(token), expiresAt, createdAt: now })));
  for (const language of new Set(issued.map((account) => account.language))) {
    const source = sender(language);
    const letters = issued
      .filter((account) => account.language === language)
      .map(({ email, token }) => ({ to: email, variables: { link: `${source.page}?token=${token}` } }));
    await sendMail(db, source, occasion, letters);
  }
}

/** Anyone can ask for this, so an unknown email and a flood of requests both come to nothing. */
export async function mailResetLinkIfDue(realm: Realm, moment: Moment, sender: Sender, email: string): Promise<void> {
  const { accounts, links } = realm;
  const { db, now } = moment;
  const [account] = await db.select().from(accounts).where(eq(accounts.email, email)).for('no key update');
  if (!account) return;
  const isRecent = and(eq(links.accountId, account.id), gt(links.createdAt, new Date(now.getTime() - 3_600_000)));
  if ((await db.$count(links, isRecent)) < MOST_RESETS_AN_HOUR)
    await mailPasswordLinks(realm, moment, sender, 'reset', [account]);
}

/** It signs nobody in, so that a link cannot stand in for the second step. */
export async function setPasswordByLink(
  realm: Realm,
  { db, now }: Moment,
  { token, password }: z.output<typeof newPasswordByLink>,
): Promise<{ email: string }> {
  const { links } = realm;
  const [link] = await db
    .delete(links)
    .where(and(eq(links.tokenHash, hashToken(token)), gt(links.expiresAt, now)))
    .returning();
  if (!link) throw new Problem('link_expired');
  return { email: (await replacePassword(realm, db, link.accountId, password)).email };
}
