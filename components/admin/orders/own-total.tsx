import type { ReactNode } from 'react';
import { currentView } from '@/components/admin/view';
import type { OrderView } from '@/lib/engine/orders/order-view';
import { toTyped } from '@/lib/platform/i18n/numbers';
import { convertedBack, exchangeAt } from '@/lib/platform/money/exchange';
import { AmountRow } from './amount-row';

/** What an order in another currency counts for in the reports. */
export async function OwnTotal({
  order,
}: {
  order: Pick<OrderView, 'currency' | 'exchangeRate' | 'totals'>;
}): Promise<ReactNode> {
  const { t, money, store, language } = await currentView();
  const { currency, exchangeRate, totals } = order;
  if (!store || currency === store.currency) return null;
  const label = t('admin.orders.inOwnCurrency', {
    own: store.currency,
    currency,
    rate: toTyped(exchangeRate, language),
  });
  return (
    <AmountRow label={label} className="text-muted">
      {money(convertedBack(totals.total, exchangeAt(store.currency, currency, exchangeRate)))}
    </AmountRow>
  );
}
