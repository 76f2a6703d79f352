import { shippingTabs } from '@/components/admin/panels/setup-tabs';
import type { Tab } from '@/components/admin/tabs';
import type { MethodView, ModuleView } from '@/lib/engine/pricing/method-editing';
import * as totals from '@/lib/engine/pricing/order-totals';
import * as payment from '@/lib/engine/pricing/payment-methods';
import * as shipping from '@/lib/engine/pricing/shipping-methods';
import { found } from '@/lib/platform/operations/problem';

/** Shipping methods, payment methods and order totals are set up on the same screens. */
export interface MethodKind {
  name: 'shipping' | 'payments' | 'order-totals';
  tabs?: Tab[];
  list: typeof shipping.listShippingMethods;
  create: typeof shipping.createShippingMethod;
  update: typeof shipping.updateShippingMethod;
  remove: typeof shipping.deleteShippingMethod;
}

const kinds: MethodKind[] = [
  {
    name: 'shipping',
    tabs: shippingTabs,
    list: shipping.listShippingMethods,
    create: shipping.createShippingMethod,
    update: shipping.updateShippingMethod,
    remove: shipping.deleteShippingMethod,
  },
  {
    name: 'payments',
    list: payment.listPaymentMethods,
    create: payment.createPaymentMethod,
    update: payment.updatePaymentMethod,
    remove: payment.deletePaymentMethod,
  },
  {
    name: 'order-totals',
    list: totals.listOrderTotals,
    create: totals.createOrderTotal,
    update: totals.updateOrderTotal,
    remove: totals.deleteOrderTotal,
  },
];

export const findMethodKind = (name: string): MethodKind | undefined => kinds.find((kind) => kind.name === name);

export const moduleOf = (method: MethodView, modules: ModuleView[]): ModuleView =>
  found(modules.find(({ code }) => code === method.module));
