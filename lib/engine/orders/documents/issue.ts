import { and, eq } from 'drizzle-orm';
import { countOn } from '@/lib/engine/orders/counters';
import { rowsForCards } from '@/lib/engine/orders/gifts/card-rows';
import type { OrderRow } from '@/lib/engine/orders/order-rows';
import { readLines } from '@/lib/engine/orders/order-rows';
import { exchangeOfOrder } from '@/lib/engine/orders/own-currency';
import { discountNotes } from '@/lib/engine/pricing/promotions/line-discounts';
import { formatNumber } from '@/lib/engine/tenancy/number-format';
import { readSettings } from '@/lib/engine/tenancy/read-settings';
import { onlyRow } from '@/lib/platform/db/columns';
import { sumOf } from '@/lib/platform/money/amounts';
import type { StoreContext } from '@/lib/platform/operations/define';
import { letterheadOf, taxBandsOf, toDocumentLine } from './describe';
import { ownBandsOf } from './own-bands';
import type { Particulars } from './particulars';
import type { CreditedPart } from './schema';
import { type documentKinds, documents } from './schema';

type Content = Omit<Particulars, keyof ReturnType<typeof letterheadOf>>;

/** Its number is counted in the caller's transaction, so one that is rolled back leaves no gap. */
export async function issueDocument(
  context: StoreContext,
  order: OrderRow,
  kind: (typeof documentKinds)[number],
  content: Content,
  creditedParts: CreditedPart[] = [],
): Promise<string> {
  const { db, store, now } = context;
  const settings = await readSettings({ db, store, language: order.language });
  const counted = await countOn(db, kind);
  const format = kind === 'invoice' ? settings.invoiceNumberFormat : settings.creditNoteNumberFormat;
  const earlier = await db
    .select({ particulars: documents.particulars })
    .from(documents)
    .where(and(eq(documents.orderId, order.id), eq(documents.kind, kind)));
  const earlierBands = earlier.flatMap(({ particulars }) => particulars.taxBands);
  const row = {
    ...{ orderId: order.id, kind, counted, creditedParts, createdAt: now },
    number: formatNumber(format, counted, now, store.timeZone),
    total: content.total,
    tax: sumOf(content.taxBands.map(({ tax }) => tax)),
    ownBands: ownBandsOf(content.taxBands, earlierBands, exchangeOfOrder(store, order)),
    particulars: { ...letterheadOf(store, settings, order), ...content },
  };
  return onlyRow(await db.insert(documents).values(row).returning({ id: documents.id })).id;
}

export async function issueInvoice(context: StoreContext, order: OrderRow): Promise<string> {
  const lines = await readLines(context.db, [order.id]);
  return issueDocument(context, order, 'invoice', {
    invoiceNumber: null,
    remarks: order.paymentInstructions,
    lines: lines.map((line) => ({ ...toDocumentLine(line, order.language), discounts: discountNotes(line, order) })),
    rows: [...order.totalRows, ...(await rowsForCards(context.db, order, order.language))],
    taxBands: taxBandsOf([...lines, ...order.extras], order),
    total: order.total,
  });
}
