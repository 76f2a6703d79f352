import type { ReactNode } from 'react';
import type { PriceNotes } from './price-notes';

export function QuantityBreaks({ title, breaks }: { title: string; breaks: PriceNotes['breaks'] }): ReactNode {
  if (breaks.length === 0) return null;
  return (
    <section aria-label={title}>
      <h2 className="font-medium text-sm">{title}</h2>
      <dl className="mt-2 divide-y divide-line rounded-control border border-line text-sm">
        {breaks.map(({ from, each }) => (
          <div key={from} className="flex justify-between gap-4 px-3 py-2">
            <dt className="text-muted">{from}</dt>
            <dd className="font-medium tabular-nums">{each}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
