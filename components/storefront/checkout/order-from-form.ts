import { z } from 'zod';
import { isSameAddress, typedAddress } from '@/components/storefront/address/typed-address';
import { orderPath } from '@/components/storefront/addresses';
import { typedRecipients } from '@/components/storefront/gifts/gift-form';
import { shipsToOwnerIn } from '@/components/storefront/registries/gift-delivery';
import { updateCart } from '@/lib/engine/cart/carts';
import type { Address } from '@/lib/engine/customers/address';
import { postalAddress } from '@/lib/engine/customers/address';
import { addMyAddress, listMyAddresses } from '@/lib/engine/customers/address-book';
import { payOrder } from '@/lib/engine/orders/payments/pay-order';
import { placeOrder } from '@/lib/engine/orders/place-order';
import { buyersAddress } from '@/lib/engine/orders/registries/concealed-address';
import { publicEmail } from '@/lib/platform/operations/fields';
import { isProblem, Problem } from '@/lib/platform/operations/problem';
import { validate } from '@/lib/platform/operations/validate';
import { asShopper } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { type FormReader, submit } from '@/lib/web/forms';
import { toProblem } from '@/lib/web/to-problem';

type Values = FormState['values'];

const typedDetails = z.object({
  email: publicEmail,
  shippingAddress: postalAddress.optional(),
  billingAddress: postalAddress.nullable(),
});

/** Checked together, so that one answer names every slip. */
function detailsIn(values: Values): z.output<typeof typedDetails> {
  const ships = 'shippingAddress.country' in values;
  return validate(typedDetails, {
    email: values.email,
    shippingAddress: ships ? typedAddress(values, 'shippingAddress') : undefined,
    billingAddress: !ships || values.billsElsewhere ? typedAddress(values, 'billingAddress') : null,
  });
}

/** Places the order, and answers with where the shopper goes next. */
export async function orderFromForm(form: FormReader): Promise<string> {
  const { values } = form;
  const id = form.text('cartId');
  const expectedTotal = form.checked(form.wholeNumber('expectedTotal'));
  const details = {
    id,
    ...detailsIn(values),
    shipsToOwner: shipsToOwnerIn(values),
    shippingMethod: values.shippingMethod,
    note: values.note,
  };
  await asShopper(updateCart, details).catch((error: unknown) => {
    // Signing in or out in another tab gives the shopper another cart.
    if (isProblem(error, 'not_found')) throw new Problem('cart_changed');
    // A second submit finds its cart ordered, and `placeOrder` then answers with that same order.
    if (!isProblem(error, 'cart_closed')) throw error;
  });

  const order = await asShopper(placeOrder, {
    id,
    paymentMethod: values.paymentMethod,
    expectedTotal,
    expectedDue: form.checked(form.optionalWholeNumber('expectedDue')) ?? undefined,
    recipients: typedRecipients(values),
    expectedContents: values.expectedContents,
    acceptsTerms: form.isChecked('acceptsTerms'),
  });
  const { email, shippingAddress, billingAddress } = updateCart.input.parse(details);
  const destination = buyersAddress(order);
  const typed = details.shipsToOwner ? (billingAddress ?? shippingAddress) : (shippingAddress ?? billingAddress);
  if (order.email !== email || !isSameAddress(destination, typed)) {
    return orderPath(order.key, { placed: 'earlier' });
  }
  if (form.isChecked('savesAddress')) await saveToBook(destination);
  return order.holdUntil ? startPaying(order.key) : orderPath(order.key, { placed: 'now' });
}

/** The order stands even if the book is full. */
async function saveToBook(address: Address): Promise<void> {
  await submit(new FormData(), async () => {
    const { items } = await asShopper(listMyAddresses, { limit: 250 });
    if (!items.some((saved) => isSameAddress(saved, address))) await asShopper(addMyAddress, { address });
    return undefined;
  });
}

/** The order's page offers another try. */
async function startPaying(key: string): Promise<string> {
  try {
    return (await asShopper(payOrder, { key })).redirectUrl ?? orderPath(key, { placed: 'now' });
  } catch (error) {
    toProblem(error);
    return orderPath(key, { payment: 'failed' });
  }
}
