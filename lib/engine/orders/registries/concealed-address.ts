// An order for a registry's owner is stored as its buyer may see it, and the whole address lies in a column beside.
// So whatever reads an order is safe as it stands, and only what is for staff asks for `revealed`.

import { toRecipient } from '@/lib/engine/cart/registries/gifting';
import type { Address, FilledAddress } from '@/lib/engine/customers/address';
import type { OrderRow } from '@/lib/engine/orders/order-rows';
import type { OrderView } from '@/lib/engine/orders/order-view';
import { translatorFor } from '@/lib/platform/i18n/messages';

type Delivery = Pick<OrderRow, 'shippingAddress' | 'concealedAddress'>;

export function concealed(address: Address, language: string): Delivery {
  return {
    shippingAddress: { ...toRecipient(address), street: translatorFor(language)('concealedStreet'), postcode: '' },
    concealedAddress: address,
  };
}

/** The order as if it were an ordinary one. Nothing made from this may reach its buyer. */
export function revealed(order: OrderRow): OrderRow {
  return { ...order, shippingAddress: order.concealedAddress ?? order.shippingAddress, concealedAddress: null };
}

/** The address of an order that is worth offering to its buyer again. */
export function buyersAddress(
  order: Pick<OrderView, 'isAddressConcealed' | 'shippingAddress' | 'billingAddress'>,
): FilledAddress {
  return (!order.isAddressConcealed && order.shippingAddress) || order.billingAddress;
}
