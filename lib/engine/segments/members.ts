import { type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { listCustomers, readCustomer } from '@/lib/engine/customers/manage-customers';
import { customers } from '@/lib/engine/customers/schema';
import { onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { isAllowed } from '@/lib/platform/operations/access';
import { defineOperation } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { offsetOf, pageOf, pagingInput, toPage } from '@/lib/platform/operations/paging';
import { checkExpression, expressionInput } from './expression-input';
import { matchesInSql } from './match-in-sql';
import { isInSegment, segmentsOf } from './membership';
import { segmentLabel } from './read-segments';
import { readStoredSegment, readStoredSegments } from './stored-segments';

const SAMPLE = 6;

const member = z.object({ id, email: z.string(), firstName: z.string(), lastName: z.string() });
type Members = { count: number; items: z.output<typeof member>[] };

/** One pass over the customers gives both their number and a page of them, the newest first. */
async function readMembers(db: Db, isMember: SQL, limit: number, offset = 0): Promise<Members> {
  return onlyRow(
    await db.execute<Members>(sql`
      with members as materialized (select id, email, first_name, last_name, created_at from customers where ${isMember})
      select (select count(*)::int from members) as count, (select coalesce(json_agg(page), '[]') from (
        select id, email, first_name as "firstName", last_name as "lastName" from members
        order by created_at desc, id limit ${limit}::int offset ${offset}::int) as page) as items`),
  );
}

function parsedIfJson(given: unknown): unknown {
  try {
    return typeof given === 'string' ? JSON.parse(given) : given;
  } catch {
    return given;
  }
}

const segmentPreview = z.object({
  count: z.int(),
  customers: z.int().describe("How many there are in the store's pool"),
  sample: z.array(member).describe('Empty for staff who may not read customers'),
});
export type SegmentPreview = z.output<typeof segmentPreview>;

export const previewSegment = defineOperation({
  name: 'previewSegment',
  summary: 'Count the customers who match an expression, given as JSON, without saving it',
  route: 'GET /admin/segment-preview',
  access: { panel: 'segments', right: 'read' },
  audit: 'never',
  input: z.object({ expression: z.preprocess(parsedIfJson, expressionInput) }),
  output: segmentPreview,
  async run(context, { expression }) {
    const { db, actor, store } = context;
    const isMember = matchesInSql(context, (await checkExpression(context, expression)).rule);
    const { count, items } = await readMembers(db, isMember, isAllowed(actor, listCustomers, store) ? SAMPLE : 0);
    return { count, sample: items, customers: await db.$count(customers) };
  },
});

export const countSegment = defineOperation({
  name: 'countSegment',
  summary: 'Count the customers who are in a segment now',
  route: 'GET /admin/segments/{id}/count',
  access: { panel: 'segments', right: 'read' },
  audit: 'never',
  input: z.object({ id }),
  output: z.object({ count: z.int() }),
  async run(context, { id }) {
    await readStoredSegment(context, id);
    return { count: await context.db.$count(customers, await isInSegment(context, id)) };
  },
});

export const listSegmentCustomers = defineOperation({
  name: 'listSegmentCustomers',
  summary: 'List the customers who are in a segment now, the newest first',
  route: 'GET /admin/segments/{id}/customers',
  access: { panel: 'customers', right: 'read' },
  input: pagingInput.extend({ id }),
  output: pageOf(member),
  async run(context, { id, ...paging }) {
    await readStoredSegment(context, id);
    const isMember = await isInSegment(context, id);
    const { count, items } = await readMembers(context.db, isMember, paging.limit, offsetOf(paging));
    return toPage(items, count, paging);
  },
});

export const listCustomerSegments = defineOperation({
  name: 'listCustomerSegments',
  summary: 'List the segments that a customer is in now',
  route: 'GET /admin/customers/{id}/segments',
  access: { panel: 'segments', right: 'read' },
  input: z.object({ id }),
  output: pageOf(segmentLabel),
  async run(context, { id: customerId }) {
    const { groupId } = await readCustomer(context, { id: customerId });
    const all = await readStoredSegments(context);
    const ids = all.map(({ id }) => id);
    const theirs = await segmentsOf(context, { customerId, groupId }, ids);
    const items = all.flatMap(({ id, name }) => (theirs.has(id) ? { id, name } : []));
    return { items, total: items.length, nextCursor: null };
  },
});
