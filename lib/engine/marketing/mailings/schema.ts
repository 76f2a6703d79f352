import { sql } from 'drizzle-orm';
import { check, foreignKey, index, integer, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import { listings } from '@/lib/engine/catalog/schema';
import { customerGroups, customers } from '@/lib/engine/customers/schema';
import { consents } from '@/lib/engine/marketing/consent/schema';
import { segments } from '@/lib/engine/segments/schema';
import { createdAtColumn, idColumn, instantColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

export const audiences = ['subscribers', 'customers', 'group', 'segment', 'watchers', 'customer'] as const;
export const mailingStatuses = ['draft', 'sending', 'sent', 'stopped'] as const;

/** `unsure` is set before the server is given a mail, and stays if no answer is recorded. `kept` is in the outbox. */
export const outcomes = ['waiting', 'sent', 'kept', 'skipped', 'refused', 'unsure'] as const;

export const mailings = pgTable(
  'mailings',
  {
    storeId: scopeColumn('store'),
    id: idColumn(),
    subject: text().notNull(),
    body: text().notNull(),
    image: text(),
    buttonLabel: text().notNull(),
    buttonLink: text().notNull(),
    audience: text({ enum: audiences }).notNull(),
    /** Null for readers of any. */
    language: text(),
    revision: integer().notNull().default(1),
    status: text({ enum: mailingStatuses }).notNull().default('draft'),
    recipients: integer(),
    /** Set while it is paused. */
    resumeAt: instantColumn(),
    failure: text(),
    createdAt: createdAtColumn(),
    startedAt: instantColumn(),
    endedAt: instantColumn(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    index().on(t.resumeAt).where(sql`resume_at is not null`),
  ],
);

/** What an audience names. The row goes when that does, and an audience without its row is nobody. */
export const mailingTargets = pgTable(
  'mailing_targets',
  {
    storeId: scopeColumn('store'),
    poolId: scopeColumn('pool'),
    mailingId: uuid().notNull(),
    customerId: uuid(),
    groupId: uuid(),
    segmentId: uuid(),
    productId: uuid(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.mailingId] }),
    foreignKey({
      name: 'mailing_targets_mailing',
      columns: [t.storeId, t.mailingId],
      foreignColumns: [mailings.storeId, mailings.id],
    }).onDelete('cascade'),
    foreignKey({
      name: 'mailing_targets_customer',
      columns: [t.poolId, t.customerId],
      foreignColumns: [customers.poolId, customers.id],
    }).onDelete('cascade'),
    foreignKey({
      name: 'mailing_targets_group',
      columns: [t.poolId, t.groupId],
      foreignColumns: [customerGroups.poolId, customerGroups.id],
    }).onDelete('cascade'),
    foreignKey({
      name: 'mailing_targets_segment',
      columns: [t.storeId, t.segmentId],
      foreignColumns: [segments.storeId, segments.id],
    }).onDelete('cascade'),
    foreignKey({
      name: 'mailing_targets_listing',
      columns: [t.storeId, t.productId],
      foreignColumns: [listings.storeId, listings.productId],
    }).onDelete('cascade'),
    check('mailing_targets_one', sql`num_nonnulls(customer_id, group_id, segment_id, product_id) = 1`),
  ],
);

export const mailingRecipients = pgTable(
  'mailing_recipients',
  {
    storeId: scopeColumn('store'),
    poolId: scopeColumn('pool'),
    mailingId: uuid().notNull(),
    consentId: uuid().notNull(),
    customerId: uuid(),
    outcome: text({ enum: outcomes }).notNull().default('waiting'),
    /** How often the server has put this address off. */
    deferrals: integer().notNull().default(0),
    failure: text(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.mailingId, t.consentId] }),
    index('mailing_recipients_waiting').on(t.storeId, t.mailingId, t.deferrals).where(sql`outcome = 'waiting'`),
    index().on(t.storeId, t.consentId),
    index().on(t.poolId, t.customerId).where(sql`customer_id is not null`),
    foreignKey({
      name: 'mailing_recipients_mailing',
      columns: [t.storeId, t.mailingId],
      foreignColumns: [mailings.storeId, mailings.id],
    }).onDelete('cascade'),
    foreignKey({
      name: 'mailing_recipients_consent',
      columns: [t.storeId, t.consentId],
      foreignColumns: [consents.storeId, consents.id],
    }).onDelete('cascade'),
    foreignKey({
      name: 'mailing_recipients_customer',
      columns: [t.poolId, t.customerId],
      foreignColumns: [customers.poolId, customers.id],
    }).onDelete('cascade'),
  ],
);
