import { eq } from 'drizzle-orm';
import { Secret, TOTP } from 'otpauth';
import { z } from 'zod';
import { seal } from '@/lib/platform/config/sealing';
import { givenPassword } from '@/lib/platform/operations/fields';
import { invalidField } from '@/lib/platform/operations/problem';
import { requireOwnPassword } from './own-password';
import type { Attempt, Realm } from './realm';

const STEP_SECONDS = 30;

export const oneTimeCode = z
  .string()
  .max(20)
  .transform((typed) => typed.replace(/\s/g, ''));
export const twoStepSetUp = z.object({ secret: z.string(), secretUri: z.string().describe('For a QR code') });
export const twoStepOn = z.object({
  secret: z.string().regex(/^[A-Z2-7]{32}$/),
  oneTimeCode: oneTimeCode.pipe(z.string().min(1)),
  password: givenPassword,
});

export type TwoStepSetUp = z.output<typeof twoStepSetUp>;

/** Nothing is stored until a code has shown that the secret reached an app. */
export function newTwoStepSecret(issuer: string, email: string): TwoStepSetUp {
  const totp = new TOTP({ issuer: issuer.replaceAll(':', ' '), label: email, secret: new Secret({ size: 20 }) });
  return { secret: totp.secret.base32, secretUri: totp.toString() };
}

/** The half minute that a code belongs to, if it is right for this one or a neighbour. */
export function stepOfCode(secret: string, code: string, now: Date): number | null {
  if (!/^\d{6}$/.test(code)) return null;
  const drift = new TOTP({ secret }).validate({ token: code, timestamp: now.getTime(), window: 1 });
  return drift === null ? null : Math.floor(now.getTime() / 1000 / STEP_SECONDS) + drift;
}

export async function turnOnTwoStep(
  realm: Realm,
  moment: Attempt,
  email: string,
  input: z.output<typeof twoStepOn>,
): Promise<void> {
  await requireOwnPassword(realm, moment, email, input.password);
  const totpStep = stepOfCode(input.secret, input.oneTimeCode, moment.now);
  if (totpStep === null) throw invalidField('oneTimeCode', 'oneTimeCode');
  await moment.db
    .update(realm.accounts)
    .set({ totpSecret: seal(input.secret), totpStep })
    .where(eq(realm.accounts.email, email));
}

export async function turnOffTwoStep(realm: Realm, moment: Attempt, email: string, password: string): Promise<void> {
  await requireOwnPassword(realm, moment, email, password);
  await moment.db.update(realm.accounts).set({ totpSecret: null }).where(eq(realm.accounts.email, email));
}
