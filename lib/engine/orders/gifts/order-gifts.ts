import { z } from 'zod';
import { MAX_LINES } from '@/lib/engine/cart/limits';
import type { PricedCart } from '@/lib/engine/cart/price-cart';
import type { OrderRow } from '@/lib/engine/orders/order-rows';
import { promotionName } from '@/lib/engine/pricing/gifts/certificate-promotions';
import { MOST_GIFTS_A_LINE } from '@/lib/engine/pricing/gifts/ties';
import { allocate } from '@/lib/platform/money/fractions';
import type { StoreContext } from '@/lib/platform/operations/define';
import { id, publicEmail, text } from '@/lib/platform/operations/fields';
import { invalidField } from '@/lib/platform/operations/problem';
import { MOST_MESSAGE } from './limits';
import { gifts } from './schema';

export const recipient = z.object({
  name: text(80).default(''),
  email: publicEmail.nullable().default(null),
  message: text(MOST_MESSAGE).default(''),
});

export const recipientsByLine = z
  .record(id, z.array(recipient).max(MOST_GIFTS_A_LINE))
  .refine((lines) => Object.keys(lines).length <= MAX_LINES, 'invalid')
  .default({})
  .describe("By a gift line's id: whom each of its units is for. One without an email is mailed to the buyer.");

/** Gives a new order a gift for each unit that is one. They get their codes once it is paid. */
export async function oweGifts(
  context: StoreContext,
  order: OrderRow,
  lines: PricedCart['lines'],
  recipients: z.output<typeof recipientsByLine>,
): Promise<void> {
  for (const [lineId, named] of Object.entries(recipients)) {
    const units = lines.find(({ id, gift }) => gift && id === lineId)?.quantity ?? 0;
    if (named.length > units) throw invalidField(`recipients.${lineId}`, 'tooManyRecipients', { units });
  }
  const { firstName, lastName } = order.billingAddress;
  for (const { id: lineId, gift, quantity, total } of lines) {
    if (!gift || (gift.kind === 'card' && total === 0)) continue;
    const common = {
      ...{
        ...gift,
        orderId: order.id,
        lineId,
        currency: order.currency,
        language: order.language,
        createdAt: context.now,
      },
      offer: gift.promotionId ? await promotionName(context, gift.promotionId) : '',
      senderName: `${firstName} ${lastName}`,
    };
    await context.db.insert(gifts).values(
      allocate(total, Array(quantity).fill(1n)).map((value, unit) => {
        const { name, email, message } = recipients[lineId]?.[unit] ?? {};
        return { ...common, unit, value, recipientName: name, email: email ?? order.email, message };
      }),
    );
  }
}
