import { and, eq, not, sql } from 'drizzle-orm';
import { type CardRow, lockCards } from '@/lib/engine/pricing/gifts/cards';
import { giftCards } from '@/lib/engine/pricing/gifts/schema';
import { onlyRow } from '@/lib/platform/db/columns';
import { staffEmailOf } from '@/lib/platform/operations/access';
import type { StoreContext } from '@/lib/platform/operations/define';
import { giftCardEntries } from './schema';

type Entry = Pick<typeof giftCardEntries.$inferInsert, 'reason' | 'change' | 'orderId' | 'note'>;

/** The one way in which a balance changes. Nothing happens, and nothing is answered, if the card is void or has too little. */
export async function post(
  { db, actor, now }: StoreContext,
  cardId: string,
  entry: Entry,
): Promise<CardRow | undefined> {
  const balance = sql`${giftCards.balance} + ${entry.change}`;
  const [card] = await db
    .update(giftCards)
    .set({ balance })
    .where(and(eq(giftCards.id, cardId), not(giftCards.isVoid), sql`${balance} >= 0`))
    .returning();
  if (card)
    await db
      .insert(giftCardEntries)
      .values({ ...entry, cardId, balance: card.balance, staff: staffEmailOf(actor), createdAt: now });
  return card;
}

/** Takes more of a card's value back, or below zero gives some again. What its balance does not cover stays owed. */
export async function takeBack(
  context: StoreContext,
  cardId: string,
  amount: number,
  orderId: string | null,
): Promise<void> {
  const { db } = context;
  const { balance, shortfall } = onlyRow(await lockCards(db, [cardId]));
  const owed = shortfall + amount;
  const taken = Math.min(owed, balance);
  if (taken !== 0)
    await post(context, cardId, { reason: taken > 0 ? 'taken-back' : 'restored', change: -taken, orderId });
  await db
    .update(giftCards)
    .set({ shortfall: owed - taken })
    .where(eq(giftCards.id, cardId));
}

/** For money that an order gives back. False if the card is void. */
export async function payBack(
  context: StoreContext,
  cardId: string,
  amount: number,
  orderId: string,
): Promise<boolean> {
  const card = await post(context, cardId, { reason: 'refund', change: amount, orderId });
  if (card?.shortfall) await takeBack(context, cardId, 0, null);
  return card !== undefined;
}
