import type { SQL } from 'drizzle-orm';
import { and, desc, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { orders } from '@/lib/engine/orders/schema';
import { ifPrivileged } from '@/lib/engine/orders/staff-order-view';
import { contains, isWithinDays } from '@/lib/platform/db/columns';
import { type Figure, figure } from '@/lib/platform/files/cells';
import { csvFile } from '@/lib/platform/files/csv';
import { fileDownload } from '@/lib/platform/files/download';
import { readerOf } from '@/lib/platform/i18n/messages';
import { sumOf, toDecimal } from '@/lib/platform/money/amounts';
import type { StoreContext } from '@/lib/platform/operations/define';
import { defineOperation } from '@/lib/platform/operations/define';
import { dayRange, id, text } from '@/lib/platform/operations/fields';
import { offsetOf, pageOf, pagingInput, toPage } from '@/lib/platform/operations/paging';
import { invalidField } from '@/lib/platform/operations/problem';
import { documentLabel } from './read-documents';
import { documentKinds, documents } from './schema';

const MOST_EXPORTED = 100_000;

const bookFilters = z.object({
  q: text(200).optional().describe("Part of a document's number or a buyer's name"),
  kind: z.enum(documentKinds).optional(),
  ...dayRange,
});

/** Its figures are in the store's own currency. */
const bookEntry = documentLabel.extend({
  orderId: id,
  orderNumber: z.string().nullable(),
  buyer: z.string(),
  country: z.string(),
  currency: z.string(),
  taxBands: z.array(
    z.object({
      label: z.string(),
      rates: z.array(z.object({ name: z.string(), rate: z.string() })),
      isExempt: z.boolean(),
      net: z.int(),
      tax: z.int(),
    }),
  ),
  issued: z
    .object({ currency: z.string(), exchangeRate: z.string(), total: z.int() })
    .describe("As the document has it, in its order's currency"),
});

export type BookEntry = z.output<typeof bookEntry>;

const buyer = sql<string>`${documents.particulars} #>> '{buyer,name}'`;

function matching({ store }: StoreContext, { q, kind, from, to }: z.output<typeof bookFilters>): SQL | undefined {
  return and(
    q ? contains(sql`concat_ws(' ', ${documents.number}, ${buyer})`, q) : undefined,
    kind && eq(documents.kind, kind),
    isWithinDays(documents.createdAt, { from, to }, store.timeZone),
  );
}

/** Newest first. */
async function readEntries(
  context: StoreContext,
  where: SQL | undefined,
  limit: number,
  offset = 0,
): Promise<BookEntry[]> {
  const { id, orderId, kind, number, total, createdAt, particulars } = documents;
  const rows = await context.db
    .select({
      ...{ id, orderId, kind, number, createdAt, buyer },
      orderNumber: sql<string>`${particulars} #>> '{order,number}'`,
      country: sql<string>`${particulars} #>> '{buyer,country}'`,
      taxBands: documents.ownBands,
      issued: { currency: orders.currency, exchangeRate: orders.exchangeRate, total },
    })
    .from(documents)
    .innerJoin(orders, eq(orders.id, orderId))
    .where(where)
    .orderBy(desc(createdAt), kind, desc(documents.counted))
    .limit(limit)
    .offset(offset);
  return rows.map((row) => ({
    ...row,
    currency: context.store.currency,
    total: sumOf(row.taxBands.map(({ net, tax }) => net + tax)),
    tax: sumOf(row.taxBands.map(({ tax }) => tax)),
    orderNumber: ifPrivileged(context, 'seeOrderNumber', row.orderNumber),
    createdAt: row.createdAt.toISOString(),
  }));
}

export const listDocuments = defineOperation({
  name: 'listDocuments',
  summary: "List the store's invoices and credit notes, newest first",
  route: 'GET /admin/documents',
  access: { panel: 'documents', right: 'read' },
  input: pagingInput.extend(bookFilters.shape),
  output: pageOf(bookEntry),
  async run(context, input) {
    const where = matching(context, input);
    const [items, total] = await Promise.all([
      readEntries(context, where, input.limit, offsetOf(input)),
      context.db.$count(documents, where),
    ]);
    return toPage(items, total, input);
  },
});

export const exportDocuments = defineOperation({
  name: 'exportDocuments',
  summary:
    'Download invoices and credit notes as CSV, oldest first, with a row for each tax rate of each, in the store’s own currency. Credits are negative.',
  route: 'GET /admin/document-export',
  access: { panel: 'documents', right: 'read' },
  input: bookFilters,
  output: fileDownload,
  async run(context, filters) {
    const { db, store } = context;
    const where = matching(context, filters);
    if ((await db.$count(documents, where)) > MOST_EXPORTED)
      throw invalidField('from', 'tooManyDocuments', { maximum: MOST_EXPORTED });
    const { t, messages } = readerOf(context);
    const days = new Intl.DateTimeFormat('sv', { timeZone: store.timeZone });
    const rows = (await readEntries(context, where, MOST_EXPORTED)).reverse().flatMap((entry) => {
      const { kind, number, orderNumber, country, currency, taxBands, issued } = entry;
      const signed = (amount: number): Figure => figure(toDecimal(kind === 'invoice' ? amount : -amount, currency));
      const head = [
        t(`documentKinds.${kind}`),
        number,
        days.format(new Date(entry.createdAt)),
        orderNumber,
        entry.buyer,
        country,
        currency,
      ];
      const bands = taxBands.length > 0 ? taxBands : [{ label: t('tax.none'), net: 0, tax: 0 }];
      return bands.map(({ label, net, tax }) => [
        ...head,
        label,
        signed(net),
        signed(tax),
        signed(net + tax),
        issued.currency,
        issued.exchangeRate,
      ]);
    });
    return csvFile(`${store.slug}-books`, [Object.values(messages.bookColumns), ...rows]);
  },
});
