import { and, count, eq, ne, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { offerContent } from '@/lib/engine/catalog/files/content';
import { findOrder, isShoppersOrder } from '@/lib/engine/orders/order-rows';
import { orders } from '@/lib/engine/orders/schema';
import { onlyRow } from '@/lib/platform/db/columns';
import { fileStream } from '@/lib/platform/files/stream';
import { signedIn } from '@/lib/platform/operations/access';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { offsetOf, pageOf, pagingInput, toPage } from '@/lib/platform/operations/paging';
import { found, Problem } from '@/lib/platform/operations/problem';
import { type Download, downloadsOf, downloadView, readDownloads } from './download-rows';
import { orderDownloads } from './schema';

const ownDownload = downloadView.extend({ orderKey: id, orderNumber: z.string() });

export type OwnDownload = z.output<typeof ownDownload>;

export const listMyDownloads = defineOperation({
  name: 'listMyDownloads',
  summary: "List the signed-in customer's downloads in this store, newest first",
  route: 'GET /me/downloads',
  access: 'customer',
  input: pagingInput,
  output: pageOf(ownDownload),
  async run(context, paging) {
    const where = and(eq(orders.customerId, signedIn(context.actor, 'customer').id), ne(orders.stage, 'cancelled'));
    const [downloads, counted] = await Promise.all([
      readDownloads(context, where, { limit: paging.limit, offset: offsetOf(paging) }),
      context.db
        .select({ total: count() })
        .from(orderDownloads)
        .innerJoin(orders, eq(orders.id, orderDownloads.orderId))
        .where(where),
    ]);
    const items = downloads.map(({ view, order }) => ({ ...view, orderKey: order.key, orderNumber: order.number }));
    return toPage(items, onlyRow(counted).total, paging);
  },
});

export const listMyOrderDownloads = defineOperation({
  name: 'listMyOrderDownloads',
  summary: "List the downloads of one's own order",
  route: 'GET /orders/{key}/downloads',
  access: 'public',
  input: z.object({ key: id }),
  output: z.object({ items: z.array(downloadView) }),
  async run(context, { key }) {
    const order = await findOrder(context.db, isShoppersOrder(context.actor, key));
    return { items: await downloadsOf(context, order.id) };
  },
});

async function readyDownload(context: StoreContext, where: SQL | undefined): Promise<Download> {
  const download = found((await readDownloads(context, where))[0]);
  const { state } = download.view;
  if (state !== 'ready') throw new Problem('wrong_state', { reason: `refusals.download-${state}`, details: { state } });
  return download;
}

/** Requests for one download take turns at its row, and each sees the count that the one before it left. */
async function spend(context: StoreContext, downloadId: string): Promise<void> {
  const { db, now } = context;
  const isThis = eq(orderDownloads.id, downloadId);
  await db.select({ id: orderDownloads.id }).from(orderDownloads).where(isThis).for('no key update');
  await readyDownload(context, isThis);
  await db
    .update(orderDownloads)
    .set({ used: sql`${orderDownloads.used} + 1`, lastUsedAt: now })
    .where(isThis);
}

export const fetchMyDownload = defineOperation({
  name: 'fetchMyDownload',
  summary: "Fetch a file of one's own order. Each GET that is answered with the file counts, and a HEAD does not.",
  route: 'GET /orders/{key}/downloads/{downloadId}',
  access: 'public',
  input: z.object({ key: id, downloadId: id }),
  output: fileStream,
  async run(context, { key, downloadId }) {
    const isOwn = and(isShoppersOrder(context.actor, key), eq(orderDownloads.id, downloadId));
    const { view, contentKey } = await readyDownload(context, isOwn);
    return offerContent({ ...view, contentKey }, () => context.step((inside) => spend(inside, downloadId)));
  },
});
