import { and, eq, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import { countedAttempt, takeTurn } from '@/lib/engine/access/lockout';
import { spendCode } from '@/lib/engine/access/logins';
import { signOnRefused } from '@/lib/engine/access/providers/refusals';
import type { Account, Moment, Realm } from '@/lib/engine/access/realm';
import { oneTimeCode } from '@/lib/engine/access/two-step';
import type { Db } from '@/lib/platform/db/handles';
import { Problem } from '@/lib/platform/operations/problem';
import { type Person, person } from './claims';
import type { Voucher } from './code-flow';
import { type Entry, openTicket, sealTicket, ticket } from './tickets';

export const isIdentityOf = ({ identities }: Realm, { issuer, subject }: Person): SQL | undefined =>
  and(eq(identities.issuer, issuer), eq(identities.subject, subject));

function verifiedEmailOf({ email, isEmailVerified }: Person): string {
  if (!email) throw signOnRefused('noEmail');
  if (!isEmailVerified) throw signOnRefused('unverifiedEmail');
  return email;
}

interface Recognition {
  email: string;
  /** Locked. Missing if there is none yet. */
  account: Account | undefined;
  /** Some provider has vouched for this account's email before. */
  isConnected: boolean;
}

/** By issuer and subject. Only someone who is new here is looked for by their email. */
export async function recognise(realm: Realm, db: Db, person: Person): Promise<Recognition> {
  const { accounts, identities } = realm;
  const [known] = await db
    .select({ id: accounts.id, email: accounts.email })
    .from(identities)
    .innerJoin(accounts, eq(accounts.id, identities.accountId))
    .where(isIdentityOf(realm, person));
  const email = known?.email ?? verifiedEmailOf(person);
  await takeTurn(realm, db, email);
  const [account] = await db.select().from(accounts).where(eq(accounts.email, email)).for('no key update');
  if (known && known.id !== account?.id) throw new Problem('conflict');
  if (known || !account) return { email, account, isConnected: known !== undefined };

  const bound = await db.select().from(identities).where(eq(identities.accountId, account.id));
  // A provider may give a leaver's email to someone new.
  if (bound.some(({ issuer, subject }) => issuer === person.issuer && subject !== person.subject))
    throw signOnRefused('otherPerson');
  return { email, account, isConnected: bound.length > 0 };
}

export async function bindIdentity(realm: Realm, db: Db, accountId: string, voucher: Voucher): Promise<void> {
  const { issuer, subject } = voucher.person;
  const providerName = voucher.provider.name;
  const isKnown = isIdentityOf(realm, voucher.person);
  const [known] = await db.update(realm.identities).set({ providerName }).where(isKnown).returning();
  if (!known) await db.insert(realm.identities).values({ accountId, issuer, subject, providerName });
}

export const secondStep = z.object({
  ticket: ticket.describe('From the problem `code_required`'),
  oneTimeCode: oneTimeCode.pipe(z.string().min(1)),
});

/** A provider stands in for the password, and not for the second step. */
export async function requireSecondStep(
  realm: Realm,
  moment: Moment,
  account: Account,
  { entry, voucher, code }: { entry: Entry; voucher: Voucher; code?: string },
): Promise<void> {
  if (!account.totpSecret) return;
  if (!code) {
    const ticket = sealTicket('code', entry, voucher.provider, voucher.person);
    throw new Problem('code_required', { details: { ticket } });
  }
  await countedAttempt(realm, moment, account.email, () => spendCode(realm, moment, account, code));
}

export async function voucherIn(entry: Entry, sealed: string): Promise<Voucher> {
  const { provider, content } = await openTicket('code', entry, sealed, person);
  return { provider, person: content };
}
