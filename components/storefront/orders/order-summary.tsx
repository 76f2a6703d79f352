import type { ReactNode } from 'react';
import { LineDiscounts } from '@/components/storefront/cart/line-discounts';
import { LineParts } from '@/components/storefront/cart/line-parts';
import { panel, panelTitle } from '@/components/storefront/styles';
import { Picture } from '@/components/ui/picture';
import type { Summary } from './summary';
import { TotalsTable } from './totals-table';

interface OrderSummaryProps {
  summary: Summary;
  /** Beside the title. */
  link?: ReactNode;
  /** Below the total. */
  children?: ReactNode;
}

export function OrderSummary({ summary, link, children }: OrderSummaryProps): ReactNode {
  return (
    <section aria-label={summary.title} className={panel}>
      <div className="flex items-baseline justify-between gap-4">
        <h2 className={panelTitle}>{summary.title}</h2>
        {link}
      </div>
      <ul className="my-5 space-y-4 border-line border-b pb-5 text-sm">
        {summary.lines.map((line) => (
          <li key={line.id} className="flex items-start gap-4">
            <Picture
              image={line.image}
              alt=""
              sizes="4rem"
              className="size-16 shrink-0 rounded-control border border-line"
            />
            <div className="grow space-y-0.5">
              <p className="font-medium">{line.name}</p>
              {line.options && <p className="text-muted">{line.options}</p>}
              <LineParts parts={line.parts} />
              <p className="text-muted">{line.times}</p>
              <LineDiscounts discounts={line.discounts} />
              {line.remark && <p className="text-muted">{line.remark}</p>}
              {line.shortage && <p className="font-medium text-danger">{line.shortage}</p>}
            </div>
            <p className="max-w-1/3 shrink-0">{line.amount}</p>
          </li>
        ))}
      </ul>
      <TotalsTable summary={summary} />
      {children}
    </section>
  );
}
