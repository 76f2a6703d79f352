import { z } from 'zod';
import { defineHook } from '@/lib/platform/hooks/define-hook';
import { text } from '@/lib/platform/operations/fields';
import { askOutside } from '@/lib/platform/operations/outside';
import type { LoginKind } from './login-tokens';
import { passwordMatches } from './passwords';
import type { Account, Attempt, Realm } from './realm';

interface Credentials {
  kind: LoginKind;
  /** Trimmed and in lower case. */
  email: string;
  password: string;
}

const newcomer = z.strictObject({ firstName: text(100).default(''), lastName: text(100).default('') });

/** For the account of a shopper who has none yet. */
export type Newcomer = z.output<typeof newcomer>;

export const credentialCheckHook = defineHook<Credentials>('credentialCheck')(
  z.union([z.enum(['accept', 'refuse']), z.strictObject({ accept: newcomer })]),
);

interface Verdict {
  by: 'hook' | 'hash';
  isRight: boolean;
  /** Only where the hook has accepted. */
  newcomer?: Newcomer;
}

/** The one place that says whether a password is right. The configuration's hook speaks first. */
export async function judgePassword(
  { kind }: Realm,
  attempt: Attempt,
  { email, password }: Omit<Credentials, 'kind'>,
  account: Account | undefined,
): Promise<Verdict> {
  const facts = { kind, email, password };
  const answer =
    credentialCheckHook.isSet() &&
    (await askOutside(attempt, ['credentialCheck', facts], () => credentialCheckHook.ask(attempt.store, facts)));
  if (!answer) return { by: 'hash', isRight: await passwordMatches(account?.passwordHash, password) };
  if (answer === 'refuse') return { by: 'hook', isRight: false };
  return { by: 'hook', isRight: true, newcomer: answer === 'accept' ? newcomer.parse({}) : answer.accept };
}
