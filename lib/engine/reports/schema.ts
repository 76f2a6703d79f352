import { date, integer, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

/** How often some words found nothing on a day of the store's. It does not say who asked. */
export const missedSearches = pgTable(
  'missed_searches',
  {
    storeId: scopeColumn('store'),
    day: date().notNull(),
    words: text().notNull(),
    searches: integer().notNull(),
  },
  (t) => [scopePolicy('store', t), primaryKey({ columns: [t.storeId, t.day, t.words] })],
);
