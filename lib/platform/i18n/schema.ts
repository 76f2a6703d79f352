import { pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import { mallPolicy, scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

const rewordingColumns = () => ({ language: text().notNull(), key: text().notNull(), text: text().notNull() });

/** A store's own words for strings that its shoppers see. */
export const rewordings = pgTable('rewordings', { storeId: scopeColumn('store'), ...rewordingColumns() }, (t) => [
  scopePolicy('store', t),
  primaryKey({ columns: [t.storeId, t.language, t.key] }),
]);

/** The mall's own words for strings that staff see. */
export const mallRewordings = pgTable('mall_rewordings', rewordingColumns(), (t) => [
  mallPolicy(),
  primaryKey({ columns: [t.language, t.key] }),
]);
