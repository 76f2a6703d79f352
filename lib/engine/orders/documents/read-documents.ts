import { desc, eq } from 'drizzle-orm';
import { z } from 'zod';
import type { OrderRow } from '@/lib/engine/orders/order-rows';
import { orderById, readLines } from '@/lib/engine/orders/order-rows';
import { revealed } from '@/lib/engine/orders/registries/concealed-address';
import { readSettings } from '@/lib/engine/tenancy/read-settings';
import type { Db } from '@/lib/platform/db/handles';
import type { PrintJob } from '@/lib/platform/files/printer';
import type { StoreContext } from '@/lib/platform/operations/define';
import { id, instant } from '@/lib/platform/operations/fields';
import { found } from '@/lib/platform/operations/problem';
import { letterheadOf, toPackingLines } from './describe';
import type { Printable } from './particulars';
import { documentKinds, documents } from './schema';

export const documentLabel = z.object({
  id,
  kind: z.enum(documentKinds),
  number: z.string(),
  total: z.int(),
  tax: z.int(),
  createdAt: instant,
});

export type DocumentLabel = z.output<typeof documentLabel>;

export async function readDocumentLabels(db: Db, order: OrderRow): Promise<DocumentLabel[]> {
  const { id, kind, number, total, tax, createdAt } = documents;
  const rows = await db
    .select({ id, kind, number, total, tax, createdAt })
    .from(documents)
    .where(eq(documents.orderId, order.id))
    .orderBy(desc(kind), documents.counted);
  return rows.map((row) => ({ ...row, createdAt: row.createdAt.toISOString() }));
}

/** A packing list is not kept, so it shows a corrected address, and leaves out what has been taken back before shipping. */
async function packingListOf({ db, store, now }: StoreContext, orderId: string): Promise<Printable> {
  const order = revealed(await orderById(db, orderId));
  const toPack = (await readLines(db, [orderId]))
    .map((line) => ({ ...line, quantity: line.quantity - (order.shippedAt ? 0 : line.returned) }))
    .filter(({ shipping, quantity }) => shipping !== 'none' && quantity > 0);
  return {
    ...letterheadOf(store, await readSettings({ db, store, language: order.language }), order),
    ...{ kind: 'packing-list', number: order.number, issuedAt: now.toISOString() },
    ...{
      invoiceNumber: null,
      remarks: '',
      lines: toPack.flatMap((line) => toPackingLines(line, order.language)),
      rows: [],
      taxBands: [],
      total: 0,
    },
  };
}

export async function readPrintable(
  context: StoreContext,
  job: Exclude<PrintJob, { giftId: string }>,
): Promise<Printable> {
  if ('packingListOf' in job) return packingListOf(context, job.packingListOf);
  const { kind, number, createdAt, particulars } = found(
    (await context.db.select().from(documents).where(eq(documents.id, job.documentId)))[0],
  );
  return { ...particulars, kind, number, issuedAt: createdAt.toISOString() };
}
