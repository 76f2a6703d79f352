import { foreignKey, index, pgTable, primaryKey, text, unique, uuid } from 'drizzle-orm/pg-core';
import { identityColumns } from '@/lib/engine/access/account-columns';
import { identityProviders } from '@/lib/engine/access/providers/schema';
import { roles, staff } from '@/lib/engine/access/schema';
import { stores } from '@/lib/engine/tenancy/schema';
import { idColumn } from '@/lib/platform/db/columns';
import { mallPolicy } from '@/lib/platform/db/scopes';

export const staffIdentities = pgTable('staff_identities', identityColumns(), (t) => [
  mallPolicy(),
  primaryKey({ columns: [t.id] }),
  unique('staff_identities_subject').on(t.issuer, t.subject),
  index().on(t.accountId),
  foreignKey({ name: 'staff_identities_account', columns: [t.accountId], foreignColumns: [staff.id] }).onDelete(
    'cascade',
  ),
]);

/** Whoever has this value in the provider's role claim holds this role at this store. */
export const roleRules = pgTable(
  'role_rules',
  {
    id: idColumn().primaryKey(),
    providerId: uuid()
      .notNull()
      .references(() => identityProviders.id, { onDelete: 'cascade' }),
    value: text().notNull(),
    storeId: uuid()
      .notNull()
      .references(() => stores.id),
    role: text()
      .notNull()
      .references(() => roles.code),
  },
  (t) => [mallPolicy(), unique('role_rules_once').on(t.providerId, t.value, t.storeId, t.role)],
);

/** The rules that someone met when they last signed in. Apart from `role_assignments`, so neither undoes the other. */
export const ruleHolders = pgTable(
  'role_rule_holders',
  {
    staffId: uuid()
      .notNull()
      .references(() => staff.id, { onDelete: 'cascade' }),
    ruleId: uuid()
      .notNull()
      .references(() => roleRules.id, { onDelete: 'cascade' }),
  },
  (t) => [mallPolicy(), primaryKey({ columns: [t.staffId, t.ruleId] }), index().on(t.ruleId)],
);
