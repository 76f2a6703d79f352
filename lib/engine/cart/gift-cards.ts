import { z } from 'zod';
import { cardWithCode, typedCode } from '@/lib/engine/pricing/gifts/cards';
import { defineOperation } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { invalidField } from '@/lib/platform/operations/problem';
import { changeOpenCart } from './cart-rows';
import { MAX_GIFT_CARDS } from './limits';
import { cartView, viewCart } from './price-cart';

export const addCartGiftCard = defineOperation({
  name: 'addCartGiftCard',
  summary: 'Pay a cart, or part of it, with a gift card. Nothing leaves the card before checkout.',
  route: 'POST /carts/{id}/gift-cards',
  access: 'public',
  input: typedCode.extend({ id }),
  output: cartView,
  async run(context, { id, giftCode }) {
    const cart = await changeOpenCart(context, id);
    const card = await cardWithCode(context, giftCode);
    if (card.balance === 0) throw invalidField('giftCode', 'emptyGiftCard');
    if (card.currency !== context.currency)
      throw invalidField('giftCode', 'giftCardCurrency', { currency: card.currency });
    const giftCardIds = [...new Set([...cart.giftCardIds, card.id])];
    if (giftCardIds.length > MAX_GIFT_CARDS)
      throw invalidField('giftCode', 'tooManyGiftCards', { maximum: MAX_GIFT_CARDS });
    return viewCart(context, await changeOpenCart(context, id, { giftCardIds }));
  },
});

export const removeCartGiftCard = defineOperation({
  name: 'removeCartGiftCard',
  summary: 'Take a gift card out of a cart',
  route: 'DELETE /carts/{id}/gift-cards/{cardId}',
  access: 'public',
  input: z.object({ id, cardId: id }),
  output: cartView,
  async run(context, { id, cardId }) {
    const giftCardIds = (await changeOpenCart(context, id)).giftCardIds.filter((other) => other !== cardId);
    return viewCart(context, await changeOpenCart(context, id, { giftCardIds }));
  },
});
