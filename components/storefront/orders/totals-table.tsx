import type { ReactNode } from 'react';
import { currentShop } from '@/components/storefront/shop';
import type { Totals } from '@/lib/engine/pricing/price-basket';

const parts = ['subtotal', 'discount', 'shipping', 'fees', 'tax'] as const;

export async function TotalsTable({ totals, currency }: { totals: Totals; currency: string }): Promise<ReactNode> {
  const { t, money } = await currentShop();
  const shown = parts.filter((part) => totals[part] > 0 || part === 'subtotal' || part === 'shipping');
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
      <div className="mt-4 border-line border-t pt-4 font-semibold text-lg">
        <dt>{t('storefront.summary.total')}</dt>
        <dd>{money(totals.total, currency)}</dd>
      </div>
    </dl>
  );
}
