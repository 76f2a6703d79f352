import { and, eq, isNull } from 'drizzle-orm';
import { endingOf, insertCard } from '@/lib/engine/pricing/gifts/cards';
import { issueSoldCoupons } from '@/lib/engine/pricing/promotions/sold-coupons';
import { onlyRow } from '@/lib/platform/db/columns';
import type { StoreContext } from '@/lib/platform/operations/define';
import { found } from '@/lib/platform/operations/problem';
import { mailGift } from './gift-mail';
import type { GiftRow } from './gift-rows';
import { post, takeBack } from './ledger';
import { gifts } from './schema';

type Code = Pick<Partial<GiftRow>, 'cardId' | 'couponId' | 'ending'>;

async function newCard(
  context: StoreContext,
  { currency, value, orderId, takenBack }: GiftRow,
  note: string,
): Promise<Code> {
  const { id: cardId, ending } = await insertCard(context.db, currency);
  await post(context, cardId, { reason: 'issued', change: value, orderId, note });
  if (takenBack > 0) await takeBack(context, cardId, takenBack, orderId);
  return { cardId, ending };
}

async function newCertificate({ db }: StoreContext, { promotionId }: GiftRow): Promise<Code> {
  const { id: couponId, code } = onlyRow(await issueSoldCoupons(db, found(promotionId), 1));
  return { couponId, ending: endingOf(code) };
}

/** Gives a gift its code, and mails it. For one that has a code already, it fails and the transaction with it. */
export async function issue(context: StoreContext, gift: GiftRow, note = ''): Promise<void> {
  const { db, now } = context;
  const code = await (gift.kind === 'card' ? newCard(context, gift, note) : newCertificate(context, gift));
  const isOwed = and(eq(gifts.id, gift.id), isNull(gifts.issuedAt));
  await mailGift(
    context,
    onlyRow(
      await db
        .update(gifts)
        .set({ ...code, issuedAt: now })
        .where(isOwed)
        .returning(),
    ),
  );
}
