import type { ReactNode } from 'react';
import { isShort, optionsLabel } from '@/components/storefront/cart/lines';
import { currentShop } from '@/components/storefront/shop';
import { panel, panelTitle } from '@/components/storefront/styles';
import { Picture } from '@/components/ui/picture';
import type { CartView } from '@/lib/engine/cart/price-cart';
import type { OrderView } from '@/lib/engine/orders/order-view';
import { TotalsTable } from './totals-table';

interface OrderSummaryProps {
  of: CartView | OrderView;
  /** Beside the title. */
  link?: ReactNode;
}

export async function OrderSummary({ of, link }: OrderSummaryProps): Promise<ReactNode> {
  const { lines, currency } = of;
  const { t, money } = await currentShop();
  return (
    <section aria-label={t('storefront.summary.title')} className={panel}>
      <div className="flex items-baseline justify-between gap-4">
        <h2 className={panelTitle}>{t('storefront.summary.title')}</h2>
        {link}
      </div>
      <ul className="my-5 space-y-4 border-line border-b pb-5 text-sm">
        {lines.map((line) => (
          <li key={line.id} className="flex items-start gap-4">
            <Picture
              image={line.image}
              alt=""
              sizes="4rem"
              className="size-16 shrink-0 rounded-control border border-line"
            />
            <div className="grow space-y-0.5">
              <p className="font-medium">{line.name}</p>
              <p className="text-muted empty:hidden">{optionsLabel(line)}</p>
              <p className="text-muted">
                {t('storefront.summary.times', { quantity: line.quantity, price: money(line.unitPrice, currency) })}
              </p>
              {'available' in line && isShort(line) && (
                <p className="font-medium text-danger">{t('storefront.cart.short', { available: line.available })}</p>
              )}
            </div>
            <p className="max-w-1/3 shrink-0">{money(line.unitPrice * line.quantity, currency)}</p>
          </li>
        ))}
      </ul>
      <TotalsTable of={of} />
    </section>
  );
}
