'use server';

import { isDeepStrictEqual } from 'node:util';
import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { isShort } from '@/components/storefront/cart/lines';
import { changeCartLine, removeCartLine } from '@/lib/engine/cart/cart-lines';
import { getCart, updateCart } from '@/lib/engine/cart/carts';
import { placeOrder } from '@/lib/engine/orders/place-order';
import { isProblem, Problem } from '@/lib/platform/operations/problem';
import { asShopper, currentTranslator } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { type FormReader, submit } from '@/lib/web/forms';
import { currentCart } from '@/lib/web/shopper-cart';
import { typedAddress } from './address-fields';

export async function submitCheckout(_previous: FormState, data: FormData): Promise<FormState> {
  const state = await submit(data, (form) => (form.isChecked('fitToStock') ? fitToStock(form) : order(form)));
  const cart = await currentCart();
  // Left to the page, this redirect would make a browser without scripts send the form again.
  if (!cart?.lines.length) redirect(cart ? '/cart?emptied=1' : '/cart');
  // The shopper is to confirm again, so the page must show today's prices and stock.
  refresh();
  return state;
}

async function order(form: FormReader): Promise<never> {
  const id = form.text('cartId');
  const expectedTotal = form.checked(form.wholeNumber('expectedTotal'));
  const details = {
    id,
    email: form.text('email'),
    shippingAddress: typedAddress(form, 'shippingAddress'),
    shippingMethod: form.text('shippingMethod'),
  };
  await asShopper(updateCart, details).catch((error: unknown) => {
    // Signing in or out in another tab gives the shopper another cart.
    if (isProblem(error, 'not_found')) throw new Problem('cart_changed');
    // A second submit finds its cart ordered, and `placeOrder` then answers with that same order.
    if (!isProblem(error, 'cart_closed')) throw error;
  });
  const placed = await asShopper(placeOrder, {
    id,
    paymentMethod: form.text('paymentMethod'),
    expectedTotal,
    expectedContents: form.text('expectedContents'),
  });
  const { email, shippingAddress } = updateCart.input.parse(details);
  const isAsTyped = placed.email === email && isDeepStrictEqual(placed.shippingAddress, shippingAddress);
  redirect(`/orders/${placed.id}?placed=${isAsTyped ? 'now' : 'earlier'}`, 'replace');
}

async function fitToStock(form: FormReader): Promise<string> {
  const { id, lines } = await asShopper(getCart, { id: form.text('cartId') });
  for (const { id: lineId, available } of lines.filter(isShort)) {
    if (available > 0) await asShopper(changeCartLine, { id, lineId, quantity: available });
    else await asShopper(removeCartLine, { id, lineId });
  }
  return (await currentTranslator())('storefront.checkout.fitted');
}
