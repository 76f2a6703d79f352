import { createHash } from 'node:crypto';
import { z } from 'zod';
import { randomToken } from '@/lib/platform/config/secrets';
import { instant } from '@/lib/platform/operations/fields';

export type LoginKind = 'staff' | 'customer';

/** An `assisted` login is a member of staff's, to shop for a customer. */
type TokenKind = LoginKind | 'assisted';

const DAY_SECONDS = 24 * 60 * 60;
export const LOGIN_SECONDS: Record<TokenKind, number> = {
  staff: 7 * DAY_SECONDS,
  customer: 30 * DAY_SECONDS,
  assisted: 60 * 60,
};

export const loginView = z.object({ token: z.string(), expiresAt: instant });

export type LoginView = z.output<typeof loginView>;

interface NewLogin {
  /** The database keeps only the hash, so a copy of it signs nobody in. */
  row: { tokenHash: string; expiresAt: Date };
  view: LoginView;
}

export function newLogin(kind: TokenKind, now: Date, seconds = LOGIN_SECONDS[kind]): NewLogin {
  const token = `${kind}_${randomToken()}`;
  const expiresAt = new Date(now.getTime() + seconds * 1000);
  return { row: { tokenHash: hashToken(token), expiresAt }, view: { token, expiresAt: expiresAt.toISOString() } };
}

export const hashToken = (token: string): string => createHash('sha256').update(token).digest('hex');
export const isTokenOf = (kind: TokenKind, token: string): boolean => token.startsWith(`${kind}_`);
