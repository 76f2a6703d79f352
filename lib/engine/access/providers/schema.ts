import { boolean, index, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import { stores } from '@/lib/engine/tenancy/schema';
import { createdAtColumn, idColumn } from '@/lib/platform/db/columns';
import { mallPolicy } from '@/lib/platform/db/scopes';

export const audiences = ['staff', 'customer'] as const;
export const reaches = ['everywhere', 'chosen'] as const;

/** An OpenID Connect provider, and the client that the mall is registered as there. */
export const identityProviders = pgTable(
  'identity_providers',
  {
    id: idColumn().primaryKey(),
    name: text().notNull(),
    audience: text({ enum: audiences }).notNull(),
    isEnabled: boolean().notNull().default(true),
    issuer: text().notNull(),
    clientId: text().notNull(),
    sealedSecret: text().notNull(),
    scopes: text().notNull(),
    offeredAt: text({ enum: reaches }).notNull(),
    /** For a company's directory that vouches for its emails without sending `email_verified`. */
    trustsEmails: boolean().notNull(),
    roleClaim: text().notNull(),
    admitsSuperUsers: boolean().notNull(),
    createdAt: createdAtColumn(),
  },
  () => [mallPolicy()],
);

export type Provider = typeof identityProviders.$inferSelect;

export const providerStores = pgTable(
  'identity_provider_stores',
  {
    providerId: uuid()
      .notNull()
      .references(() => identityProviders.id, { onDelete: 'cascade' }),
    storeId: uuid()
      .notNull()
      .references(() => stores.id),
  },
  (t) => [mallPolicy(), primaryKey({ columns: [t.providerId, t.storeId] }), index().on(t.storeId)],
);
