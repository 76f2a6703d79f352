import { and, eq } from 'drizzle-orm';
import type { z } from 'zod';
import { unseal } from '@/lib/platform/config/sealing';
import type { Db } from '@/lib/platform/db/handles';
import { credentials } from '@/lib/platform/operations/fields';
import { found, Problem } from '@/lib/platform/operations/problem';
import { judgePassword, type Newcomer } from './credential-check';
import { countedAttempt } from './lockout';
import { type LoginView, newLogin } from './login-tokens';
import { isOldHash } from './old-passwords';
import { hashPassword } from './passwords';
import type { Account, Attempt, Moment, Realm } from './realm';
import { oneTimeCode, stepOfCode } from './two-step';

export const signInInput = credentials.extend({
  oneTimeCode: oneTimeCode.optional().describe('If two-step sign-in is on'),
});

export async function openLogin({ kind, logins }: Realm, { db, now }: Moment, accountId: string): Promise<LoginView> {
  const login = newLogin(kind, now);
  await db.insert(logins).values({ accountId, ...login.row });
  return login.view;
}

interface Door {
  isWelcome?(account: Account): Promise<boolean>;
  /** Opens an account for someone whom the credential check has accepted. */
  enrol?(newcomer: Newcomer): Promise<Account | undefined>;
}

/** The answer is the same for a wrong password, an unknown email, and an account that is not welcome here. */
export async function provenAccount(
  realm: Realm,
  moment: Attempt,
  { email, password, oneTimeCode }: z.output<typeof signInInput>,
  { isWelcome = async () => true, enrol }: Door,
): Promise<Account> {
  const { accounts } = realm;
  const { db } = moment;
  return countedAttempt<Account>(realm, moment, email, async () => {
    // Locked, so that a login cannot slip in behind a change of password.
    const [known] = await db.select().from(accounts).where(eq(accounts.email, email)).for('no key update');
    const { by, isRight, newcomer } = await judgePassword(realm, moment, { email, password }, known);
    const account = known ?? (newcomer && (await enrol?.(newcomer)));
    if (!isRight || !account || !(await isWelcome(account))) return new Problem('invalid_credentials');
    if (by === 'hash' && isOldHash(account.passwordHash ?? '')) {
      await db
        .update(accounts)
        .set({ passwordHash: await hashPassword(password) })
        .where(eq(accounts.id, account.id));
    }
    if (!account.totpSecret) return account;

    if (!oneTimeCode) throw new Problem('code_required', { field: 'oneTimeCode' });
    return spendCode(realm, moment, account, oneTimeCode);
  });
}

/** The second step, within a counted attempt. */
export async function spendCode(
  { accounts }: Realm,
  { db, now }: Moment,
  account: Account,
  code: string,
): Promise<Account | Problem> {
  const totpStep = stepOfCode(unseal(found(account.totpSecret)), code, now);
  if (totpStep === null || totpStep <= account.totpStep) return new Problem('invalid_code', { field: 'oneTimeCode' });
  await db.update(accounts).set({ totpStep }).where(eq(accounts.id, account.id));
  return account;
}

/** Ends the login on every hostname that it was handed over to. */
export async function endLogin({ logins }: Realm, db: Db, loginId: string): Promise<void> {
  const [login] = await db.select().from(logins).where(eq(logins.id, loginId));
  if (login) await db.delete(logins).where(and(eq(logins.accountId, login.accountId), eq(logins.family, login.family)));
}
