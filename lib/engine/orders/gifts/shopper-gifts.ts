import { z } from 'zod';
import { findOrder, isShoppersOrder } from '@/lib/engine/orders/order-rows';
import { fileDownload } from '@/lib/platform/files/download';
import { print } from '@/lib/platform/files/printer';
import type { Actor } from '@/lib/platform/operations/access';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { found, Problem, wrongState } from '@/lib/platform/operations/problem';
import { codeOf, type Gift, giftsOf, giftView, toGiftView } from './gift-rows';

const ownGift = giftView.extend({
  giftCode: z.string().nullable().describe('Only while it is active, and never for staff who shop for the customer'),
});

export type OwnGift = z.output<typeof ownGift>;

const isAssisted = (actor: Actor): boolean => actor.kind === 'customer' && actor.assistant !== undefined;

async function ownGifts({ db, actor }: StoreContext, key: string): Promise<Gift[]> {
  return giftsOf(db, (await findOrder(db, isShoppersOrder(actor, key))).id);
}

export const listMyOrderGifts = defineOperation({
  name: 'listMyOrderGifts',
  summary: "List the gift cards and certificates of one's own order",
  route: 'GET /orders/{key}/gifts',
  access: 'public',
  input: z.object({ key: id }),
  output: z.object({ items: z.array(ownGift) }),
  async run(context, { key }) {
    const withCode = async (gift: Gift): Promise<OwnGift> => ({
      ...toGiftView(gift),
      giftCode: gift.state === 'active' && !isAssisted(context.actor) ? await codeOf(context.db, gift) : null,
    });
    return { items: await Promise.all((await ownGifts(context, key)).map(withCode)) };
  },
});

export const downloadMyGift = defineOperation({
  name: 'downloadMyGift',
  summary: "Download a gift card or certificate of one's own order, as a PDF",
  route: 'GET /orders/{key}/gifts/{giftId}',
  access: 'public',
  rateLimited: true,
  input: z.object({ key: id, giftId: id }),
  output: fileDownload,
  async run(context, { key, giftId }) {
    if (isAssisted(context.actor)) throw new Problem('forbidden');
    const gift = found((await ownGifts(context, key)).find(({ id }) => id === giftId));
    if (gift.state !== 'active') throw wrongState('giftNotActive');
    return print(context, { giftId });
  },
});
