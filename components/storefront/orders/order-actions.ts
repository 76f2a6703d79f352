'use server';

import { redirect } from 'next/navigation';
import { cartPath, orderPath } from '@/components/storefront/addresses';
import { typedFields } from '@/components/storefront/fields/asked-fields';
import { updateCart } from '@/lib/engine/cart/carts';
import { signInCustomer } from '@/lib/engine/customers/sessions';
import { openAccountFromOrder } from '@/lib/engine/orders/order-accounts';
import { payOrder } from '@/lib/engine/orders/payments/pay-order';
import { requestReturn } from '@/lib/engine/orders/returns/open-return';
import { buyAgain, cancelMyOrder } from '@/lib/engine/orders/shopper-orders';
import { asShopper, inShopLanguage } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';
import { welcomeCustomer } from '@/lib/web/hand-over/departures';
import { orNull } from '@/lib/web/pages';
import { currentOrNewCart } from '@/lib/web/shopper-cart';

/** With a token, from the test gateway's page. */
export async function payForOrder(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const { paymentMethod, token } = form.values;
    const { redirectUrl, order } = await asShopper(payOrder, { key: form.text('key'), paymentMethod, token });
    redirect(redirectUrl ?? (await inShopLanguage(orderPath(order.key, { placed: 'now' }))));
  });
}

/** Its goods and details go back into the cart, so that the shopper can change them. */
export async function giveUpOrder(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const { key, email, shippingAddress, isAddressConcealed, billingAddress, note } = await asShopper(cancelMyOrder, {
      key: form.text('key'),
    });
    const { cart, short } = await asShopper(buyAgain, { key, cartId: (await currentOrNewCart()).id });
    await orNull(
      asShopper(updateCart, {
        id: cart.id,
        email,
        shippingAddress: (!isAddressConcealed && shippingAddress) || undefined,
        billingAddress,
        note,
      }),
    );
    redirect(await inShopLanguage(cartPath(short)));
  });
}

export async function orderAgain(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const { short } = await asShopper(buyAgain, { key: form.text('key'), cartId: (await currentOrNewCart()).id });
    redirect(await inShopLanguage(cartPath(short)));
  });
}

export async function askToReturn(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const lines = form.list('lineId').flatMap((lineId) => {
      const quantity = form.optionalWholeNumber(`quantity.${lineId}`);
      return quantity === null || quantity === 0 ? [] : { lineId, quantity };
    });
    const key = form.text('key');
    const { rma } = await asShopper(requestReturn, form.checked({ key, lines, reason: form.text('reason') }));
    redirect(await inShopLanguage(orderPath(key, { asked: rma })));
  });
}

export async function openAccountWithOrder(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const password = form.text('password');
    const customFields = form.checked(await typedFields(form, 'customer'));
    const { email } = await asShopper(openAccountFromOrder, { key: form.text('key'), password, customFields });
    const { token } = await asShopper(signInCustomer, { email, password });
    redirect(await welcomeCustomer(token, await inShopLanguage('/account')));
  });
}
