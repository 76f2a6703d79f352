import type { Address } from '@/lib/engine/customers/address';
import { dueOn, type OrderLineRow, type OrderRow, optionsText } from '@/lib/engine/orders/order-rows';
import { promotionLabel } from '@/lib/engine/pricing/promotions/discounts';
import { customCell, customHeading } from '@/lib/engine/transfer/files/custom-columns';
import { code, figure, time } from '@/lib/platform/files/cells';
import { toDecimal } from '@/lib/platform/money/amounts';
import type { Privilege } from '@/lib/platform/operations/access';
import type { StoreFields } from '@/lib/platform/operations/store-fields';
import type { Column } from './export-file';

export interface ExportedOrder extends OrderRow {
  statusName: string;
  placedOnClock: string | null;
  shippedOnClock: string | null;
  ownTotal: number;
}

export interface OrderLine {
  order: ExportedOrder;
  /** Missing for an imported order that came without any. */
  line?: OrderLineRow;
  isFirst: boolean;
  /** From 1, within the order. */
  number: number;
  ownCurrency: string;
}

type OrderColumn = Column<OrderLine> & { needs?: Privilege };

const WIDE = 28;
const TIME = 20;

function lineAmount(name: string, amountOf: (line: OrderLineRow) => number): OrderColumn {
  return { name, cell: ({ order, line }) => (line ? figure(toDecimal(amountOf(line), order.currency)) : null) };
}

/** On an order's first row alone, so that the column's sum is the orders'. */
function orderAmount(name: string, amountOf: (order: OrderRow) => number): OrderColumn {
  return { name, cell: ({ order, isFirst }) => (isFirst ? figure(toDecimal(amountOf(order), order.currency)) : null) };
}

function addressColumns(label: string, addressOf: (order: OrderRow) => Address | null): OrderColumn[] {
  const part = (name: string, key: keyof Address, width?: number): OrderColumn => ({
    name: `${label} ${name}`,
    width,
    cell: ({ order }) => code(addressOf(order)?.[key]),
  });
  return [
    part('first name', 'firstName'),
    part('last name', 'lastName'),
    part('company', 'company'),
    part('street', 'street', WIDE),
    part('street 2', 'street2'),
    part('city', 'city', 18),
    part('region', 'region'),
    part('postcode', 'postcode'),
    part('country', 'country'),
    part('phone', 'phone', 18),
  ];
}

const standardColumns: OrderColumn[] = [
  { name: 'Order number', needs: 'seeOrderNumber', cell: ({ order }) => code(order.number) },
  { name: 'Placed at', width: TIME, cell: ({ order }) => time(order.placedOnClock) },
  { name: 'Order status', width: 18, cell: ({ order }) => order.statusName },
  { name: 'Payment status', cell: ({ order }) => order.paymentStatus },
  { name: 'Email', width: WIDE, cell: ({ order }) => order.email },
  { name: 'Currency', cell: ({ order }) => order.currency },
  { name: 'Line', cell: ({ number }) => number },
  { name: 'SKU', width: 16, cell: ({ line }) => code(line?.sku) },
  { name: 'Product', width: WIDE, cell: ({ line }) => line?.name ?? null },
  { name: 'Options', width: WIDE, cell: ({ line }) => (line ? optionsText(line) : null) },
  { name: 'Quantity', cell: ({ line }) => line?.quantity ?? null },
  { name: 'Returned', cell: ({ line }) => line?.returned ?? null },
  lineAmount('Unit price', ({ unitPrice }) => unitPrice),
  lineAmount('Line discount', ({ discount }) => discount),
  lineAmount('Line tax', ({ tax }) => tax),
  lineAmount('Line total', ({ total }) => total),
  orderAmount('Order subtotal', ({ subtotal }) => subtotal),
  orderAmount('Order discount', ({ discount }) => discount),
  orderAmount('Order shipping', ({ shipping }) => shipping),
  orderAmount('Order fees', ({ fees }) => fees),
  orderAmount('Order tax', ({ tax }) => tax),
  orderAmount('Order total', ({ total }) => total),
  orderAmount('Paid', ({ paid }) => paid),
  orderAmount('Refunded', ({ refunded }) => refunded),
  orderAmount('Credited', ({ credited }) => credited),
  orderAmount('Due', dueOn),
  {
    name: 'Order total in store currency',
    cell: ({ order, isFirst, ownCurrency }) => (isFirst ? figure(toDecimal(order.ownTotal, ownCurrency)) : null),
  },
  { name: 'Exchange rate', cell: ({ order }) => figure(order.exchangeRate) },
  { name: 'Prices include tax', cell: ({ order }) => (order.pricesIncludeTax ? 'yes' : 'no') },
  { name: 'Tax exemption', cell: ({ order }) => order.taxExemption },
  { name: 'Promotions', width: WIDE, cell: ({ order }) => order.promotions.map(promotionLabel).join(' | ') },
  { name: 'Payment method', width: 20, cell: ({ order }) => order.paymentName },
  { name: 'Shipping method', width: 20, cell: ({ order }) => order.shippingName },
  { name: 'Shipped at', width: TIME, cell: ({ order }) => time(order.shippedOnClock) },
  { name: 'Tracking number', needs: 'seeTracking', cell: ({ order }) => code(order.trackingNumber) },
  ...addressColumns('Billing', ({ billingAddress }) => billingAddress),
  ...addressColumns('Shipping', ({ shippingAddress, concealedAddress }) => concealedAddress ?? shippingAddress),
  // Whoever packs the parcel must know that its buyer is not to learn where it goes.
  { name: 'Address hidden from buyer', cell: ({ order }) => (order.concealedAddress ? 'yes' : null) },
  { name: 'Note', width: WIDE, cell: ({ order, isFirst }) => (isFirst ? order.note : null) },
];

export function orderColumns({ customFields: defined }: StoreFields): OrderColumn[] {
  const keptIn = (
    column: 'customFields' | 'billingFields' | 'shippingFields',
    prefix: Parameters<typeof customHeading>[0],
  ): OrderColumn[] =>
    defined[column === 'customFields' ? 'order' : 'address'].map((field) => ({
      name: customHeading(prefix, field),
      needs: column === 'customFields' ? 'seeOrderFields' : undefined,
      cell({ order, isFirst }) {
        const kept = order[column].find(({ code }) => code === field.code);
        return kept && (isFirst || column !== 'customFields') ? customCell(kept, kept.value) : null;
      },
    }));
  const withoutColumn = ({ customFields }: OrderRow): string =>
    customFields
      .filter(({ code }) => !defined.order.some((field) => field.code === code))
      .map(({ code, value }) => `${code}: ${value}`)
      .join(' | ');
  return [
    ...standardColumns,
    {
      name: 'Custom fields',
      needs: 'seeOrderFields',
      cell: ({ order, isFirst }) => (isFirst ? withoutColumn(order) : null),
    },
    ...keptIn('customFields', 'Field'),
    ...keptIn('billingFields', 'Billing field'),
    ...keptIn('shippingFields', 'Shipping field'),
  ];
}
