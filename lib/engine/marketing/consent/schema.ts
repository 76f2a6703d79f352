import { sql } from 'drizzle-orm';
import { boolean, foreignKey, index, integer, pgTable, primaryKey, text, unique, uuid } from 'drizzle-orm/pg-core';
import { customers } from '@/lib/engine/customers/schema';
import { idColumn, instantColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

export const signUpPlaces = ['footer', 'account', 'api'] as const;
export const consentSources = [...signUpPlaces, 'import'] as const;
export const consentStatuses = ['subscribed', 'pending', 'unsubscribed'] as const;

/** What one address has told this store. One that was only ever mailed has a row too, for its link to unsubscribe. */
export const consents = pgTable(
  'mail_consents',
  {
    storeId: scopeColumn('store'),
    id: idColumn(),
    email: text().notNull(),
    /** `name+anything@` reaches the inbox of `name@`. */
    inbox: text().notNull().generatedAlwaysAs(sql`regexp_replace(email, '[+][^@]*@', '@')`),
    status: text({ enum: [...consentStatuses, 'none'] })
      .notNull()
      .generatedAlwaysAs(sql`case when unsubscribed_at is not null then 'unsubscribed'
      when confirmed_at is not null then 'subscribed' when asked_at is not null then 'pending' else 'none' end`),
    language: text(),
    source: text({ enum: consentSources }),
    stopToken: uuid().notNull().defaultRandom(),
    confirmToken: uuid(),
    /** When the last confirmation mail was written, and how many have had no answer. */
    askedAt: instantColumn(),
    unanswered: integer().notNull().default(0),
    confirmedAt: instantColumn(),
    /** The IP address. */
    confirmedFrom: text(),
    unsubscribedAt: instantColumn(),
    /** A mail holds its `stopToken`, so the row must stay. */
    isMailed: boolean().notNull().default(false),
    remindedAt: instantColumn(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    unique('mail_consents_email').on(t.storeId, t.email),
    unique('mail_consents_stop_token').on(t.storeId, t.stopToken),
    unique('mail_consents_confirm_token').on(t.storeId, t.confirmToken),
    index().on(t.storeId, t.inbox).where(sql`unanswered > 0`),
  ],
);

/**
 * What a customer has chosen here. Anyone can register with any address, so an account is shown only what it has
 * proved itself. It also carries a refusal over a change of address.
 */
export const accountConsents = pgTable(
  'account_consents',
  {
    storeId: scopeColumn('store'),
    poolId: scopeColumn('pool'),
    customerId: uuid().notNull(),
    askedFor: text(),
    confirmedFor: text(),
    hasUnsubscribed: boolean().notNull().default(false),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.customerId] }),
    index().on(t.poolId, t.customerId),
    index().on(t.storeId, t.askedFor),
    index().on(t.storeId, t.confirmedFor),
    foreignKey({
      name: 'account_consents_customer',
      columns: [t.poolId, t.customerId],
      foreignColumns: [customers.poolId, customers.id],
    }).onDelete('cascade'),
  ],
);
