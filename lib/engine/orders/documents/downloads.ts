import { z } from 'zod';
import type { OrderRow } from '@/lib/engine/orders/order-rows';
import { findOrder, isOrderNamed, isShoppersOrder, namedOrder } from '@/lib/engine/orders/order-rows';
import type { FileDownload } from '@/lib/platform/files/download';
import { fileDownload } from '@/lib/platform/files/download';
import { print } from '@/lib/platform/files/printer';
import { requirePrivilege } from '@/lib/platform/operations/access';
import type { StoreContext } from '@/lib/platform/operations/define';
import { defineOperation } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { found, wrongState } from '@/lib/platform/operations/problem';
import { readDocumentLabels } from './read-documents';

async function printOfOrder(context: StoreContext, order: OrderRow, documentId: string): Promise<FileDownload> {
  found((await readDocumentLabels(context.db, order)).find(({ id }) => id === documentId));
  return print(context, { documentId });
}

/** Every PDF carries its order's number. */
function orderToPrint(context: StoreContext, number: string): Promise<OrderRow> {
  requirePrivilege(context.actor, 'seeOrderNumber', context.store);
  return findOrder(context.db, isOrderNamed(context, number));
}

export const downloadMyDocument = defineOperation({
  name: 'downloadMyDocument',
  summary: "Download an invoice or a credit note of one's own order, as a PDF",
  route: 'GET /orders/{key}/documents/{documentId}',
  access: 'public',
  rateLimited: true,
  input: z.object({ key: id, documentId: id }),
  output: fileDownload,
  run: async (context, { key, documentId }) =>
    printOfOrder(context, await findOrder(context.db, isShoppersOrder(context.actor, key)), documentId),
});

export const downloadOrderDocument = defineOperation({
  name: 'downloadOrderDocument',
  summary: "Download an order's invoice or one of its credit notes, as a PDF",
  route: 'GET /admin/orders/{number}/documents/{documentId}',
  access: { panel: 'orders', right: 'read' },
  input: namedOrder.extend({ documentId: id }),
  output: fileDownload,
  run: async (context, { number, documentId }) =>
    printOfOrder(context, await orderToPrint(context, number), documentId),
});

export const downloadPackingList = defineOperation({
  name: 'downloadPackingList',
  summary: "Download an order's packing list, as a PDF",
  route: 'GET /admin/orders/{number}/packing-list',
  access: { panel: 'orders', right: 'read' },
  input: namedOrder,
  output: fileDownload,
  async run(context, { number }) {
    const order = await orderToPrint(context, number);
    if (!order.shippingAddress) throw wrongState('nothingToPack');
    return print(context, { packingListOf: order.id });
  },
});

export const downloadDocument = defineOperation({
  name: 'downloadDocument',
  summary: 'Download an invoice or a credit note from the books, as a PDF',
  route: 'GET /admin/documents/{id}',
  access: { panel: 'documents', right: 'read' },
  input: z.object({ id }),
  output: fileDownload,
  run(context, { id }) {
    requirePrivilege(context.actor, 'seeOrderNumber', context.store);
    return print(context, { documentId: id });
  },
});
