import { Tag } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SummaryRow } from '@/components/storefront/orders/summary';

/** What each promotion takes off a line, under its name in a cart or an order. */
export function LineDiscounts({ discounts }: { discounts: SummaryRow[] }): ReactNode {
  return [...discounts.entries()].map(([position, { label, amount }]) => (
    <p key={position} className="flex gap-1.5 text-success">
      <Tag aria-hidden className="mt-0.75 size-3.5 shrink-0" />
      <span className="wrap-anywhere">
        {label} <span className="whitespace-nowrap">({amount})</span>
      </span>
    </p>
  ));
}
