import type { z } from 'zod';
import { addressFromForm } from '@/components/storefront/address/form-address';
import { isSameAddress } from '@/components/storefront/address/typed-address';
import { orderPath } from '@/components/storefront/addresses';
import { typedFields } from '@/components/storefront/fields/asked-fields';
import { refuseEverySlip } from '@/components/storefront/fields/every-slip';
import { typedRecipients } from '@/components/storefront/gifts/gift-form';
import { shipsToOwnerIn } from '@/components/storefront/registries/gift-delivery';
import { updateCart } from '@/lib/engine/cart/carts';
import type { FilledAddress } from '@/lib/engine/customers/address';
import { addMyAddress, listMyAddresses, updateMyAddress } from '@/lib/engine/customers/address-book';
import { editedValues } from '@/lib/engine/fields/judge';
import { ruleIssues } from '@/lib/engine/fields/rules';
import { payOrder } from '@/lib/engine/orders/payments/pay-order';
import { placeOrder } from '@/lib/engine/orders/place-order';
import { buyersAddress } from '@/lib/engine/orders/registries/concealed-address';
import { publicEmail } from '@/lib/platform/operations/fields';
import { found, isProblem, Problem } from '@/lib/platform/operations/problem';
import { validate } from '@/lib/platform/operations/validate';
import { asShopper, currentStore } from '@/lib/web/call';
import { type FormReader, submit } from '@/lib/web/forms';
import { toProblem } from '@/lib/web/to-problem';

type Details = Pick<
  z.input<typeof updateCart.input>,
  'email' | 'shippingAddress' | 'billingAddress' | 'note' | 'customFields'
>;

async function detailsIn(form: FormReader): Promise<Details> {
  const { values } = form;
  const store = found(await currentStore());
  const ships = 'shippingAddress.country' in values;
  const shipping = ships ? await addressFromForm(form, 'shippingAddress') : undefined;
  const billing = !ships || values.billsElsewhere ? await addressFromForm(form, 'billingAddress') : undefined;
  const [email, note] = [form.text('email').trim(), form.text('note').trim()];
  const customFields = await typedFields(form, 'order');
  const ruled = [...ruleIssues(store, 'customer', { email }), ...ruleIssues(store, 'order', { note })];
  refuseEverySlip(
    () => form.checked(customFields),
    () => validate(publicEmail, email, 'email'),
    () => shipping?.check(),
    () => billing?.check(),
    () => editedValues(store, { owner: 'order', by: 'shopper', given: customFields, isWhole: true }, ruled),
  );
  return { email, note, customFields, shippingAddress: shipping?.address, billingAddress: billing?.address ?? null };
}

/** Places the order, and answers with where the shopper goes next. */
export async function orderFromForm(form: FormReader): Promise<string> {
  const { values } = form;
  const id = form.text('cartId');
  const expectedTotal = form.checked(form.wholeNumber('expectedTotal'));
  const details = {
    id,
    ...(await detailsIn(form)),
    shipsToOwner: shipsToOwnerIn(values),
    shippingMethod: values.shippingMethod,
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
async function saveToBook(address: FilledAddress): Promise<void> {
  await submit(new FormData(), async () => {
    const { items } = await asShopper(listMyAddresses, { limit: 250 });
    const saved = items.find((one) => isSameAddress(one, address));
    if (!saved) await asShopper(addMyAddress, { address });
    else if (address.customFields) await asShopper(updateMyAddress, { id: saved.id, address });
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
