import { index, integer, jsonb, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import { createdAtColumn, idColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';
import type { Panel } from '@/lib/platform/operations/access';

export const jobStatuses = ['queued', 'running', 'done', 'failed'] as const;

/** What staff can watch of a job. The queue itself is graphile-worker's. */
export const jobs = pgTable(
  'jobs',
  {
    storeId: scopeColumn('store'),
    id: idColumn(),
    operation: text().notNull(),
    /** Whoever may read this panel may watch the job. */
    panel: text().$type<Panel>().notNull(),
    label: text().notNull().default(''),
    status: text({ enum: jobStatuses }).notNull().default('queued'),
    progress: integer().notNull().default(0),
    result: jsonb().$type<unknown>(),
    createdAt: createdAtColumn(),
  },
  (t) => [scopePolicy('store', t), primaryKey({ columns: [t.id] }), index().on(t.storeId, t.createdAt)],
);
