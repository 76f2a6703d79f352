import { and, desc, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { ifPrivileged } from '@/lib/engine/orders/staff-order-view';
import { contains, isWithinDays } from '@/lib/platform/db/columns';
import type { StoreContext } from '@/lib/platform/operations/define';
import { defineOperation } from '@/lib/platform/operations/define';
import { dayRange, id, instant } from '@/lib/platform/operations/fields';
import { listInput, offsetOf, pageOf, toPage } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import { exchangeKinds, exchangeOutcomes, gatewayExchanges } from './schema';

const exchangeEntry = z.object({
  id,
  method: z.string(),
  orderId: id.nullable(),
  orderNumber: z.string().nullable(),
  kind: z.enum(exchangeKinds),
  outcome: z.enum(exchangeOutcomes),
  summary: z.string(),
  createdAt: instant,
});
const exchangeRecord = exchangeEntry.extend({
  sent: z.string().nullable().describe("Null, as is the answer, for staff who may not see orders' numbers"),
  answer: z.string().nullable(),
});

export type ExchangeEntry = z.output<typeof exchangeEntry>;
export type ExchangeRecord = z.output<typeof exchangeRecord>;

type ExchangeRow = typeof gatewayExchanges.$inferSelect;

const withNumber = {
  row: gatewayExchanges,
  number: sql<string | null>`(select number from orders where id = gateway_exchanges.order_id)`,
};

function toEntry(
  context: StoreContext,
  { id, method, orderId, kind, outcome, summary, createdAt }: ExchangeRow,
  number: string | null,
): ExchangeEntry {
  return {
    id,
    method,
    orderId,
    kind,
    outcome,
    summary,
    orderNumber: ifPrivileged(context, 'seeOrderNumber', number),
    createdAt: createdAt.toISOString(),
  };
}

export const listGatewayHistory = defineOperation({
  name: 'listGatewayHistory',
  summary: "List the store's calls to gateways and their notifications, newest first",
  route: 'GET /admin/gateway-history',
  access: { panel: 'payments', right: 'read' },
  input: listInput.extend({
    orderId: id.optional(),
    kind: z.enum(exchangeKinds).optional(),
    outcome: z.enum(exchangeOutcomes).optional(),
    ...dayRange,
  }),
  output: pageOf(exchangeEntry),
  async run(context, { q, orderId, kind, outcome, from, to, ...paging }) {
    const { db, store } = context;
    const table = gatewayExchanges;
    const number = ifPrivileged(context, 'seeOrderNumber', withNumber.number) ?? sql`null`;
    const where = and(
      q ? contains(sql`concat_ws(' ', ${table.method}, ${table.summary}, ${table.eventId}, ${number})`, q) : undefined,
      orderId ? eq(table.orderId, orderId) : undefined,
      kind && eq(table.kind, kind),
      outcome && eq(table.outcome, outcome),
      isWithinDays(table.createdAt, { from, to }, store.timeZone),
    );
    const [rows, total] = await Promise.all([
      db
        .select(withNumber)
        .from(table)
        .where(where)
        .orderBy(desc(table.createdAt), desc(table.sequence))
        .limit(paging.limit)
        .offset(offsetOf(paging)),
      db.$count(table, where),
    ]);
    return toPage(
      rows.map(({ row, number }) => toEntry(context, row, number)),
      total,
      paging,
    );
  },
});

export const getGatewayExchange = defineOperation({
  name: 'getGatewayExchange',
  summary: 'Read one call to a gateway with its answer, or one notification, less secrets',
  route: 'GET /admin/gateway-history/{id}',
  access: { panel: 'payments', right: 'read' },
  input: z.object({ id }),
  output: exchangeRecord,
  async run(context, { id }) {
    const { row, number } = found(
      (await context.db.select(withNumber).from(gatewayExchanges).where(eq(gatewayExchanges.id, id)))[0],
    );
    return {
      ...toEntry(context, row, number),
      sent: ifPrivileged(context, 'seeOrderNumber', row.sent),
      answer: ifPrivileged(context, 'seeOrderNumber', row.answer),
    };
  },
});
