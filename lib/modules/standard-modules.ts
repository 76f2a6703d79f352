import type { AnyModule } from '@/lib/engine/pricing/modules';
import { discountRows } from './order-total/discounts';
import { lowOrderFee } from './order-total/low-order-fee';
import { paymentFeeRow } from './order-total/payment-fee';
import { shippingRow } from './order-total/shipping';
import { subtotalRow } from './order-total/subtotal';
import { taxRows } from './order-total/tax';
import { bankTransfer } from './payment/bank-transfer';
import { cashOnDelivery } from './payment/cash-on-delivery';
import { payPal } from './payment/paypal';
import { stripeCheckout } from './payment/stripe';
import { testGateway } from './payment/test-gateway';
import { buyXGetY } from './promotion/buy-x-get-y';
import { shippingDiscount } from './promotion/free-shipping';
import { orderDiscount } from './promotion/order-discount';
import { productDiscount } from './promotion/product-discount';
import { flatShipping } from './shipping/flat';
import { freeShipping } from './shipping/free';
import { perItemShipping } from './shipping/per-item';
import { pickUp } from './shipping/pick-up';
import { tableShipping } from './shipping/table';
import { zoneShipping } from './shipping/zones';

export const standardModules: AnyModule[] = [
  flatShipping,
  perItemShipping,
  tableShipping,
  zoneShipping,
  freeShipping,
  pickUp,
  cashOnDelivery,
  bankTransfer,
  stripeCheckout,
  payPal,
  testGateway,
  orderDiscount,
  productDiscount,
  buyXGetY,
  shippingDiscount,
  subtotalRow,
  discountRows,
  shippingRow,
  paymentFeeRow,
  taxRows,
  lowOrderFee,
];
