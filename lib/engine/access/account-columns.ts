// Staff and customers sign in alike, so their tables have these columns in common.

import { integer, text, uuid } from 'drizzle-orm/pg-core';
import { createdAtColumn, idColumn, instantColumn } from '@/lib/platform/db/columns';

export const accountColumns = () => ({
  id: idColumn(),
  email: text().notNull(),
  /** Null until its owner has followed an emailed link: after an invitation, an import, a merge or a single sign-on. */
  passwordHash: text(),
  /** Sealed. Null unless two-step sign-in is on. */
  totpSecret: text(),
  /** The half minute of the last code that was used, which no code may repeat. */
  totpStep: integer().notNull().default(0),
  /** Of their mail, and for staff of the admin too. */
  language: text(),
  createdAt: createdAtColumn(),
});

export const loginColumns = () => ({
  id: idColumn(),
  accountId: uuid().notNull(),
  /** The same for all the logins that one sign-in was handed over to. They end together. */
  family: idColumn(),
  tokenHash: text().notNull(),
  expiresAt: instantColumn().notNull(),
});

/** An emailed link that sets a password. */
export const linkColumns = () => ({
  tokenHash: text().notNull(),
  accountId: uuid().notNull(),
  expiresAt: instantColumn().notNull(),
  createdAt: createdAtColumn(),
});

/** Who the account's owner is at an identity provider. It outlives the provider's settings, which only lead to it. */
export const identityColumns = () => ({
  id: idColumn(),
  accountId: uuid().notNull(),
  issuer: text().notNull(),
  subject: text().notNull(),
  providerName: text().notNull(),
  createdAt: createdAtColumn(),
});

/** By email, whether or not it has an account, so that a lockout tells nothing. */
export const failureColumns = () => ({
  email: text().notNull(),
  count: integer().notNull().default(0),
  lastAt: createdAtColumn(),
});
