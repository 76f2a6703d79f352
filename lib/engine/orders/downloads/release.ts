import { eq, sql } from 'drizzle-orm';
import { filesComingWith } from '@/lib/engine/catalog/files/sold-files';
import { giftsOf } from '@/lib/engine/orders/gifts/gift-rows';
import { moveOrder } from '@/lib/engine/orders/move-order';
import { mailAbout } from '@/lib/engine/orders/order-mail';
import { type OrderLineRow, type OrderRow, orderById, readLines } from '@/lib/engine/orders/order-rows';
import { isPaidUp } from '@/lib/engine/orders/paid-units';
import { readStatuses } from '@/lib/engine/orders/statuses';
import type { StoreContext } from '@/lib/platform/operations/define';
import { downloadsOf } from './download-rows';
import { orderDownloads } from './schema';

const ROWS_PER_INSERT = 2000;

/** Gives a new order its own copy of the files that come with its lines, or with their parts. */
export async function grantDownloads(context: StoreContext, order: OrderRow, lines: OrderLineRow[]): Promise<void> {
  const { db } = context;
  const pairs = lines.flatMap((line) => [line, ...line.parts].map(({ variantId }) => ({ id: line.id, variantId })));
  const files = await filesComingWith(
    db,
    sql`select * from jsonb_to_recordset(${JSON.stringify(pairs)}::jsonb) as r (id uuid, "variantId" uuid)`,
  );
  const rows = files.map(({ buyerId, ...file }) => ({ ...file, orderId: order.id, lineId: buyerId }));
  for (let at = 0; at < rows.length; at += ROWS_PER_INSERT)
    await db.insert(orderDownloads).values(rows.slice(at, at + ROWS_PER_INSERT));
  if (rows.length > 0) await followPayment(context, order);
}

/**
 * For a locked order whose balance or stage has changed: its downloads open once it is paid, and close again if that
 * payment is taken back. Answers with the order if they have just opened.
 */
export async function followPayment(context: StoreContext, { id }: OrderRow): Promise<OrderRow | undefined> {
  const { db, now } = context;
  const ofOrder = eq(orderDownloads.orderId, id);
  const [download] = await db.select().from(orderDownloads).where(ofOrder).limit(1);
  if (!download) return undefined;
  const order = await orderById(db, id);
  const isPaid = isPaidUp(order);
  if (order.stage === 'cancelled' || isPaid === (download.releasedAt !== null)) return undefined;

  await db
    .update(orderDownloads)
    .set({ releasedAt: isPaid ? now : null })
    .where(ofOrder);
  const ready = (await downloadsOf(context, id)).filter(({ state }) => state === 'ready');
  if (ready.length === 0) return undefined;
  const delivered = await deliverIfWhole(context, order);
  await mailAbout(context, delivered, { kind: 'downloads' });
  return delivered;
}

/** An order of downloads and gifts alone waits for nobody. Any other line without shipping is a service, for staff to do. */
export async function deliverIfWhole(context: StoreContext, order: OrderRow): Promise<OrderRow> {
  if (order.shippingAddress || order.stage !== 'open') return order;
  const ready = (await downloadsOf(context, order.id)).filter(({ state }) => state === 'ready');
  const issued = (await giftsOf(context.db, order.id)).filter(({ issuedAt }) => issuedAt);
  const servedLines = new Set([...ready, ...issued].map(({ lineId }) => lineId));
  const lines = await readLines(context.db, [order.id]);
  if (!lines.every(({ id }) => servedLines.has(id))) return order;
  const shipped = (await readStatuses(context)).filter(({ stage }) => stage === 'shipped');
  const last = shipped.find(({ code }) => code === 'delivered') ?? shipped.at(-1);
  return last ? moveOrder(context, order, last.code) : order;
}
