import { and, desc, eq, not, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import * as orderOperations from '@/lib/engine/orders/operations';
import { type AuditDetail, auditKinds, auditRecords, mallAuditRecords } from '@/lib/platform/audit/schema';
import { contains, isAnyOf, isWithinDays } from '@/lib/platform/db/columns';
import { holdsPrivilege, type Privilege } from '@/lib/platform/operations/access';
import { defineOperation, type MallContext } from '@/lib/platform/operations/define';
import { dayRange, id, instant, text } from '@/lib/platform/operations/fields';
import { offsetOf, type Page, pageOf, pagingInput, toPage } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';

type Log = typeof auditRecords | typeof mallAuditRecords;

const auditEntry = z.object({
  id,
  staff: z.string(),
  onBehalfOf: z.string().nullable(),
  address: z.string().nullable(),
  operation: z.string(),
  kind: z.enum(auditKinds),
  subject: z.string(),
  refusal: z.string().nullable().describe('Why a sign-in was refused'),
  createdAt: instant,
});

const auditRecord = auditEntry.extend({
  detail: z.object({ input: z.unknown(), before: z.unknown().optional(), after: z.unknown().optional() }).nullable(),
});

export type AuditEntry = z.output<typeof auditEntry>;
export type AuditRecord = z.output<typeof auditRecord>;

const auditFilters = pagingInput.extend({
  q: text(200).optional().describe('Part of an email or a subject'),
  kind: z.enum(auditKinds).optional(),
  operation: text(100).optional(),
  ...dayRange,
});

// A delivery is labelled with its order's number. That operation stands in a higher area.
const ABOUT_ORDERS = [...Object.values(orderOperations).map(({ name }) => name), 'resendWebhookDelivery'];

/** A record about an order keeps from its reader what the order itself would. */
function columnsFor({ actor, store }: MallContext, log: Log) {
  const { id, staff, onBehalfOf, address, operation, kind, refusal, createdAt } = log;
  const maySee = (...needed: Privilege[]): SQL =>
    needed.every((privilege) => holdsPrivilege(actor, privilege, store))
      ? sql`true`
      : not(isAnyOf(operation, ABOUT_ORDERS));
  return {
    ...{ id, staff, onBehalfOf, address, operation, kind, refusal, createdAt },
    subject: sql<string>`case when ${maySee('seeOrderNumber')} then ${log.subject} else '' end`,
    detail: sql<AuditDetail | null>`case when ${maySee('seeOrderNumber', 'seeTracking', 'seeOrderFields')} then ${log.detail} end`,
  };
}

async function readEntries(
  context: MallContext,
  log: Log,
  { q, kind, operation, from, to, ...paging }: z.output<typeof auditFilters>,
): Promise<Page<AuditEntry>> {
  const { db, store } = context;
  const { detail: _detail, ...columns } = columnsFor(context, log);
  const where = and(
    q ? contains(sql`concat_ws(' ', ${log.staff}, ${log.onBehalfOf}, ${columns.subject})`, q) : undefined,
    kind && eq(log.kind, kind),
    operation ? eq(log.operation, operation) : undefined,
    isWithinDays(log.createdAt, { from, to }, store?.timeZone ?? 'UTC'),
  );
  const [rows, total] = await Promise.all([
    db
      .select(columns)
      .from(log)
      .where(where)
      .orderBy(desc(log.createdAt), log.id)
      .limit(paging.limit)
      .offset(offsetOf(paging)),
    db.$count(log, where),
  ]);
  return toPage(
    rows.map((row) => ({ ...row, createdAt: row.createdAt.toISOString() })),
    total,
    paging,
  );
}

async function readRecord(context: MallContext, log: Log, id: string): Promise<AuditRecord> {
  const row = found((await context.db.select(columnsFor(context, log)).from(log).where(eq(log.id, id)))[0]);
  return { ...row, createdAt: row.createdAt.toISOString() };
}

export const listAudit = defineOperation({
  name: 'listAudit',
  summary: 'List what staff have done in this store, newest first',
  route: 'GET /admin/audit',
  access: { panel: 'audit', right: 'read' },
  input: auditFilters,
  output: pageOf(auditEntry),
  run: (context, filters) => readEntries(context, auditRecords, filters),
});

export const getAuditRecord = defineOperation({
  name: 'getAuditRecord',
  summary: "Read one record of this store's audit log",
  route: 'GET /admin/audit/{id}',
  access: { panel: 'audit', right: 'read' },
  input: z.object({ id }),
  output: auditRecord,
  run: (context, { id }) => readRecord(context, auditRecords, id),
});

export const listMallAudit = defineOperation({
  name: 'listMallAudit',
  summary: 'List what staff have done to the mall and to their own accounts, newest first. Days are in UTC.',
  route: 'GET /admin/mall/audit',
  scope: 'mall',
  access: 'super-user',
  input: auditFilters,
  output: pageOf(auditEntry),
  run: (context, filters) => readEntries(context, mallAuditRecords, filters),
});

export const getMallAuditRecord = defineOperation({
  name: 'getMallAuditRecord',
  summary: "Read one record of the mall's audit log",
  route: 'GET /admin/mall/audit/{id}',
  scope: 'mall',
  access: 'super-user',
  input: z.object({ id }),
  output: auditRecord,
  run: (context, { id }) => readRecord(context, mallAuditRecords, id),
});
