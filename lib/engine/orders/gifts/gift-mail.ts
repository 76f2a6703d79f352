import { z } from 'zod';
import { sendMail, storeSource } from '@/lib/engine/mail/send-mail';
import { runLater } from '@/lib/platform/jobs/enqueue';
import { isWithoutMail } from '@/lib/platform/mail/without-mail';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { paperOf } from './gift-paper';
import { findGift, type GiftRow } from './gift-rows';

export const writeGiftMail = defineOperation({
  name: 'writeGiftMail',
  summary: 'Put a gift card or certificate into the outbox',
  access: 'system',
  crew: 'mail',
  input: z.object({ giftId: id }),
  output: z.object({}),
  async run(context, { giftId }) {
    const { db, store } = context;
    const gift = await findGift(db, giftId);
    if (gift.state !== 'active' || !gift.email) return {};
    const paper = await paperOf(context, gift);
    await sendMail(db, storeSource(store, gift.language), 'gift', [
      { to: gift.email, variables: { gift: paper }, gift: { id: giftId, code: paper.code } },
    ]);
    return {};
  },
});

/** The job is given no code, so none is kept in the queue. */
export async function mailGift({ db, store }: StoreContext, { id, email }: GiftRow): Promise<void> {
  if (email && !isWithoutMail()) await runLater(db, store.id, writeGiftMail, [{ giftId: id }]);
}
