import type { PricedCart } from '@/lib/engine/cart/price-cart';
import type { FilledAddress } from '@/lib/engine/customers/address';
import { withValues } from '@/lib/engine/customers/address-fields';
import { keptValues } from '@/lib/engine/fields/kept';
import type { CustomValues } from '@/lib/engine/fields/values';
import type { OrderDraft } from '@/lib/engine/orders/draft-order';
import type { OrderLineRow, OrderRow } from '@/lib/engine/orders/order-rows';
import { readLines } from '@/lib/engine/orders/order-rows';
import type { Totals } from '@/lib/engine/pricing/price-basket';
import type { Db } from '@/lib/platform/db/handles';

/** An order that is about to be saved, as a hook is told of it. Amounts are in minor units of `currency`. */
export interface NewOrder {
  /** The same on each try at one checkout, and on the saved order: the key for whatever must happen only once. */
  cartId: string;
  status: string;
  stage: OrderRow['stage'];
  customerId: string | null;
  email: string;
  language: string;
  currency: string;
  /** Null when there is nothing to ship. */
  shippingAddress: FilledAddress | null;
  /** The address is that of a registry's owner, and the buyer must not learn it. */
  isAddressConcealed: boolean;
  billingAddress: FilledAddress;
  shippingMethod: string | null;
  shippingName: string;
  shippingInstructions: string;
  trackingNumber: string | null;
  paymentMethod: string | null;
  paymentName: string;
  paymentInstructions: string;
  note: string;
  /** By code, those for staff too. */
  customFields: CustomValues;
  lines: HookLine[];
  totals: Totals;
  pricesIncludeTax: boolean;
}

export interface SavedOrder extends NewOrder {
  id: string;
  number: string;
  paymentStatus: OrderRow['paymentStatus'];
  /** ISO 8601. */
  createdAt: string;
}

export interface HookLine {
  variantId: string;
  slug: string;
  name: string;
  sku: string | null;
  options: Record<string, string>;
  weightGrams: number | null;
  quantity: number;
  unitPrice: number;
  discount: number;
  tax: number;
  total: number;
}

function toHookLine(line: HookLine): HookLine {
  const { variantId, slug, name, sku, options, weightGrams, quantity, unitPrice, discount, tax, total } = line;
  return { variantId, slug, name, sku, options, weightGrams, quantity, unitPrice, discount, tax, total };
}

export function toNewOrder(order: OrderDraft, lines: PricedCart['lines'] | HookLine[]): NewOrder {
  const { cartId, status, stage, email, language, currency, billingAddress, note, pricesIncludeTax } = order;
  const { shippingName, shippingInstructions, paymentName, paymentInstructions } = order;
  const { subtotal, discount, shipping, fees, tax, total } = order;
  const shippingAddress = order.concealedAddress ?? order.shippingAddress;
  return {
    ...{ cartId, status, stage, customerId: order.customerId ?? null, email, language, currency },
    shippingAddress: shippingAddress ? withValues(shippingAddress, keptValues(order.shippingFields ?? [])) : null,
    isAddressConcealed: Boolean(order.concealedAddress),
    billingAddress: withValues(billingAddress, keptValues(order.billingFields ?? [])),
    ...{ shippingMethod: order.shippingMethod ?? null, shippingName, shippingInstructions },
    trackingNumber: order.trackingNumber ?? null,
    ...{ paymentMethod: order.paymentMethod ?? null, paymentName, paymentInstructions, note },
    customFields: keptValues(order.customFields ?? []),
    lines: lines.map(toHookLine),
    totals: { subtotal, discount, shipping, fees, tax, total },
    pricesIncludeTax,
  };
}

export async function readSavedOrder(db: Db, order: OrderRow): Promise<SavedOrder> {
  const { id, number, paymentStatus, createdAt } = order;
  const named = (line: OrderLineRow): HookLine => ({ ...line, options: Object.fromEntries(line.options) });
  const lines = (await readLines(db, [id])).map(named);
  return { id, number, paymentStatus, createdAt: createdAt.toISOString(), ...toNewOrder(order, lines) };
}
