import { z } from 'zod';
import { lineView, toLineView } from '@/lib/engine/cart/price-cart';
import { storedAddress } from '@/lib/engine/customers/address';
import { customValues } from '@/lib/engine/fields/values';
import { totalRow } from '@/lib/engine/pricing/modules';
import { totals } from '@/lib/engine/pricing/price-basket';
import { appliedPromotion } from '@/lib/engine/pricing/promotions/discounts';
import { namedTax } from '@/lib/engine/tax/work-out';
import type { StoreContext } from '@/lib/platform/operations/define';
import { id, instant } from '@/lib/platform/operations/fields';
import { orderFieldTexts, shownFieldsOf } from './order-fields';
import type { OrderLineRow, OrderRow } from './order-rows';
import { dueOn, trackingNumberOf, trackingUrlOf } from './order-rows';
import { orderStages, paymentStates } from './schema';
import type { OrderStatus } from './statuses';
import { statusOf } from './statuses';

export const orderView = z.object({
  id,
  number: z.string(),
  status: z.string(),
  statusName: z.string(),
  stage: z.enum(orderStages),
  paymentStatus: z
    .enum(paymentStates)
    .describe('`imported` for an order that another shop took, on which nothing is due here'),
  createdAt: instant,
  holdUntil: instant.nullable().describe('While it waits for a gateway: when its stock is released'),
  customerId: id.nullable(),
  email: z.string(),
  currency: z.string(),
  exchangeRate: z.string().describe("How much of `currency` one unit of the store's own bought"),
  shippingAddress: storedAddress.nullable().describe('Null when there is nothing to ship'),
  isAddressConcealed: z
    .boolean()
    .describe("It goes to a registry's owner, and only staff see the street and the tracking"),
  billingAddress: storedAddress,
  shippingMethod: z.string().nullable(),
  shippingName: z.string(),
  shippingInstructions: z.string(),
  paymentMethod: z.string().nullable().describe('Null when there is nothing to pay'),
  paymentName: z.string(),
  paymentInstructions: z.string(),
  note: z.string(),
  customFields: customValues,
  customFieldTexts: orderFieldTexts,
  trackingNumber: z.string().nullable(),
  trackingUrl: z.string().nullable(),
  lines: z.array(
    lineView.extend({
      onBackOrder: z.boolean().describe('The stock did not cover it, and the order has yet to be shipped'),
      returned: z.int().describe('In returns that have not been declined'),
    }),
  ),
  promotions: z.array(appliedPromotion),
  totals,
  pricesIncludeTax: z.boolean(),
  taxes: z.array(namedTax),
  taxExemption: z.string().nullable().describe('Why its buyer paid no tax'),
  totalRows: z.array(totalRow),
  balance: z.object({
    paid: z.int(),
    refunded: z.int(),
    credited: z.int().describe('The part of the total that is no longer asked for'),
    due: z.int().describe('Below zero, the store owes it'),
  }),
});

export type OrderView = z.output<typeof orderView>;

export const ownOrder = orderView.extend({
  key: id.describe("Unguessable, and never shown to staff: it names the order in the shopper's routes"),
});

export type OwnOrder = z.output<typeof ownOrder>;

export function toOrderView(
  context: StoreContext,
  order: OrderRow,
  lines: OrderLineRow[],
  statuses: OrderStatus[],
): OrderView {
  const { id, number, status, stage, paymentStatus, customerId, email, currency, note } = order;
  const { shippingMethod, shippingName, shippingInstructions, paymentMethod, paymentName, paymentInstructions } = order;
  const {
    subtotal,
    discount,
    shipping,
    fees,
    tax,
    total,
    pricesIncludeTax,
    taxes,
    totalRows,
    paid,
    refunded,
    credited,
  } = order;
  return {
    ...{ id, number, status, statusName: statusOf(statuses, status).name, stage, paymentStatus },
    createdAt: order.createdAt.toISOString(),
    holdUntil: order.holdUntil?.toISOString() ?? null,
    ...{ customerId, email, currency, note },
    ...shownFieldsOf(context, order),
    ...{ shippingMethod, shippingName, shippingInstructions, paymentMethod, paymentName, paymentInstructions },
    exchangeRate: order.exchangeRate,
    taxExemption: order.taxExemption,
    isAddressConcealed: order.concealedAddress !== null,
    trackingNumber: trackingNumberOf(order),
    trackingUrl: trackingUrlOf(order),
    lines: lines.map((line) => ({
      ...toLineView({
        ...line,
        options: Object.fromEntries(line.options),
        optionOrder: line.options.map(([name]) => name),
      }),
      onBackOrder: line.wasBackOrdered && (stage === 'open' || stage === 'awaiting-payment'),
      returned: line.returned,
    })),
    promotions: order.promotions,
    totals: { subtotal, discount, shipping, fees, tax, total },
    ...{ pricesIncludeTax, taxes, totalRows },
    balance: { paid, refunded, credited, due: dueOn(order) },
  };
}
