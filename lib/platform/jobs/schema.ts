import { index, integer, jsonb, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import { createdAtColumn, idColumn } from '@/lib/platform/db/columns';
import { mallPolicy, scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

export const jobStatuses = ['queued', 'running', 'done', 'failed'] as const;

const jobColumns = () => ({
  id: idColumn(),
  operation: text().notNull(),
  label: text().notNull().default(''),
  status: text({ enum: jobStatuses }).notNull().default('queued'),
  progress: integer().notNull().default(0),
  result: jsonb().$type<unknown>(),
  createdAt: createdAtColumn(),
});

/** What staff can watch of a job. The queue itself is graphile-worker's. */
export const jobs = pgTable(
  'jobs',
  {
    storeId: scopeColumn('store'),
    /** Whoever may run the operation of this name may watch the job. */
    watcher: text().notNull(),
    ...jobColumns(),
  },
  (t) => [scopePolicy('store', t), primaryKey({ columns: [t.id] }), index().on(t.storeId, t.createdAt)],
);

/** The same for a super user's jobs, such as a clone. */
export const mallJobs = pgTable('mall_jobs', jobColumns(), (t) => [mallPolicy(), primaryKey({ columns: [t.id] })]);
