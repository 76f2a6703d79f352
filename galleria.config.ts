import type { GalleriaConfig } from '@/lib/engine/config';
import { couponsReport } from '@/lib/engine/reports/standard/coupons';
import { customersReport } from '@/lib/engine/reports/standard/customers';
import { lowStockReport } from '@/lib/engine/reports/standard/low-stock';
import { productsReport } from '@/lib/engine/reports/standard/products';
import { promotionsReport } from '@/lib/engine/reports/standard/promotions';
import { returnsReport } from '@/lib/engine/reports/standard/returns';
import { salesReport } from '@/lib/engine/reports/standard/sales';
import { searchesReport } from '@/lib/engine/reports/standard/searches';
import { statusesReport } from '@/lib/engine/reports/standard/statuses';
import { taxReport } from '@/lib/engine/reports/standard/tax';
import { discountRows } from '@/lib/modules/order-total/discounts';
import { lowOrderFee } from '@/lib/modules/order-total/low-order-fee';
import { paymentFeeRow } from '@/lib/modules/order-total/payment-fee';
import { shippingRow } from '@/lib/modules/order-total/shipping';
import { subtotalRow } from '@/lib/modules/order-total/subtotal';
import { taxRows } from '@/lib/modules/order-total/tax';
import { bankTransfer } from '@/lib/modules/payment/bank-transfer';
import { cashOnDelivery } from '@/lib/modules/payment/cash-on-delivery';
import { payPal } from '@/lib/modules/payment/paypal';
import { stripeCheckout } from '@/lib/modules/payment/stripe';
import { testGateway } from '@/lib/modules/payment/test-gateway';
import { buyXGetY } from '@/lib/modules/promotion/buy-x-get-y';
import { shippingDiscount } from '@/lib/modules/promotion/free-shipping';
import { orderDiscount } from '@/lib/modules/promotion/order-discount';
import { productDiscount } from '@/lib/modules/promotion/product-discount';
import { flatShipping } from '@/lib/modules/shipping/flat';
import { freeShipping } from '@/lib/modules/shipping/free';
import { perItemShipping } from '@/lib/modules/shipping/per-item';
import { pickUp } from '@/lib/modules/shipping/pick-up';
import { tableShipping } from '@/lib/modules/shipping/table';
import { zoneShipping } from '@/lib/modules/shipping/zones';

export default {
  modules: [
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
  ],
  reports: [
    salesReport,
    statusesReport,
    productsReport,
    customersReport,
    taxReport,
    promotionsReport,
    couponsReport,
    returnsReport,
    lowStockReport,
    searchesReport,
  ],
  languages: {},
} satisfies GalleriaConfig;
