import { clsx } from 'clsx';
import type { ReactNode } from 'react';

interface CardProps {
  title?: string;
  description?: string;
  /** Sits opposite the title. */
  action?: ReactNode;
  /** Lets a table reach the card's edges. */
  flush?: boolean;
  className?: string;
  children: ReactNode;
}

export function Card({ title, description, action, flush, className, children }: CardProps): ReactNode {
  return (
    <section
      className={clsx('min-w-0 rounded-card border border-line bg-page shadow-xs', flush && 'overflow-clip', className)}
    >
      {title && (
        <header className={clsx('flex items-start justify-between gap-4 px-4 pt-4 sm:px-5', flush && 'pb-3')}>
          <div>
            <h2 className="font-semibold">{title}</h2>
            {description && <p className="mt-0.5 text-muted">{description}</p>}
          </div>
          {action}
        </header>
      )}
      {flush ? children : <div className={clsx('p-4 sm:px-5 sm:pb-5', !title && 'sm:pt-5')}>{children}</div>}
    </section>
  );
}
