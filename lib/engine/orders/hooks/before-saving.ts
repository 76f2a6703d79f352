import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { type CartRow, type PricedCart, priceCart } from '@/lib/engine/cart/price-cart';
import { givenAddress } from '@/lib/engine/customers/address';
import { withoutValues } from '@/lib/engine/customers/address-fields';
import { changeKept } from '@/lib/engine/fields/kept';
import { customChanges } from '@/lib/engine/fields/values';
import { draftOrder, type OrderDraft } from '@/lib/engine/orders/draft-order';
import type { OrderStatus } from '@/lib/engine/orders/statuses';
import { defineHook } from '@/lib/platform/hooks/define-hook';
import { refusal, refused } from '@/lib/platform/hooks/refusal';
import { addressLines } from '@/lib/platform/i18n/address-lines';
import type { StoreContext } from '@/lib/platform/operations/define';
import { requiredText, slug, text } from '@/lib/platform/operations/fields';
import { askOutside } from '@/lib/platform/operations/outside';
import { found, isProblem, Problem } from '@/lib/platform/operations/problem';
import { type NewOrder, toNewOrder } from './hook-order';

/** Nothing here is an amount, and any other name is refused. */
const orderChanges = z
  .strictObject({
    note: text(2000),
    customFields: customChanges,
    shippingAddress: givenAddress,
    billingAddress: givenAddress,
    status: slug,
    shippingName: requiredText(200),
    shippingInstructions: text(2000),
    trackingNumber: requiredText(100),
    trackingUrl: z.url({ protocol: /^https?$/ }).max(500),
    paymentInstructions: text(2000),
    staffComment: requiredText(2000),
    ...refusal.shape,
  })
  .partial();

type OrderChanges = z.output<typeof orderChanges>;

export const beforeOrderSavedHook = defineHook<{ order: NewOrder }>('beforeOrderSaved')(orderChanges);

interface Checkout {
  cart: CartRow;
  priced: PricedCart;
  draft: OrderDraft;
  statuses: OrderStatus[];
}

const figuresOf = ({ totals, lines, extras, taxes, due }: PricedCart): unknown => ({
  ...{ totals, extras, taxes, due },
  lines: lines.map(({ unitPrice, discount, tax, total, rates }) => ({ unitPrice, discount, tax, total, rates })),
});

/** The shopper agreed to a price for their own address. Another must be served, and cost the same to the last line. */
async function requireSamePrice(
  context: StoreContext,
  { cart, priced, draft }: Checkout,
  { shippingAddress, billingAddress }: OrderChanges,
): Promise<void> {
  if (shippingAddress && (!draft.shippingAddress || draft.concealedAddress))
    throw beforeOrderSavedHook.failure(context.store, 'This order has no shipping address that may be changed');
  const moved = {
    ...cart,
    shippingMethod: draft.shippingMethod ?? null,
    shippingAddress: shippingAddress ? withoutValues(shippingAddress) : cart.shippingAddress,
    billingAddress: billingAddress ? withoutValues(billingAddress) : draft.billingAddress,
  };
  const repriced = await priceCart(context, moved);
  if (isDeepStrictEqual(figuresOf(repriced), figuresOf(priced)) && canBeOrdered(context, moved, repriced)) return;
  const address = addressLines(found(moved[repriced.destination]), context.language).join(', ');
  throw new Problem('refused', { reason: 'refusals.correctedAddress', values: { address } });
}

function canBeOrdered(context: StoreContext, cart: CartRow, priced: PricedCart): boolean {
  try {
    draftOrder(context, cart, priced);
    return true;
  } catch (error) {
    if (isProblem(error)) return false;
    throw error;
  }
}

/** A stage says whether the order waits for its money, which is for its payment method to decide. */
function requireSameStage({ store }: StoreContext, { draft, statuses }: Checkout, status: string): void {
  const allowed = statuses.filter(({ stage }) => stage === draft.stage).map(({ code }) => code);
  if (!allowed.includes(status))
    throw beforeOrderSavedHook.failure(store, `The status "${status}" is not one of ${allowed.join(', ')}`);
}

/** A value that its field refuses is the hook's fault, and nothing that the shopper could put right. */
function withFieldsChanged({ store }: StoreContext, draft: OrderDraft, changes: OrderChanges): Partial<OrderDraft> {
  const { shippingAddress, billingAddress, customFields } = changes;
  try {
    return {
      customFields: changeKept(store, 'order', draft.customFields ?? [], customFields),
      shippingAddress: shippingAddress && withoutValues(shippingAddress),
      shippingFields: changeKept(store, 'address', draft.shippingFields ?? [], shippingAddress?.customFields),
      billingAddress: billingAddress && withoutValues(billingAddress),
      billingFields: changeKept(store, 'address', draft.billingFields ?? [], billingAddress?.customFields),
    };
  } catch (error) {
    throw isProblem(error) ? beforeOrderSavedHook.failure(store, error.message) : error;
  }
}

/** The draft as the hook would have it, and its remark for the order's history. */
export async function amendedByHook(
  context: StoreContext,
  checkout: Checkout,
): Promise<{ draft: OrderDraft; staffComment?: string }> {
  const { draft, priced } = checkout;
  if (!beforeOrderSavedHook.isSet()) return { draft };
  const order = toNewOrder(draft, priced.lines);
  const answer = await askOutside(context, [beforeOrderSavedHook.name, order], () =>
    beforeOrderSavedHook.ask(context.store, { order }),
  );
  const { refuse, staffComment, ...changes } = answer ?? {};
  if (refuse) throw refused({ refuse }, context);
  if (changes.status) requireSameStage(context, checkout, changes.status);
  if (changes.shippingAddress || changes.billingAddress) await requireSamePrice(context, checkout, changes);
  const given = Object.entries({ ...changes, ...withFieldsChanged(context, draft, changes) }).filter(
    ([, value]) => value !== undefined,
  );
  return { draft: { ...draft, ...Object.fromEntries(given) }, staffComment };
}
