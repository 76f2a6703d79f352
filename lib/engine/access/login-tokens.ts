import { createHash } from 'node:crypto';
import { z } from 'zod';
import { randomToken } from '@/lib/platform/config/secrets';
import { instant } from '@/lib/platform/operations/fields';

export type LoginKind = 'staff' | 'customer';

const DAY_SECONDS = 24 * 60 * 60;
export const LOGIN_SECONDS: Record<LoginKind, number> = { staff: 7 * DAY_SECONDS, customer: 30 * DAY_SECONDS };

export const loginView = z.object({ token: z.string(), expiresAt: instant });

interface NewLogin {
  /** The database keeps only the hash, so a copy of it signs nobody in. */
  row: { tokenHash: string; expiresAt: Date };
  view: z.output<typeof loginView>;
}

export function newLogin(kind: LoginKind, now: Date): NewLogin {
  const token = `${kind}_${randomToken()}`;
  const expiresAt = new Date(now.getTime() + LOGIN_SECONDS[kind] * 1000);
  return { row: { tokenHash: hashToken(token), expiresAt }, view: { token, expiresAt: expiresAt.toISOString() } };
}

export const hashToken = (token: string): string => createHash('sha256').update(token).digest('hex');
export const isTokenOf = (kind: LoginKind, token: string): boolean => token.startsWith(`${kind}_`);
