import { z } from 'zod';
import { lineView, toLineView } from '@/lib/engine/cart/price-cart';
import { address } from '@/lib/engine/customers/address';
import { totals } from '@/lib/engine/pricing/price-basket';
import { namedTax } from '@/lib/engine/pricing/tax';
import { id, instant } from '@/lib/platform/operations/fields';
import { type orderLines, orderStatuses, type orders } from './schema';

export const orderView = z.object({
  id: id.describe('Unguessable: it is what lets a guest open the order'),
  number: z.string(),
  status: z.enum(orderStatuses),
  createdAt: instant,
  customerId: id.nullable(),
  email: z.string(),
  currency: z.string(),
  shippingAddress: address,
  billingAddress: address,
  shippingMethod: z.string(),
  shippingName: z.string(),
  paymentMethod: z.string(),
  paymentName: z.string(),
  paymentInstructions: z.string(),
  trackingNumber: z.string().nullable(),
  lines: z.array(lineView),
  totals,
  pricesIncludeTax: z.boolean(),
  taxes: z.array(namedTax),
});
export type OrderView = z.output<typeof orderView>;

export function toOrderView(order: typeof orders.$inferSelect, lines: (typeof orderLines.$inferSelect)[]): OrderView {
  const { id, number, status, customerId, email, currency, shippingAddress, billingAddress } = order;
  const { shippingMethod, shippingName, paymentMethod, paymentName, paymentInstructions } = order;
  const { subtotal, discount, shipping, fees, tax, total } = order;
  return {
    ...{ id, number, status, createdAt: order.createdAt.toISOString(), customerId, email, currency },
    ...{
      shippingAddress,
      billingAddress,
      shippingMethod,
      shippingName,
      paymentMethod,
      paymentName,
      paymentInstructions,
    },
    trackingNumber: order.trackingNumber,
    lines: lines.map((line) => toLineView({ ...line, options: Object.fromEntries(line.options) })),
    totals: { subtotal, discount, shipping, fees, tax, total },
    pricesIncludeTax: order.pricesIncludeTax,
    taxes: order.taxes,
  };
}
