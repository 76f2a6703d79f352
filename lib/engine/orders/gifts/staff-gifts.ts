import { and, desc, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { findOrder, isOrderNamed, namedOrder } from '@/lib/engine/orders/order-rows';
import { orders } from '@/lib/engine/orders/schema';
import { ifPrivileged } from '@/lib/engine/orders/staff-order-view';
import { giftCards, type giftKinds } from '@/lib/engine/pricing/gifts/schema';
import { contains } from '@/lib/platform/db/columns';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id, instant } from '@/lib/platform/operations/fields';
import {
  inDirection,
  listInput,
  offsetOf,
  type Page,
  pageOf,
  pagingInput,
  toPage,
} from '@/lib/platform/operations/paging';
import { findGift, type Gift, giftState, giftStates, giftsOf, giftView, readGiftPage, toGiftView } from './gift-rows';
import { giftCardEntries, gifts, ledgerReasons } from './schema';

export const staffGift = giftView.extend({
  ending: z.string().nullable().describe("The code's last four characters. Null until it is issued."),
  balance: z.int().nullable().describe('Null for a certificate'),
  isSpent: z.boolean().describe('It has paid for an order, at least in part'),
  senderName: z.string(),
  promotionId: id.nullable(),
  orderId: id.nullable().describe('The order that bought it. Null for one that staff issued.'),
  orderNumber: z.string().nullable(),
  createdAt: instant,
});

export type StaffGift = z.output<typeof staffGift>;

function toStaffGift(context: StoreContext, gift: Gift): StaffGift {
  const { ending, balance, senderName, promotionId, orderId } = gift;
  return {
    ...{ ...toGiftView(gift), ending, balance, isSpent: gift.spent > 0, senderName, promotionId, orderId },
    orderNumber: ifPrivileged(context, 'seeOrderNumber', gift.orderNumber),
    createdAt: gift.createdAt.toISOString(),
  };
}

export async function readStaffGift(context: StoreContext, { id }: { id: string }): Promise<StaffGift> {
  return toStaffGift(context, await findGift(context.db, id));
}

const giftFilters = listInput.extend({
  sort: z.enum(['createdAt', 'value', 'balance']).default('createdAt'),
  state: z.enum(giftStates).optional(),
});

async function listOfKind(
  context: StoreContext,
  kind: (typeof giftKinds)[number],
  { q, state, sort, direction = 'desc', ...paging }: z.output<typeof giftFilters>,
): Promise<Page<StaffGift>> {
  const number = ifPrivileged(context, 'seeOrderNumber', orders.number) ?? sql`null`;
  const words = sql`concat_ws(' ', ${gifts.ending}, ${gifts.recipientName}, ${gifts.email}, ${gifts.senderName}, ${gifts.offer}, ${number})`;
  const sorts = { createdAt: gifts.createdAt, value: gifts.value, balance: sql`coalesce(${giftCards.balance}, 0)` };
  const { items, total } = await readGiftPage(
    context.db,
    and(eq(gifts.kind, kind), q ? contains(words, q) : undefined, state && sql`${giftState} = ${state}`),
    { orderBy: [inDirection(sorts[sort], direction)], limit: paging.limit, offset: offsetOf(paging) },
  );
  return toPage(
    items.map((gift) => toStaffGift(context, gift)),
    total,
    paging,
  );
}

export const listGiftCards = defineOperation({
  name: 'listGiftCards',
  summary: "List the store's gift cards, without their codes",
  route: 'GET /admin/gift-cards',
  access: { panel: 'gifts', right: 'read' },
  input: giftFilters,
  output: pageOf(staffGift),
  run: (context, filters) => listOfKind(context, 'card', filters),
});

export const listGiftCertificates = defineOperation({
  name: 'listGiftCertificates',
  summary: "List the store's gift certificates, without their codes",
  route: 'GET /admin/gift-certificates',
  access: { panel: 'gifts', right: 'read' },
  input: giftFilters,
  output: pageOf(staffGift),
  run: (context, filters) => listOfKind(context, 'certificate', filters),
});

export const getGift = defineOperation({
  name: 'getGift',
  summary: 'Read a gift card or certificate, without its code',
  route: 'GET /admin/gifts/{id}',
  access: { panel: 'gifts', right: 'read' },
  input: z.object({ id }),
  output: staffGift,
  run: readStaffGift,
});

export const listOrderGifts = defineOperation({
  name: 'listOrderGifts',
  summary: 'List the gift cards and certificates that an order bought, without their codes',
  route: 'GET /admin/orders/{number}/gifts',
  access: { panel: 'orders', right: 'read' },
  input: namedOrder,
  output: z.object({ items: z.array(staffGift) }),
  async run(context, { number }) {
    const order = await findOrder(context.db, isOrderNamed(context, number));
    return { items: (await giftsOf(context.db, order.id)).map((gift) => toStaffGift(context, gift)) };
  },
});

const ledgerEntry = z.object({
  sequence: z.int(),
  reason: z.enum(ledgerReasons),
  currency: z.string(),
  change: z.int(),
  balance: z.int().describe('Afterwards'),
  orderId: id.nullable(),
  orderNumber: z.string().nullable(),
  staff: z.string().nullable(),
  note: z.string(),
  createdAt: instant,
});

export type LedgerEntry = z.output<typeof ledgerEntry>;

export const listGiftCardLedger = defineOperation({
  name: 'listGiftCardLedger',
  summary: "List every change to a gift card's balance, newest first",
  route: 'GET /admin/gifts/{id}/ledger',
  access: { panel: 'gifts', right: 'read' },
  input: pagingInput.extend({ id }),
  output: pageOf(ledgerEntry),
  async run(context, { id, ...paging }) {
    const { db } = context;
    const { cardId, currency } = await findGift(db, id);
    if (!cardId) return toPage([], 0, paging);
    const ofCard = eq(giftCardEntries.cardId, cardId);
    const { sequence, reason, change, balance, orderId, staff, note, createdAt } = giftCardEntries;
    const rows = await db
      .select({ sequence, reason, change, balance, orderId, staff, note, createdAt, orderNumber: orders.number })
      .from(giftCardEntries)
      .leftJoin(orders, eq(orders.id, orderId))
      .where(ofCard)
      .orderBy(desc(sequence))
      .limit(paging.limit)
      .offset(offsetOf(paging));
    const entries = rows.map((row) => ({
      ...{ ...row, currency, createdAt: row.createdAt.toISOString() },
      orderNumber: ifPrivileged(context, 'seeOrderNumber', row.orderNumber),
    }));
    return toPage(entries, await db.$count(giftCardEntries, ofCard), paging);
  },
});
