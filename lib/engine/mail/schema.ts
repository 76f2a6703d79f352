import { pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import { mallPolicy, scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

const templateColumns = () => ({
  /** A kind of mail, which may be followed by the code of an order status or of a group's terms. */
  code: text().notNull(),
  language: text().notNull(),
  subject: text().notNull(),
  body: text().notNull(),
});

/** Only those that a store has reworded. The rest come from the message catalogues. */
export const mailTemplates = pgTable('mail_templates', { storeId: scopeColumn('store'), ...templateColumns() }, (t) => [
  scopePolicy('store', t),
  primaryKey({ columns: [t.storeId, t.code, t.language] }),
]);

export const mallMailTemplates = pgTable('mall_mail_templates', templateColumns(), (t) => [
  mallPolicy(),
  primaryKey({ columns: [t.code, t.language] }),
]);
