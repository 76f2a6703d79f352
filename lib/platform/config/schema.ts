import { sql } from 'drizzle-orm';
import { boolean, check, jsonb, pgTable } from 'drizzle-orm/pg-core';
import { auditLevelsColumn } from '@/lib/platform/audit/levels';
import { mallPolicy } from '@/lib/platform/db/scopes';

export interface Lockout {
  failures: number;
  minutes: number;
}

export const MOST_LOCKOUT_MINUTES = 7 * 24 * 60;

const lockoutColumn = () => jsonb().$type<Lockout>().notNull().default({ failures: 10, minutes: 15 });

/** One row, made by a migration. */
export const mallSettings = pgTable(
  'mall_settings',
  {
    isOnlyRow: boolean().primaryKey().default(true),
    staffLockout: lockoutColumn(),
    /** The mall's to set: in a shared pool, the laxest store would decide for all. */
    customerLockout: lockoutColumn(),
    audit: auditLevelsColumn(),
  },
  () => [mallPolicy(), check('mall_settings_one_row', sql`is_only_row`)],
);
