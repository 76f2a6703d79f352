import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { addToHistory } from '@/lib/engine/orders/history';
import { findOrder, isOrderNamed, lockOrder, namedOrder } from '@/lib/engine/orders/order-rows';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { found, wrongState } from '@/lib/platform/operations/problem';
import { type DownloadView, downloadsOf, downloadView } from './download-rows';
import { orderDownloads } from './schema';

const namedDownload = namedOrder.extend({ downloadId: id });

/** A reset cannot open what is unpaid, refunded or cancelled. */
export const canReset = ({ state }: DownloadView): boolean => ['ready', 'used-up', 'expired'].includes(state);

async function readOrderDownloads(context: StoreContext, number: string): Promise<DownloadView[]> {
  return downloadsOf(context, (await findOrder(context.db, isOrderNamed(context, number))).id);
}

async function readDownload(context: StoreContext, named: z.output<typeof namedDownload>): Promise<DownloadView> {
  return found((await readOrderDownloads(context, named.number)).find(({ id }) => id === named.downloadId));
}

export const listOrderDownloads = defineOperation({
  name: 'listOrderDownloads',
  summary: "List an order's downloads, with how often each has been fetched",
  route: 'GET /admin/orders/{number}/downloads',
  access: { panel: 'orders', right: 'read' },
  input: namedOrder,
  output: z.object({ items: z.array(downloadView) }),
  run: async (context, { number }) => ({ items: await readOrderDownloads(context, number) }),
});

export const resetDownload = defineOperation({
  name: 'resetDownload',
  summary: "Set a download's count back to zero, and start its days again",
  route: 'POST /admin/orders/{number}/downloads/{downloadId}/reset',
  access: { panel: 'orders', right: 'edit' },
  input: namedDownload,
  output: downloadView,
  before: readDownload,
  async run(context, named) {
    const { db, now } = context;
    const order = await lockOrder(db, isOrderNamed(context, named.number));
    const download = await readDownload(context, named);
    if (!canReset(download)) throw wrongState('cannotResetDownload');
    await db.update(orderDownloads).set({ used: 0, releasedAt: now }).where(eq(orderDownloads.id, download.id));
    await addToHistory(context, order, { kind: 'download-reset', facts: { name: download.name } });
    return readDownload(context, named);
  },
});
