import type { MethodOffer } from '@/components/storefront/checkout/method-picker';
import type { CartView } from '@/lib/engine/cart/price-cart';
import type { Translator, Wording } from '@/lib/platform/i18n/messages';
import type { FormState } from '@/lib/web/form-state';
import { placeText } from './registry-words';

/** Checkout's step for a cart that holds a registry's gifts. */
export interface GiftDelivery {
  title: string;
  note: string | undefined;
  /** Null where the cart cannot go to an owner. */
  offer: MethodOffer | null;
  shipsToOwner: boolean;
  /** These replace checkout's usual words. The shopper's address keeps its fields, so a change of mind loses nothing. */
  addressTitle?: string;
  noPayment?: string;
}

/** Undefined where the form offered no choice. */
export const shipsToOwnerIn = ({ shipsTo }: FormState['values']): boolean | undefined =>
  shipsTo ? shipsTo === 'owner' : undefined;

/** For a cart whose goods are not all meant for one person. */
export function deliveryNote({ gifting }: CartView, t: Translator): string | undefined {
  if (gifting?.hasSeveralRegistries) return t('storefront.registries.cart.severalRegistries');
  return gifting?.recipient && gifting.hasOtherGoods ? t('storefront.registries.cart.otherGoods') : undefined;
}

export function giftDelivery(cart: CartView, { t, language }: Wording): GiftDelivery | null {
  const [title, note] = [t('storefront.registries.checkout.title'), deliveryNote(cart, t)];
  if (!cart.gifting?.recipient) return note ? { title, note, offer: null, shipsToOwner: false } : null;
  const { recipient, shipsToOwner } = cart.gifting;
  const choices = [
    {
      code: 'owner',
      name: t('storefront.registries.checkout.owner', { name: `${recipient.firstName} ${recipient.lastName}` }),
      description: t('storefront.registries.checkout.ownerHint', { place: placeText(recipient, language) }),
    },
    {
      code: 'own',
      name: t('storefront.registries.checkout.own'),
      description: t('storefront.registries.checkout.ownHint'),
    },
  ];
  return {
    ...{ title, note, shipsToOwner },
    offer: { choices, chosen: shipsToOwner ? 'owner' : 'own' },
    ...(shipsToOwner && {
      addressTitle: t('storefront.registries.checkout.address'),
      noPayment: t('storefront.registries.checkout.noPayment'),
    }),
  };
}
