import type { ReactNode } from 'react';

interface PriceProps {
  price: string;
  listPrice: string | null;
  /** Says aloud what the line through the list price shows. */
  wasLabel: string;
  className?: string;
}

export function Price({ price, listPrice, wasLabel, className }: PriceProps): ReactNode {
  return (
    <p className={`flex flex-wrap items-baseline gap-x-2 ${className}`}>
      <span>{price}</span>
      {listPrice && (
        <s className="relative font-normal text-[0.875em] text-muted">
          <span className="sr-only">{wasLabel} </span>
          {listPrice}
        </s>
      )}
    </p>
  );
}
