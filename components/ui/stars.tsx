import { clsx } from 'clsx';
import type { ReactNode } from 'react';

const STAR = 'l2.6 5.6 6.1.8-4.5 4.2 1.2 6-5.4-3-5.4 3 1.2-6-4.5-4.2 6.1-.8z';

function Row({ count, className }: { count: number; className?: string }): ReactNode {
  const path = Array.from({ length: count }, (_, at) => `M${10 + at * 20} 1.5${STAR}`).join('');
  return (
    <svg
      aria-hidden
      viewBox={`0 0 ${count * 20} 20`}
      className={clsx('h-[1em] max-w-none fill-current', className)}
      width={`${count}em`}
    >
      <path d={path} />
    </svg>
  );
}

export const Star = (): ReactNode => <Row count={1} />;

/** Five stars as tall as the text, filled from the start up to the rating. */
export function Stars({ rating, label, className }: { rating: number; label: string; className?: string }): ReactNode {
  return (
    <span role="img" aria-label={label} className={clsx('relative inline-flex shrink-0', className)}>
      <Row count={5} className="text-ink/20" />
      <span className="absolute inset-y-0 start-0 overflow-hidden text-accent" style={{ width: `${rating * 20}%` }}>
        <Row count={5} />
      </span>
    </span>
  );
}
