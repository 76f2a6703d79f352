'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { addressInForm } from '@/components/storefront/address/form-address';
import { isShort } from '@/components/storefront/cart/lines';
import { changeGiftCards, isAboutGiftCards } from '@/components/storefront/gifts/gift-form';
import { changeCartLine, removeCartLine } from '@/lib/engine/cart/cart-lines';
import { getCart } from '@/lib/engine/cart/carts';
import type { CartView } from '@/lib/engine/cart/price-cart';
import { listMyAddresses } from '@/lib/engine/customers/address-book';
import { found } from '@/lib/platform/operations/problem';
import { asShopper, currentActor, currentStore, currentTranslator, inShopLanguage } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { FormReader, submit } from '@/lib/web/forms';
import { currentCart } from '@/lib/web/shopper-cart';
import { changedRows, readSeen } from './changes';
import { couponsAtCheckout, pressedCouponButton, sayOrderCanGoOn } from './checkout-coupons';
import type { CheckoutQuote, CheckoutState } from './checkout-quote';
import { checkoutQuote, destinationOf } from './checkout-quote';
import { orderFromForm } from './order-from-form';

export async function submitCheckout(_previous: CheckoutState, data: FormData): Promise<CheckoutState> {
  const isOtherButton =
    !pressedCouponButton(data) &&
    (isAboutGiftCards(data) || ['fitToStock', 'update', 'useAddress'].some((button) => data.has(button)));
  const afterCoupons = isOtherButton ? undefined : await couponsAtCheckout(data);
  const isOrdering = !isOtherButton && !afterCoupons;
  const state =
    afterCoupons ??
    (await submit(data, async (form) => {
      if (isOrdering) redirect(await inShopLanguage(await orderFromForm(form)), 'replace');
      return form.isChecked('fitToStock') ? fitToStock(form) : changeGiftCards(form);
    }));

  const cart = await currentCart();
  // Left to the page, this redirect would make a browser without scripts send the form again.
  if (!cart?.lines.length) redirect(await inShopLanguage(cart ? '/cart?emptied=1' : '/cart'));
  // The form lacks a shipping address if the cart had nothing to ship when it was drawn.
  const home = { 'shippingAddress.country': found(await currentStore()).country };
  const values: FormState['values'] = {
    ...home,
    ...state.values,
    ...(await chosenAddress(cart, state.values.useAddress)),
  };
  // A card's code that was tried as a discount code first must not hold the order up from there.
  if (values.giftCode && values.giftCode.trim() === values.coupon?.trim() && state.status === 'done')
    values.coupon = '';
  const quote = await checkoutQuote(cart, values);
  const seen = isOrdering && readSeen(values.seen);
  if (seen) quote.changes.push(...changedRows(seen, quote.summary, await currentTranslator()));
  refresh();
  return { ...state, values, quote, message: seen ? await sayOrderCanGoOn(state, quote) : state.message };
}

/** While the form is being filled in. */
export async function requote(data: FormData): Promise<CheckoutQuote | undefined> {
  const cart = await currentCart();
  return cart?.lines.length ? checkoutQuote(cart, new FormReader(data).values) : undefined;
}

async function chosenAddress(cart: CartView, id: string | undefined): Promise<FormState['values']> {
  if (!id || (await currentActor('customer')).kind !== 'customer') return {};
  const saved = (await asShopper(listMyAddresses, { limit: 250 })).items.find((address) => address.id === id);
  return saved ? addressInForm(saved, destinationOf(cart)) : {};
}

async function fitToStock(form: FormReader): Promise<string> {
  const { id, lines } = await asShopper(getCart, { id: form.text('cartId') });
  for (const { id: lineId, available } of lines.filter(isShort)) {
    if (available > 0) await asShopper(changeCartLine, { id, lineId, quantity: available });
    else await asShopper(removeCartLine, { id, lineId });
  }
  return (await currentTranslator())('storefront.checkout.fitted');
}
