import { sql } from 'drizzle-orm';
import { boolean, check, index, integer, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import { createdAtColumn, idColumn, instantColumn } from '@/lib/platform/db/columns';
import { mallPolicy, scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

export const mailSecurities = ['starttls', 'tls', 'none'] as const;

const mailColumns = () => ({
  id: idColumn(),
  sender: text().notNull(),
  recipient: text().notNull(),
  subject: text().notNull(),
  /** Sealed, since it may hold a link that signs someone in. Such a body is dropped once it has been sent. */
  body: text(),
  html: text(),
  replyTo: text(),
  /** Printed when the mail is sent, so one that stays in the outbox costs nothing. */
  documentId: uuid(),
  /** Where one POST unsubscribes its reader. */
  oneClickUrl: text(),
  /** Its reader unsubscribed while it waited. */
  isWithdrawn: boolean().notNull().default(false),
  /** A gift card or certificate, which is attached likewise. The body holds its code. */
  giftId: uuid(),
  /** It links to an order's page that shows such codes. */
  leadsToGifts: boolean().notNull().default(false),
  hasSignInLink: boolean().notNull(),
  /** It may go through the mall's server alone. */
  isMalls: boolean().notNull(),
  /** Why the last try failed. */
  failure: text(),
  sentAt: instantColumn(),
  createdAt: createdAtColumn(),
});

export const mails = pgTable('mails', { storeId: scopeColumn('store'), ...mailColumns() }, (t) => [
  scopePolicy('store', t),
  primaryKey({ columns: [t.storeId, t.id] }),
  index().on(t.storeId, t.createdAt),
  index('mails_stoppable').on(t.storeId).where(sql`one_click_url is not null and sent_at is null`),
]);

/** Mail to staff, whose accounts belong to no one store. */
export const mallMails = pgTable('mall_mails', mailColumns(), (t) => [
  mallPolicy(),
  primaryKey({ columns: [t.id] }),
  index().on(t.createdAt),
]);

const serverColumns = () => ({
  host: text().notNull(),
  port: integer().notNull(),
  security: text({ enum: mailSecurities }).notNull(),
  username: text().notNull(),
  /** Sealed. */
  password: text(),
  fromAddress: text().notNull(),
  /** Set up by a super user, so it may be on the mall's own network. */
  isTrusted: boolean().notNull(),
});

/** A store's own SMTP server. Without one, its mail goes through the mall's. */
export const mailServers = pgTable('mail_servers', { storeId: scopeColumn('store'), ...serverColumns() }, (t) => [
  scopePolicy('store', t),
  primaryKey({ columns: [t.storeId] }),
]);

/** One row at most. `SMTP_URL` goes before it. */
export const mallMailServers = pgTable(
  'mall_mail_servers',
  { isOnlyRow: boolean().primaryKey().default(true), ...serverColumns() },
  () => [mallPolicy(), check('mall_mail_servers_one_row', sql`is_only_row`)],
);

export type MailServer = Omit<typeof mailServers.$inferSelect, 'storeId'>;
