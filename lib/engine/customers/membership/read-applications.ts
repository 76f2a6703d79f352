import { and, desc, eq, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { customerGroups, customers } from '@/lib/engine/customers/schema';
import { columnInLanguage, contains, onlyRow } from '@/lib/platform/db/columns';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id, instant, text } from '@/lib/platform/operations/fields';
import { offsetOf, pageOf, pagingInput, toPage } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import { applicationStatuses, groupApplications, groupTerms } from './schema';

/** Over `group_terms` and `customer_groups`: what shoppers call the group. */
export const groupTitle = (language: string): SQL<string> =>
  sql`coalesce(nullif(${columnInLanguage(groupTerms.title, language)}, ''), ${customerGroups.name})`;

export const applicationFacts = z.object({
  id,
  groupId: id,
  company: z.string(),
  taxNumber: z.string(),
  note: z.string(),
  status: z.enum(applicationStatuses),
  comment: z.string().describe('From staff to the applicant'),
  createdAt: instant,
  decidedAt: instant.nullable(),
});

export const staffApplication = applicationFacts.extend({
  group: z.string().describe('Its name'),
  customer: z.object({
    id,
    email: z.string(),
    firstName: z.string(),
    lastName: z.string(),
    groupId: id.nullable(),
    group: z.string().nullable().describe('The name of the one that they are in now'),
  }),
  decidedBy: z.string().nullable(),
});

export type StaffApplication = z.output<typeof staffApplication>;
export type ApplicationRow = typeof groupApplications.$inferSelect;

export function toApplicationFacts(row: ApplicationRow): z.output<typeof applicationFacts> {
  const { id, groupId, company, taxNumber, note, status, comment, createdAt, decidedAt } = row;
  return {
    ...{ id, groupId, company, taxNumber, note, status, comment },
    createdAt: createdAt.toISOString(),
    decidedAt: decidedAt?.toISOString() ?? null,
  };
}

const ofApplicant = eq(customers.id, groupApplications.customerId);

async function readApplications(
  { db }: StoreContext,
  where: SQL | undefined,
  limit: number,
  offset = 0,
): Promise<StaffApplication[]> {
  const { id, email, firstName, lastName, groupId } = customers;
  const rows = await db
    .select({
      application: groupApplications,
      group: customerGroups.name,
      customer: { id, email, firstName, lastName, groupId },
      ownGroup: sql<string | null>`(select own.name from customer_groups own where own.id = customers.group_id)`,
    })
    .from(groupApplications)
    .innerJoin(customers, ofApplicant)
    .innerJoin(customerGroups, eq(customerGroups.id, groupApplications.groupId))
    .where(where)
    .orderBy(desc(eq(groupApplications.status, 'waiting')), desc(groupApplications.createdAt), groupApplications.id)
    .limit(limit)
    .offset(offset);
  return rows.map(({ application, group, customer, ownGroup }) => ({
    ...toApplicationFacts(application),
    group,
    customer: { ...customer, group: ownGroup },
    decidedBy: application.decidedBy,
  }));
}

export async function readApplication(context: StoreContext, { id }: { id: string }): Promise<StaffApplication> {
  return found((await readApplications(context, eq(groupApplications.id, id), 1))[0]);
}

export const listGroupApplications = defineOperation({
  name: 'listGroupApplications',
  summary: 'List the applications for groups made in this store: the waiting ones first, and the newest first',
  route: 'GET /admin/group-applications',
  access: { panel: 'customers', right: 'read' },
  input: pagingInput.extend({
    q: text(200).optional().describe('Part of a company, a tax number, a name or an email'),
    status: z.enum(applicationStatuses).optional(),
    groupId: id.optional(),
    customerId: id.optional(),
  }),
  output: pageOf(staffApplication),
  async run(context, { q, status, groupId, customerId, ...paging }) {
    const { company, taxNumber } = groupApplications;
    const { firstName, lastName, email } = customers;
    const where = and(
      q ? contains(sql`concat_ws(' ', ${company}, ${taxNumber}, ${firstName}, ${lastName}, ${email})`, q) : undefined,
      status ? eq(groupApplications.status, status) : undefined,
      groupId ? eq(groupApplications.groupId, groupId) : undefined,
      customerId ? eq(groupApplications.customerId, customerId) : undefined,
    );
    const [items, counted] = await Promise.all([
      readApplications(context, where, paging.limit, offsetOf(paging)),
      context.db
        .select({ total: sql<number>`count(*)::int` })
        .from(groupApplications)
        .innerJoin(customers, ofApplicant)
        .where(where),
    ]);
    return toPage(items, onlyRow(counted).total, paging);
  },
});

export const getGroupApplication = defineOperation({
  name: 'getGroupApplication',
  summary: 'Read an application for a group',
  route: 'GET /admin/group-applications/{id}',
  access: { panel: 'customers', right: 'read' },
  input: z.object({ id }),
  output: staffApplication,
  run: readApplication,
});
