import { jsonb } from 'drizzle-orm/pg-core';
import type { Right } from '@/lib/platform/operations/access';

export const auditLevels = ['off', 'summary', 'detailed'] as const;

export type AuditLevel = (typeof auditLevels)[number];
export type AuditLevels = Record<Right, AuditLevel>;

export const auditLevelsColumn = () =>
  jsonb()
    .$type<AuditLevels>()
    .notNull()
    .default({ read: 'off', insert: 'summary', edit: 'summary', delete: 'summary' });
