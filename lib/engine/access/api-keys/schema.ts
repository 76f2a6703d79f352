import { index, pgTable, text, unique, uuid } from 'drizzle-orm/pg-core';
import { roles } from '@/lib/engine/access/schema';
import { stores } from '@/lib/engine/tenancy/schema';
import { createdAtColumn, idColumn, instantColumn } from '@/lib/platform/db/columns';
import { mallPolicy } from '@/lib/platform/db/scopes';

/** The mall's, as a role's assignments are: a key points at a role, and no clone or archive takes it along. */
export const apiKeys = pgTable(
  'api_keys',
  {
    id: idColumn().primaryKey(),
    storeId: uuid()
      .notNull()
      .references(() => stores.id),
    name: text().notNull(),
    role: text()
      .notNull()
      .references(() => roles.code),
    tokenHash: text().notNull(),
    /** The token's last characters, by which its holder can tell which key it is. */
    ending: text().notNull(),
    /** An email, since the key outlives the account. */
    createdBy: text(),
    createdAt: createdAtColumn(),
    lastUsedAt: instantColumn(),
  },
  (t) => [mallPolicy(), unique('api_keys_token').on(t.tokenHash), index().on(t.storeId)],
);

export type ApiKeyRow = typeof apiKeys.$inferSelect;
