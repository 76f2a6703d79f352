import { boolean, index, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import { stores } from '@/lib/engine/tenancy/schema';
import { createdAtColumn, idColumn, instantColumn } from '@/lib/platform/db/columns';
import { mallPolicy } from '@/lib/platform/db/scopes';
import type { Grant } from '@/lib/platform/operations/access';

export const STORE_ADMINISTRATOR = 'store-administrator';

export const staff = pgTable(
  'staff',
  {
    id: idColumn().primaryKey(),
    email: text().notNull().unique(),
    passwordHash: text().notNull(),
    superUser: boolean().notNull().default(false),
    createdAt: createdAtColumn(),
  },
  () => [mallPolicy()],
);

/** A role belongs to the mall, so one role serves any number of stores. */
export const roles = pgTable(
  'roles',
  {
    code: text().primaryKey(),
    grants: text().array().$type<Grant[]>().notNull(),
  },
  () => [mallPolicy()],
);

const staffIdColumn = () =>
  uuid()
    .notNull()
    .references(() => staff.id, { onDelete: 'cascade' });

export const roleAssignments = pgTable(
  'role_assignments',
  {
    staffId: staffIdColumn(),
    storeId: uuid()
      .notNull()
      .references(() => stores.id),
    role: text()
      .notNull()
      .references(() => roles.code),
  },
  (t) => [mallPolicy(), primaryKey({ columns: [t.staffId, t.storeId, t.role] }), index().on(t.storeId)],
);

/** A row per login, so that signing out or a new password takes effect at once. */
export const staffLogins = pgTable(
  'staff_logins',
  {
    id: idColumn().primaryKey(),
    staffId: staffIdColumn(),
    tokenHash: text().notNull().unique(),
    expiresAt: instantColumn().notNull(),
  },
  (t) => [mallPolicy(), index().on(t.staffId)],
);
