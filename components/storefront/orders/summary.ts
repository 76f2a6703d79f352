import { isShort, optionsLabel, shortageOf } from '@/components/storefront/cart/lines';
import { tenderedRows } from '@/components/storefront/gifts/gift-quote';
import type { CartView } from '@/lib/engine/cart/price-cart';
import { partLabel } from '@/lib/engine/catalog/bundles/part-label';
import type { OrderView } from '@/lib/engine/orders/order-view';
import type { ShopperOrder } from '@/lib/engine/orders/shopper-order-view';
import { SHIPPING_ROW, type TotalRow } from '@/lib/engine/pricing/modules';
import { discountNotes } from '@/lib/engine/pricing/promotions/line-discounts';
import type { Translator, Wording } from '@/lib/platform/i18n/messages';
import { formatMoney, sumOf } from '@/lib/platform/money/amounts';

export interface SummaryRow {
  label: string;
  amount: string;
}

export interface SummaryLine {
  id: string;
  name: string;
  options: string;
  parts: string[];
  image: string | null;
  quantity: number;
  unitPrice: string;
  times: string;
  amount: string;
  discounts: SummaryRow[];
  shortage?: string;
  remark?: string;
}

/** A cart or an order in words, so that the browser loads neither messages nor currencies. */
export interface Summary {
  title: string;
  lines: SummaryLine[];
  rows: SummaryRow[];
  total: SummaryRow;
  /** Parts of the total, such as the tax in prices that include it. */
  included: SummaryRow[];
  /** What gift cards pay, and then what they leave. */
  tendered: SummaryRow[];
}

function paidByCards(order: OrderView | ShopperOrder, t: Translator, money: (amount: number) => string): SummaryRow[] {
  if (!('cardPayments' in order) || order.cardPayments.length === 0) return [];
  const remainder = order.totals.total - sumOf(order.cardPayments.map(({ amount }) => amount));
  return [
    ...order.cardPayments.map(({ name, amount }) => ({ label: name, amount: money(-amount) })),
    { label: t('gifts.remainder'), amount: money(remainder) },
  ];
}

export function summarise(of: CartView | OrderView | ShopperOrder, { t, language }: Wording): Summary {
  const money = (amount: number): string => formatMoney(amount, of.currency, language);
  const toRow = ({ code, label, amount }: TotalRow): SummaryRow => ({
    label,
    amount: code === SHIPPING_ROW && amount === 0 ? t('storefront.summary.free') : money(amount),
  });

  return {
    title: t('storefront.summary.title'),
    lines: of.lines.map((line) => {
      const { id, name, image, quantity, unitPrice } = line;
      return {
        ...{ id, name, image, quantity, options: optionsLabel(line), unitPrice: money(unitPrice) },
        parts: line.parts.map(partLabel),
        times: t('storefront.summary.times', { quantity, price: money(unitPrice) }),
        amount: money(unitPrice * quantity),
        discounts: discountNotes(line, of).map(({ label, amount }) => ({ label, amount: money(amount) })),
        remark: line.onBackOrder ? t('storefront.product.onBackOrder') : undefined,
        shortage: 'available' in line && isShort(line) ? t(shortageOf(line), { available: line.available }) : undefined,
      };
    }),
    rows: of.totalRows.filter(({ isIncluded }) => !isIncluded).map(toRow),
    total: { label: t('storefront.summary.total'), amount: money(of.totals.total) },
    included: of.totalRows.filter(({ isIncluded }) => isIncluded).map(toRow),
    tendered: 'giftCards' in of ? tenderedRows(of, t, money) : paidByCards(of, t, money),
  };
}
