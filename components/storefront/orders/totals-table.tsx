import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import type { Summary, SummaryRow } from './summary';

export function TotalsTable({ summary: { rows, total, included, tendered } }: { summary: Summary }): ReactNode {
  return (
    <dl aria-live="polite" className="space-y-3 text-sm">
      <AmountRows rows={rows} className="[&_dt]:text-muted" />
      <AmountRows rows={[total]} className="mt-4 border-line border-t pt-4 font-semibold text-lg" />
      <AmountRows rows={included} className="-mt-2 text-muted" />
      <AmountRows rows={tendered.slice(0, -1)} className="[&_dt]:text-muted" />
      <AmountRows rows={tendered.slice(-1)} className="font-semibold text-lg" />
    </dl>
  );
}

export function AmountRows({ rows, className }: { rows: SummaryRow[]; className?: string }): ReactNode {
  return rows.map(({ label, amount }) => (
    <div key={`${label} ${amount}`} className={clsx('flex justify-between gap-4', className)}>
      <dt className="wrap-anywhere">{label}</dt>
      <dd className="shrink-0">{amount}</dd>
    </div>
  ));
}
