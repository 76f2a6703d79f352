import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { partLabel } from '@/lib/engine/catalog/bundles/part-label';
import { asLines } from '@/lib/engine/fields/views';
import { statusTemplateCode } from '@/lib/engine/mail/kinds';
import { alertStaff, sendMail, storeSource } from '@/lib/engine/mail/send-mail';
import type { MailLine, OrderVariables } from '@/lib/engine/mail/variables';
import { linesOfText } from '@/lib/engine/mail/variables';
import { type DiscountNote, discountNotes } from '@/lib/engine/pricing/promotions/line-discounts';
import { addressLines } from '@/lib/platform/i18n/address-lines';
import { translatorFor } from '@/lib/platform/i18n/messages';
import { runLater } from '@/lib/platform/jobs/enqueue';
import { isWithoutMail } from '@/lib/platform/mail/without-mail';
import { memoized } from '@/lib/platform/memoized';
import { formatMoney } from '@/lib/platform/money/amounts';
import type { StoreContext } from '@/lib/platform/operations/define';
import { defineOperation } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { found } from '@/lib/platform/operations/problem';
import { mailedDownloads } from './downloads/mail-variables';
import { rowsForCards } from './gifts/card-rows';
import { giftLinesOf } from './gifts/gift-lines';
import { shownFieldsOf } from './order-fields';
import type { OrderLineRow, OrderRow } from './order-rows';
import { optionsText, orderById, orderUrl, readLines, trackingNumberOf, trackingUrlOf } from './order-rows';
import { revealed } from './registries/concealed-address';
import { readReturn } from './returns/return-rows';
import { returnStatuses, returns } from './returns/schema';
import { attentionReasons, orderStatuses } from './schema';
import { readStatuses, statusOf } from './statuses';

const orderNews = z.object({
  kind: z.enum([
    'confirmation',
    'status',
    'return',
    'refund',
    'downloads',
    'staff-order',
    'staff-return',
    'staff-attention',
  ]),
  comment: z.string().optional(),
  documentId: id.optional(),
  refund: z.int().optional(),
  giftCard: z.string().optional(),
  return: z.object({ id, status: z.enum(returnStatuses) }).optional(),
  attention: z.enum(attentionReasons).optional(),
});

type OrderNews = z.output<typeof orderNews>;

const datesIn = memoized(
  (language: string, timeZone: string) => new Intl.DateTimeFormat(language, { dateStyle: 'long', timeZone }),
);

async function variablesFor(
  context: StoreContext,
  order: OrderRow,
  news: OrderNews,
): Promise<OrderVariables & Record<string, unknown>> {
  const { db, store, language } = context;
  const money = (amount: number): string => formatMoney(amount, order.currency, language);
  const lines = await readLines(db, [order.id]);
  const inWords = (rows: DiscountNote[]): MailLine['discounts'] =>
    rows.map(({ label, amount }) => ({ label, amount: money(amount) }));
  const mailLine = (
    line: OrderLineRow,
    quantity: number,
    amount: number,
    discounts: DiscountNote[] = [],
  ): MailLine => ({
    name: line.name,
    options: [optionsText(line), ...line.parts.map(partLabel)].filter(Boolean).join(' · '),
    sku: line.sku,
    quantity,
    total: money(amount),
    discounts: inWords(discounts),
  });
  const returned = news.return && (await readReturn(db, eq(returns.id, news.return.id)));
  const { firstName, lastName } = order.billingAddress;
  const custom = shownFieldsOf(context, order).customFieldTexts;

  return {
    customer: { firstName, lastName, email: order.email },
    order: {
      number: order.number,
      date: datesIn(language, store.timeZone).format(order.createdAt),
      status: statusOf(await readStatuses(context), order.status).name,
      url: orderUrl(store, order),
      adminUrl: `${store.url}/admin/orders/${order.id}`,
      lines: lines.map((line) =>
        mailLine(line, line.quantity, line.unitPrice * line.quantity, discountNotes(line, order)),
      ),
      rows: inWords(order.totalRows),
      total: money(order.total),
      giftCards: (await rowsForCards(db, order, language)).map(({ label, amount }) => ({
        label,
        amount: money(amount),
      })),
      shippingAddress: order.shippingAddress && [
        ...addressLines(order.shippingAddress, language),
        ...asLines(custom.shippingAddress),
      ],
      billingAddress: [...addressLines(order.billingAddress, language), ...asLines(custom.billingAddress)],
      shipping: linesOfText(`${order.shippingName}\n${order.shippingInstructions}`),
      payment: linesOfText(`${order.paymentName}\n${order.paymentInstructions}`),
      note: linesOfText(order.note),
      fields: custom.order.map(({ code, label, text }) => ({ code, label, lines: linesOfText(text) })),
      trackingNumber: trackingNumberOf(order),
      trackingUrl: trackingUrlOf(order),
    },
    comment: linesOfText(news.comment ?? ''),
    downloads: news.kind === 'downloads' && (await mailedDownloads(context, order.id)),
    refund: news.refund && { amount: money(news.refund), giftCard: news.giftCard ?? null },
    problem: news.attention && translatorFor(language)(`attention.${news.attention}`),
    return: returned && {
      rma: returned.rma,
      status: news.return?.status,
      reason: returned.reason,
      refund: money(returned.refund),
      hasCreditNote: news.documentId !== undefined,
      lines: returned.lines.map(({ lineId, quantity, refund }) =>
        mailLine(found(lines.find((line) => line.id === lineId)), quantity, refund),
      ),
    },
  };
}

export const writeOrderMail = defineOperation({
  name: 'writeOrderMail',
  summary: 'Put a mail about an order into the outbox',
  access: 'system',
  crew: 'mail',
  input: orderNews.extend({ orderId: id, status: z.string() }),
  output: z.object({}),
  async run(context, { orderId, status, ...news }) {
    const { db, store } = context;
    const current = await orderById(db, orderId);
    // It may have moved on since, and the mail tells of the step that it was queued for.
    const isKnown = status === current.status || (await db.$count(orderStatuses, eq(orderStatuses.code, status))) > 0;
    const order = isKnown ? { ...current, status } : current;
    const { kind, documentId } = news;
    if (kind.startsWith('staff-')) {
      await alertStaff(context, kind, (language) => variablesFor({ ...context, language }, revealed(order), news));
      return {};
    }
    const variables = await variablesFor({ ...context, language: order.language }, order, news);
    const variant = kind === 'status' ? statusTemplateCode(status) : undefined;
    const leadsToGifts = (await giftLinesOf(db, orderId)).length > 0;
    await sendMail(
      db,
      storeSource(store, order.language),
      kind,
      [{ to: order.email, variables, documentId, leadsToGifts }],
      variant,
    );
    return {};
  },
});

/** Written by the worker, so that no template can slow an order down or fail it. */
export async function mailAbout({ db, store }: StoreContext, order: OrderRow, ...news: OrderNews[]): Promise<void> {
  if (isWithoutMail() || !order.email) return;
  await runLater(
    db,
    store.id,
    writeOrderMail,
    news.map((item) => ({ ...item, orderId: order.id, status: order.status })),
  );
}
