import type { ReactNode } from 'react';
import { currentShop } from '@/components/storefront/shop';
import type { CartView } from '@/lib/engine/cart/price-cart';
import type { OrderView } from '@/lib/engine/orders/order-view';
export async function TotalsTable({ of }: { of: CartView | OrderView }): Promise<ReactNode> {
  const { t, money } = await currentShop();
  return (
    <dl aria-live="polite" className="space-y-3 text-sm *:flex *:justify-between *:gap-4">
      {of.totalRows.map(({ code, label, amount }) => (
        <div key={`${code} ${label}`}>
          <dt className="text-muted">{label}</dt>
          <dd>{money(amount, of.currency)}</dd>
        </div>
      ))}
      <div className="mt-4 border-line border-t pt-4 font-semibold text-lg">
        <dt>{t('storefront.summary.total')}</dt>
        <dd>{money(of.totals.total, of.currency)}</dd>
      </div>
    </dl>
  );
}
