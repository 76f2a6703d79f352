import type { ReactNode } from 'react';
import { load } from '@/components/admin/load';
import type { DialogLook } from '@/components/admin/orders/dialog/dialog-button';
import { DialogButton } from '@/components/admin/orders/dialog/dialog-button';
import type { OrderProps } from '@/components/admin/orders/order-facts';
import { owedOn } from '@/components/admin/orders/order-facts';
import { currentView } from '@/components/admin/view';
import { listOrderDownloads } from '@/lib/engine/orders/downloads/staff-downloads';
import { listOrderGifts } from '@/lib/engine/orders/gifts/staff-gifts';
import { refundOrder } from '@/lib/engine/orders/payments/refund-order';
import { sendRefund } from './refund-action';
import type { DownloadLine } from './refund-downloads';
import { RefundForm } from './refund-form';
import type { RefundableGifts } from './refund-gifts';

async function downloadLinesOf({ id, lines }: OrderProps['order']): Promise<DownloadLine[]> {
  const { items } = await load(listOrderDownloads, { number: id });
  const open = items.filter(({ state }) => state !== 'refunded' && state !== 'cancelled');
  return lines
    .filter((line) => open.some(({ lineId }) => lineId === line.id))
    .map(({ id, name, total }) => ({
      id,
      name,
      telltaleAmount: lines.some((other) => other.id !== id && other.total === total) ? null : total,
    }));
}

async function giftsOf({ id, lines }: OrderProps['order']): Promise<RefundableGifts> {
  const { items } = await load(listOrderGifts, { number: id });
  const open = items.filter(({ state }) => state !== 'refunded');
  return {
    lines: lines
      .filter((line) => open.some(({ lineId }) => lineId === line.id))
      .map(({ id, name, options }) => ({ id, name: [name, ...Object.values(options)].join(' · ') })),
    isAnySpent: items.some(({ isSpent }) => isSpent),
  };
}

export async function RefundButton({ order, look }: OrderProps & DialogLook): Promise<ReactNode> {
  const { t, may } = await currentView();
  const { id, currency, refundable, payments } = order;
  // What was paid too much goes back as money, and anything else onto a card first.
  const cardsFirst = refundable > order.totals.total ? -1 : 1;
  const [latest, ...earlier] = payments
    .filter((payment) => payment.refundable > 0)
    .reverse()
    .sort((a, b) => cardsFirst * (Number(b.byGiftCard) - Number(a.byGiftCard)));
  if (!latest || !may(refundOrder)) return null;
  const { shipping, fees } = order.stage === 'cancelled' ? { shipping: 0, fees: 0 } : order.uncredited;
  return (
    <DialogButton
      look={look}
      label={t('admin.orders.refund.label')}
      title={t('admin.orders.refund.title')}
      intro={t('admin.orders.refund.intro')}
    >
      <RefundForm
        action={sendRefund.bind(null, { number: id, currency, expectedRefundable: refundable })}
        currency={currency}
        refundable={{ owed: owedOn(order), shipping, fees }}
        downloadLines={may(listOrderDownloads) ? await downloadLinesOf(order) : []}
        gifts={may(listOrderGifts) ? await giftsOf(order) : { lines: [], isAnySpent: false }}
        payments={[latest, ...earlier]}
      />
    </DialogButton>
  );
}
