import { headerKey } from '@/lib/engine/transfer/files/table';
import { Refusal } from '@/lib/engine/transfer/findings';
import type { TableFormat } from '@/lib/engine/transfer/formats/format';

const TELLING_HEADERS = ['Placed at', 'Order status', 'Line total', 'Order total', 'Order total in store currency'].map(
  headerKey,
);

/** Its rows have SKUs, prices and emails, and would otherwise be taken for products or customers. */
export const galleriaOrders: TableFormat = {
  code: 'galleriaOrders',
  isHeader: (cells) => cells.filter((cell) => TELLING_HEADERS.includes(headerKey(cell))).length >= 3,
  read: async ({ header }) => {
    throw new Refusal('ordersExport', {}, header.number);
  },
};
