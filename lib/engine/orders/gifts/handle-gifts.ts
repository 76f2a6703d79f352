import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { isOrder, lockOrder } from '@/lib/engine/orders/order-rows';
import { giftCards } from '@/lib/engine/pricing/gifts/schema';
import { setCouponsActive } from '@/lib/engine/pricing/promotions/sold-coupons';
import { onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { fileDownload } from '@/lib/platform/files/download';
import { print } from '@/lib/platform/files/printer';
import { readerOf } from '@/lib/platform/i18n/messages';
import { formatMoney, MAX_AMOUNT } from '@/lib/platform/money/amounts';
import { defineOperation } from '@/lib/platform/operations/define';
import { id, publicEmail, text } from '@/lib/platform/operations/fields';
import { invalidField, wrongState } from '@/lib/platform/operations/problem';
import { mailGift } from './gift-mail';
import { findGift, type Gift, lockCodes, requireCode } from './gift-rows';
import { post } from './ledger';
import { gifts } from './schema';
import { readStaffGift, type StaffGift, staffGift } from './staff-gifts';

const note = text(500).default('').describe('For the ledger');

export const canAdjust = ({ kind, state }: Pick<StaffGift, 'kind' | 'state'>): boolean =>
  kind === 'card' && (state === 'active' || state === 'used');

/** An empty card can be voided too, so that no refund fills it again. */
export const canVoid = (gift: Pick<StaffGift, 'kind' | 'state'>): boolean => gift.state === 'active' || canAdjust(gift);

async function lockGift(db: Db, giftId: string): Promise<Gift> {
  const gift = await findGift(db, giftId);
  if (gift.orderId) await lockOrder(db, isOrder(gift.orderId));
  await lockCodes(db, [gift]);
  return findGift(db, giftId);
}

export const adjustGiftCard = defineOperation({
  name: 'adjustGiftCard',
  summary: "Add to a gift card's balance, or take from it",
  route: 'POST /admin/gifts/{id}/adjustments',
  access: { panel: 'gifts', right: 'edit' },
  audit: 'always',
  input: z.object({
    id,
    change: z
      .int()
      .min(-MAX_AMOUNT)
      .max(MAX_AMOUNT, 'amountTooLarge')
      .refine((change) => change !== 0, 'aboveZero'),
    expectedBalance: z.int().optional().describe('The one that staff saw, so that a form sent twice counts once'),
    note,
  }),
  output: staffGift,
  before: readStaffGift,
  async run(context, { id, change, expectedBalance, note }) {
    const gift = await lockGift(context.db, id);
    const { cardId, currency } = gift;
    const balance = gift.balance ?? 0;
    if (!cardId || !canAdjust(gift)) throw wrongState('giftNotActive');
    if ((expectedBalance ?? balance) !== balance) throw wrongState('giftBalanceChanged');
    if (balance + change > MAX_AMOUNT) throw invalidField('change', 'amountTooLarge');
    if (!(await post(context, cardId, { reason: 'adjustment', change, note })))
      throw invalidField('change', 'overBalance', {
        balance: formatMoney(balance, currency, readerOf(context).language),
      });
    return readStaffGift(context, { id });
  },
});

export const voidGift = defineOperation({
  name: 'voidGift',
  summary: 'End a gift card or certificate for good. It refunds nothing.',
  route: 'POST /admin/gifts/{id}/void',
  access: { panel: 'gifts', right: 'delete' },
  audit: 'always',
  input: z.object({ id, note }),
  output: staffGift,
  before: readStaffGift,
  async run(context, { id, note }) {
    const { db, now } = context;
    const gift = await lockGift(db, id);
    const { cardId, couponId, balance } = gift;
    if (!canVoid(gift)) throw wrongState('giftNotActive');
    if (couponId) await setCouponsActive(db, [couponId], false);
    if (cardId) {
      await post(context, cardId, { reason: 'voided', change: 0 - (balance ?? 0), note });
      await db.update(giftCards).set({ isVoid: true }).where(eq(giftCards.id, cardId));
    }
    await db.update(gifts).set({ voidedAt: now }).where(eq(gifts.id, id));
    return readStaffGift(context, { id });
  },
});

export const resendGift = defineOperation({
  name: 'resendGift',
  summary: 'Mail a gift card or certificate again, perhaps to a corrected address. Its code stays the same.',
  route: 'POST /admin/gifts/{id}/mail',
  access: { panel: 'gifts', right: 'edit' },
  audit: 'always',
  rateLimited: true,
  input: z.object({ id, email: publicEmail.optional().describe('Where it went before, unless given') }),
  output: staffGift,
  before: readStaffGift,
  async run(context, { id, email: given }) {
    const { db } = context;
    const gift = await lockGift(db, id);
    const email = given ?? gift.email;
    if (gift.state !== 'active') throw wrongState('giftNotActive');
    if (!email) throw invalidField('email', 'required');
    await requireCode(db, gift);
    await mailGift(context, onlyRow(await db.update(gifts).set({ email }).where(eq(gifts.id, id)).returning()));
    return readStaffGift(context, { id });
  },
});

export const downloadGift = defineOperation({
  name: 'downloadGift',
  summary: 'Download a gift card or certificate as a PDF. It shows the code, so it takes the right to edit.',
  route: 'GET /admin/gifts/{id}/pdf',
  access: { panel: 'gifts', right: 'edit' },
  audit: 'always',
  input: z.object({ id }),
  output: fileDownload,
  async run(context, { id }) {
    if ((await findGift(context.db, id)).state !== 'active') throw wrongState('giftNotActive');
    return print(context, { giftId: id });
  },
});
