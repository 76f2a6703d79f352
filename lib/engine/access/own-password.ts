import { eq } from 'drizzle-orm';
import type { Db } from '@/lib/platform/db/handles';
import { found, invalidField } from '@/lib/platform/operations/problem';
import { judgePassword } from './credential-check';
import { countedAttempt, takeTurn } from './lockout';
import { hashPassword } from './passwords';
import type { Account, Attempt, Realm } from './realm';

/** For a change to one's own sign-in, which a login that was left open must not be enough for. */
export async function requireOwnPassword(
  realm: Realm,
  moment: Attempt,
  email: string,
  password: string,
): Promise<void> {
  await countedAttempt(realm, moment, email, async () => {
    const [account] = await moment.db.select().from(realm.accounts).where(eq(realm.accounts.email, email));
    const { by, isRight } = await judgePassword(realm, moment, { email, password }, account);
    return (
      isRight || invalidField('password', by === 'hash' && !account?.passwordHash ? 'noPassword' : 'wrongPassword')
    );
  });
}

/** Ends every login and link of the account, and lifts its lockout. */
export async function replacePassword(realm: Realm, db: Db, id: string, password: string): Promise<Account> {
  const { accounts, logins, links, failures } = realm;
  const account = found((await db.select().from(accounts).where(eq(accounts.id, id)))[0]);
  await takeTurn(realm, db, account.email);
  await db
    .update(accounts)
    .set({ passwordHash: await hashPassword(password) })
    .where(eq(accounts.id, id));
  await db.delete(logins).where(eq(logins.accountId, id));
  await db.delete(links).where(eq(links.accountId, id));
  await db.delete(failures).where(eq(failures.email, account.email));
  return account;
}
