import { foreignKey, index, pgTable, primaryKey, text, unique, uuid } from 'drizzle-orm/pg-core';
import { createdAtColumn, idColumn, instantColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

export const customers = pgTable(
  'customers',
  {
    poolId: scopeColumn('pool'),
    id: idColumn(),
    email: text().notNull(),
    passwordHash: text().notNull(),
    firstName: text().notNull(),
    lastName: text().notNull(),
    createdAt: createdAtColumn(),
  },
  (t) => [
    scopePolicy('pool', t),
    primaryKey({ columns: [t.poolId, t.id] }),
    unique('customers_email').on(t.poolId, t.email),
    index().on(t.poolId, t.createdAt),
  ],
);

/** In the pool's scope, so a token is simply not there at a store of another pool. */
export const customerLogins = pgTable(
  'customer_logins',
  {
    poolId: scopeColumn('pool'),
    id: idColumn(),
    customerId: uuid().notNull(),
    tokenHash: text().notNull(),
    expiresAt: instantColumn().notNull(),
  },
  (t) => [
    scopePolicy('pool', t),
    primaryKey({ columns: [t.poolId, t.id] }),
    unique('customer_logins_token').on(t.poolId, t.tokenHash),
    index().on(t.poolId, t.customerId),
    foreignKey({
      name: 'customer_logins_customer',
      columns: [t.poolId, t.customerId],
      foreignColumns: [customers.poolId, customers.id],
    }).onDelete('cascade'),
  ],
);
