import type { ReactNode } from 'react';
import { currentShop } from '@/components/storefront/shop';
import { taxLabel } from '@/components/ui/tax-label';
import type { CartView } from '@/lib/engine/cart/price-cart';
import type { OrderView } from '@/lib/engine/orders/order-view';

const parts = ['subtotal', 'discount', 'shipping', 'fees'] as const;

export async function TotalsTable({ of }: { of: CartView | OrderView }): Promise<ReactNode> {
  const { totals, taxes, pricesIncludeTax, currency, shippingAddress } = of;
  const { t, money } = await currentShop();
  const shown = parts.filter((part) => totals[part] > 0 || part === 'subtotal' || part === 'shipping');
  const taxRows = taxes.map((tax) => (
    <div key={`${tax.rate} ${tax.name}`}>
      <dt className="text-muted">
        {shippingAddress
          ? taxLabel(tax, pricesIncludeTax, t)
          : t('storefront.summary.estimate', { tax: taxLabel(tax, pricesIncludeTax, t) })}
      </dt>
      <dd>{money(tax.amount, currency)}</dd>
    </div>
  ));
  return (
    <dl aria-live="polite" className="space-y-3 text-sm *:flex *:justify-between *:gap-4">
      {shown.map((part) => (
        <div key={part}>
          <dt className="text-muted">{t(`storefront.summary.${part}`)}</dt>
          <dd>
            {part === 'shipping' && totals.shipping === 0
              ? t('storefront.summary.free')
              : money(part === 'discount' ? -totals.discount : totals[part], currency)}
          </dd>
        </div>
      ))}
      {!pricesIncludeTax && taxRows}
      <div className="mt-4 border-line border-t pt-4 font-semibold text-lg">
        <dt>{t('storefront.summary.total')}</dt>
        <dd>{money(totals.total, currency)}</dd>
      </div>
      {pricesIncludeTax && taxRows}
    </dl>
  );
}
