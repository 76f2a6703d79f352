import { and, desc, eq, gt } from 'drizzle-orm';
import { z } from 'zod';
import { randomToken } from '@/lib/platform/config/secrets';
import { onlyRow } from '@/lib/platform/db/columns';
import { requiredText } from '@/lib/platform/operations/fields';
import { found, Problem } from '@/lib/platform/operations/problem';
import { hashToken, type LoginView, newLogin } from './login-tokens';
import type { Moment, Realm } from './realm';

// A cookie belongs to one hostname, so a login reaches another by a ticket. The receiving side first makes up a
// verifier and shows only its hash, the challenge: a ticket is then of no use in any other browser.

const TICKET_SECONDS = 60;

export const handOverOffer = z.object({
  challenge: z
    .string()
    .regex(/^[0-9a-f]{64}$/)
    .describe("The verifier's SHA-256, in hex"),
});
export const handOverTicket = z.object({ ticket: z.string() });
export const handOverClaim = z.object({ ticket: requiredText(100), verifier: requiredText(100) });

// No token looks like this, so a login that is waiting to be claimed signs nobody in.
const pendingHash = (ticket: string, challenge: string): string => hashToken(`pending ${ticket} ${challenge}`);

export async function offerLogin(
  { logins }: Realm,
  { db, now }: Moment,
  loginId: string,
  challenge: string,
): Promise<z.output<typeof handOverTicket>> {
  const { id: _, ...source } = found((await db.select().from(logins).where(eq(logins.id, loginId)))[0]);
  const ticket = randomToken();
  const expiresAt = new Date(Math.min(now.getTime() + TICKET_SECONDS * 1000, source.expiresAt.getTime()));
  await db.insert(logins).values({ ...source, tokenHash: pendingHash(ticket, challenge), expiresAt });
  return { ticket };
}

/** Works once. The new login ends when the one that it came from does. */
export async function claimLogin(
  { kind, logins }: Realm,
  { db, now }: Moment,
  { ticket, verifier }: z.output<typeof handOverClaim>,
): Promise<LoginView & { accountId: string }> {
  const isPending = and(eq(logins.tokenHash, pendingHash(ticket, hashToken(verifier))), gt(logins.expiresAt, now));
  const [pending] = await db.select().from(logins).where(isPending).for('update');
  if (!pending) throw new Problem('link_expired');

  const { accountId, family } = pending;
  const isKin = and(eq(logins.accountId, accountId), eq(logins.family, family));
  const { expiresAt } = onlyRow(await db.select().from(logins).where(isKin).orderBy(desc(logins.expiresAt)).limit(1));
  const { row, view } = newLogin(kind, now);
  await db.update(logins).set({ tokenHash: row.tokenHash, expiresAt }).where(eq(logins.id, pending.id));
  return { accountId, token: view.token, expiresAt: expiresAt.toISOString() };
}
