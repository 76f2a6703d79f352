import clsx from 'clsx';
import type { ReactNode } from 'react';

/** One entry of a `dl` of figures. */
export function AmountRow({
  label,
  className,
  children,
}: {
  label: string;
  className?: string;
  children: string;
}): ReactNode {
  return (
    <div className={clsx('flex justify-between gap-4', className)}>
      <dt className="wrap-anywhere">{label}</dt>
      <dd className="shrink-0 tabular-nums">{children}</dd>
    </div>
  );
}
