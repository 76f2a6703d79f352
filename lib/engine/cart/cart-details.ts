import type { GivenAddress } from '@/lib/engine/customers/address';
import { checkedAddress } from '@/lib/engine/customers/address-fields';
import { editedValues } from '@/lib/engine/fields/judge';
import { ruleIssues } from '@/lib/engine/fields/rules';
import type { CustomChanges } from '@/lib/engine/fields/values';
import type { StoreContext } from '@/lib/platform/operations/define';
import { refuseIssues } from '@/lib/platform/operations/problem';
import { changeOpenCart } from './cart-rows';
import type { CartRow } from './price-cart';

interface GivenDetails {
  email?: string;
  note?: string;
  shippingAddress?: GivenAddress;
  billingAddress?: GivenAddress | null;
  customFields?: CustomChanges;
}

type CheckedDetails = { [Key in 'shippingAddress' | 'billingAddress' | 'customFields']: CartRow[Key] | undefined };

/** Holds what was sent against the store's rules. Whether anything is still missing is for checkout to say. */
export async function checkedDetails(
  context: StoreContext,
  cartId: string,
  { email, note, shippingAddress, billingAddress, customFields }: GivenDetails,
): Promise<CheckedDetails> {
  const { store } = context;
  refuseIssues([
    ...ruleIssues(store, 'customer', { email }),
    ...ruleIssues(store, 'order', { note: note || undefined }),
  ]);
  return {
    shippingAddress: shippingAddress && checkedAddress(store, shippingAddress, 'shippingAddress'),
    billingAddress: billingAddress && checkedAddress(store, billingAddress, 'billingAddress'),
    customFields:
      customFields &&
      editedValues(store, {
        ...{ owner: 'order', by: 'shopper', given: customFields },
        before: (await changeOpenCart(context, cartId)).customFields,
      }),
  };
}
