import { z } from 'zod';
import type { CartRow } from '@/lib/engine/cart/price-cart';
import type { Address, FilledAddress } from '@/lib/engine/customers/address';
import { readAddressBook } from '@/lib/engine/customers/address-book';
import { addressFor, checkedAddress, withoutValues, withValues } from '@/lib/engine/customers/address-fields';
import { editedValues } from '@/lib/engine/fields/judge';
import { type KeptField, keepValues, keptTexts, keptValues, shownOf } from '@/lib/engine/fields/kept';
import { ruleIssues } from '@/lib/engine/fields/rules';
import { type CustomValues, valuesFor } from '@/lib/engine/fields/values';
import { fieldText } from '@/lib/engine/fields/views';
import { readerOf } from '@/lib/platform/i18n/messages';
import type { StoreContext } from '@/lib/platform/operations/define';
import type { OrderDraft } from './draft-order';
import type { OrderRow } from './order-rows';

/**
 * Holds the cart against the store's rules as they are now, and gives the order its own copy of the fields. They leave
 * its addresses, so whatever reads an address shows none that is for staff.
 */
export async function withCustomFields(context: StoreContext, cart: CartRow, draft: OrderDraft): Promise<OrderDraft> {
  const { store } = context;
  const values = editedValues(
    store,
    { owner: 'order', by: 'shopper', given: valuesFor(store, 'order', 'asked', cart.customFields), isWhole: true },
    ruleIssues(store, 'order', { note: cart.note }),
  );
  const addedByStaff = await staffValuesOf(context, draft.customerId);
  const keep = (address: FilledAddress, under: string): KeptField[] => {
    const { customFields } = checkedAddress(store, addressFor(store, 'asked', address), under);
    return keepValues(store, 'address', { ...addedByStaff(address), ...customFields });
  };
  const { shippingAddress, concealedAddress, billingAddress } = draft;
  const owners: FilledAddress | null | undefined = concealedAddress;
  return {
    ...draft,
    customFields: keepValues(store, 'order', values),
    // A buyer could not put right the address of a registry's owner, so that is not judged.
    shippingFields: owners
      ? keepValues(store, 'address', valuesFor(store, 'address', 'asked', owners.customFields))
      : shippingAddress
        ? keep(shippingAddress, 'shippingAddress')
        : [],
    billingFields: keep(billingAddress, cart.billingAddress ? 'billingAddress' : 'shippingAddress'),
    shippingAddress: shippingAddress && withoutValues(shippingAddress),
    concealedAddress: concealedAddress && withoutValues(concealedAddress),
    billingAddress: withoutValues(billingAddress),
  };
}

const placeOf = ({ street, street2, city, postcode, country }: Address): string =>
  [street, street2, city, postcode, country].join('\n').toLowerCase();

/** What staff have noted on the same place in the customer's address book. */
async function staffValuesOf(
  { db, store }: StoreContext,
  customerId: string | null | undefined,
): Promise<(address: Address) => CustomValues> {
  const codes = store.customFields.address.filter(({ audience }) => audience !== 'asked').map(({ code }) => code);
  const book = customerId && codes.length > 0 ? await readAddressBook({ db, store }, customerId, 'staff') : [];
  return (address) => {
    const { customFields = {} } = book.find((saved) => placeOf(saved) === placeOf(address)) ?? {};
    return Object.fromEntries(Object.entries(customFields).filter(([code]) => codes.includes(code)));
  };
}

export const orderFieldTexts = z
  .object({ order: z.array(fieldText), shippingAddress: z.array(fieldText), billingAddress: z.array(fieldText) })
  .describe('The custom fields of the order and of its addresses, with their labels, as a person reads them');

type Kept = Pick<OrderRow, 'customFields' | 'shippingFields' | 'billingFields'>;

interface FieldsOfOrder {
  customFields: CustomValues;
  customFieldTexts: z.output<typeof orderFieldTexts>;
  shippingAddress: FilledAddress | null;
  billingAddress: FilledAddress;
}

/** With every field that the order has kept. Only `shownFieldsOf` may reach a shopper. */
export function allFieldsOf(context: StoreContext, order: OrderRow): FieldsOfOrder {
  const { customFields, shippingFields, billingFields, shippingAddress, billingAddress } = order;
  const { language } = readerOf(context);
  return {
    customFields: keptValues(customFields),
    customFieldTexts: {
      order: keptTexts(customFields, language),
      shippingAddress: keptTexts(shippingFields, language),
      billingAddress: keptTexts(billingFields, language),
    },
    shippingAddress: shippingAddress && withValues(shippingAddress, keptValues(shippingFields)),
    billingAddress: withValues(billingAddress, keptValues(billingFields)),
  };
}

export function shownFieldsOf(context: StoreContext, order: OrderRow): FieldsOfOrder {
  const { store } = context;
  const shown: Kept = {
    customFields: shownOf(store, 'order', order.customFields),
    shippingFields: order.concealedAddress ? [] : shownOf(store, 'address', order.shippingFields),
    billingFields: shownOf(store, 'address', order.billingFields),
  };
  return allFieldsOf(context, { ...order, ...shown });
}
