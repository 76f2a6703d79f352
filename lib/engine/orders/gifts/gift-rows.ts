import { desc, eq, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { orderLines, orders } from '@/lib/engine/orders/schema';
import { lockCards } from '@/lib/engine/pricing/gifts/cards';
import { giftCards, giftKinds } from '@/lib/engine/pricing/gifts/schema';
import { coupons } from '@/lib/engine/pricing/promotions/schema';
import { unseal } from '@/lib/platform/config/sealing';
import { isAnyOf, onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { id, instant } from '@/lib/platform/operations/fields';
import { found, wrongState } from '@/lib/platform/operations/problem';
import { gifts } from './schema';

export const giftStates = ['active', 'used', 'unpaid', 'refunded', 'void'] as const;

export type GiftState = (typeof giftStates)[number];
export type GiftRow = typeof gifts.$inferSelect;

export interface Gift extends GiftRow {
  state: GiftState;
  balance: number | null;
  shortfall: number | null;
  /** On orders, less what they gave back. Counted like `takenBack`. */
  spent: number;
  orderNumber: string | null;
}

export const giftView = z.object({
  id,
  kind: z.enum(giftKinds),
  state: z.enum(giftStates).describe('Its code works only while it is `active`'),
  lineId: id.nullable(),
  offer: z.string().describe('What a certificate is good for'),
  currency: z.string(),
  value: z.int().describe('What a card started with, or what a certificate was sold for'),
  recipientName: z.string(),
  email: z.string().nullable().describe('Where it is mailed'),
  message: z.string(),
  issuedAt: instant.nullable(),
});

/** Only a used certificate can outlive its coupon. */
const spent = sql<number>`case
  when gifts.card_id is not null then coalesce((
    select -sum(change) from gift_card_entries where card_id = gifts.card_id and reason in ('payment', 'refund')), 0)
  when gifts.coupon_id is null or (coupons.id is null and gifts.voided_at is not null) then 0
  else coalesce(least(coupons.uses, 1), 1) end`.mapWith(Number);

/** Over `gifts` and the tables that `readGifts` joins to it. */
export const giftState = sql<GiftState>`case
  when gifts.voided_at is not null then 'void'
  when gift_cards.balance > 0 then 'active'
  when orders.stage = 'cancelled' then 'void'
  when orders.total - orders.credited > orders.paid - orders.refunded then 'unpaid'
  when gifts.taken_back > 0 then 'refunded'
  when gifts.issued_at is null then 'unpaid'
  when coupons.uses = 0 then 'active'
  else 'used' end`;

interface Listing {
  orderBy?: SQL[];
  limit?: number;
  offset?: number;
}

const AS_BOUGHT = [
  desc(gifts.createdAt),
  sql`${gifts.orderId}`,
  sql`${orderLines.position}`,
  sql`${gifts.unit}`,
  sql`${gifts.id}`,
];

export async function readGiftPage(
  db: Db,
  where: SQL | undefined,
  { orderBy = [], limit, offset = 0 }: Listing,
): Promise<{ items: Gift[]; total: number }> {
  const query = db
    .select({
      row: gifts,
      ...{
        state: giftState,
        spent,
        balance: giftCards.balance,
        shortfall: giftCards.shortfall,
        orderNumber: orders.number,
      },
      total: sql<number>`(count(*) over ())::int`,
    })
    .from(gifts)
    .leftJoin(giftCards, eq(giftCards.id, gifts.cardId))
    .leftJoin(coupons, eq(coupons.id, gifts.couponId))
    .leftJoin(orders, eq(orders.id, gifts.orderId))
    .leftJoin(orderLines, eq(orderLines.id, gifts.lineId))
    .where(where)
    .orderBy(...orderBy, ...AS_BOUGHT);
  const rows = await (limit ? query.limit(limit).offset(offset) : query);
  const total = rows[0]?.total ?? (offset > 0 ? (await readGiftPage(db, where, { limit: 1 })).total : 0);
  return { items: rows.map(({ row, total: _, ...facts }) => ({ ...row, ...facts })), total };
}

export const readGifts = async (db: Db, where: SQL | undefined): Promise<Gift[]> =>
  (await readGiftPage(db, where, {})).items;

export const findGift = async (db: Db, giftId: string): Promise<Gift> =>
  found((await readGifts(db, eq(gifts.id, giftId)))[0]);

export const giftsOf = (db: Db, orderId: string): Promise<Gift[]> => readGifts(db, eq(gifts.orderId, orderId));

/** Keeps these gifts, and any further cards, from being spent. Coupons come before cards, as at checkout. */
export async function lockCodes(db: Db, rows: GiftRow[], furtherCards: string[] = []): Promise<void> {
  const couponIds = rows.flatMap(({ couponId }) => couponId ?? []);
  if (couponIds.length > 0)
    await db
      .select({ id: coupons.id })
      .from(coupons)
      .where(isAnyOf(coupons.id, couponIds))
      .orderBy(coupons.id)
      .for('no key update');
  await lockCards(db, [...rows.flatMap(({ cardId }) => cardId ?? []), ...furtherCards]);
}

/** Null for a card from an archive, whose code only its holder has. */
export async function codeOf(db: Db, { cardId, couponId }: GiftRow): Promise<string | null> {
  if (cardId) {
    const { sealedCode } = onlyRow(await db.select().from(giftCards).where(eq(giftCards.id, cardId)));
    return sealedCode && unseal(sealedCode);
  }
  return onlyRow(
    await db
      .select()
      .from(coupons)
      .where(eq(coupons.id, found(couponId))),
  ).code;
}

export async function requireCode(db: Db, gift: GiftRow): Promise<string> {
  const code = await codeOf(db, gift);
  if (!code) throw wrongState('giftCodeNotKept');
  return code;
}

export function toGiftView(gift: Gift): z.output<typeof giftView> {
  const { id, kind, state, lineId, offer, currency, value, recipientName, email, message, issuedAt } = gift;
  return {
    id,
    kind,
    state,
    lineId,
    offer,
    currency,
    value,
    recipientName,
    email,
    message,
    issuedAt: issuedAt?.toISOString() ?? null,
  };
}
