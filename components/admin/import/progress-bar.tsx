'use client';

import type { ReactNode } from 'react';
import { useFormatter } from 'use-intl';

export function ProgressBar({ label, percent }: { label: string; percent: number }): ReactNode {
  const format = useFormatter();
  return (
    <div>
      <p className="mb-2 flex justify-between gap-4">
        <span className="wrap-anywhere font-medium">{label}</span>
        <span className="text-muted tabular-nums">{format.number(percent / 100, { style: 'percent' })}</span>
      </p>
      <div role="progressbar" aria-label={label} aria-valuenow={percent} className="h-2 rounded-full bg-ink/10">
        <div className="h-full min-w-2 rounded-full bg-accent transition-[width]" style={{ width: `${percent}%` }} />
      </div>
    </div>
  );
}
