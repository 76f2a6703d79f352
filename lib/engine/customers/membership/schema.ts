import { sql } from 'drizzle-orm';
import { boolean, foreignKey, index, pgTable, primaryKey, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import { customerGroups, customers } from '@/lib/engine/customers/schema';
import { createdAtColumn, idColumn, instantColumn, localizedColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

/** What one store offers a group of its pool. A group without a row has no terms but its price list. */
export const groupTerms = pgTable(
  'group_terms',
  {
    storeId: scopeColumn('store'),
    poolId: scopeColumn('pool'),
    groupId: uuid().notNull(),
    /** What shoppers call it here. Its name is for staff, and a sibling can change that. */
    title: localizedColumn(),
    isTaxExempt: boolean().notNull().default(false),
    exemptionNote: localizedColumn(),
    takesApplications: boolean().notNull().default(false),
    invitation: localizedColumn(),
    /** Names its mail templates. Unlike the group's id, it stays the same in a clone and in another pool. */
    mailCode: text().notNull().default(sql`left(md5(gen_random_uuid()::text), 12)`),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.groupId] }),
    index().on(t.poolId, t.groupId),
    foreignKey({
      name: 'group_terms_group',
      columns: [t.poolId, t.groupId],
      foreignColumns: [customerGroups.poolId, customerGroups.id],
    }).onDelete('cascade'),
  ],
);

export const applicationStatuses = ['waiting', 'approved', 'declined', 'withdrawn'] as const;

/** Only the store that was asked sees one, although an approval makes a member throughout the pool. */
export const groupApplications = pgTable(
  'group_applications',
  {
    storeId: scopeColumn('store'),
    poolId: scopeColumn('pool'),
    id: idColumn(),
    customerId: uuid().notNull(),
    groupId: uuid().notNull(),
    company: text().notNull(),
    taxNumber: text().notNull(),
    note: text().notNull(),
    /** The answer is mailed in it. */
    language: text().notNull(),
    status: text({ enum: applicationStatuses }).notNull().default('waiting'),
    /** From staff to the applicant. */
    comment: text().notNull().default(''),
    decidedBy: text(),
    decidedAt: instantColumn(),
    createdAt: createdAtColumn(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    uniqueIndex('group_applications_one_waiting').on(t.storeId, t.customerId).where(sql`status = 'waiting'`),
    index().on(t.poolId, t.customerId),
    index().on(t.poolId, t.groupId),
    foreignKey({
      name: 'group_applications_customer',
      columns: [t.poolId, t.customerId],
      foreignColumns: [customers.poolId, customers.id],
    }).onDelete('cascade'),
    foreignKey({
      name: 'group_applications_group',
      columns: [t.poolId, t.groupId],
      foreignColumns: [customerGroups.poolId, customerGroups.id],
    }).onDelete('cascade'),
  ],
);
