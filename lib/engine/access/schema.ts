import { boolean, foreignKey, index, pgTable, primaryKey, text, unique, uuid } from 'drizzle-orm/pg-core';
import { stores } from '@/lib/engine/tenancy/schema';
import { mallPolicy } from '@/lib/platform/db/scopes';
import type { Grant } from '@/lib/platform/operations/access';
import { accountColumns, failureColumns, linkColumns, loginColumns } from './account-columns';
import { identityProviders } from './providers/schema';

export const STORE_ADMINISTRATOR = 'store-administrator';

export const staff = pgTable('staff', { ...accountColumns(), superUser: boolean().notNull().default(false) }, (t) => [
  mallPolicy(),
  primaryKey({ columns: [t.id] }),
  unique('staff_email').on(t.email),
]);

/** A role belongs to the mall, so one role serves any number of stores. */
export const roles = pgTable(
  'roles',
  {
    code: text().primaryKey(),
    /** Null for a role that Galleria ships, whose name is a message. */
    name: text(),
    grants: text().array().$type<Grant[]>().notNull(),
  },
  () => [mallPolicy()],
);

export const roleAssignments = pgTable(
  'role_assignments',
  {
    staffId: uuid()
      .notNull()
      .references(() => staff.id, { onDelete: 'cascade' }),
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
    ...loginColumns(),
    /** Null for a login that a password opened. */
    providerId: uuid().references(() => identityProviders.id, { onDelete: 'cascade' }),
  },
  (t) => [
    mallPolicy(),
    primaryKey({ columns: [t.id] }),
    unique('staff_logins_token').on(t.tokenHash),
    index().on(t.accountId),
    foreignKey({ name: 'staff_logins_account', columns: [t.accountId], foreignColumns: [staff.id] }).onDelete(
      'cascade',
    ),
  ],
);

export const staffLinks = pgTable('staff_links', linkColumns(), (t) => [
  mallPolicy(),
  primaryKey({ columns: [t.tokenHash] }),
  index().on(t.accountId),
  foreignKey({ name: 'staff_links_account', columns: [t.accountId], foreignColumns: [staff.id] }).onDelete('cascade'),
]);

export const staffFailures = pgTable('staff_failures', failureColumns(), (t) => [
  mallPolicy(),
  primaryKey({ columns: [t.email] }),
]);
