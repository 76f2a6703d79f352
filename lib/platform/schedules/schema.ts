import { sql } from 'drizzle-orm';
import { boolean, check, index, jsonb, pgTable, primaryKey, text, uniqueIndex } from 'drizzle-orm/pg-core';
import { idColumn, instantColumn } from '@/lib/platform/db/columns';
import { mallPolicy, scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';
import type { MessageValues } from '@/lib/platform/i18n/messages';
import type { Words } from '@/lib/platform/i18n/words';

export const runStatuses = ['queued', 'running', 'done', 'failed'] as const;
export const logLevels = ['info', 'warning', 'error'] as const;

export interface LogLine {
  at: string;
  level: (typeof logLevels)[number];
  message: Words;
  values?: MessageValues;
  /** An error's own words, which may quote an address or a key. For super users alone. */
  cause?: string;
}

/** Only what staff have chosen. Null, like a missing row, leaves it to the job's definition. */
const scheduleColumns = () => ({
  job: text().notNull(),
  cron: text(),
  isOn: boolean(),
  settings: jsonb().$type<Record<string, unknown>>().notNull().default({}),
  /** When it was switched or given another pattern. No time before that is owed. */
  retimedAt: instantColumn(),
  settingsChangedAt: instantColumn(),
});

export const schedules = pgTable('schedules', { storeId: scopeColumn('store'), ...scheduleColumns() }, (t) => [
  scopePolicy('store', t),
  primaryKey({ columns: [t.storeId, t.job] }),
]);

export const mallSchedules = pgTable('mall_schedules', scheduleColumns(), (t) => [
  mallPolicy(),
  primaryKey({ columns: [t.job] }),
]);

const runColumns = () => ({
  id: idColumn(),
  job: text().notNull(),
  status: text({ enum: runStatuses }).notNull().default('queued'),
  /** The email of whoever had it run at once. */
  askedBy: text(),
  dueAt: instantColumn().notNull(),
  /** The scheduler that took it, which holds an advisory lock of this name for as long as it lives. */
  worker: text(),
  startedAt: instantColumn(),
  /** Null for one that was killed. */
  endedAt: instantColumn(),
  hasWarnings: boolean().notNull().default(false),
  log: jsonb().$type<LogLine[]>().notNull().default([]),
});

const isOpen = sql`status in ('queued', 'running')`;

/** The history, and the queue as well: of one job, one run at most waits and one is under way. */
export const jobRuns = pgTable('job_runs', { storeId: scopeColumn('store'), ...runColumns() }, (t) => [
  scopePolicy('store', t),
  primaryKey({ columns: [t.id] }),
  index().on(t.storeId, t.job, t.dueAt),
  uniqueIndex('job_runs_open').on(t.status, t.storeId, t.job).where(isOpen),
  index('job_runs_queue').on(sql`(asked_by is null)`, t.dueAt).where(sql`status = 'queued'`),
]);

export const mallJobRuns = pgTable('mall_job_runs', runColumns(), (t) => [
  mallPolicy(),
  primaryKey({ columns: [t.id] }),
  index().on(t.job, t.dueAt),
  uniqueIndex('mall_job_runs_open').on(t.status, t.job).where(isOpen),
]);

/** Every due time up to this one has been queued. Each database has its own, so one that was away catches up. */
export const scheduleClock = pgTable(
  'schedule_clock',
  { isOnlyRow: boolean().primaryKey().default(true), queuedUntil: instantColumn().notNull() },
  () => [mallPolicy(), check('schedule_clock_one_row', sql`is_only_row`)],
);

export type ScheduleRow = typeof mallSchedules.$inferSelect;
export type RunRow = typeof mallJobRuns.$inferSelect;
export type RunTable = typeof jobRuns | typeof mallJobRuns;
