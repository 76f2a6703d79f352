import { desc, eq, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { amountCredited, unitsTakenBack } from '@/lib/engine/orders/paid-units';
import { orderLines, orders } from '@/lib/engine/orders/schema';
import type { StoreContext } from '@/lib/platform/operations/define';
import { id, instant } from '@/lib/platform/operations/fields';
import { orderDownloads } from './schema';

const DAY_MS = 86_400_000;

export const downloadStates = ['ready', 'unpaid', 'used-up', 'expired', 'refunded', 'cancelled'] as const;

export const downloadView = z.object({
  id,
  lineId: id,
  product: z.string().describe("The line's name"),
  name: z.string(),
  mediaType: z.string(),
  bytes: z.int(),
  isInline: z.boolean(),
  state: z.enum(downloadStates).describe('It can be fetched only while `ready`'),
  used: z.int(),
  maxDownloads: z.int().nullable().describe('Null for no limit, as is `days`'),
  days: z.int().nullable(),
  expiresAt: instant.nullable().describe('Null until the order is paid, and without a limit'),
  lastUsedAt: instant.nullable(),
});

export type DownloadView = z.output<typeof downloadView>;
export type DownloadState = DownloadView['state'];

export interface Download {
  view: DownloadView;
  contentKey: string;
  order: { key: string; number: string };
}

const isNamedByRefund = sql`exists (
  select from refunds
  where refunds.order_id = orders.id and refunds.status = 'done' and order_lines.id = any(refunds.download_lines))`;

/** Worked out from the books on every read, so that no way of paying back can forget to end a download. */
const isTakenBack = sql<boolean>`(orders.payment_status = 'refunded' or ${unitsTakenBack} >= order_lines.quantity
  or ${isNamedByRefund} or (order_lines.total > 0 and ${amountCredited} >= order_lines.total)) is true`;

type DownloadRow = typeof orderDownloads.$inferSelect;

function expiryOf({ releasedAt, days }: DownloadRow): Date | null {
  return releasedAt && days !== null ? new Date(releasedAt.getTime() + days * DAY_MS) : null;
}

function stateOf(row: DownloadRow, now: Date): DownloadState {
  const expiry = expiryOf(row);
  if (!row.releasedAt) return 'unpaid';
  if (row.maxDownloads !== null && row.used >= row.maxDownloads) return 'used-up';
  return expiry && expiry <= now ? 'expired' : 'ready';
}

/** `where` is over `order_downloads` and `orders`. The newest order comes first. */
export async function readDownloads(
  { db, now }: StoreContext,
  where: SQL | undefined,
  page?: { limit: number; offset: number },
): Promise<Download[]> {
  const query = db
    .select({
      row: orderDownloads,
      product: orderLines.name,
      order: { key: orders.key, number: orders.number },
      stage: orders.stage,
      isTakenBack,
    })
    .from(orderDownloads)
    .innerJoin(orders, eq(orders.id, orderDownloads.orderId))
    .innerJoin(orderLines, eq(orderLines.id, orderDownloads.lineId))
    .where(where)
    .orderBy(
      desc(orders.createdAt),
      orders.id,
      orderLines.position,
      sql`lower(${orderDownloads.name})`,
      orderDownloads.id,
    );
  const rows = await (page ? query.limit(page.limit).offset(page.offset) : query);

  return rows.map(({ row, product, order, stage, isTakenBack }) => {
    const { id, lineId, name, mediaType, bytes, isInline, used, maxDownloads, days, contentKey } = row;
    const view: DownloadView = {
      ...{ id, lineId, product, name, mediaType, bytes, isInline, used, maxDownloads, days },
      state: stage === 'cancelled' ? 'cancelled' : isTakenBack ? 'refunded' : stateOf(row, now),
      expiresAt: expiryOf(row)?.toISOString() ?? null,
      lastUsedAt: row.lastUsedAt?.toISOString() ?? null,
    };
    return { view, contentKey, order };
  });
}

export async function downloadsOf(context: StoreContext, orderId: string): Promise<DownloadView[]> {
  return (await readDownloads(context, eq(orderDownloads.orderId, orderId))).map(({ view }) => view);
}
