import { sql } from 'drizzle-orm';
import { boolean, check, jsonb, pgTable } from 'drizzle-orm/pg-core';
import { auditLevelsColumn } from '@/lib/platform/audit/levels';
import { instantColumn } from '@/lib/platform/db/columns';
import { mallPolicy } from '@/lib/platform/db/scopes';

export interface Lockout {
  failures: number;
  minutes: number;
}

export const MOST_LOCKOUT_MINUTES = 7 * 24 * 60;

const lockoutColumn = () => jsonb().$type<Lockout>().notNull().default({ failures: 10, minutes: 15 });

export const backupFrequencies = ['off', 'daily', 'weekly'] as const;

export interface BackupSchedule {
  frequency: (typeof backupFrequencies)[number];
  weekday: number;
  hour: number;
  keep: number;
}

/** One row, made by a migration. */
export const mallSettings = pgTable(
  'mall_settings',
  {
    isOnlyRow: boolean().primaryKey().default(true),
    staffLockout: lockoutColumn(),
    /** The mall's to set: in a shared pool, the laxest store would decide for all. */
    customerLockout: lockoutColumn(),
    audit: auditLevelsColumn(),
    backupSchedule: jsonb()
      .$type<BackupSchedule>()
      .notNull()
      .default({ frequency: 'off', weekday: 0, hour: 3, keep: 7 }),
    /** In the past while a scheduled backup is owed. */
    nextBackupAt: instantColumn(),
  },
  () => [mallPolicy(), check('mall_settings_one_row', sql`is_only_row`)],
);
