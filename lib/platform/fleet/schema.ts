import { sql } from 'drizzle-orm';
import { bigint, boolean, check, integer, pgSchema, text, uuid } from 'drizzle-orm/pg-core';
import { instantColumn } from '@/lib/platform/db/columns';
import { mallPolicy } from '@/lib/platform/db/scopes';

/** What a mall's processes tell each other. None of it is the mall's data, so it lies outside what a backup reads. */
export const fleet = pgSchema('galleria_fleet');

export const processKinds = ['web', 'worker'] as const;
export type ProcessKind = (typeof processKinds)[number];

export const processes = fleet.table(
  'processes',
  {
    id: uuid().primaryKey(),
    kind: text({ enum: processKinds }).notNull(),
    host: text().notNull(),
    pid: integer().notNull(),
    /** The `galleria` command that started it. */
    parentPid: integer().notNull(),
    version: text().notNull(),
    node: text().notNull(),
    /** A web server's, from Next.js. */
    build: text(),
    /** The time stamp of the newest migration that it knows. */
    migration: bigint({ mode: 'number' }).notNull(),
    /** The same for all that see the same files. */
    storage: text().notNull(),
    memoryBytes: bigint({ mode: 'number' }).notNull(),
    isDraining: boolean().notNull(),
    startedAt: instantColumn().notNull().defaultNow(),
    seenAt: instantColumn().notNull().defaultNow(),
  },
  () => [mallPolicy()],
);

/** Unlogged: a crash of the database forgets the counts. */
export const rateLimits = fleet.table(
  'rate_limits',
  { key: text().primaryKey(), points: integer().notNull(), endsAt: instantColumn().notNull() },
  () => [mallPolicy()],
);

export const mallKeys = fleet.table(
  'keys',
  {
    isOnlyRow: boolean().primaryKey().default(true),
    fingerprint: text().notNull(),
    /** The keys themselves, encrypted with `GALLERIA_SECRET`, once the mall has one. */
    sealed: text(),
  },
  () => [mallPolicy(), check('keys_one_row', sql`is_only_row`)],
);
