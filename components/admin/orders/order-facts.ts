import type { StaffOrder } from '@/lib/engine/orders/staff-order-view';
import type { Translator } from '@/lib/platform/i18n/messages';
import { sumOf } from '@/lib/platform/money/amounts';

export interface OrderProps {
  order: StaffOrder;
}

export const orderPath = (key: string): string => `/admin/orders/${encodeURIComponent(key)}`;

export const orderName = (number: string | null, t: Translator): string =>
  number ? t('admin.orders.number', { number }) : t('admin.orders.order');

export const isInvoiced = ({ documents }: StaffOrder): boolean => documents.some(({ kind }) => kind === 'invoice');

export const isImported = ({ paymentStatus }: StaffOrder): boolean => paymentStatus === 'imported';

/** Receiving issues a credit note, which needs an invoice. An imported order has neither. */
export const canReceiveReturns = (order: StaffOrder): boolean => isInvoiced(order) || isImported(order);

/** What the store has yet to pay back, less the refunds that a gateway is still making. */
export function owedOn({ balance, refunds }: StaffOrder): number {
  const underWay = sumOf(refunds.filter(({ status }) => status === 'pending').map(({ amount }) => amount));
  return Math.max(0, -balance.due - underWay);
}

export const optionsOf = ({ options, optionOrder }: StaffOrder['lines'][number], t: Translator): string[] =>
  optionOrder.map((name) => t('admin.orders.option', { name, value: options[name] ?? '' }));
