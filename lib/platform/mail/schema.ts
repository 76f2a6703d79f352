import { boolean, index, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import { createdAtColumn, idColumn, instantColumn } from '@/lib/platform/db/columns';
import { mallPolicy, scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

const mailColumns = () => ({
  id: idColumn(),
  sender: text().notNull(),
  recipient: text().notNull(),
  subject: text().notNull(),
  /** Sealed, since it may hold a link that signs someone in. Such a body is dropped once it has been sent. */
  body: text(),
  hasSignInLink: boolean().notNull(),
  sentAt: instantColumn(),
  createdAt: createdAtColumn(),
});

export const mails = pgTable('mails', { storeId: scopeColumn('store'), ...mailColumns() }, (t) => [
  scopePolicy('store', t),
  primaryKey({ columns: [t.storeId, t.id] }),
  index().on(t.storeId, t.createdAt),
]);

/** Mail to staff, whose accounts belong to no one store. */
export const mallMails = pgTable('mall_mails', mailColumns(), (t) => [
  mallPolicy(),
  primaryKey({ columns: [t.id] }),
  index().on(t.createdAt),
]);
