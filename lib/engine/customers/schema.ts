import { sql } from 'drizzle-orm';
import {
  boolean,
  type ExtraConfigColumn,
  foreignKey,
  index,
  jsonb,
  type PgTableExtraConfigValue,
  pgTable,
  primaryKey,
  text,
  unique,
  uniqueIndex,
  uuid,
} from 'drizzle-orm/pg-core';
import {
  accountColumns,
  failureColumns,
  identityColumns,
  linkColumns,
  loginColumns,
} from '@/lib/engine/access/account-columns';
import { customValuesColumn } from '@/lib/engine/fields/schema';
import { createdAtColumn, idColumn, instantColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';
import type { Address } from './address';

export const customerGroups = pgTable(
  'customer_groups',
  { poolId: scopeColumn('pool'), id: idColumn(), name: text().notNull() },
  (t) => [
    scopePolicy('pool', t),
    primaryKey({ columns: [t.poolId, t.id] }),
    uniqueIndex('customer_groups_name').on(t.poolId, sql`lower(name)`),
  ],
);

export const customers = pgTable(
  'customers',
  {
    poolId: scopeColumn('pool'),
    ...accountColumns(),
    firstName: text().notNull(),
    lastName: text().notNull(),
    groupId: uuid(),
    customFields: customValuesColumn(),
  },
  (t) => [
    scopePolicy('pool', t),
    primaryKey({ columns: [t.poolId, t.id] }),
    unique('customers_email').on(t.poolId, t.email),
    index().on(t.poolId, t.createdAt),
    index('customers_name').on(t.poolId, sql`lower(last_name || ' ' || first_name)`),
    index().on(t.poolId, t.groupId).where(sql`group_id is not null`),
    foreignKey({
      name: 'customers_group',
      columns: [t.poolId, t.groupId],
      foreignColumns: [customerGroups.poolId, customerGroups.id],
    }),
  ],
);

/** The reference and its index, for a row that goes when its customer does. */
const ofCustomer = (
  table: string,
  poolId: ExtraConfigColumn,
  customerId: ExtraConfigColumn,
): PgTableExtraConfigValue[] => [
  index().on(poolId, customerId),
  foreignKey({
    name: `${table}_customer`,
    columns: [poolId, customerId],
    foreignColumns: [customers.poolId, customers.id],
  }).onDelete('cascade'),
];

export const customerAddresses = pgTable(
  'customer_addresses',
  {
    poolId: scopeColumn('pool'),
    id: idColumn(),
    customerId: uuid().notNull(),
    address: jsonb().$type<Address>().notNull(),
    customFields: customValuesColumn(),
    /** The address that was added or preferred last is the default. */
    preferredAt: createdAtColumn(),
  },
  (t) => [
    scopePolicy('pool', t),
    primaryKey({ columns: [t.poolId, t.id] }),
    ...ofCustomer('customer_addresses', t.poolId, t.customerId),
  ],
);

/** In the pool's scope, so a token is simply not there at a store of another pool. */
export const customerLogins = pgTable('customer_logins', { poolId: scopeColumn('pool'), ...loginColumns() }, (t) => [
  scopePolicy('pool', t),
  primaryKey({ columns: [t.poolId, t.id] }),
  unique('customer_logins_token').on(t.poolId, t.tokenHash),
  ...ofCustomer('customer_logins', t.poolId, t.accountId),
]);

export const customerLinks = pgTable('customer_links', { poolId: scopeColumn('pool'), ...linkColumns() }, (t) => [
  scopePolicy('pool', t),
  primaryKey({ columns: [t.poolId, t.tokenHash] }),
  ...ofCustomer('customer_links', t.poolId, t.accountId),
]);

export const customerIdentities = pgTable(
  'customer_identities',
  { poolId: scopeColumn('pool'), ...identityColumns() },
  (t) => [
    scopePolicy('pool', t),
    primaryKey({ columns: [t.poolId, t.id] }),
    unique('customer_identities_subject').on(t.poolId, t.issuer, t.subject),
    ...ofCustomer('customer_identities', t.poolId, t.accountId),
  ],
);

export const customerFailures = pgTable(
  'customer_failures',
  { poolId: scopeColumn('pool'), ...failureColumns() },
  (t) => [scopePolicy('pool', t), primaryKey({ columns: [t.poolId, t.email] })],
);

/** That a customer has registered or signed in at this store. If it leaves its pool, their account goes along. */
export const storeCustomers = pgTable(
  'store_customers',
  {
    storeId: scopeColumn('store'),
    poolId: scopeColumn('pool'),
    customerId: uuid().notNull(),
    /** False while their login has only followed them from a sibling, which it does unasked. */
    isByChoice: boolean().notNull().default(true),
    /** When they last signed in here, or were imported. */
    activeAt: createdAtColumn(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.customerId] }),
    ...ofCustomer('store_customers', t.poolId, t.customerId),
  ],
);

/** Staff shopping for a customer. In the store's scope, so the token is not there at a sibling. */
export const assistedLogins = pgTable(
  'assisted_logins',
  {
    storeId: scopeColumn('store'),
    poolId: scopeColumn('pool'),
    id: idColumn(),
    customerId: uuid().notNull(),
    /** No foreign key, since staff may be in another database. It is looked up on every request. */
    staffLoginId: uuid().notNull(),
    tokenHash: text().notNull(),
    expiresAt: instantColumn().notNull(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    unique('assisted_logins_token').on(t.storeId, t.tokenHash),
    ...ofCustomer('assisted_logins', t.poolId, t.customerId),
  ],
);
